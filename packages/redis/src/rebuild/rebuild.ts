import { setTimeout as sleep } from "node:timers/promises";
import { type Batches, StoppablePacer, withBatches } from "@bloomkit/builds";
import type { Key, Keys } from "@bloomkit/core";
import { headerFor } from "@bloomkit/core/internal";
import { checkOptions, checkWhole, refusal } from "@bloomkit/core/internal/checks";
import {
  allocateCells,
  BATCH_KEYS,
  BITS_KERNEL,
  type Cells,
  chosenEngine,
  hashBatches,
  hasherFor,
  type Rule,
} from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { bytesAt, hasKey, setBits, type Table } from "@bloomkit/core/internal/storage";
import type { Dispatcher } from "../calls/dispatcher.js";
import { earlierTraces, followCatalogExpiry, headerBlock, traceOf } from "../catalog.js";
import { FilterLostError } from "../errors.js";
import type { Follower } from "../follower.js";
import type { Generation } from "../generation.js";
import { Lease } from "./lease.js";
import { SWITCH } from "./scripts.js";
import { addGeneration, canGoOn, merge, sealOlder } from "./steps.js";

/** The options of `rebuild`. */
export interface RebuildOptions {
  /** How many distinct keys the new filter is for. By default that stays as it is, or as an unfinished rebuild has it. */
  capacity?: number;
  /** The new filter's rate of false positives. Its default is found in the same way. */
  errorRate?: number;
  /**
   * How many milliseconds to wait before the source is read, which is 1,000 by default. Make it longer than any
   * writer takes from adding a key to committing its row.
   */
  settle?: number;
  /** Stops it. The filter stays right, and the next rebuild finishes the job. */
  signal?: AbortSignal;
  /** Is told now and then how many keys have been read, and then how many bytes written. */
  onProgress?(progress: { phase: "reading" | "writing"; done: number }): void;
}

/** What gives the keys of a rebuild. */
export type KeySource = () => Batches | PromiseLike<Batches>;

const USUAL_SETTLE_MS = 1000;
/** The longest that a timer can wait. */
const MOST_SETTLE_MS = 2 ** 31 - 1;
/** `create` knows the first header of a filter, and this many of the latest. */
const LATEST_TRACES = 63;

const BITS: Rule<"add" | "has"> = {
  probes: { add: (table, digests, at) => setBits(table, digests[at], digests, at), has: hasKey },
  kernel: BITS_KERNEL,
};

/** An unfinished rebuild's size counts as the filter's own. */
function headerAfter({ header, shape, form }: Generation, options: RebuildOptions): Header {
  const { capacity = shape.capacity, errorRate = shape.errorRate } = options;
  if (capacity === shape.capacity && errorRate === shape.errorRate) return header;
  const sizing = { capacity, errorRate, segments: shape.segments };
  return headerFor(form, { ...header.hashing, ...sizing });
}

/** One call's work. */
class Rebuild {
  private readonly lease: Lease;
  private readonly pacer: StoppablePacer;

  constructor(
    private readonly follower: Follower,
    private readonly options: RebuildOptions,
  ) {
    this.pacer = new StoppablePacer(options.signal);
    this.lease = new Lease(follower.generation.place);
  }

  async run(dispatcher: Dispatcher, source: KeySource, settle: number): Promise<void> {
    const { lease, pacer, follower, options } = this;
    try {
      // This handle's later adds may still reach the old generation, so they join the source.
      const early: (readonly Key[])[] = [];
      dispatcher.addLogs.add(early);
      const [live, cells] = await dispatcher
        .inTurn("none", () => this.begin())
        .finally(() => dispatcher.addLogs.delete(early));
      await pacer.unlessStopped(sleep(settle, undefined, { signal: options.signal }));
      const target = live.next[live.next.length - 1];
      const added = await this.read(source, early, target.header, cells);
      await this.finish(live, target, cells.tables[0]).catch((error) => {
        throw error instanceof FilterLostError ? lease.overtaken(error) : error;
      });
      if (added > target.shape.capacity) warnOfOverfull(target, added);
    } finally {
      await lease.release();
    }
    await follower.refresh();
    await follower.onLive(followCatalogExpiry);
  }

