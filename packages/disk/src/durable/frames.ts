import { CHECKSUM_BYTES, ChecksumChain, viewOf } from "@bloomkit/core/internal/format";

// A journal is the frames that follow a filter in its file. apps/docs/format.md is the specification.

/** What a frame holds. It is the frame's fourth byte. */
export const KINDS = { start: 0x31, add: 0x41, remove: 0x44, synced: 0x53 };
export type Change = "add" | "remove";

const MAGIC = [0x89, 0x4a, 0x4e];
export const HEAD_BYTES = 16;
/** A change is its key's hash. */
export const CHANGE_BYTES = 16;
/** No frame is longer. */
export const MOST_FRAME_BYTES = 2 ** 18;
export const SYNCED_BYTES = HEAD_BYTES + 8 + CHECKSUM_BYTES;
/** How each frame that tells of a sync starts. */
export const SYNCED_START = Uint8Array.of(...MAGIC, KINDS.synced, 8, 0, 0, 0);

export interface Frame {
  readonly kind: number;
  /** Where in the file it says that it is. */
  readonly position: number;
  readonly body: DataView;
  readonly length: number;
}

/** As `chain.seal`, for a block whose content is in place, and so needs no copy. */
export function sealInPlace(chain: ChecksumChain, block: Uint8Array): Uint8Array {
  const view = chain.hash(block);
  for (let i = 0; i < 4; i++)
    view.setInt32(block.length - CHECKSUM_BYTES + 4 * i, chain.digest[i], true);
  return block;
}

/** Makes and checks the frames of one journal. Their checksums tie them to the filter that they follow. */
export class Framing {
  private readonly chain = new ChecksumChain();
  private readonly seed: number;

  /** `ending` is bytes that end as the filter does. */
  constructor(ending: Uint8Array) {
    this.seed = viewOf(ending).getInt32(ending.length - CHECKSUM_BYTES, true);
  }

  /** Writes the head and the checksum around a body that is in place. */
  seal(frame: Uint8Array, kind: number, position: number): Uint8Array {
    const view = viewOf(frame);
    frame.set([...MAGIC, kind]);
    view.setUint32(4, frame.length - HEAD_BYTES - CHECKSUM_BYTES, true);
    view.setFloat64(8, position, true);
    this.chain.digest[0] = this.seed;
    return sealInPlace(this.chain, frame);
  }

  start(position: number): Uint8Array {
    return this.seal(new Uint8Array(HEAD_BYTES + CHECKSUM_BYTES), KINDS.start, position);
  }

  /** Says that the file's first `length` bytes have reached the disk. */
  synced(position: number, length: number): Uint8Array {
    const frame = new Uint8Array(SYNCED_BYTES);
    viewOf(frame).setFloat64(HEAD_BYTES, length, true);
    return this.seal(frame, KINDS.synced, position);
  }

  /** The frame that some bytes start with, if it is whole and sound. */
  open(bytes: Uint8Array): Frame | undefined {
    if (bytes.length < HEAD_BYTES) return undefined;
    const view = viewOf(bytes);
    const length = HEAD_BYTES + view.getUint32(4, true) + CHECKSUM_BYTES;
    if (length > bytes.length || MAGIC.some((byte, i) => byte !== bytes[i])) return undefined;
    try {
      this.chain.digest[0] = this.seed;
      const body = viewOf(this.chain.open(bytes.subarray(0, length)).subarray(HEAD_BYTES));
      return { kind: bytes[3], position: view.getFloat64(8, true), body, length };
    } catch {
      return undefined;
    }
  }
}
