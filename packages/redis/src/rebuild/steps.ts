import type { Header } from "@bloomkit/core/internal/format";
import { Draft, headerBlock, send, traceOf } from "../catalog.js";
import { extend } from "../commands.js";
import { forEachSegment } from "../each-segment.js";
import { FilterLostError, withoutMemory } from "../errors.js";
import type { Generation } from "../generation.js";
import { FILLING_BYTES } from "../marker.js";
import { MARKER_BYTES } from "../scripts/segment.js";
import { everySegment, unlinkAll, verify } from "../segments.js";
import { seal } from "./handover.js";
import type { Lease } from "./lease.js";
import { BEGIN, MERGE } from "./scripts.js";

// What a rebuild does in Redis. After any part of any step, every client still gets right answers.

/** Each costs memory, and every query a command. */
const MOST_UNFINISHED = 3;
/** Lua ORs this many bytes in a few milliseconds. */
const PART_BYTES = 2 ** 17;

/** False in place of the error for a missing segment. */
function unlessLost(error: unknown): false {
  if (error instanceof FilterLostError) return false;
  throw error;
}

/** Whether an unfinished rebuild has made the generation that is wanted, and that is all there. */
export async function canGoOn({ next, place }: Generation, header: Header): Promise<boolean> {
  const last = next.at(-1);
  if (!last) return false;
  if (traceOf(last.header) === traceOf(header)) return verify(last).then(() => true, unlessLost);
  if (next.length < MOST_UNFINISHED) return false;
  throw new Error(
    `the filter ${JSON.stringify(place.name)} has ${next.length} unfinished rebuilds of different sizes: finish them first, by a rebuild with no capacity or errorRate`,
  );
}

/** Makes the next generation at its whole size, and then tells clients of it. From then on it may hold the only copy of a key. */
export async function addGeneration(live: Generation, header: Header, lease: Lease): Promise<void> {
  const draft = new Draft(live.place, header, live.form, lease.id, "filling");
  const { generation } = draft;
  const listed = [...live.next, generation].flatMap((each) => [
    Buffer.from(each.id),
    headerBlock(each.header),
  ]);
  try {
    await draft.stage(false);
    await forEachSegment(generation.shape.segments, (segment) => extend(generation, segment));
    await expireWithCatalog(generation);
    if (await lease.tries(BEGIN, live.id, Buffer.concat([Buffer.from(live.id), ...listed]))) return;
  } catch (cause) {
    throw withoutMemory(
      cause,
      `for the filter ${JSON.stringify(live.place.name)} and its rebuilt one together`,
    );
  }
  // A drop may have come too early to find these.
  await unlinkAll(generation);
  throw lease.overtaken();
}

/** It lasts for as long as the filter does. */
async function expireWithCatalog(generation: Generation): Promise<void> {
  const left = Number(await send(generation.place, "pttl"));
  await everySegment(generation, ...(left > 0 ? ["PEXPIRE", String(left)] : ["PERSIST"]));
}

/** Closes all but the last generation to writes. A lost segment needs no seal, and the rebuild replaces it. */
export async function sealOlder({ all }: Generation): Promise<void> {
  for (const older of all.slice(0, -1))
    await forEachSegment(older.shape.segments, (segment) => seal(older, segment).catch(unlessLost));
  // Every `expire` from now on reaches the last generation too.
  await expireWithCatalog(all[all.length - 1]);
}

/** ORs the cells of each segment into a generation, which is then whole. `onPart` gets the bytes that are done. */
export async function merge(
  target: Generation,
  cellsOf: (segment: number) => Uint8Array,
  onPart: (done: number) => Promise<void>,
): Promise<void> {
  const [whole, filling] = [target.as("whole").marker.bytes, target.as("filling").marker.bytes];
  let done = 0;
  for (let segment = 0; segment < target.shape.segments; segment++) {
    const cells = cellsOf(segment);
    for (let part = 0, start = 0; start < cells.length; part++, start += PART_BYTES) {
      const bytes = Buffer.from(cells.subarray(start, start + PART_BYTES));
      const partly = Buffer.concat([filling], MARKER_BYTES);
      partly.writeUIntBE(part + 1, FILLING_BYTES, MARKER_BYTES - FILLING_BYTES);
      const after = start + PART_BYTES < cells.length ? partly : whole;
      await target.run(MERGE, segment, [
        whole,
        filling,
        String(part),
        after,
        String(MARKER_BYTES + start),
        bytes,
      ]);
      done += bytes.length;
      await onPart(done);
    }
  }
  await verify(target.as("whole"));
}
