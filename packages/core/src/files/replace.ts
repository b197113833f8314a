import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { type FileHandle, open, rename, rm } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { type ByteStream, ChunkReader } from "../streams.js";
import { inLine, type Lines } from "../turns.js";
import { regularFileAt, targetOf } from "./paths.js";
import { removeLeftovers, SILENT_MS, temporaryPath } from "./temporary.js";

// The one way to replace a file. It owns the order of writes, the temporary file and its clean-up.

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

const unfinished = /* @__PURE__ */ new Set<string>();

/** Removes the temporary files of the writes that are under way, for a process that is about to end. */
export function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** One write's hold on a file. */
export class Replacement {
  private readying: Promise<void> | undefined = undefined;

  /** `target` is the file's path, as it was at the call and with no links in it. */
  constructor(
    readonly target: string,
    private readonly turn: Promise<void>,
  ) {}

  /** Waits until this thread's earlier writes to the file have ended, and clears away what dead writers left. */
  ready(): Promise<void> {
    this.readying ??= this.turn.then(() => removeLeftovers(dirname(this.target), this.target));
    return this.readying;
  }

  /**
   * Has `fill` write a new file beside the old one, and then syncs that and renames it into place. The old
   * file's permissions carry over. A sync may take minutes, so `lastCheck` can still stop the rename after it.
   */
  async write(fill: (file: FileHandle) => Promise<void>, lastCheck?: () => unknown): Promise<void> {
    await this.ready();
    const { target } = this;
    const temporary = temporaryPath(dirname(target), target);
    unfinished.add(temporary);
    try {
      await this.fillNew(temporary, fill);
      await lastCheck?.();
      await rename(temporary, target);
    } catch (error) {
      await rm(temporary, { force: true }).catch(() => {});
      throw error;
    } finally {
      unfinished.delete(temporary);
    }
    await syncDirectory(dirname(target));
  }

  private async fillNew(path: string, fill: (file: FileHandle) => Promise<void>): Promise<void> {
    const old = regularFileAt(this.target);
    const file = await open(path, "wx");
    // Another machine can tell only by this that a writer with a slow source is alive.
    const touch = (): unknown => file.utimes(new Date(), new Date()).catch(() => {});
    const touching = setInterval(touch, SILENT_MS / 10);
    // A test's stand-in for the browser has timers that are plain numbers.
    touching.unref?.();
    try {
      if (old) {
        // Only root may give a file away; anyone else becomes the new file's owner.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode);
      }
      await fill(file);
      await file.sync();
    } finally {
      clearInterval(touching);
      await file.close();
    }
  }
}

/** A program may hold two copies of this package, as its ES module and its CommonJS one, and they must keep one order. */
function linesOfThread(): Lines {
  const name = Symbol.for("bloomkit.fileWrites");
  const shared = globalThis as { [name]?: Lines };
  shared[name] ??= new Map();
  return shared[name];
}

/** The same for every path to a file, through any mount, and where letter case means nothing. */
function identityOf(target: string): string {
  const { dev, ino } = statSync(dirname(target), { bigint: true });
  return `${dev} ${ino} ${basename(target).normalize().toLowerCase()}`;
}

/** Runs `work` at once, as the next of this thread's writes to the file that `path` leads to now. */
export function replacing<T>(
  path: string | URL,
  work: (replacement: Replacement) => Promise<T>,
): Promise<T> {
  const target = targetOf(path);
  regularFileAt(target);
  return inLine(linesOfThread(), identityOf(target), (turn) => work(new Replacement(target, turn)));
}

/** Replaces a file with the bytes of a stream, which it closes. */
export async function replaceWithStream(
  path: string | URL,
  stream: ByteStream,
  lastCheck?: () => unknown,
): Promise<void> {
  const reader = new ChunkReader(stream);
  const copyTo = async (file: FileHandle): Promise<void> => {
    for (let chunk = await reader.some(Infinity); chunk.length > 0; ) {
      await file.writeFile(chunk);
      chunk = await reader.some(Infinity);
    }
  };
  try {
    await replacing(path, (replacement) => replacement.write(copyTo, lastCheck));
  } finally {
    await reader.close();
  }
}

/**
 * What `Replacement.write` does, for a caller that cannot wait and so takes no turn. `target` has no links in it.
 * Gives the new file's descriptor, which stays open.
 */
export function replaceNow(
  target: string,
  fill: (descriptor: number) => void,
  lastCheck: () => void,
): number {
  const [old, temporary] = [regularFileAt(target), temporaryPath(dirname(target), target)];
  const descriptor = openSync(temporary, "wx");
  let directory: number | undefined;
  try {
    // Opened first, so that a lack of descriptors is met while the old file stands. Windows cannot sync one.
    if (process.platform !== "win32") directory = openSync(dirname(target), "r");
    if (old) {
      try {
        fchownSync(descriptor, old.uid, old.gid);
      } catch {
        // Only root may give a file away.
      }
      fchmodSync(descriptor, old.mode);
    }
    fill(descriptor);
    fsyncSync(descriptor);
    lastCheck();
    renameSync(temporary, target);
    if (directory !== undefined) fsyncSync(directory);
    return descriptor;
  } catch (error) {
    closeSync(descriptor);
    rmSync(temporary, { force: true });
    throw error;
  } finally {
    if (directory !== undefined) closeSync(directory);
  }
}
