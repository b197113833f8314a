import { hasKey, segmentIndex } from "@bloomkit/core/internal/storage";
import { allEnded, runsOf, writeInRuns } from "../calls/procedure.js";
import { change, count } from "../commands.js";
import { FilterLostError } from "../errors.js";
import type { Generation } from "../generation.js";
import type { Job, Procedure } from "../ways.js";
import { cellsReadBy } from "../ways.js";
import { SEAL } from "./scripts.js";

export async function seal(generation: Generation, segment: number): Promise<void> {
  const marks = ["sealed", "whole", "filling"] as const;
  await generation.run(
    SEAL,
    segment,
    marks.map((mark) => generation.as(mark).marker.bytes),
  );
}

/** Reads a segment once no client can write to it. The rebuilder may not have got so far. */
async function countSealed(
  generation: Generation,
  segment: number,
  offsets: number[],
): Promise<number[]> {
  try {
    return await count(generation.as("sealed"), segment, offsets);
  } catch (error) {
    if (!(error instanceof FilterLostError)) throw error;
    await seal(generation, segment);
    return count(generation.as("sealed"), segment, offsets);
  }
}

const countAnyway: typeof countSealed = (generation, segment, offsets) =>
  generation.underAnyMark((marked) => count(marked, segment, offsets));

/** A job's keys by their segment in one generation, since each may have its own number of those. */
function bySegment({ shape }: Generation, { digests, answers }: Job): [number, number[]][] {
  const groups = new Map<number, number[]>();
  for (const key of answers.keys()) {
    const segment = segmentIndex(shape.segments, digests[4 * key + 3]);
    if (!groups.get(segment)?.push(key)) groups.set(segment, [key]);
  }
  return [...groups];
}

function offsetsIn({ shape }: Generation, { digests }: Job, keys: readonly number[]): number[] {
  const locate = cellsReadBy(hasKey, shape);
  const offsets: number[] = [];
  for (const key of keys) locate(digests, 4 * key, offsets);
  return offsets;
}

/** 1 for each key that any of some generations has. */
async function foundIn(
  generations: Generation[],
  job: Job,
  ask: typeof countSealed,
): Promise<Uint8Array> {
  const found = new Uint8Array(job.answers.length);
  const askRun = async (generation: Generation, segment: number, run: number[]): Promise<void> => {
    const counts = await ask(generation, segment, offsetsIn(generation, job, run));
    for (const [i, key] of run.entries()) found[key] |= counts[i];
  };
  await allEnded(
    generations.flatMap((generation) =>
      bySegment(generation, job).flatMap(([segment, keys]) =>
        runsOf(keys, generation.shape.hashes).map((run) => askRun(generation, segment, run)),
      ),
    ),
  );
  return found;
}

/**
 * Serves keys while a filter is being rebuilt. A query asks every generation. An add goes to the last alone, as
 * writing to several could give two winners. It goes there even if an older one has the key, since that will be deleted.
 */
export class Handover implements Procedure {
  constructor(private readonly generations: Generation[]) {}

  async count(job: Job): Promise<void> {
    const found = await foundIn(this.generations, job, countAnyway);
    for (const [key, answer] of found.entries()) job.answers[key] = answer;
  }

  async add(job: Job): Promise<void> {
    const last = this.generations[this.generations.length - 1];
    // So a client that has not heard of the rebuild can neither miss these keys nor call them new.
    const found = await foundIn(this.generations.slice(0, -1), job, countSealed);
    const write = (segment: number) => async (run: number[], isAlone: boolean) => {
      const offsets = offsetsIn(last, job, run);
      const answers = await last.underAnyMark((marked) =>
        change(marked, segment, offsets, isAlone),
      );
      for (const [i, key] of run.entries()) job.answers[key] = answers[i] & ~found[key];
    };
    await allEnded(
      bySegment(last, job).map(([segment, keys]) =>
        writeInRuns(last, job, keys, last.shape.hashes, write(segment)),
      ),
    );
  }
}
