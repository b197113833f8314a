import { viewOf } from "../guards.js";
import { segmentBytes } from "../storage/shape.js";
import { ChecksumChain } from "./checksum.js";
import { extraBytes } from "./extra-bytes.js";
import { damaged, truncated } from "./faults.js";
import { decodeHeader, type Header, measureHeader, type StoredForm } from "./header.js";
import { CHECKSUM_BYTES, type Piece, PREFIX_BYTES, piecesOf, storedLength } from "./layout.js";

export { extraBytes };

/** Yields how many bytes it wants next, and is given them: fewer only at the end of the source. */
export type Parser<T> = Generator<number, T, Uint8Array>;

function* parseHeader(variant: StoredForm, chain: ChecksumChain): Parser<Header> {
  const prefix = new Uint8Array(yield PREFIX_BYTES);
  const length = measureHeader(prefix);
  const whole = Uint8Array.of(...prefix, ...(yield length - PREFIX_BYTES));
  if (whole.length < length) throw truncated(whole.length, length, "its header alone");
  return decodeHeader(chain.open(whole), variant);
}

export function checkPadding({ table, segment, start, length }: Piece, cells: Uint8Array): void {
  const usedBits = ((table.cells + table.spill) * table.cellBits) % 32;
  const isLast = start + length === segmentBytes(table);
  if (isLast && usedBits > 0 && viewOf(cells).getInt32(length - 4, true) >>> usedBits !== 0) {
    throw damaged(`the padding after segment ${segment} is not zero`);
  }
}

/**
 * The one reader of the stored format, for bytes and streams alike. It hands each piece to `take`
 * only once it has proved sound. `available` is the length of the source, where that is known.
 */
export function* parse(
  variant: StoredForm,
  take: (piece: Piece, cells: Uint8Array, header: Header) => void,
  available: number = Infinity,
): Parser<Header> {
  const chain = new ChecksumChain();
  const header = yield* parseHeader(variant, chain);
  const total = storedLength(header.tables, header.parameters.length);
  if (available < total) throw truncated(available, total);

  for (const piece of piecesOf(header.tables)) {
    const length = piece.length + CHECKSUM_BYTES;
    const block = yield length;
    if (block.length < length) throw truncated(chain.length + block.length, total);
    const cells = chain.open(block);
    checkPadding(piece, cells);
    take(piece, cells, header);
  }
  if ((yield 1).length > 0) throw extraBytes(total);
  return header;
}
