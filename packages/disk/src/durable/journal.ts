import { dirname } from "node:path";
import type { FilterState } from "@bloomkit/core/internal";
import { type Lock, replaceWithStream } from "@bloomkit/core/internal/files";
import { storedLength, streamOf } from "@bloomkit/core/internal/format";
import { explained } from "../building/room.js";
import { checkRoomFor } from "../building/write-filter.js";
import { fold, longestJournal } from "./fold.js";
import type { JournalFile } from "./journal-file.js";
import { PendingChanges } from "./pending.js";

const OUT_OF_DESCRIPTORS = ["EMFILE", "ENFILE"];

/** Keeps a filter's changes safe in its file. After any failure it writes no more, so what was flushed stays. */
export class Journal {
  readonly pending = new PendingChanges();
  private failure: Error | undefined = undefined;
  private syncing: Promise<void> | undefined = undefined;
  private nextSync: Promise<void> | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;

  constructor(
    readonly target: string,
    private readonly state: FilterState,
    private readonly lock: Lock,
    private file: JournalFile,
  ) {}

  /** Call it before so many changes are made, as a fold must find the filter and the journal in step. */
  makeRoom(changes: number): void {
    if (this.closing)
      throw new Error(`${this.target} has been closed, so it takes no more changes`);
    if (!this.pending.hasRoomFor(changes)) this.write();
  }

  /** Calls that overlap share a sync. */
  flush(): Promise<void> {
    return this.closing ?? this.syncSoon();
  }

  close(): Promise<void> {
    this.closing ??= this.syncSoon()
      .then(() => this.leaveOrdinary())
      .finally(() => this.abandon());
    return this.closing;
  }

  /** For a process that is ending. The file keeps its journal. */
  exit(): void {
    this.write();
    this.abandon();
  }

  private abandon(): void {
    this.file.close();
    this.lock.release();
  }

  private syncSoon(): Promise<void> {
    if (!this.syncing) {
      this.syncing = this.sync().finally(() => {
        this.syncing = undefined;
      });
      return this.syncing;
    }
    // The one that is under way may have begun before the caller's changes.
    const again = (): Promise<void> => {
      this.nextSync = undefined;
      return this.syncSoon();
    };
    this.nextSync ??= this.syncing.then(again, again);
    return this.nextSync;
  }

  private async sync(): Promise<void> {
    this.write();
    const { file } = this;
    const isDue = !this.failure && !file.isSynced;
    if (isDue) await file.sync().catch((error) => this.fail(error));
    // Even with nothing to write, the earlier changes must still be in the file.
    this.attempt(() => isDue && file.noteSync());
    if (this.failure) throw this.failure;
  }

  private write(): void {
    const { pending } = this;
    if (pending.isEmpty) return;
    this.attempt(() => {
      pending.writeTo(this.file);
      const { start, end } = this.file;
      if (end - start >= longestJournal(this.state) && !this.closing) this.fold();
    });
    pending.clear();
  }

  private fold(): void {
    const old = this.file;
    checkRoomFor(this.target, this.byteLength);
    try {
      this.file = fold(this.state, this.target, () => this.beforeReplacing());
      old.close();
    } catch (error) {
      // The journal is sound, so the next write tries again.
      if (!OUT_OF_DESCRIPTORS.includes(Object(error).code)) throw error;
    }
  }

  private beforeReplacing(): void {
    this.checkStillOurs();
    this.file.readyToBeReplaced();
  }

  /** Leaves the filter alone in its file. */
  private async leaveOrdinary(): Promise<void> {
    const { file, target, state } = this;
    try {
      this.checkStillOurs();
      if (!file.hasChanges) {
        file.cutTo(file.start);
        return await file.sync();
      }
      checkRoomFor(target, this.byteLength);
      await replaceWithStream(target, streamOf(state.blocksFromNow()), () =>
        this.beforeReplacing(),
      );
    } catch (error) {
      throw this.fail(error);
    }
  }

  private get byteLength(): number {
    return storedLength(this.state.tables, this.state.parameters.length);
  }

  private attempt(work: () => void): void {
    try {
      if (this.failure) return;
      this.checkStillOurs();
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  private checkStillOurs(): void {
    if (this.lock.isHeld() && this.file.isAt(this.target)) return;
    throw new Error(
      `${this.target} was replaced, removed or taken over while it was open, so changes no longer reach it`,
    );
  }

  /** A sync that has failed may seem to work the next time, though the bytes are gone. So a failure stays. */
  private fail(error: unknown): Error {
    const purpose = "the filter's journal, and a new copy of it";
    const bytes = this.byteLength + longestJournal(this.state);
    const isRaw = "syscall" in Object(error);
    this.failure ??= (
      isRaw ? explained(error, dirname(this.target), bytes, purpose) : error
    ) as Error;
    return this.failure;
  }
}
