/** @module @bloomkit/core/node */

import { randomBytes } from "node:crypto";
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { LoadOptions } from "./filter/stored-filter.js";
import { refusal } from "./guards.js";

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
 * Writes a filter beside `path`, syncs it and renames it into place, so that a crash or a full disk
 * leaves the old file whole. The old file's permissions carry over, and symbolic links are followed.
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

function streamOf(file: FileHandle): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const buffer = Buffer.allocUnsafeSlow(READ_BYTES);
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) controller.close();
      else controller.enqueue(buffer.subarray(0, bytesRead));
    },
  });
}

/** Loads a file of any size as the given class: `await loadFile(BloomFilter, "seen.bloom")`. */
export async function loadFile<F>(
  Class: {
    readonly prototype: F;
    fromStream(stream: ReadableStream<Uint8Array>, options?: LoadOptions): Promise<unknown>;
  },
  path: string | URL,
  options?: LoadOptions,
): Promise<F> {
  if (typeof Class?.fromStream !== "function") throw refusal("Class", "a filter class", Class);
  const file = await open(checkPath(path), "r");
  try {
    return (await Class.fromStream(streamOf(file), options)) as F;
  } finally {
    await file.close();
  }
}
