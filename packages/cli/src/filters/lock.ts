import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { removeLeftovers } from "@bloomkit/core/internal/files";
import { saveFile } from "@bloomkit/core/node";
import { lock } from "proper-lockfile";
import { about, report } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { keepWithinBound } from "./memory.js";

/** A holder touches its lock every second. One that has been silent this long is taken for dead. */
const STALE_MS = 6000;
const SETTINGS = { realpath: false, stale: STALE_MS, update: 1000 };
const PATIENCE_MS = 2000;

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

async function acquire(path: string, onCompromised: () => void): Promise<Release> {
  let noticeAt = performance.now() + PATIENCE_MS;
  for (;;) {
    // Waiters try one at a time. Two that both found a lock stale would otherwise both take it.
    const leaveGate = await tryLock(`${path}.gate`, () => {});
    const release = leaveGate && (await tryLock(path, onCompromised).finally(leaveGate));
    if (release) return release;
    if (performance.now() > noticeAt) {
      report(`waiting for another command to finish with ${path}`);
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
  const real = existsSync(path) ? realpathSync(path) : path;
  let lost = false;
  const release = await about(path, () =>
    acquire(real, () => {
      lost = true;
    }),
  );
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
      removeLeftovers(dirname(real), real, STALE_MS / 2);
      const result = await write(real, checkStillOurs);
      found = fingerprint(real);
      return result;
    });
  const save: Save = (filter) =>
    rewrite((target, check) => {
      const toStream = (): ReadableStream<Uint8Array> =>
        withProgress(
          filter.toStream(),
          `saving ${path}`,
          filter.byteLength,
          keepWithinBound,
        ).pipeThrough(new TransformStream({ flush: check }));
      return saveFile({ toStream }, target);
    });
  try {
    return await work(save, rewrite);
  } finally {
    if (!lost) await release();
  }
}
