import { isBytes } from "@bloomkit/core/internal/checks";
import type { Header, Piece } from "@bloomkit/core/internal/format";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";
import type { Argument, Reply } from "./clients/driver.js";
import { decimal } from "./decimal.js";
import { forEachSegment } from "./each-segment.js";
import { MarkerEchoes, nextEcho } from "./echo.js";
import { AnswerLostError, FilterLostError, WrongReplyError } from "./errors.js";
import type { Scripted } from "./form.js";
import { keyOf, type Place } from "./place.js";
import { LOST, REPEATED } from "./scripts/script.js";
import {
  ADD,
  EXTEND,
  FEW_PROBES,
  GROWTH_BYTES,
  GUARDED,
  MARKER_BYTES,
  MIXED,
  PAGE_BYTES,
  WRITE,
} from "./scripts/segment.js";

/** A segment that is never published expires, so a crashed upload leaves nothing. */
const STAGED_SECONDS = "86400";
/** As much of the marker as one BITFIELD reply can hold exactly. */
const MARKER_DIGITS = 13;
/** A string is extended past a piece in at most two steps, so a third read of it settles the matter. */
const MOST_READS = 3;
const READ_MARKER = ["GET", `u${4 * MARKER_DIGITS}`, "0"];

export function unlinkSegments(
  { connection, name }: Place,
  id: string,
  segments: number,
): Promise<void> {
  return forEachSegment(segments, (segment) =>
    connection.send("unlink", [keyOf(name, `${id}:${segment}`)]),
  );
}

/** One set of a filter's segments. An upload makes a new one, and then switches readers to it. */
export class Generation {
  readonly shape: Shape;
  private readonly marker: Buffer;
  private readonly markerValue: number;
  private readonly echoes: MarkerEchoes;
  private readonly keyStart: string;
  /** A cell's type for BITFIELD. */
  private readonly kind: string;
  /** The length of a segment's marker and cells. */
  private readonly length: string;

  constructor(
    readonly place: Place,
    readonly id: string,
    readonly header: Header,
    readonly scripted?: Scripted,
  ) {
    [this.shape] = header.tables;
    this.marker = Buffer.from(id, "hex");
    this.markerValue = Number.parseInt(id.slice(0, MARKER_DIGITS), 16);
    this.echoes = new MarkerEchoes(id);
    this.keyStart = keyOf(place.name, `${id}:`);
    this.kind = `u${this.shape.cellBits}`;
    this.length = String(MARKER_BYTES + segmentBytes(this.shape));
  }

  /** BITFIELD counts from each byte's top bit, and the stored format from its bottom one. */
  bitOffset(position: number): number {
    const { cellBits } = this.shape;
    return 8 * MARKER_BYTES + cellBits * (cellBits < 8 ? position ^ (8 / cellBits - 1) : position);
  }

  /**
   * The least cell of each key, given `hashes` offsets for each. One command reads the marker and its echo with them,
   * and it is no script, so that read rights are enough.
   */
  async count(segment: number, offsets: readonly number[]): Promise<number[]> {
    const { kind, scripted } = this;
    if (scripted && offsets.length > 0)
      return this.runScripted(scripted.ask, segment, offsets, offsets.length <= FEW_PROBES);
    const { hashes } = this.shape;
    const echo = this.echoes.next();
    const args = [this.keyStart + segment, ...READ_MARKER];
    for (const { type, offset } of echo) args.push("GET", type, offset);
    for (const offset of offsets) args.push("GET", kind, decimal(offset));
    const cells = (await this.place.connection.send("bitfield_ro", args)) as Reply[];
    if (!Array.isArray(cells) || cells.length !== 3 + offsets.length) throw new WrongReplyError();
    if (Number(cells[0]) !== this.markerValue) throw await this.whyUnmarked(segment);
    if (echo.some(({ value }, i) => Number(cells[i + 1]) !== value)) throw new WrongReplyError();
    const counts: number[] = [];
    for (let first = 3; first < cells.length; first += hashes) {
      let least = Infinity;
      for (let i = first; i < first + hashes; i++) least = Math.min(least, Number(cells[i]));
      counts.push(least);
    }
    return counts;
  }

  /** A reply without the marker has no echo either, so it may be another's. This one's echo is its length. */
  private async whyUnmarked(segment: number): Promise<Error> {
    const reads = new Array<string[]>(2 + nextEcho(97)).fill(READ_MARKER);
    const args = [this.keyStart + segment, ...reads.flat()];
    const reply = await this.place.connection.send("bitfield_ro", args);
    const markers = Array.isArray(reply) ? reply.map(Number) : [];
    const isOurs = markers.length === reads.length && new Set(markers).size === 1;
    return isOurs && markers[0] !== this.markerValue ? this.lost(segment) : new WrongReplyError();
  }

  /**
   * Adds each key, or with `letters` does to each what its letter says. See scripts/segment.ts. `isAlone`
   * promises that nothing that depends on this write follows until it has ended.
   */
  async change(
    segment: number,
    offsets: readonly number[],
    isAlone: boolean,
    letters?: string,
  ): Promise<number[]> {
    if (this.scripted)
      return this.runScripted(this.scripted.change, segment, offsets, isAlone, letters);
    const send = this.place.connection[isAlone ? "runAlone" : "run"](
      letters === undefined ? ADD : MIXED,
      this.keyStart + segment,
      this.marker,
      this.length,
      String(Math.floor(Date.now() / 1000)),
      this.kind,
      String(this.shape.hashes),
      offsets.map(decimal).join(" "),
      letters ?? "",
    );
    return (this.checked(segment, await send) as Reply[]).map(Number);
  }

