import {
  close,
  closeSync,
  fdatasync,
  fstatSync,
  ftruncateSync,
  statSync,
  writeSync,
} from "node:fs";
import { promisify } from "node:util";
import type { Framing } from "./frames.js";

const IS_WINDOWS = /* @__PURE__ */ (() => process.platform === "win32")();

/** Writes all of some bytes, of which a disk that is nearly full may take only a part at first. Gives where they end. */
export function writeFully(descriptor: number, bytes: Uint8Array, position: number): number {
  for (let done = 0; done < bytes.length; )
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  return position + bytes.length;
}

/** An open file with a filter, and a journal after it. Folding that makes another. */
export class JournalFile {
  /** How much of it needs no sync. */
  private settled: number;
  private readonly inode: bigint;
  private isSyncing = false;
  private isClosed = false;

  /** The filter ends at `start`, and the journal at `end`. */
  constructor(
    private readonly descriptor: number,
    readonly framing: Framing,
    readonly start: number,
    public end: number,
    public hasChanges: boolean,
  ) {
    this.settled = end;
    this.inode = fstatSync(descriptor, { bigint: true }).ino;
  }

  get isSynced(): boolean {
    return this.settled === this.end;
  }

  /** A copy over the path keeps its inode, but not its length. */
  isAt(path: string): boolean {
    const found = statSync(path, { bigint: true, throwIfNoEntry: false });
    return found?.ino === this.inode && Number(found.size) === this.end;
  }

  append(frames: Uint8Array): void {
    this.end = writeFully(this.descriptor, frames, this.end);
  }

  /** Drops what follows a position. */
  cutTo(end: number): void {
    ftruncateSync(this.descriptor, end);
    this.end = end;
  }

  /** One at a time. */
  async sync(): Promise<void> {
    const { end } = this;
    this.isSyncing = true;
    try {
      await promisify(fdatasync)(this.descriptor);
      this.settled = end;
    } finally {
      this.isSyncing = false;
      if (this.isClosed) this.release();
    }
  }

  /** Records how far the last sync reached, by which damage is told from a torn end. That itself needs no sync. */
  noteSync(): void {
    if (this.isClosed) return;
    const { isSynced } = this;
    this.append(this.framing.synced(this.end, this.settled));
    if (isSynced) this.settled = this.end;
  }

  /** A sync that is under way keeps the descriptor until it ends. */
  close(): void {
    if (!this.isClosed && !this.isSyncing) this.release();
    this.isClosed = true;
  }

  /** Windows does not replace a file that is open. */
  readyToBeReplaced(): void {
    if (IS_WINDOWS) this.close();
  }

  /** Closing a file that has been replaced frees all its blocks, which is worth leaving to another thread. */
  private release(): void {
    if (IS_WINDOWS) closeSync(this.descriptor);
    else close(this.descriptor, () => {});
  }
}
