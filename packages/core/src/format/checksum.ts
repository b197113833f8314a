import { viewOf } from "../guards.js";
import { murmur } from "../hash/murmur.js";
import { damaged } from "./faults.js";
import { CHECKSUM_BYTES } from "./layout.js";

// A block ends with the MurmurHash3 of what comes before. Every step of that hash can be undone, so
// damage within any 16 aligned bytes always changes it. Each block's seed is the first word of the
// checksum before it, so blocks cannot be swapped or spliced unnoticed.

/** Writes or verifies a block's checksum. Returns the next block's seed. */
export function checksum(block: Uint8Array, seed: number, write?: boolean): number {
  const view = viewOf(block);
  const end = block.length - CHECKSUM_BYTES;
  const digest = new Int32Array(4);
  murmur(view, 0, end, seed, digest, 0);
  digest.forEach((word, i) => {
    if (write) view.setInt32(end + 4 * i, word, true);
    else if (view.getInt32(end + 4 * i, true) !== word) throw damaged("bad checksum");
  });
  return digest[0];
}