  /** From its end on, every add goes to the last generation of the result. */
  private async begin(): Promise<[Generation, Cells<"add">]> {
    const { lease, follower } = this;
    await lease.take(this.pacer);
    await follower.refresh();
    const before = follower.generation;
    const header = headerAfter(before.next.at(-1) ?? before, this.options);
    // Whatever cannot have its memory fails before anything has changed.
    const request = {
      shapes: header.tables,
      firstIndex: 0,
      rule: BITS,
      hashing: header.hashing,
      isBusy: true,
    };
    const cells = allocateCells(request, chosenEngine());
    const goesOn = await canGoOn(before, header);
    if (!goesOn) await addGeneration(before, header, lease);
    await follower.refresh();
    const live = follower.generation;
    if (live.next.at(-1)?.id !== (goesOn ? before.next.at(-1)?.id : lease.id))
      throw lease.overtaken();
    await sealOlder(live);
    return [live, cells];
  }

  /** Gives how many of the keys were certainly distinct. */
  private async read(
    source: KeySource,
    more: Keys[],
    { hashing }: Header,
    cells: Cells<"add">,
  ): Promise<number> {
    const { pacer } = this;
    const answers = new Uint8Array(BATCH_KEYS);
    let [done, added] = [0, 0];
    const pause = (): Promise<void> => this.pause("reading", done);
    const take = async (keys: Keys): Promise<void> => {
      if (Object(keys) !== keys)
        throw refusal("each batch of the source", "a collection of keys, such as an array", keys);
      for (const batch of hashBatches(keys, hasherFor(hashing), done)) {
        cells.operations.add.ofBatch(batch, answers, 0);
        for (let i = 0; i < batch.size; i++) added += answers[i];
        done += batch.size;
        if (pacer.isDue) await pause();
      }
      if (pacer.isDue) await pause();
    };
    await withBatches(await pacer.unlessStopped(Promise.resolve(source())), async (batches) => {
      const next = (): Promise<IteratorResult<Keys>> => pacer.unlessStopped(batches.next());
      for (let step = await next(); !step.done; step = await next()) await take(await step.value);
    });
    await pause();
    for (const keys of more) await take(keys);
    return added;
  }

  private async finish(live: Generation, target: Generation, table: Table): Promise<void> {
    await merge(
      target,
      (segment) => bytesAt(table, segment),
      (done) => this.pause("writing", done),
    );
    const [first, ...later] = new Set([...(await earlierTraces(live)), traceOf(live.header)]);
    const earlier = [target.id, first, ...later.slice(-LATEST_TRACES)].join(" ");
    const { id, header, shape } = target;
    const args = [live.id, id, headerBlock(header), String(shape.segments), earlier];
    if (!(await this.lease.tries(SWITCH, ...args))) throw this.lease.overtaken();
  }

  private pause(phase: "reading" | "writing", done: number): Promise<void> {
    this.options.onProgress?.({ phase, done });
    return this.pacer.turn();
  }
}

function warnOfOverfull({ place, shape }: Generation, keys: number): void {
  process.emitWarning(
    `The filter ${JSON.stringify(place.name)} was rebuilt from at least ${keys} keys, but is for ${shape.capacity}, so it errs more often than its errorRate. Rebuild it with a larger capacity.`,
    { code: "BLOOMKIT_OVERFULL_FILTER" },
  );
}

export async function rebuild(
  dispatcher: Dispatcher,
  source: KeySource,
  options: RebuildOptions,
): Promise<void> {
  if (typeof source !== "function")
    throw refusal("source", "a function that gives batches of keys", source);
  checkOptions(options, ["capacity", "errorRate", "settle", "signal", "onProgress"]);
  const { settle = USUAL_SETTLE_MS, onProgress = () => {} } = options;
  if (typeof onProgress !== "function") throw refusal("onProgress", "a function", onProgress);
  checkWhole("settle", settle, 0, MOST_SETTLE_MS);
  headerAfter(dispatcher.follower.generation, options);
  await new Rebuild(dispatcher.follower, { ...options }).run(dispatcher, source, settle);
}
