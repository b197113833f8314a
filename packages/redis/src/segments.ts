import { isBytes } from "@bloomkit/core/internal/checks";
import type { Piece } from "@bloomkit/core/internal/format";
import { segmentBytes } from "@bloomkit/core/internal/storage";
import { read } from "./commands.js";
import { forEachSegment } from "./each-segment.js";
import { nextEcho } from "./echo.js";
import { WrongReplyError } from "./errors.js";
import type { Generation } from "./generation.js";
import { keyOf, type Place } from "./place.js";
import { GUARDED, MARKER_BYTES, PAGE_BYTES, WRITE } from "./scripts/segment.js";

// Making, filling, reading and deleting whole segments.

/** A segment that is never published expires, so a crashed upload leaves nothing. */
const STAGED_SECONDS = "86400";
/** A string is extended past a piece in at most two steps, so a third read of it settles the matter. */
const MOST_READS = 3;

export function unlinkSegments(
  { connection, name }: Place,
  id: string,
  segments: number,
): Promise<void> {
  return forEachSegment(segments, (segment) =>
    connection.send("unlink", [keyOf(name, `${id}:${segment}`)]),
  );
}

export async function unlinkAll(generation: Generation): Promise<void> {
  for (const { place, id, shape } of generation.all)
    await unlinkSegments(place, id, shape.segments);
}

/** Makes the segments: as those of an empty filter, or to be filled by `write`. */
export function stage(generation: Generation, toBeWritten: boolean): Promise<void> {
  const marker = toBeWritten ? markerAfter(generation, 0) : generation.marker.bytes;
  return forEachSegment(generation.shape.segments, (segment) =>
    generation.place.connection.send("set", [
      generation.keyOf(segment),
      marker,
      "NX",
      "EX",
      STAGED_SECONDS,
    ]),
  );
}

/** Works on every segment of a filter, those of unfinished rebuilds too. */
async function forAll(
  generation: Generation,
  work: (marked: Generation, segment: number) => Promise<unknown>,
): Promise<void> {
  for (const each of generation.all) {
    await forEachSegment(each.shape.segments, (segment) =>
      each.underAnyMark((marked) => work(marked, segment)),
    );
  }
}

/** Fails if any segment is missing, or is not whole. */
export function verify(generation: Generation): Promise<void> {
  return forAll(generation, (marked, segment) => read(marked, segment, []));
}

/** Runs a command on every segment, and fails if any is missing. */
export function everySegment(generation: Generation, ...command: string[]): Promise<void> {
  return forAll(generation, (marked, segment) =>
    marked.run(GUARDED, segment, [marked.marker.bytes, ...command]),
  );
}

const checkIsThere = (generation: Generation, segment: number): Promise<unknown> =>
  generation.underAnyMark((marked) => read(marked, segment, []));

/** Writes the next piece of a segment, and fails unless Redis has all those before it. */
export async function writePiece(
  generation: Generation,
  { segment, start, length }: Piece,
  cells: Uint8Array,
): Promise<void> {
  await generation.run(WRITE, segment, [
    markerAfter(generation, start),
    markerAfter(generation, start + length),
    generation.length,
    String(MARKER_BYTES + start),
    reordered(generation, Buffer.from(cells)),
  ]);
}

export async function readPiece(
  generation: Generation,
  { segment, start, length }: Omit<Piece, "table">,
): Promise<Uint8Array> {
  const found = await readRange(generation, segment, MARKER_BYTES + start, length);
  // A segment never comes back, so one that is there now was there to be read.
  await checkIsThere(generation, segment);
  // A string ends at its last write; the rest is zeros.
  const cells = Buffer.alloc(length);
  cells.set(found.subarray(0, length));
  return reordered(generation, cells);
}

/** Whether some generations give each key the same cells. */
export const isOneTable = (generations: readonly Generation[]): boolean =>
  new Set(generations.map(({ shape }) => `${shape.segments} ${shape.cells} ${shape.hashes}`))
    .size === 1;

/** A piece with the bits of all those generations. */
export async function readUnion(
  [first, ...others]: readonly Generation[],
  piece: Piece,
): Promise<Uint8Array> {
  const cells = await readPiece(first, piece);
  for (const other of others) {
    const more = await readPiece(other, piece);
    for (let i = 0; i < cells.length; i++) cells[i] |= more[i];
  }
  return cells;
}

/**
 * The marker of a segment with this many bytes written. It is the true one only when none is left,
 * so a copy that a replica took part-way can neither be read nor be finished.
 */
function markerAfter(generation: Generation, written: number): Buffer {
  const marker = Buffer.from(generation.marker.bytes);
  marker.writeInt32BE(marker.readInt32BE() ^ (segmentBytes(generation.shape) - written));
  return marker;
}

/** BITFIELD keeps 16-bit counters big-endian. */
function reordered(generation: Generation, cells: Buffer): Buffer {
  return generation.shape.cellBits === 16 ? cells.swap16() : cells;
}

/** Its echo is how far it reads past the end, into the receipts. A shorter reply must be all that the string has. */
export async function readRange(
  generation: Generation,
  segment: number,
  from: number,
  length: number,
): Promise<Uint8Array> {
  const [key, { connection }] = [generation.keyOf(segment), generation.place];
  for (let tries = 0; tries < MOST_READS; tries++) {
    const end = from + length + nextEcho(PAGE_BYTES);
    const found = await connection.send("getrange", [key, String(from), String(end - 1)]);
    if (!isBytes(found) || found.length > end - from) throw new WrongReplyError();
    if (found.length === end - from) return found;
    const size = Number(await connection.send("strlen", [key]));
    if (Math.max(0, size - from) === found.length) return found;
    // A segment that has gone is no fault of the client's. One that was extended meanwhile is read again.
    await checkIsThere(generation, segment);
  }
  throw new WrongReplyError();
}
