import { viewOf } from "../guards.js";
import { segmentBytes } from "../storage/shape.js";
import { checksum } from "./checksum.js";
import { damaged, truncated } from "./faults.js";
import { decodeHeader, type Header, measureHeader, type Variant } from "./header.js";
import { CHECKSUM_BYTES, type Piece, PREFIX_BYTES, piecesOf, storedLength } from "./layout.js";

/** Yields how many bytes it wants next, and is given them: fewer only at the end of the source. */
export type Parser<T> = Generator<number, T, Uint8Array>;

/**
 * The one reader of the stored format, for bytes and streams alike. It hands each piece to `take`
 * only once it has proved sound. `available` is the length of the source, where that is known.
 */
export function* parse(
  variant: Variant,
  take: (piece: Piece, cells: Uint8Array, header: Header) => void,
  available: number = Infinity,
): Parser<Header> {
  let seed = 0;
  const verify = (block: Uint8Array, length: number): void => {
    if (block.length < length) throw truncated();
    seed = checksum(block, seed);
  };
  const prefix = new Uint8Array(yield PREFIX_BYTES);
  const headerBytes = measureHeader(prefix);
  const head = new Uint8Array([...prefix, ...(yield headerBytes - PREFIX_BYTES)]);
  verify(head, headerBytes);
  const header = decodeHeader(head, variant);
  if (storedLength(header.tables, header.parameters.length) > available) throw truncated();

  for (const piece of piecesOf(header.tables)) {
    const { table, start, length } = piece;
    const block = yield length + CHECKSUM_BYTES;
    verify(block, length + CHECKSUM_BYTES);
    const usedBits = ((table.cells + table.spill) * table.cellBits) % 32;
    const isLast = start + length === segmentBytes(table);
    if (isLast && usedBits && viewOf(block).getInt32(length - 4, true) >>> usedBits) {
      throw damaged("bad padding");
    }
    take(piece, block.subarray(0, length), header);
  }
  if ((yield 1).length) throw damaged("extra bytes");
  return header;
}
