import type { Pacer } from "@bloomkit/builds";
import { FilterFormatError } from "@bloomkit/core";
import { BATCH_KEYS, type Operation } from "@bloomkit/core/internal/engine";
import { damaged } from "@bloomkit/core/internal/format";
import type { OpenFile } from "../open-file.js";
import {
  CHANGE_BYTES,
  type Change,
  type Frame,
  type Framing,
  KINDS,
  MOST_FRAME_BYTES,
  SYNCED_BYTES,
  SYNCED_START,
} from "./frames.js";

const READ_BYTES = 4 * MOST_FRAME_BYTES;

/** What a journal was found to hold. */
export interface Replayed {
  /** Where its sound frames end. A torn end may follow. */
  readonly end: number;
  readonly hasChanges: boolean;
}

const newerJournal = (): FilterFormatError =>
  new FilterFormatError("newer-version", "the filter's journal needs a newer version of bloomkit");

/** Reads a journal, and makes its changes. */
export class Replay {
  private readonly buffer = Buffer.allocUnsafeSlow(READ_BYTES);
  private held = { from: 0, to: 0 };
  private readonly batch = { digests: new Int32Array(4 * BATCH_KEYS), size: 0, first: 0 };
  private readonly answers = new Uint8Array(BATCH_KEYS);

  constructor(
    private readonly file: OpenFile,
    private readonly framing: Framing,
    private readonly operations: Partial<Record<Change, Pick<Operation, "ofBatch">>>,
  ) {}

  async from(start: number, pacer: Pacer): Promise<Replayed> {
    let [end, hasChanges] = [start, false];
    for (let frame = this.frameAt(end); frame?.position === end; frame = this.frameAt(end)) {
      const isChange = frame.kind !== (end === start ? KINDS.start : KINDS.synced);
      if (isChange) this.apply(frame);
      hasChanges ||= isChange;
      end += frame.length;
      if (pacer.isDue) await pacer.turn();
    }
    if (this.wasSynced(end))
      throw damaged(`its journal is broken at byte ${end}, which had been flushed`);
    if (end === start && !this.isTornStart(start))
      throw damaged(`there are extra bytes after its own ${start}, which are no journal of it`);
    return { end, hasChanges };
  }

  /** The bytes from a position on: enough for any frame, or all that there are. */
  private bytesAt(position: number): Buffer {
    const { buffer, file } = this;
    if (
      position < this.held.from ||
      Math.min(file.size, position + MOST_FRAME_BYTES) > this.held.to
    )
      this.held = { from: position, to: position + file.readInto(buffer, position) };
    return buffer.subarray(position - this.held.from, this.held.to - this.held.from);
  }

  private frameAt(position: number): Frame | undefined {
    return this.framing.open(this.bytesAt(position));
  }

  private apply({ kind, body }: Frame): void {
    const { batch, operations } = this;
    const operation = { [KINDS.add]: operations.add, [KINDS.remove]: operations.remove }[kind];
    if (!operation || body.byteLength % CHANGE_BYTES !== 0) throw newerJournal();
    for (let at = 0; at < body.byteLength; ) {
      batch.size = Math.min(BATCH_KEYS, (body.byteLength - at) / CHANGE_BYTES);
      for (let i = 0; i < 4 * batch.size; i++, at += 4) batch.digests[i] = body.getInt32(at, true);
      operation.ofBatch(batch, this.answers, 0);
    }
  }

  /**
   * Whether a later frame says that this byte had reached the disk. If none does, a bad frame here is a torn end,
   * even with sound ones after it, since a power cut may keep any of the writes that were not synced.
   */
  private wasSynced(position: number): boolean {
    for (let at = position; at + SYNCED_BYTES <= this.file.size; ) {
      const bytes = this.bytesAt(at);
      const found = bytes.indexOf(SYNCED_START);
      const length = found < 0 ? 0 : this.frameAt(at + found)?.body.getFloat64(0, true);
      if (length && length > position) return true;
      at += found < 0 ? Math.max(1, bytes.length - SYNCED_START.length) : found + 1;
    }
    return false;
  }

  /** The first frame is synced before any other is written, so only a part of it can be left. */
  private isTornStart(start: number): boolean {
    const [bytes, whole] = [this.bytesAt(start), this.framing.start(start)];
    return (
      bytes.length <= whole.length && bytes.every((byte, i) => byte === whole[i] || byte === 0)
    );
  }
}
