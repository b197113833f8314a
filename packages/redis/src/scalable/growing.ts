import { NOT_DONE } from "../calls/call.js";
import { writeInRuns } from "../calls/procedure.js";
import type { Reply } from "../clients/driver.js";
import { answersOf } from "../commands.js";
import { decimal } from "../decimal.js";
import { withoutMemory } from "../errors.js";
import type { Generation } from "../generation.js";
import { NO_ROOM } from "../scripts/script.js";
import type { Job, Procedure } from "../ways.js";
import { closedIn, type Head, headsOf, noteHead } from "./heads.js";
import { type Stage, stagesIn } from "./layout.js";
import { Probes } from "./probes.js";
import { ADD, OPEN } from "./scripts.js";
import { Search } from "./search.js";

/** Serves the keys of a filter that grows. It reads closed stages with no script, and writes only the open one. */
export class Growing implements Procedure {
  private readonly stages: Stage[];

  constructor(private readonly generation: Generation) {
    this.stages = stagesIn(generation.header);
  }

  async count(job: Job): Promise<void> {
    let keys = [...job.answers.keys()];
    let [from, to] = [0, headsOf(this.generation)[job.segment].stages];
    do {
      const search = new Search(this.generation, job);
      keys = await search.run(keys, this.stages.slice(from, to), 1);
      const counts = search.heads.map(({ stages }) => stages);
      [from, to] = [Math.min(to, ...counts), Math.max(...counts)];
    } while (from < to && keys.length > 0);
    for (const key of keys) job.answers[key] = 0;
  }

  async add(job: Job): Promise<void> {
    try {
      await this.addToOpenStage(job);
    } catch (cause) {
      const name = JSON.stringify(this.generation.place.name);
      throw withoutMemory(cause, `for more keys in the filter ${name}`);
    }
  }

  /** A key is new only if it was in none of the stages before the one that takes it, after they had closed. */
  private async addToOpenStage(job: Job): Promise<void> {
    let keys = [...job.answers.keys()];
    let head = headsOf(this.generation)[job.segment];
    for (let searched = 0; keys.length > 0; searched = Math.min(searched, closedIn(head))) {
      if (searched < closedIn(head)) {
        const search = new Search(this.generation, job);
        keys = await search.run(keys, this.stages.slice(searched, closedIn(head)), 0);
        searched = Math.min(closedIn(head), ...search.heads.map(closedIn));
        head = search.heads[search.heads.length - 1];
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

  private async write(job: Job, keys: number[], before: Head): Promise<Head> {
    const { generation } = this;
    const stage = this.stages[before.stages - 1];
    const [probes, { hashes }] = [new Probes(stage), stage.shape];
    let head = before;
    await writeInRuns(generation, job, keys, hashes, async (run, isAlone) => {
      const offsets: number[] = [];
      for (const key of run) probes.locate(job, key, offsets);
      const own = [
        generation.kind,
        String(hashes),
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
}
