import { MAX_FIELD_BITS, MAX_FIELD_CELLS, trailerAt, trailerCells } from "../storage/fields.js";
import type { Shape } from "../storage/shape.js";
import { bytesAt, type Table } from "../storage/table.js";
import { checkField, checkMultiple, damaged } from "./faults.js";
import type { Header, StoredForm } from "./header.js";

/** Throws unless a stored table has packed cells, of `leastWidth` bits or more. */
export function checkFieldTable(shape: Shape, leastWidth: number, hashes: number): void {
  checkField("cellBits", shape.cellBits, leastWidth, MAX_FIELD_BITS);
  checkField("spill", shape.spill, trailerCells(shape.cellBits));
  checkField("cells", shape.cells, 8, MAX_FIELD_CELLS);
  checkMultiple("cells", shape.cells, 8);
  checkField("hashes", shape.hashes, hashes);
}

/** Throws unless a segment's trailer is zero after the bytes that its variant uses. */
export function checkUnused(trailer: Uint8Array, segment: number, usedBytes: number): void {
  if (trailer.subarray(usedBytes).some(Boolean)) {
    throw damaged(`the unused bytes of segment ${segment} are not zero`);
  }
}

/** Checks the trailer of each segment of a filter that has just been loaded. */
export function checkTrailers(form: StoredForm, filter: Header<Table>): void {
  for (const table of filter.tables) {
    for (let i = 0; i < table.segments; i++)
      form.checkTrailer?.(bytesAt(table, i).subarray(trailerAt(table)), i, table, filter);
  }
}
