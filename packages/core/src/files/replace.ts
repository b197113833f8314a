import type { Stats } from "node:fs";
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { refusal } from "../guards.js";
import { temporaryPath } from "./temporary.js";

/** Linux gives up on a chain of links at the same length. */
const MAX_LINKS = 40;

export function checkPath(path: string | URL): string {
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

/** The file that `path` leads to, and what is there now. It throws unless that is a regular file, or nothing. */
export async function fileToReplace(
  path: string,
): Promise<{ target: string; old: Stats | undefined }> {
  const target = await followLinks(path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new Error(`${target} is not a regular file`);
  return { target, old };
}

/**
 * Has `write` fill a new file beside `path`, and then syncs that and renames it into place. The old
 * file's permissions carry over, and symbolic links are followed.
 */
export async function replaceFile(
  path: string,
  write: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const { target, old } = await fileToReplace(path);
  const temporary = temporaryPath(dirname(target), target);
  const file = await open(temporary, "wx");
  try {
    try {
      if (old) {
        // Only root may give a file away; anyone else becomes the new file's owner.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode);
      }
      await write(file);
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
