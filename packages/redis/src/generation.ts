import { type Header, type Piece, type Shape, segmentBytes } from "@bloomkit/core/internal";
import type { Argument, Reply } from "./client.js";
import type { Connection } from "./connection.js";
import { ConnectionLostError, FilterLostError } from "./errors.js";
import { pipelined } from "./pipelined.js";
import { COMMAND, GUARDED, LOST, MARKER_BYTES, REPEATED, STAGE, WRITE } from "./scripts.js";

/** A filter's name, and the way to its Redis. */
export interface Place {
  readonly connection: Connection;
  readonly name: string;
}

/**
 * The key for one part of a filter. Braces in a name would pin every segment to one node of a
 * cluster, and `#` would let two names meet, so both are escaped.
 */
export function keyOf(name: string, part: string): string {
  return `${name.replace(/[%#{}]/g, encodeURIComponent)}#${part}`;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export function unlinkSegments(
  { connection, name }: Place,
  id: string,
  segments: number,
): Promise<void> {
  return pipelined(upTo(segments), (segment) =>
    connection.run(COMMAND, keyOf(name, `${id}:${segment}`), "UNLINK"),
  );
}

/** One set of a filter's segments. An upload makes a new one, and then switches readers to it. */
export class Generation {
  readonly shape: Shape;
  private readonly marker: Buffer;
  /** The length of a segment's marker and cells. */
  private readonly length: string;

  constructor(
    readonly place: Place,
    readonly id: string,
    readonly header: Header,
  ) {
    [this.shape] = header.tables;
    this.marker = Buffer.from(id, "hex");
    this.length = String(MARKER_BYTES + segmentBytes(this.shape));
  }

  /** BITFIELD counts from each byte's top bit, and the stored format from its bottom one. */
  bitOffset(position: number): number {
    const { cellBits } = this.shape;
    return 8 * MARKER_BYTES + cellBits * (cellBits < 8 ? position ^ (8 / cellBits - 1) : position);
  }

  /** Runs a probing script on one segment. */
  async probe(
    script: string,
    writes: boolean,
    segment: number,
    offsets: string,
  ): Promise<number[]> {
    const { connection } = this.place;
    const args = [
      this.marker,
      this.length,
      `u${this.shape.cellBits}`,
      String(this.shape.hashes),
      offsets,
    ];
    const key = this.key(segment);
    const reply = await (writes
      ? connection.runOnce(script, key, ...args)
      : connection.run(script, key, ...args));
    return (this.checked(segment, reply) as Reply[]).map(Number);
  }

  stage(): Promise<void> {
    return pipelined(upTo(this.shape.segments), (segment) =>
      this.place.connection.run(STAGE, this.key(segment), this.marker),
    );
  }

  /** Runs a command on every segment, and fails if any is missing. */
  everySegment(...command: string[]): Promise<void> {
    return pipelined(upTo(this.shape.segments), (segment) =>
      this.guarded(GUARDED, segment, ...command),
    );
  }

  async write({ segment, start }: Piece, cells: Uint8Array): Promise<void> {
    await this.guarded(
      WRITE,
      segment,
      this.length,
      String(MARKER_BYTES + start),
      this.reordered(Buffer.from(cells)),
    );
  }

  async read({ segment, start, length }: Piece): Promise<Uint8Array> {
    const range = [start, start + length - 1].map((at) => String(MARKER_BYTES + at));
    // A string ends at its last write; the rest is zeros.
    const cells = Buffer.alloc(length);
    cells.set((await this.guarded(GUARDED, segment, "GETRANGE", ...range)) as Buffer);
    return this.reordered(cells);
  }

  /** BITFIELD keeps 16-bit counters big-endian. */
  private reordered(cells: Buffer): Buffer {
    return this.shape.cellBits === 16 ? cells.swap16() : cells;
  }

  private key(segment: number): string {
    return keyOf(this.place.name, `${this.id}:${segment}`);
  }

  private async guarded(script: string, segment: number, ...args: Argument[]): Promise<Reply> {
    return this.checked(
      segment,
      await this.place.connection.run(script, this.key(segment), this.marker, ...args),
    );
  }

  private checked(segment: number, reply: Reply): Reply {
    const status = typeof reply === "object" ? undefined : Number(reply);
    if (status === LOST) throw new FilterLostError(this.place.name, `segment ${segment}`);
    if (status === REPEATED) {
      throw new ConnectionLostError(
        "the connection to Redis was lost: the write was applied once, but its answer is gone",
      );
    }
    return reply;
  }
}
