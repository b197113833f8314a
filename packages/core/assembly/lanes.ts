// AssemblyScript. The draws of draws.ts for four keys at once, one key in each lane of a vector.

import { originOf, segmentsOf, strideOf } from "./draws";
import { ANSWERS, DIGESTS } from "./layout";

// Constants are addresses: V8 rebuilds a literal vector at each use, in five instructions.
const G = memory.data<i32>([0x9e3779b1]);

export function rotlLanes(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

export function times(x: v128, factor: usize): v128 {
  return i32x4.mul(x, v128.load32_splat(factor));
}

function zip(a: v128, b: v128, high: bool): v128 {
  return high ? v128.shuffle<i32>(a, b, 2, 6, 3, 7) : v128.shuffle<i32>(a, b, 0, 4, 1, 5);
}

/** Column `n` of four rows. */
export function column(a: v128, b: v128, c: v128, d: v128, n: i32): v128 {
  return zip(zip(a, c, n >= 2), zip(b, d, n >= 2), (n & 1) === 1);
}

/** Hash word `n`, from 1 to 4, of the four keys from `key` on. */
export function hashWords(key: u32, n: i32): v128 {
  const a = v128.load(16 * key, DIGESTS);
  const b = v128.load(16 * key, DIGESTS + 16);
  const c = v128.load(16 * key, DIGESTS + 32);
  const d = v128.load(16 * key, DIGESTS + 48);
  return column(a, b, c, d, n - 1);
}

export function mixLanes(x: v128): v128 {
  return times(rotlLanes(x, 15), G);
}

export function reduceLanes(draws: v128, range: v128): v128 {
  const low = i64x2.extmul_low_i32x4_u(draws, range);
  const high = i64x2.extmul_high_i32x4_u(draws, range);
  return v128.shuffle<i32>(low, high, 1, 3, 5, 7);
}

export function segmentLanes(table: usize, h4: v128): v128 {
  const index = reduceLanes(mixLanes(h4), i32x4.splat(segmentsOf(table)));
  return i32x4.add(i32x4.splat(originOf(table)), i32x4.mul(index, i32x4.splat(strideOf(table))));
}

/** Answers for the four keys from `key` on, with bit `i` of `lanes` for key `key + i`. */
export function answerLanes(key: u32, lanes: u32): void {
  store<u32>(key, (lanes * 0x00204081) & 0x01010101, ANSWERS);
}
