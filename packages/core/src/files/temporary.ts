import { randomBytes } from "node:crypto";
import { readdir, rm, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { hasEnded, OWNER, ownName } from "./owner.js";

// A temporary file's name says whose it is, so that one which a killed process left can be told from one in use.

/** A writer touches its file far more often than this. It decides only for a writer that cannot be seen from here. */
export const SILENT_MS = 600_000;
/** A folder is listed at every write, or if it is larger, once in a write for each so many of its names. */
const NAMES_A_WRITE = 1000;

/** Short enough to leave room for the rest, in any script. A pair of surrogates may be cut, as it is on disk. */
export const prefixOf = (target: string): string =>
  `.${Buffer.from(basename(target).slice(0, 60))}.`;

/** A new name in `directory`, for a file that goes to make `target`. */
export function temporaryPath(directory: string, target: string): string {
  const unique = randomBytes(6).toString("hex");
  return join(directory, `${prefixOf(target)}bloomkit-${ownName()}-${unique}.tmp`);
}

const TEMPORARY = /* @__PURE__ */ (() =>
  new RegExp(`^\\..*\\.bloomkit-(${OWNER.source})-[\\da-f]{12}\\.tmp$`, "s"))();
/** What followed the prefix in earlier releases. */
const EARLIER_ENDING = /^(?:[\da-f]{12}){1,2}\.tmp$/;

async function removeIfAbandoned(path: string, owner: string | undefined): Promise<void> {
  const isAbandoned =
    (owner === undefined ? undefined : hasEnded(owner)) ??
    (await stat(path)).mtimeMs < Date.now() - SILENT_MS;
  if (isAbandoned) await rm(path);
}

/** How many more writes each large folder takes before it is listed again. */
const unlisted = /* @__PURE__ */ new Map<string, number>();

/** Removes the temporary files that dead writers left in a folder. What it may not see or remove is no reason to fail a write. */
export async function removeLeftovers(directory: string, target: string): Promise<void> {
  const writesLeft = unlisted.get(directory) ?? 0;
  if (writesLeft > 0) return void unlisted.set(directory, writesLeft - 1);
  const names = await readdir(directory).catch((): string[] => []);
  if (names.length < NAMES_A_WRITE) unlisted.delete(directory);
  else unlisted.set(directory, Math.floor(names.length / NAMES_A_WRITE));
  const prefix = prefixOf(target);
  for (const name of names) {
    const owner = TEMPORARY.exec(name)?.[1];
    if (owner || (name.startsWith(prefix) && EARLIER_ENDING.test(name.slice(prefix.length))))
      await removeIfAbandoned(join(directory, name), owner).catch(() => {});
  }
}
