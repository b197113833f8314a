import { FilterFullError } from "@bloomkit/core";
import { type AskedTable, hasBits, segmentIndex, tableOver } from "@bloomkit/core/internal/storage";
import { firstDraw } from "@bloomkit/stages";
import { NOT_DONE } from "../calls/call.js";
import { runsOf, writeInRuns } from "../calls/procedure.js";
import type { Reply } from "../clients/driver.js";
import { answersOf, VALUES_AT } from "../commands.js";
import { decimal } from "../decimal.js";
import type { Generation } from "../generation.js";
import { NO_ROOM } from "../scripts/script.js";
import type { Job, Procedure } from "../ways.js";
import { offsetOf } from "../ways.js";
import { closedIn, type Head, headsOf, noteHead, readWithHead } from "./heads.js";
import { type Stage, stagesIn } from "./layout.js";
import { ADD, OPEN } from "./scripts.js";

/** Up to this many bits cost less to read at once than another round trip does. */
const FEW_BITS = 300;
/** A key and a stage that may have it are one number: the key's, and then this many bits for the stage. */
const STAGE_BITS = 8;
const STAGE_MASK = (1 << STAGE_BITS) - 1;
const NO_MEMORY = /\bOOM\b|exceeds maximum allowed size/;

/** What a search of some stages showed. */
interface Search {
  /** The keys that it did not find. */
  readonly absent: number[];
  /** The segment's head in each reply. */
  readonly heads: Head[];
}

/** Serves the keys of a filter that grows. It reads closed stages with no script, and writes only the open one. */
export class Growing implements Procedure {
  private readonly stages: Stage[];
  /** The bits that the last query read, which each find their bit set. */
  private readonly bits: number[] = [];
  private readonly noting = [{ bitsAt: (bit: number) => Math.sign(this.bits.push(bit)) }];

  constructor(private readonly generation: Generation) {
    this.stages = stagesIn(generation.header);
  }

  async count(job: Job): Promise<void> {
    let keys = [...job.answers.keys()];
    let [from, to] = [0, headsOf(this.generation)[job.segment].stages];
    do {
      const { absent, heads } = await this.search(job, keys, from, to, 1);
      const counts = heads.map(({ stages }) => stages);
      [keys, from, to] = [absent, Math.min(to, ...counts), Math.max(...counts)];
    } while (from < to && keys.length > 0);
    for (const key of keys) job.answers[key] = 0;
  }

  async add(job: Job): Promise<void> {
    try {
      await this.addToOpenStage(job);
    } catch (cause) {
      const { message } = cause as Error;
      if (!NO_MEMORY.test(message)) throw cause;
      const name = JSON.stringify(this.generation.place.name);
      throw new FilterFullError(
        `Redis has no memory for more keys in the filter ${name}: ${message}`,
        { cause },
      );
    }
  }

  /** A key is new only if it was in none of the stages before the one that takes it, after they had closed. */
  private async addToOpenStage(job: Job): Promise<void> {
    let keys = [...job.answers.keys()];
    let head = headsOf(this.generation)[job.segment];
    for (let searched = 0; keys.length > 0; searched = Math.min(searched, closedIn(head))) {
      if (searched < closedIn(head)) {
        const { absent, heads } = await this.search(job, keys, searched, closedIn(head), 0);
        searched = Math.min(closedIn(head), ...heads.map(closedIn));
        [keys, head] = [absent, heads[heads.length - 1]];
      } else if (head.room > 0) {
        head = await this.write(job, keys, head);
        keys = keys.filter((key) => job.answers[key] === NOT_DONE);
      } else if (head.stages < this.stages.length) {
        head = await this.open(job.segment, head.stages);
      } else {
        for (const key of keys.splice(0)) job.answers[key] = NO_ROOM;
      }
    }
  }

