import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { removeUnfinished, replaceWithStream, targetOf } from "@bloomkit/core/internal/files";
import { checkRoomFor } from "@bloomkit/disk/internal";
import { lock } from "proper-lockfile";
import { keepWithinBound } from "../system/memory.js";
import { about, report } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";

/** A holder touches its lock every second. One that has been silent this long is taken for dead. */
const STALE_MS = 6000;
const SETTINGS = { realpath: false, stale: STALE_MS, update: 1000 };
const PATIENCE_MS = 2000;
/** What a file's name may have, if `.gate.lock` is to fit after it. */
const LONGEST_STEM = 245;

interface Storable {
  readonly byteLength: number;
  toStream(): ReadableStream<Uint8Array>;
}

export type Save = (filter: Storable) => Promise<void>;
/** Has `write` replace the file itself. It must call `check` as it goes, and last just before the rename. */
export type Rewrite = <T>(write: (path: string, check: () => void) => Promise<T>) => Promise<T>;
type Release = () => Promise<void>;

async function tryLock(path: string, onCompromised: () => void): Promise<Release | undefined> {
  try {
    return await lock(path, { ...SETTINGS, onCompromised });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ELOCKED") return undefined;
    throw error;
  }
}

/** What the names of a file's locks start with. */
function stemOf(path: string): string {
  const name = basename(path);
  if (Buffer.byteLength(name) <= LONGEST_STEM) return path;
  return join(dirname(path), `.${createHash("sha256").update(name).digest("hex")}`);
}

async function acquire(path: string, name: string, onCompromised: () => void): Promise<Release> {
  const stem = stemOf(path);
  let noticeAt = performance.now() + PATIENCE_MS;
  for (;;) {
    // Waiters try one at a time. Two that both found a lock stale would otherwise both take it.
    const leaveGate = await tryLock(`${stem}.gate`, () => {});
    const release = leaveGate && (await tryLock(stem, onCompromised).finally(leaveGate));
    if (release) return release;
    if (performance.now() > noticeAt) {
      report(`waiting for another command to finish with ${name}`);
      noticeAt = Infinity;
    }
    await sleep(20 + 60 * Math.random());
  }
}

function fingerprint(path: string): string {
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${found?.ino} ${found?.size} ${found?.mtimeNs}`;
}

/** Runs `work` as the only command that is changing `path`, and gives it the ways to write there. */
export async function withLock<T>(
  path: string,
  work: (save: Save, rewrite: Rewrite) => Promise<T>,
): Promise<T> {
  const real = await about(path, async () => targetOf(path));
  let lost = false;
  const release = await about(path, () =>
    acquire(real, path, () => {
      lost = true;
    }),
  );
  // The lock library hears of the end in the same way, so both clean up before a signal takes effect.
  (await import("signal-exit")).default(removeUnfinished);
  let found = fingerprint(real);
  // A command that was suspended can lose its lock. It must not then undo its successor's work.
  const checkStillOurs = (): void => {
    if (lost || fingerprint(real) !== found) {
      throw new Error(
        "something else changed or locked it meanwhile, so nothing was saved: run the command again",
      );
    }
  };
  const rewrite: Rewrite = (write) =>
    about(path, async () => {
      const result = await write(real, checkStillOurs);
      found = fingerprint(real);
      return result;
    });
  const save: Save = (filter) =>
    rewrite((target, check) => {
      const { byteLength } = filter;
      checkRoomFor(target, byteLength);
      const stream = withProgress(filter.toStream(), `saving ${path}`, byteLength, keepWithinBound);
      return replaceWithStream(target, stream, check);
    });
  try {
    return await work(save, rewrite);
  } finally {
    if (!lost) await release();
  }
}
