import type { FileHandle } from "node:fs/promises";

/** The disk is set to work after each run of this many bytes, which leaves little for the last sync to wait for. */
const FLUSH_BYTES = 2 ** 26;

/** Its failure is not yet anyone's to handle. It is awaited later. */
function inBackground(work: Promise<void>): Promise<void> {
  work.catch(() => {});
  return work;
}

/** Gathers bytes in one buffer, which is appended to a file while the caller works on. */
export class WriteBehind {
  private readonly buffer: Uint8Array;
  private filled = 0;
  private unsynced = 0;
  private writing = Promise.resolve();
  private syncing = Promise.resolve();

  constructor(
    private readonly file: FileHandle,
    bytes: number,
  ) {
    this.buffer = new Uint8Array(bytes);
  }

  /** The place for the file's next bytes, to be filled before any other call. */
  async next(length: number): Promise<Uint8Array> {
    if (this.filled + length > this.buffer.length) this.send();
    await this.writing;
    this.filled += length;
    return this.buffer.subarray(this.filled - length, this.filled);
  }

  /** Starts to write what has been gathered. */
  send(): void {
    if (this.filled === 0) return;
    this.writing = inBackground(this.write(this.filled));
    this.filled = 0;
  }

  async end(): Promise<void> {
    this.send();
    await this.writing;
    // A system may report a lost write to one sync alone.
    await this.syncing;
  }

  private async write(length: number): Promise<void> {
    const { file, buffer } = this;
    // Not `writeFile`, which needs a turn of the event loop for each 512 KiB.
    for (let at = 0; at < length; ) at += (await file.write(buffer, at, length - at)).bytesWritten;
    this.unsynced += length;
    if (this.unsynced < FLUSH_BYTES) return;
    this.unsynced = 0;
    this.syncing = inBackground(this.syncing.then(() => file.datasync()));
  }
}
