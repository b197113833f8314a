import { viewOf } from "../guards.js";
import { murmur } from "../hash/murmur.js";
import { damaged } from "./faults.js";
import { CHECKSUM_BYTES } from "./layout.js";

// A block ends with the MurmurHash3 of what comes before. Every step of that hash can be undone, so
// damage within any 16 aligned bytes always changes it. Each block's seed is the first word of the
// checksum before it, so blocks cannot be swapped or spliced unnoticed.

/** The checksums of one stored filter's blocks, from its header on. */
export class ChecksumChain {
  /** The last checksum. Its first word is the seed of the next. */
  readonly digest: Int32Array = new Int32Array(4);
  /** How many bytes the blocks so far come to. */
  length = 0;

  /** The next block: a copy of `content`, and its checksum. */
  seal(
    content: Uint8Array,
    block: Uint8Array = new Uint8Array(content.length + CHECKSUM_BYTES),
  ): Uint8Array {
    block.set(content);
    const view = this.hash(block);
    for (let i = 0; i < 4; i++) view.setInt32(content.length + 4 * i, this.digest[i], true);
    return block;
  }

  /** Checks the next block, and gives its content. */
  open(block: Uint8Array): Uint8Array {
    const start = this.length;
    const end = block.length - CHECKSUM_BYTES;
    const view = this.hash(block);
    if (this.digest.some((word, i) => view.getInt32(end + 4 * i, true) !== word)) {
      const part = start === 0 ? "its header" : `bytes ${start} to ${this.length}`;
      throw damaged(`the checksum of ${part} is wrong`);
    }
    return block.subarray(0, end);
  }

  /** Works out the next block's checksum, which takes its last bytes, and puts that in `digest`. */
  hash(block: Uint8Array): DataView {
    const view = viewOf(block);
    murmur(view, 0, block.length - CHECKSUM_BYTES, this.digest[0], this.digest, 0);
    this.length += block.length;
    return view;
  }
}