  /** Whether the first writes would hold the server too long, unless `extend` came before each. */
  get isLarge(): boolean {
    return segmentBytes(this.shape) * this.shape.segments > GROWTH_BYTES;
  }

  /** Brings a segment's string to its whole length, in short steps. */
  async extend(segment: number): Promise<void> {
    const { connection } = this.place;
    let length = Number(await connection.send("strlen", [this.keyStart + segment]));
    while (length < Number(this.length)) {
      length = Number(
        await connection.oneAtATime(() => this.run(EXTEND, segment, this.marker, this.length)),
      );
    }
  }

  /** Makes the segments: as those of an empty filter, or to be filled by `write`. */
  stage(toBeWritten: boolean): Promise<void> {
    const marker = toBeWritten ? this.markerAfter(0) : this.marker;
    return forEachSegment(this.shape.segments, (segment) =>
      this.place.connection.send("set", [
        this.keyStart + segment,
        marker,
        "NX",
        "EX",
        STAGED_SECONDS,
      ]),
    );
  }

  /** Fails if any segment is missing, or is not whole. */
  verify(): Promise<void> {
    return forEachSegment(this.shape.segments, (segment) => this.count(segment, []));
  }

  /** Runs a command on every segment, and fails if any is missing. */
  everySegment(...command: string[]): Promise<void> {
    return forEachSegment(this.shape.segments, (segment) =>
      this.run(GUARDED, segment, this.marker, ...command),
    );
  }

  /** Writes the next piece of a segment, and fails unless Redis has all those before it. */
  async write({ segment, start, length }: Piece, cells: Uint8Array): Promise<void> {
    await this.run(
      WRITE,
      segment,
      this.markerAfter(start),
      this.markerAfter(start + length),
      this.length,
      String(MARKER_BYTES + start),
      this.reordered(Buffer.from(cells)),
    );
  }

  async read({ segment, start, length }: Piece): Promise<Uint8Array> {
    const found = await this.readRange(segment, MARKER_BYTES + start, length);
    // A segment never comes back, so one that is there now was there to be read.
    await this.count(segment, []);
    // A string ends at its last write; the rest is zeros.
    const cells = Buffer.alloc(length);
    cells.set(found.subarray(0, length));
    return this.reordered(cells);
  }

  /**
   * The marker of a segment with this many bytes written. It is the true one only when none is left,
   * so a copy that a replica took part-way can neither be read nor be finished.
   */
  private markerAfter(written: number): Buffer {
    const marker = Buffer.from(this.marker);
    marker.writeInt32BE(marker.readInt32BE() ^ (segmentBytes(this.shape) - written));
    return marker;
  }

  /** BITFIELD keeps 16-bit counters big-endian. */
  private reordered(cells: Buffer): Buffer {
    return this.shape.cellBits === 16 ? cells.swap16() : cells;
  }

  /** Its echo is how far it reads past the end, into the receipts. A shorter reply must be all that the string has. */
  private async readRange(segment: number, from: number, length: number): Promise<Uint8Array> {
    const [key, { connection }] = [this.keyStart + segment, this.place];
    for (let tries = 0; tries < MOST_READS; tries++) {
      const end = from + length + nextEcho(PAGE_BYTES);
      const found = await connection.send("getrange", [key, String(from), String(end - 1)]);
      if (!isBytes(found) || found.length > end - from) throw new WrongReplyError();
      if (found.length === end - from) return found;
      const size = Number(await connection.send("strlen", [key]));
      if (Math.max(0, size - from) === found.length) return found;
      // A segment that has gone is no fault of the client's. One that was extended meanwhile is read again.
      await this.count(segment, []);
    }
    throw new WrongReplyError();
  }

  private async runScripted(
    script: string,
    segment: number,
    numbers: readonly number[],
    isShort: boolean,
    letters = "",
  ): Promise<number[]> {
    const own = (this.scripted as Scripted).argumentsOf(this.header, numbers, letters);
    const common = [this.marker, this.length, String(Math.floor(Date.now() / 1000))];
    const send = this.place.connection[isShort ? "runAlone" : "run"](
      script,
      this.keyStart + segment,
      ...common,
      ...own,
    );
    return (this.checked(segment, await send) as Reply[]).map(Number);
  }

  private async run(script: string, segment: number, ...args: Argument[]): Promise<Reply> {
    return this.checked(
      segment,
      await this.place.connection.run(script, this.keyStart + segment, ...args),
    );
  }

  private checked(segment: number, reply: Reply): Reply {
    const status = typeof reply === "object" ? undefined : Number(reply);
    if (status === LOST) throw this.lost(segment);
    if (status === REPEATED) throw new AnswerLostError();
    return reply;
  }

  private lost(segment: number): FilterLostError {
    return new FilterLostError(this.place.name, `segment ${segment}`);
  }
}
