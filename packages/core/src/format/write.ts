import type { Table } from "../storage/table.js";
import { checksum } from "./checksum.js";
import { encodeHeader, type Header } from "./header.js";
import { CHECKSUM_BYTES, piecesOf } from "./layout.js";

/** The stored form, a block at a time. The copy gets the checksum, so keys may arrive meanwhile. */
export function* blocksOf(filter: Header<Table>): Generator<Uint8Array, void> {
  let block = encodeHeader(filter);
  let seed = checksum(block, 0, true);
  yield block;
  for (const { table, segment, start, length } of piecesOf(filter.tables)) {
    block = new Uint8Array(length + CHECKSUM_BYTES);
    block.set(table.data[segment].subarray(start, start + length));
    seed = checksum(block, seed, true);
    yield block;
  }
}

export function joinBlocks(blocks: Iterable<Uint8Array>, length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(checkFits(length));
  let at = 0;
  for (const block of blocks) {
    bytes.set(block, at);
    at += block.length;
  }
  return bytes;
}

export function streamOf(
  blocks: Iterator<Uint8Array> | AsyncIterator<Uint8Array>,
): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await blocks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** Refuses a stored form of over `limit` bytes, which by default is the longest typed array. */
export function checkFits(length: number, limit: number = 2 ** 32): number {
  if (length <= limit) return length;
  throw new RangeError(`the filter is over ${limit} bytes: use toStream() or saveFile()`);
}
