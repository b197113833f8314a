import { blocksWith, type Header } from "@bloomkit/core/internal/format";
import { bytesAt, type Table } from "@bloomkit/core/internal/storage";

/** The stored form, a block at a time. Entries move within a segment, so each is copied at one moment. */
export function blocksBySegment(
  filter: Header<Table>,
  mend?: (copy: Uint8Array, table: Table) => void,
): Generator<Uint8Array, void> {
  let copy: Uint8Array;
  return blocksWith(filter, ({ table, segment, start, length }, seal) => {
    if (start === 0) {
      copy = bytesAt(table, segment).slice();
      mend?.(copy, table);
    }
    return seal(copy.subarray(start, start + length));
  });
}
