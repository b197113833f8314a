import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BatchSource, runInTurns, StoppablePacer } from "@bloomkit/builds";
import type { Keys } from "@bloomkit/core";
import { checkOptions, checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { checkPath, Lock, type Replacement, replacing } from "@bloomkit/core/internal/files";
import { type Header, isAsyncSource, storedLength } from "@bloomkit/core/internal/format";
import type { Table } from "@bloomkit/core/internal/storage";
import { Build, type CompressedBloomFilterOptions, labelsIn, OPTIONS } from "../build.js";
import { lookupOf } from "../lookup.js";
import { MANIFEST } from "../manifest.js";
import type { Version } from "../patch.js";
import { MOST_CAPACITY } from "../sizing.js";
import { addVersion, alreadyThere, type Published, readManifest, readPublished } from "./folder.js";
import { DoubtfulNames, type ParseHost } from "./names.js";

/** The options of `publish`. The default `errorRate` is 1e-6, and `capacity` grows when the lists outgrow it. */
export interface PublishOptions extends CompressedBloomFilterOptions {
  /** With fewer distinct keys than this, it fails and changes nothing. That keeps a cut download from emptying the list. */
  minKeys?: number;
  /** Stops it. The folder then has the old list, or the new one whole. */
  signal?: AbortSignal;
  /** Is told now and then how many keys have been read. */
  onProgress?(progress: { phase: "reading" | "writing"; done: number }): void;
  /** Gets each warning, such as that a listed name is a public suffix. By default that is `process.emitWarning`. */
  onWarning?(message: string): void;
}

/** What `publish` did. */
export interface PublishResult {
  /** Names the list that the folder now has. */
  id: string;
  /** False if the folder had that list already, and so nothing was written. */
  changed: boolean;
  /** How many distinct keys the list has. */
  size: number;
  /** What a new client fetches. */
  byteLength: number;
  /** What a client of the last version fetches, unless that is the whole list too. */
  patchLength: number | undefined;
}

/** The keys of each label: at hand, or in batches as they arrive. */
export type Lists = Readonly<Record<string, Keys | AsyncIterable<Keys>>>;

/** What the caller of `publishKeys` supplies. */
export interface Aids {
  parseHost: ParseHost;
  /** Takes the index of each exception that is one of the keys too, which is then no error. */
  onMember?(index: number): void;
  /** May throw once the list has been worked out, before anything is written. */
  onSolved?(): void;
  /** Is told, once, of a long wait for another publisher. */
  onWait?(): void;
}

const PATIENCE_MS = 2000;

/** Keeps the shape of the last version while that suits, as a new one has every client fetch the whole. */
function capacityFor(keys: number, asked = 0, last = 0): number {
  const roomy = Math.min(MOST_CAPACITY, keys + Math.max(1000, Math.ceil(keys / 4)));
  const isRoomy = last >= keys && last <= 4 * roomy;
  if (asked >= keys && asked > 0) return asked;
  return isRoomy && last > 0 ? last : roomy;
}

/** One call's work. */
class Publishing {
  private readonly build: Build;
  private readonly names: DoubtfulNames;
  private readonly pacer: StoppablePacer;

  /** Reads the lists that are at hand, as the caller may change them next. */
  constructor(
    lists: Lists,
    private readonly streams: ReadonlyMap<string, BatchSource>,
    private readonly options: PublishOptions,
    private readonly aids: Aids,
  ) {
    const { minKeys = 0, signal, onProgress, onWarning, errorRate = 1e-6, ...own } = options;
    checkWhole("minKeys", minKeys, 0, Number.MAX_SAFE_INTEGER);
    for (const [name, callback = () => {}] of Object.entries({ onProgress, onWarning }))
      if (typeof callback !== "function") throw refusal(name, "a function", callback);
    this.pacer = new StoppablePacer(signal);
    this.names = new DoubtfulNames(aids.parseHost);
    this.build = new Build(labelsIn(lists), { ...own, errorRate });
    for (const [label, keys] of Object.entries(lists))
      if (!streams.has(label)) this.build.add(label, this.names.watched(keys as Keys));
  }

  async run(folder: string, replacement: Replacement): Promise<PublishResult> {
    await this.readStreams();
    await this.pacer.unlessStopped(replacement.ready());
    // A list that has not changed takes no lock, and so touches nothing.
    let [found, next] = await this.plan(folder);
    this.warnOf(next);
    let same = alreadyThere(found, next);
    if (same) return resultOf(same, false);
    const lock = await this.lock(replacement.target);
    try {
      if ((await readManifest(folder))?.version !== found.manifest?.version) {
        [found, next] = await this.plan(folder);
        same = alreadyThere(found, next);
        if (same) return resultOf(same, false);
      }
      const check = (): void => {
        this.report("writing");
        if (!lock.isHeld())
          throw new Error("another publisher took the folder meanwhile, so nothing was published");
      };
      const [list, patchLength] = await addVersion(folder, found, next, replacement, check);
      return resultOf(list, true, patchLength);
    } finally {
      lock.release();
    }
  }

  private async readStreams(): Promise<void> {
    const { build, names, pacer } = this;
    for (const [label, batches] of this.streams) {
      for (;;) {
        const { done, value: keys } = await pacer.unlessStopped(batches.next());
        if (done) break;
        build.add(label, names.watched(keys));
        this.report("reading");
        if (pacer.isDue) await pacer.turn();
      }
    }
    await runInTurns(build.close(), pacer);
    const { minKeys = 0 } = this.options;
    if (build.size >= minKeys) return;
    throw new RangeError(
      `minKeys asks for ${minKeys} distinct keys, but the lists have ${build.size}, so nothing was published`,
    );
  }

  /** What the folder has, and the list that is to follow it. */
  private async plan(folder: string): Promise<[Published, Header<Table>]> {
    const { build, options } = this;
    const manifest = await readManifest(folder);
    const list = manifest && (await readPublished(folder, manifest));
    const capacity = capacityFor(build.size, options.capacity, list?.tables[0].capacity);
    const next = await runInTurns(build.solve(capacity, this.aids.onMember), this.pacer);
    this.aids.onSolved?.();
    return [{ manifest, list }, next];
  }

  private warnOf(next: Header<Table>): void {
    const { onWarning = (message: string) => process.emitWarning(message) } = this.options;
    if (this.build.size === 0) onWarning("the lists have no keys, so this list finds nothing");
    for (const label of this.build.emptyLabels)
      onWarning(`the label ${JSON.stringify(label)} has no keys`);
    for (const warning of this.names.warnings(lookupOf(next)[0])) onWarning(warning);
  }

  private async lock(target: string): Promise<Lock> {
    for (let noticeAt = performance.now() + PATIENCE_MS; ; ) {
      const lock = Lock.take(target);
      if (lock instanceof Lock) return lock;
      if (performance.now() > noticeAt) {
        this.aids.onWait?.();
        noticeAt = Infinity;
      }
      // Two that came together must not do so again.
      await this.pacer.unlessStopped(sleep(10 + 40 * Math.random()));
    }
  }

  private report(phase: "reading" | "writing"): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.({ phase, done: this.build.keysRead });
  }
}

function resultOf(list: Version, changed: boolean, patchLength?: number): PublishResult {
  const { id, tables, parameters } = list;
  const byteLength = storedLength(tables, parameters.length);
  return { id, changed, size: parameters[0], byteLength, patchLength };
}

/** All of `publish`, which the command shares. */
export async function publishKeys(
  folder: string | URL,
  lists: Lists,
  options: PublishOptions,
  aids: Aids,
): Promise<PublishResult> {
  const streams = new Map<string, BatchSource>();
  try {
    for (const [label, keys] of Object.entries<unknown>(Object(lists)))
      if (isAsyncSource(keys)) streams.set(label, new BatchSource(keys as AsyncIterable<Keys>));
    const path = checkPath(folder, "folder");
    checkOptions(options, [...OPTIONS, "minKeys", "signal", "onProgress", "onWarning"]);
    const publishing = new Publishing(lists, streams, { ...options }, aids);
    mkdirSync(path, { recursive: true });
    return await replacing(join(path, MANIFEST), (replacement) =>
      publishing.run(path, replacement),
    );
  } finally {
    for (const source of streams.values()) await source.close();
  }
}
