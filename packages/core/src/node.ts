/** @module @bloomkit/core/node */

import { checkPath } from "./files/paths.js";
import { chunksOfFile } from "./files/read.js";
import { replaceWithStream } from "./files/replace.js";
import { type Candidate, type Loadable, loadAny } from "./filter/load-any.js";
import type { LoadOptions } from "./filter/released-options.js";
import { refusal } from "./guards.js";
import { streamOf } from "./streams.js";

/**
 * Saves a filter of any size to a file, for `loadFile` to open. The file has every key that the filter
 * has at the call. It writes a copy beside `path`, syncs it and renames it into place, so a crash or a
 * full disk leaves the old file whole. The old file's permissions carry over, and symbolic links are
 * followed. One thread's writes to a file land in the order of their calls. It takes no lock against
 * other threads or programs.
 *
 * @example
 * await saveFile(filter, "seen.bloom");
 */
export async function saveFile(
  filter: { toStream(): ReadableStream<Uint8Array> },
  path: string | URL,
): Promise<void> {
  if (typeof filter?.toStream !== "function") throw refusal("filter", "a filter", filter);
  const target = checkPath(path);
  // Before anything is awaited, as the caller may change the filter next.
  await replaceWithStream(target, filter.toStream());
}

/**
 * Opens a file of any size as a filter of one of several classes, in hardly more memory than the
 * filter's own. The file's header picks the class.
 *
 * @param options - What the classes' loaders take. Each class gets only the options that are its own.
 * @throws `FilterFormatError` unless the file is a whole, undamaged filter of one of those classes.
 * @example
 * const blocked = await loadFile([BloomFilter, FuseFilter], "blocked.bloom");
 */
export function loadFile<const Classes extends readonly Candidate[]>(
  Classes: Classes,
  path: string | URL,
  options?: LoadOptions,
): Promise<Classes[number]["prototype"]>;
/**
 * Opens a file of any size as a filter of the given class, in hardly more memory than the filter's own.
 *
 * @param options - What the class's `fromStream` takes, such as `{ shared: true }`, or the
 * `{ funnel }` that a Guava filter needs.
 * @throws `FilterFormatError` unless the file is a whole, undamaged filter of that class.
 * @example
 * const seen = await loadFile(BloomFilter, "seen.bloom");
 */
export function loadFile<F, Options extends unknown[] = [options?: LoadOptions]>(
  Class: Loadable<F, Options>,
  path: string | URL,
  ...options: Options
): Promise<F>;
export async function loadFile(
  Classes: readonly Candidate[] | Loadable<unknown, unknown[]>,
  path: string | URL,
  ...options: unknown[]
): Promise<unknown> {
  const Class = Classes as Loadable<unknown, unknown[]>;
  if (!Array.isArray(Classes) && typeof Class?.fromStream !== "function") {
    throw refusal("Class", "a filter class, or an array of them", Class);
  }
  const chunks = chunksOfFile(checkPath(path));
  try {
    return await loadAny(Class, streamOf(chunks, 0), ...options);
  } finally {
    await chunks.return();
  }
}
