import { dirname } from "node:path";
import type { FilterState } from "@bloomkit/core/internal";
import { type Lock, replaceNow, replaceWithStream } from "@bloomkit/core/internal/files";
import { storedLength, streamOf } from "@bloomkit/core/internal/format";
import { explained } from "../building/room.js";
import { checkRoomFor } from "../building/write-filter.js";
import { Framing } from "./frames.js";
import { JournalFile, writeFully } from "./journal-file.js";
import { PendingChanges } from "./pending.js";

/**
 * A journal is folded once it has this share of its filter's bytes. Replaying that takes about twice as long as
 * loading the filter. A shorter one would spend more on folding than on the adds.
 */
const JOURNAL_SHARE = 1 / 4;
/** A fold costs two syncs however small the filter is, and this much is replayed in milliseconds. */
const LEAST_JOURNAL_BYTES = 2 ** 22;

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
    if (!this.failure && !file.isSynced) {
      await file.sync().catch((error) => this.fail(error));
      this.attempt(() => file.noteSync());
    }
    if (this.failure) throw this.failure;
  }

  private write(): void {
    const { pending } = this;
    if (pending.isEmpty) return;
    this.attempt(() => {
      pending.writeTo(this.file);
      const { start, end } = this.file;
      if (end - start >= Math.max(LEAST_JOURNAL_BYTES, JOURNAL_SHARE * start) && !this.closing)
        this.fold();
    });
    pending.clear();
  }

  /** Puts the filter as it is now in place of the file. It cannot wait, as the next change would spoil the copy. */
  private fold(): void {
    const { target, state } = this;
    let [framing, start, end] = [this.file.framing, 0, 0];
    const fill = (descriptor: number): void => {
      for (const block of state.blocksFromNow()) {
        writeFully(descriptor, block, start);
        [framing, start] = [new Framing(block), start + block.length];
      }
      const first = framing.start(start);
      writeFully(descriptor, first, start);
      end = start + first.length;
    };
    checkRoomFor(target, this.byteLength);
    const descriptor = replaceNow(target, fill, () => {
      this.checkStillOurs();
      // Windows does not replace a file that is open.
      this.file.close();
    });
    this.file = new JournalFile(descriptor, framing, start, end, false);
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
      await replaceWithStream(target, streamOf(state.blocksFromNow()), () => {
        this.checkStillOurs();
        file.close();
      });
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
    const bytes = (1 + JOURNAL_SHARE) * this.byteLength + LEAST_JOURNAL_BYTES;
    const isRaw = "syscall" in Object(error);
    this.failure ??= (
      isRaw ? explained(error, dirname(this.target), bytes, purpose) : error
    ) as Error;
    return this.failure;
  }
}
