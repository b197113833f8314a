/** @module @bloomkit/fuse/query */

import { checkTrailers, type ReadOnlyFilter, readAs } from "@bloomkit/core/internal/format";
import { FUSE_FORM } from "./form.js";

export { FilterFormatError, type Key } from "@bloomkit/core";
export type { ReadOnlyFilter };

/**
 * Opens a saved `FuseFilter` only to ask it, in a fraction of the class's code. It copies the source.
 *
 * @param source - The bytes of `toBytes()` or of a file, or the string of `toJSON()`.
 * @throws `FilterFormatError` unless that is a whole, undamaged filter of that kind.
 */
export function readFilter(source: Uint8Array | ArrayBuffer | string): ReadOnlyFilter {
  return readAs([FUSE_FORM], source, checkTrailers);
}
