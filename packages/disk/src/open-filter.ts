import {
  checkOpenOptions,
  type DiskFilter,
  FilterInPlace,
  type OpenOptions,
} from "./asking/disk-filter.js";
import type { Classes } from "./classes.js";
import { type ByteSource, sourceOf } from "./reading/source.js";
import { readStoredFile } from "./reading/stored-file.js";

/**
 * Opens a saved filter to be asked where it lies, in any runtime. It reads only the header now, and
 * later only what each key needs.
 *
 * @param Classes - A filter class, or an array of them from which the file's header picks.
 * @param source - A `Blob` or `File`, or any bytes that can be read at an offset.
 * @throws `FilterFormatError` unless the header is sound, is of one of those classes, and agrees with the size.
 * @example
 * const filter = await openFilter(BloomFilter, input.files[0]);
 * await filter.has("example.com");
 */
export async function openFilter(
  Classes: Classes,
  source: Blob | ByteSource,
  options: OpenOptions = {},
): Promise<DiskFilter> {
  const settings = checkOpenOptions(options);
  return new FilterInPlace(await readStoredFile(Classes, sourceOf(source)), settings);
}
