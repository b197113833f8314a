import { damaged } from "@bloomkit/core/internal/format";
import type { Reply } from "../clients/driver.js";
import { read } from "../commands.js";
import { forEachSegment } from "../each-segment.js";
import type { Generation } from "../generation.js";
import { MARKER_BYTES } from "../scripts/segment.js";
import { readRange } from "../segments.js";
import { STAGES_AT } from "./layout.js";

/** How far one segment has grown. */
export interface Head {
  readonly stages: number;
  /** How many more keys its last stage takes. A stage with no room is closed, and never changes again. */
  readonly room: number;
}

export const closedIn = ({ stages, room }: Head): number => (room > 0 ? stages - 1 : stages);

const READ_HEAD = [0, 4].flatMap((at) => ["GET", "u32", String(8 * (MARKER_BYTES + at))]);

const known = /* @__PURE__ */ new WeakMap<Generation, Head[]>();

/** Each segment's head as it was last seen. It is only a hint, since others add too, and a failover can undo a stage. */
export function headsOf(generation: Generation): Head[] {
  const heads =
    known.get(generation) ?? new Array(generation.shape.segments).fill({ stages: 0, room: 0 });
  known.set(generation, heads);
  return heads;
}

/** Takes note of the head that a reply has. */
export function noteHead(generation: Generation, segment: number, numbers: readonly Reply[]): Head {
  const [stages, room] = numbers.map(Number);
  if (stages > generation.header.tables.length)
    throw damaged(`segment ${segment} has ${stages} stages, which is more than its header lists`);
  headsOf(generation)[segment] = { stages, room };
  return { stages, room };
}

/** Reads some bits of a segment, and its head with them. */
export async function readWithHead(
  generation: Generation,
  segment: number,
  offsets: readonly number[],
): Promise<[values: Reply[], head: Head]> {
  const values = await read(generation, segment, offsets, READ_HEAD);
  return [values, noteHead(generation, segment, values.slice(-2))];
}

/** Reads a segment's first bytes, which start with its marker and its head. */
export async function readStart(
  generation: Generation,
  segment: number,
  length: number,
): Promise<[bytes: Uint8Array, head: Head]> {
  const bytes = Buffer.alloc(Math.max(length, STAGES_AT));
  bytes.set((await readRange(generation, segment, 0, length)).subarray(0, length));
  if (!bytes.subarray(0, MARKER_BYTES).equals(generation.marker.bytes))
    throw generation.lost(segment);
  const numbers = [0, 4].map((at) => bytes.readUInt32BE(MARKER_BYTES + at));
  return [bytes, noteHead(generation, segment, numbers)];
}

/** Reads every head, and so fails if any segment is missing. */
export async function survey(generation: Generation): Promise<Head[]> {
  const heads: Head[] = [];
  await forEachSegment(generation.shape.segments, async (segment) => {
    [, heads[segment]] = await readWithHead(generation, segment, []);
  });
  return heads;
}
