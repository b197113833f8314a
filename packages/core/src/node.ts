/** @module @bloomkit/core/node */

import { randomBytes } from "node:crypto";
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { LoadOptions } from "./filter/released-options.js";
import { refusal } from "./guards.js";
import { streamOf } from "./streams.js";

const READ_BYTES = 1_048_576;
/** Linux gives up on a chain of links at the same length. */
const MAX_LINKS = 40;

function checkPath(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path !== "string") throw refusal("path", "a string or a file URL", path);
  return path;
}

/** The file that `path` leads to, whether or not it exists yet. */
async function followLinks(path: string): Promise<string> {
  let target = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    const next = await readlink(target).catch(() => undefined);
    if (next === undefined) return target;
    target = resolve(await realpath(dirname(target)), next);
  }
  throw new Error(`${path} is a loop of symbolic links`);
}

async function syncDirectory(path: string): Promise<void> {
  // Windows cannot open a directory, and makes a rename durable by itself.
  if (process.platform === "win32") return;
  const directory = await open(path, "r");
  try {
    await directory.sync();
  } finally {
    await directory.close();
  }
}

/**
 * Saves a filter of any size to a file, for `loadFile` to open. It writes a copy beside `path`, syncs
 * it and renames it into place, so a crash or a full disk leaves the old file whole. The old file's
 * permissions carry over, and symbolic links are followed. It takes no lock.
 *
 * @example
 * await saveFile(filter, "seen.bloom");
 */
export async function saveFile(
  filter: { toStream(): ReadableStream<Uint8Array> },
  path: string | URL,
): Promise<void> {
  if (typeof filter?.toStream !== "function") throw refusal("filter", "a filter", filter);
  const target = await followLinks(checkPath(path));
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new Error(`${target} is not a regular file`);
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${randomBytes(6).toString("hex")}.tmp`,
  );
  const file = await open(temporary, "wx");
  try {
    try {
      if (old) {
        // Only root may give a file away; anyone else becomes the new file's owner.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode);
      }
      for await (const chunk of filter.toStream()) await file.writeFile(chunk);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncDirectory(dirname(target));
}

async function* chunksIn(file: FileHandle): AsyncGenerator<Uint8Array, void> {
  for (;;) {
    const buffer = Buffer.allocUnsafeSlow(READ_BYTES);
    const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

/** A filter class whose `fromStream` takes `Options` after the stream. */
interface Loadable<F, Options extends unknown[]> {
  /** The kind of filter that it loads. */
  readonly prototype: F;
  /** Opens a filter from a stream of its saved bytes. */
  fromStream(stream: ReadableStream<Uint8Array>, ...options: Options): Promise<unknown>;
}

/**
 * Opens a file of any size as a filter of the given class, in hardly more memory than the filter's own.
 *
 * @param options - What the class's `fromStream` takes, such as `{ shared: true }`, or the
 * `{ funnel }` that a Guava filter needs.
 * @throws `FilterFormatError` unless the file is a whole, undamaged filter of that class.
 * @example
 * const seen = await loadFile(BloomFilter, "seen.bloom");
 */
export async function loadFile<F, Options extends unknown[] = [options?: LoadOptions]>(
  Class: Loadable<F, Options>,
  path: string | URL,
  ...options: Options
): Promise<F> {
  if (typeof Class?.fromStream !== "function") throw refusal("Class", "a filter class", Class);
  const file = await open(checkPath(path), "r");
  try {
    return (await Class.fromStream(streamOf(chunksIn(file)), ...options)) as F;
  } finally {
    await file.close();
  }
}
