import { x64Hash128 } from "@bloomkit/core/murmur3";

/** Guava's MURMUR128_MITZ_32, which only old files have, and MURMUR128_MITZ_64. */
export type Strategy = 0 | 1;

const LONG_MAX = 0x7fff_ffff_ffff_ffffn;

/** The bits that Guava probes for a key's bytes. */
export function positionsOf(
  bytes: Uint8Array,
  strategy: Strategy,
  hashes: number,
  bits: number,
): number[] {
  const digest = x64Hash128(bytes);
  const positions: number[] = [];
  if (strategy === 0) {
    const [high, low] = [0, 8].map((at) => Number.parseInt(digest.slice(at, at + 8), 16));
    for (let i = 1; i <= hashes; i++) {
      const combined = (low + Math.imul(i, high)) | 0;
      positions.push((combined < 0 ? ~combined : combined) % bits);
    }
    return positions;
  }
  const step = BigInt(`0x${digest.slice(16)}`);
  const range = BigInt(bits);
  for (
    let combined = BigInt(`0x${digest.slice(0, 16)}`);
    positions.length < hashes;
    combined += step
  ) {
    positions.push(Number((combined & LONG_MAX) % range));
  }
  return positions;
}