  /**
   * Gives `answer` to each key that is in the stages `from` up to `to`. One bit rules out half of the stages that
   * lack a key, so each round reads twice as many bits as the last, of those that are left.
   */
  private async search(
    job: Job,
    keys: number[],
    from: number,
    to: number,
    answer: number,
  ): Promise<Search> {
    const heads: Head[] = [];
    const hashes = Math.max(1, ...this.stages.slice(from, to).map(({ shape }) => shape.hashes));
    const found = new Uint8Array(job.answers.length);
    let suspects: number[] = [];
    for (const key of keys)
      for (let stage = from; stage < to; stage++) suspects.push((key << STAGE_BITS) | stage);
    let first = 0;
    do {
      const isLast = suspects.length * (hashes - first) <= FEW_BITS;
      const end = isLast ? hashes : Math.min(hashes, 2 * first + 1);
      const runs = suspects.length > 0 ? runsOf(suspects, end - first) : [[]];
      const tables = this.tablesUpTo(to, end);
      const passed = await Promise.all(
        runs.map((run) => this.sift(job, run, tables, first, heads)),
      );
      suspects = [];
      for (const run of passed) {
        for (const suspect of run) {
          if (this.stages[suspect & STAGE_MASK].shape.hashes <= end)
            found[suspect >> STAGE_BITS] = 1;
          else suspects.push(suspect);
        }
      }
      suspects = suspects.filter((suspect) => !found[suspect >> STAGE_BITS]);
      first = end;
    } while (suspects.length > 0);
    for (const key of keys) if (found[key]) job.answers[key] = answer;
    return { absent: keys.filter((key) => !found[key]), heads };
  }

  /** The suspects whose bits are all set, from number `first` on. */
  private async sift(
    job: Job,
    suspects: number[],
    tables: AskedTable[],
    first: number,
    heads: Head[],
  ): Promise<number[]> {
    const offsets: number[] = [];
    const ends = suspects.map((suspect) =>
      this.locate(job, suspect >> STAGE_BITS, tables[suspect & STAGE_MASK], first, offsets),
    );
    const [values, head] = await readWithHead(this.generation, job.segment, offsets);
    heads.push(head);
    return suspects.filter((suspect, i) => {
      for (let at = i > 0 ? ends[i - 1] : 0; at < ends[i]; at++)
        if (Number(values[VALUES_AT + at]) === 0) return false;
      // Where a failover has undone a stage, the receipts lie in its place.
      return (suspect & STAGE_MASK) < head.stages;
    });
  }

  private async write(job: Job, keys: number[], before: Head): Promise<Head> {
    const { generation } = this;
    const table = this.tablesUpTo(before.stages, Infinity)[before.stages - 1];
    let head = before;
    await writeInRuns(generation, job, keys, table.hashes, async (run, isAlone) => {
      const offsets: number[] = [];
      for (const key of run) this.locate(job, key, table, 0, offsets);
      const own = [
        generation.kind,
        String(table.hashes),
        offsets.map(decimal).join(" "),
        String(before.stages),
      ];
      const reply = await answersOf(generation, ADD, job.segment, own, isAlone);
      for (let i = 2; i < reply.length; i++) job.answers[run[i - 2]] = reply[i];
      head = noteHead(generation, job.segment, reply.slice(0, 2));
    });
    return head;
  }

  /** Takes one step towards opening a stage. A large one needs many, so that Redis serves others between them. */
  private async open(segment: number, stage: number): Promise<Head> {
    const { generation } = this;
    const { end, capacity } = this.stages[stage];
    const args = [generation.marker.bytes, ...[stage, end, capacity].map(String)];
    const step = (): Promise<Reply> => generation.run(OPEN, segment, args);
    return noteHead(
      generation,
      segment,
      (await generation.place.connection.oneAtATime(step)) as Reply[],
    );
  }

  /** The first `count` stages, as tables whose queries note up to so many bits. */
  private tablesUpTo(count: number, hashes: number): AskedTable[] {
    return this.stages
      .slice(0, count)
      .map(({ shape }, i) =>
        tableOver({ ...shape, hashes: Math.min(shape.hashes, hashes) }, i, this.noting),
      );
  }

  /** Appends the offsets of a key's bits in a stage, from number `first` on. Gives how many there then are. */
  private locate(
    { digests, segment }: Job,
    key: number,
    table: AskedTable,
    first: number,
    offsets: number[],
  ): number {
    const { bits } = this;
    const { parts, partBytes, start } = this.stages[table.index];
    const part = segmentIndex(table.segments, digests[4 * key + 3]) - segment * parts;
    bits.length = 0;
    hasBits(table, firstDraw(table, digests[4 * key]), digests, 4 * key);
    for (let i = first; i < bits.length; i++)
      offsets.push(8 * (start + part * partBytes) + offsetOf(bits[i], 1));
    return offsets.length;
  }
}
