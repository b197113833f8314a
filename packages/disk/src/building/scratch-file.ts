import { closeSync, openSync, unlinkSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { temporaryPath } from "@bloomkit/core/internal/files";
import { readFully } from "../open-file.js";
import { checkRoom, explained } from "./room.js";

const PURPOSE = "temporary data so far, and 16 bytes for each key that is still to come";
/** The file's final size is unknown, so the disk's room is checked each time that it has grown by this much. */
const STEP_BYTES = 2 ** 22;

/** A file for a build's own use. It is made at the first write and unlinked at once, so it cannot be left behind. */
export class ScratchFile {
  /** How many bytes have been set aside. */
  private length = 0;
  private checkedTo = 0;
  private descriptor: number | undefined = undefined;

  /** `target` is the file that is being built, beside which this one is by default. */
  constructor(
    private readonly target: string,
    private readonly tempDir: string | undefined,
  ) {}

  private get directory(): string {
    return this.tempDir ?? dirname(this.target);
  }

  /** Sets some bytes aside, and gives where they start. */
  reserve(bytes: number): number {
    const start = this.length;
    this.length += bytes;
    if (this.length > this.checkedTo) {
      this.checkedTo = this.length + STEP_BYTES;
      checkRoom(this.directory, this.length, PURPOSE, start);
    }
    return start;
  }

  write(bytes: Uint8Array, position: number): void {
    try {
      if (this.descriptor === undefined) {
        const path = temporaryPath(this.directory, this.target);
        this.descriptor = openSync(path, "wx+", 0o600);
        unlinkSync(path);
      }
      for (let at = 0; at < bytes.length; ) {
        at += writeSync(this.descriptor, bytes, at, bytes.length - at, position + at);
      }
    } catch (error) {
      throw explained(error, this.directory, this.length, PURPOSE);
    }
  }

  /** Fills `target` with bytes that were written. */
  read(target: Uint8Array, position: number): void {
    if (readFully(this.descriptor as number, target, position) === target.length) return;
    throw new Error(`a temporary file in ${this.directory} has lost some of its bytes`);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
