import { CHECKSUM_BYTES, viewOf } from "@bloomkit/core/internal/format";
import { CHANGE_BYTES, HEAD_BYTES, MOST_FRAME_BYTES } from "./frames.js";
import type { JournalFile } from "./journal-file.js";

const FRAMING_BYTES = HEAD_BYTES + CHECKSUM_BYTES;

/** The changes that have not been written yet, laid out as their frames will be. */
export class PendingChanges {
  private readonly bytes = new Uint8Array(MOST_FRAME_BYTES);
  private readonly view = viewOf(this.bytes);
  /** Where each frame starts, and its kind. */
  private readonly frames: [start: number, kind: number][] = [];
  private kind = 0;
  /** Where the last frame's changes end. */
  private at = 0;

  get isEmpty(): boolean {
    return this.at === 0;
  }

  hasRoomFor(changes: number): boolean {
    return this.at + CHANGE_BYTES * changes + FRAMING_BYTES + CHECKSUM_BYTES <= MOST_FRAME_BYTES;
  }

  push(kind: number, digests: Int32Array, from: number): void {
    if (kind !== this.kind) this.startFrame(kind);
    const { view, at } = this;
    view.setInt32(at, digests[from], true);
    view.setInt32(at + 4, digests[from + 1], true);
    view.setInt32(at + 8, digests[from + 2], true);
    view.setInt32(at + 12, digests[from + 3], true);
    this.at = at + CHANGE_BYTES;
  }

  /** Appends them to a file, and forgets them. */
  writeTo(file: JournalFile): void {
    const { bytes, frames } = this;
    const end = this.at + CHECKSUM_BYTES;
    for (const [i, [start, kind]] of frames.entries())
      file.framing.seal(bytes.subarray(start, frames[i + 1]?.[0] ?? end), kind, file.end + start);
    this.clear();
    file.hasChanges = true;
    file.append(bytes.subarray(0, end));
  }

  clear(): void {
    this.frames.length = this.kind = this.at = 0;
  }

  private startFrame(kind: number): void {
    const start = this.isEmpty ? 0 : this.at + CHECKSUM_BYTES;
    this.frames.push([start, kind]);
    [this.kind, this.at] = [kind, start + HEAD_BYTES];
  }
}
