/** @module @bloomkit/compressed/query */

import { readTables, sourceBytes } from "@bloomkit/core/internal/format";
import { COMPRESSED_FORM } from "./form.js";
import { lookupOf, type ReadOnlyList } from "./lookup.js";

export { FilterFormatError, type Key } from "@bloomkit/core";
export type { ReadOnlyList };

/**
 * Opens a saved `CompressedBloomFilter` only to ask it, in a fraction of the class's code. It copies the source.
 *
 * @param source - The bytes of `toBytes()` or of a file, or the string of `toJSON()`.
 * @throws `FilterFormatError` unless that is a whole, undamaged filter of that kind.
 */
export function readFilter(source: Uint8Array | ArrayBuffer | string): ReadOnlyList {
  return lookupOf(readTables(COMPRESSED_FORM, sourceBytes(source)))[0];
}
