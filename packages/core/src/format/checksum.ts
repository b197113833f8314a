import { viewOf } from "../guards.js";
import { murmur } from "../hash/murmur.js";
import { CHECKSUM_BYTES, type Piece } from "./layout.js";

// A sealed block ends with the MurmurHash3 of what comes before. Every step of that hash can be
// undone, so damage within any 16 aligned bytes always changes it.

function checksum(view: DataView, end: number, seed: number): Int32Array {
  const digest = new Int32Array(4);
  murmur(view, end, seed, digest, 0);
  return digest;
}

export function seal(block: Uint8Array, seed: number): Uint8Array {
  const view = viewOf(block);
  const end = block.length - CHECKSUM_BYTES;
  checksum(view, end, seed).forEach((word, i) => {
    view.setInt32(end + 4 * i, word, true);
  });
  return block;
}

export function isSealed(block: Uint8Array, seed: number): boolean {
  const view = viewOf(block);
  const end = block.length - CHECKSUM_BYTES;
  return checksum(view, end, seed).every((word, i) => word === view.getInt32(end + 4 * i, true));
}

/** Ties a piece to its header and its place, so that pieces cannot be swapped unnoticed. */
export function pieceSeed(header: Uint8Array, piece: Piece): number {
  return (viewOf(header).getInt32(header.length - CHECKSUM_BYTES, true) + piece.ordinal) | 0;
}
