import { readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { refusal } from "../guards.js";

/** Linux gives up on a chain of links at the same length. */
const MAX_LINKS = 40;

/** `resolve` would drop a `..` together with a link before it, which only Windows itself does. */
function under(directory: () => string, path: string): string {
  if (process.platform === "win32") return resolve(directory(), path);
  return isAbsolute(path) ? path : directory() + sep + path;
}

/** An absolute path, which means the same after a `process.chdir`. */
export function checkPath(path: string | URL, name = "path"): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path !== "string") throw refusal(name, "a string or a file URL", path);
  return under(process.cwd, path);
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** The path, with no links in it, of the file that `path` leads to, whether or not that exists yet. */
export function targetOf(path: string | URL): string {
  let next = checkPath(path);
  for (let links = 0; links < MAX_LINKS; links++) {
    if (next.endsWith(sep)) throw new Error(`${next} is not a regular file`);
    const directory = realpathSync.native(dirname(next));
    const target = join(directory, basename(next));
    const link = linkAt(target);
    if (link === undefined) return target;
    next = under(() => directory, link);
  }
  throw new Error(`${path} is a loop of symbolic links`);
}

/** What is at a path now. It throws unless that is a regular file, or nothing. */
export function regularFileAt(path: string): Stats | undefined {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found && !found.isFile()) throw new Error(`${path} is not a regular file`);
  return found;
}
