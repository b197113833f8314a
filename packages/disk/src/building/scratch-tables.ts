import { type Shape, segmentBytes, type Table } from "@bloomkit/core/internal/storage";
import { tableBySegment } from "../by-segment.js";
import type { ScratchFile } from "./scratch-file.js";

/** Tables that are worked on a segment at a time. The others wait in a scratch file. */
export class ScratchTables {
  /** How many segments have been begun. */
  begun = 0;
  private space = new Uint8Array();
  private resident: { position: number; bytes: Uint8Array } | undefined = undefined;
  private readonly written = new Set<number>();

  constructor(private readonly file: ScratchFile) {}

  allocate(shape: Shape, index: number): Table {
    const length = segmentBytes(shape);
    const start = this.file.reserve(length * shape.segments);
    return tableBySegment(shape, index, (segment) => this.reach(start + segment * length, length));
  }

  private reach(position: number, length: number): Uint8Array {
    const { resident, file, written } = this;
    if (resident?.position === position) return resident.bytes;
    // A segment is finished before the next is begun, and after that only read.
    if (resident && !written.has(resident.position)) {
      file.write(resident.bytes, resident.position);
      written.add(resident.position);
    }
    if (this.space.length < length) this.space = new Uint8Array(length);
    const bytes = this.space.subarray(0, length);
    if (written.has(position)) file.read(bytes, position);
    else {
      bytes.fill(0);
      this.begun++;
    }
    this.resident = { position, bytes };
    return bytes;
  }
}
