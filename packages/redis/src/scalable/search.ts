import { viewOf } from "@bloomkit/core/internal/format";
import { tableOver } from "@bloomkit/core/internal/storage";
import { runsOf } from "../calls/procedure.js";
import { VALUES_AT } from "../commands.js";
import type { Generation } from "../generation.js";
import type { Job } from "../ways.js";
import { type Head, readStart, readWithHead } from "./heads.js";
import type { Stage } from "./layout.js";
import { isIn, Probes } from "./probes.js";

/** Up to this many bits cost less to read at once than another round trip does. */
const FEW_BITS = 300;
/** Asking for a key's bits in a stage costs about as much as fetching this many of the stage's bytes. */
const BYTES_A_KEY = 256;
const MOST_FETCHED_BYTES = 2 ** 21;
/** A key and a stage that may have it are one number: the key's, and then this many bits for the stage. */
const STAGE_BITS = 8;
const STAGE_MASK = (1 << STAGE_BITS) - 1;

const mostHashes = (stages: readonly Stage[]): number =>
  Math.max(1, ...stages.map(({ shape }) => shape.hashes));

/** Looks for some of a job's keys in some stages, with no script. It sends a command even if there are none. */
export class Search {
  /** The segment's head in each reply. Where a failover has undone a stage, the receipts lie in its place. */
  readonly heads: Head[] = [];
  private readonly found: Uint8Array;

  constructor(
    private readonly generation: Generation,
    private readonly job: Job,
  ) {
    this.found = new Uint8Array(job.answers.length);
  }

  /** Gives `answer` to the keys that it finds, and returns the others. */
  async run(keys: number[], stages: readonly Stage[], answer: number): Promise<number[]> {
    const isFew = keys.length * stages.length * mostHashes(stages) <= FEW_BITS;
    const isSmall = ({ start, end }: Stage): boolean =>
      !isFew && end - start <= BYTES_A_KEY * keys.length && end <= MOST_FETCHED_BYTES;
    const [small, large] = [stages.filter(isSmall), stages.filter((stage) => !isSmall(stage))];
    if (small.length > 0) await this.inWhole(keys, small);
    if (large.length > 0 || small.length === 0) await this.bitByBit(this.absent(keys), large);
    for (const key of keys) if (this.found[key]) this.job.answers[key] = answer;
    return this.absent(keys);
  }

  private absent(keys: number[]): number[] {
    return keys.filter((key) => !this.found[key]);
  }

  private async inWhole(keys: number[], stages: readonly Stage[]): Promise<void> {
    const { job, found } = this;
    const [bytes, head] = await readStart(
      this.generation,
      job.segment,
      stages[stages.length - 1].end,
    );
    this.heads.push(head);
    for (const { shape, index, start, end } of stages.filter(({ index }) => index < head.stages)) {
      const table = tableOver(shape, index, [viewOf(bytes.subarray(start, end))]);
      for (const key of keys) if (isIn(table, job, key)) found[key] = 1;
    }
  }

  /** One bit rules out half of the stages that lack a key, so each round reads a few more, of those that are left. */
  private async bitByBit(keys: number[], stages: readonly Stage[]): Promise<void> {
    const { found } = this;
    const hashes = mostHashes(stages);
    let suspects: number[] = [];
    for (const key of keys)
      for (let stage = 0; stage < stages.length; stage++)
        suspects.push((key << STAGE_BITS) | stage);
    let first = 0;
    do {
      const isLast = suspects.length * (hashes - first) <= FEW_BITS;
      const end = isLast ? hashes : Math.min(hashes, 2 * first || 1);
      const runs = suspects.length > 0 ? runsOf(suspects, end - first) : [[]];
      const probes = stages.map((stage) => new Probes(stage, first, end));
      const passed = (await Promise.all(runs.map((run) => this.sift(run, stages, probes)))).flat();
      for (const suspect of passed)
        if (stages[suspect & STAGE_MASK].shape.hashes <= end) found[suspect >> STAGE_BITS] = 1;
      suspects = passed.filter((suspect) => !found[suspect >> STAGE_BITS]);
      first = end;
    } while (suspects.length > 0);
  }

  /** The suspects that have all the bits of these probes. */
  private async sift(
    suspects: number[],
    stages: readonly Stage[],
    probes: Probes[],
  ): Promise<number[]> {
    const { job } = this;
    const offsets: number[] = [];
    const ends = suspects.map((suspect) =>
      probes[suspect & STAGE_MASK].locate(job, suspect >> STAGE_BITS, offsets),
    );
    const [values, head] = await readWithHead(this.generation, job.segment, offsets);
    this.heads.push(head);
    return suspects.filter((suspect, i) => {
      for (let at = i > 0 ? ends[i - 1] : 0; at < ends[i]; at++)
        if (Number(values[VALUES_AT + at]) === 0) return false;
      return stages[suspect & STAGE_MASK].index < head.stages;
    });
  }
}
