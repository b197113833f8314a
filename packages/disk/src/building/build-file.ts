import {
  type Batches,
  type BatchSource,
  type Buildable,
  runInTurns,
  withBatches,
} from "@bloomkit/builds";
import type { FilterOptions, HashingOptions, Keys } from "@bloomkit/core";
import { definitionsOf, type FilterClass, headerFor } from "@bloomkit/core/internal";
import { checkOptions, refusal } from "@bloomkit/core/internal/checks";
import { hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { type Replacement, replacing } from "@bloomkit/core/internal/files";
import { type Header, storedLength } from "@bloomkit/core/internal/format";
import { type Hashing, resolveHashing } from "@bloomkit/core/internal/keys";
import { bytesAt, type Shape, type Table } from "@bloomkit/core/internal/storage";
import { residentBytes } from "../by-segment.js";
import { type Classes, checkCanAdd } from "../classes.js";
import { openStoredFile } from "../open-file.js";
import { Filling, type FillingOptions } from "./filling.js";
import { type BuildOptions, JOB_OPTIONS, Job } from "./job.js";
import { ScratchFile } from "./scratch-file.js";
import { ScratchTables } from "./scratch-tables.js";
import { LEAST_SPILL_BYTES, Spill } from "./spill.js";
import { SpilledKeys } from "./spilled-keys.js";
import { checkRoomFor, prepare, WRITING_BYTES, writeFilter } from "./write-filter.js";

/** What a build did. */
export interface BuildResult {
  /** How many keys it read, repeats included. */
  keys: number;
  /** How many of them were certainly new. */
  added: number;
  /** How many distinct keys the filter is for. */
  capacity: number;
  /** Its highest expected false-positive rate, with `capacity` keys inside. */
  errorRate: number;
  /** The size of the file. */
  byteLength: number;
}

/** The options of a class's constructor, or else those of its `from`. */
type OptionsOf<C> = C extends new (
  options: infer Options,
) => unknown
  ? Omit<Partial<Options>, "shared">
  : HashingOptions & { errorRate?: number; except?: Keys };

/** A segment of a filter that is worked out whole has up to this many keys, and each takes so many bytes meanwhile. */
const SOLVED_KEYS = 2_200_000;
const SOLVING_BYTES_A_KEY = 64;

function workingBytes(definition: Buildable, sizes: Pick<Header, "tables">, keys: number): number {
  return (
    WRITING_BYTES +
    (definition.build ? SOLVING_BYTES_A_KEY * Math.min(keys, SOLVED_KEYS) : residentBytes(sizes))
  );
}

/** The least memory in which a filter can be built. With no `sizes`, that is for one of any size, or of so many `keys`. */
export function leastToBuild(
  definition: Buildable,
  sizes?: Pick<Header, "tables">,
  options: object = {},
  keys = Infinity,
): number {
  // With so many keys, segments are as large as they ever get.
  const loosest = {
    errorRate: undefined,
    maxBytes: undefined,
    bits: undefined,
    segments: undefined,
  };
  const large = sizes ?? definition.size({ ...options, ...loosest, capacity: 2 ** 31 });
  return LEAST_SPILL_BYTES + workingBytes(definition, large, keys);
}

async function readInto(
  spill: Spill,
  batches: BatchSource,
  hashing: Hashing,
  job: Job,
): Promise<void> {
  const hasher = hasherFor(hashing);
  const pause = (): Promise<void> => job.pause({ phase: "reading", done: spill.size });
  for (;;) {
    const { done, value: keys } = await job.unlessStopped(batches.next());
    if (done) break;
    for (const batch of hashBatches(keys, hasher, spill.size)) {
      spill.addBatch(batch);
      if (job.isDue) await pause();
    }
    // A source may give nothing but empty batches for a long time.
    if (job.isDue) await pause();
  }
  await pause();
}

function resultOf({ tables, parameters }: Header, keys: number, added: number): BuildResult {
  const [{ capacity, errorRate }] = tables;
  return { keys, added, capacity, errorRate, byteLength: storedLength(tables, parameters.length) };
}

/** What one build works with. */
interface Work {
  readonly replacement: Replacement;
  readonly batches: BatchSource;
  readonly job: Job;
  readonly scratch: ScratchFile;
}

/** `check` refuses bad arguments, and gives the build, which starts before anything is awaited. */
function working(
  path: string | URL,
  given: Batches,
  options: BuildOptions,
  check: () => (work: Work) => Promise<BuildResult>,
): Promise<BuildResult> {
  return withBatches(given, (batches) => {
    const [run, job] = [check(), new Job(options)];
    return replacing(path, (replacement) => {
      const scratch = new ScratchFile(replacement.target, job.tempDir);
      return run({ replacement, batches, job, scratch }).finally(() => scratch.close());
    });
  });
}

interface FillPlan extends Omit<FillingOptions, "spare"> {
  /** The header for so many keys. With `isSized` it takes no notice of their number. */
  headerOf(keys: number): Header;
  isSized: boolean;
  least: number;
}

/** The part of a build's spare memory that is kept for a sweep of one segment. As much again is for writing one. */
const segmentShare = (spare: number): number => Math.min(Math.max(0, spare) / 8, 2 ** 25);

async function fill(
  definition: Buildable,
  { replacement, batches, job, scratch }: Work,
  plan: FillPlan,
): Promise<BuildResult> {
  const early = plan.headerOf(1);
  job.needs(leastToBuild(definition, early));
  checkRoomFor(replacement.target, storedLength(early.tables, early.parameters.length));
  const segments = plan.isSized ? early.tables[0].segments : undefined;
  const spare = job.memory - plan.least;
  const share = segmentShare(spare);
  const spill = new Spill(scratch, spare - 2 * share + LEAST_SPILL_BYTES, segments);
  await readInto(spill, batches, early.hashing, job);
  const header = plan.headerOf(spill.size || 1);
  job.needs(leastToBuild(definition, header));
  const filling = new Filling(definition, header, spill, job, { ...plan, spare: share });
  const writing = { spare: share, checkSources: () => plan.old?.checkUnchanged(true) };
  await writeFilter(replacement, header, job, (_, i, pause) => filling.cellsOf(i, pause), writing);
  return resultOf(header, spill.size, filling.added);
}

async function solve(
  definition: Buildable,
  { replacement, batches, job, scratch }: Work,
  options: HashingOptions,
  onMember?: (index: number) => void,
): Promise<BuildResult> {
  const spill = new Spill(scratch, job.memory - leastToBuild(definition) + LEAST_SPILL_BYTES);
  const members = new SpilledKeys(spill);
  // It is made before anything is awaited, as it reads the exceptions.
  const builder = (definition as Required<Buildable>).build(options, members);
  const hashing = resolveHashing(options);
  job.needs(LEAST_SPILL_BYTES + WRITING_BYTES);
  await prepare(replacement, job);
  await readInto(spill, batches, hashing, job);
  const tables = new ScratchTables(scratch);
  const allocate = (shape: Shape, index: number): Table => {
    job.needs(LEAST_SPILL_BYTES + workingBytes(definition, { tables: [shape] }, members.size));
    return tables.allocate(shape, index);
  };
  const pause = (): Promise<void> => job.pause({ phase: "solving", done: tables.begun });
  const header = await runInTurns(builder.solve(allocate, onMember), job, pause);
  await pause();
  await writeFilter(replacement, header, job, (table, i) => bytesAt(header.tables[table], i));
  return resultOf(header, spill.size, members.size);
}

interface CommandOptions extends Pick<FillingOptions, "isRough"> {
  /** Takes the index of each exception that is one of the keys too. */
  onMember?(index: number): void;
}

/** `buildFile`, with what only the command asks for. */
export function buildFromKeys(
  Class: FilterClass<unknown>,
  path: string | URL,
  batches: Batches,
  options: BuildOptions & FilterOptions = {},
  { onMember, isRough }: CommandOptions = {},
): Promise<BuildResult> {
  return working(path, batches, options, () => {
    if (Array.isArray(Class)) throw refusal("Class", "one filter class", Class);
    const [definition]: Buildable[] = definitionsOf(Class);
    if (!definition.build) checkCanAdd(Class);
    const names = definition.options.filter((name) => !definition.loadOptions?.includes(name));
    checkOptions(options, [...names, ...JOB_OPTIONS]);
    const own: FilterOptions = Object.fromEntries(
      names.map((name) => [name, Reflect.get(options, name)]),
    );
    if (definition.build) return (work) => solve(definition, work, own, onMember);

    // As the class's `from` has it.
    const isSized = own.capacity !== undefined || own.hashes !== undefined;
    const headerOf = (capacity: number): Header =>
      headerFor(definition, isSized ? own : { ...own, capacity });
    const early = headerOf(1);
    const least = leastToBuild(definition, isSized ? early : undefined, own);
    return async (work) => {
      await prepare(work.replacement, work.job);
      return fill(definition, work, { headerOf, isSized, least, isRough });
    };
  });
}

/**
 * Builds a filter file of any size in bounded memory, with the same bytes as a build in memory. It reads
 * the keys once, and so needs no `capacity`: by default that is their number. The file is replaced only
 * when the new one is whole.
 *
 * @param Class - The standard, blocked, counting, shifting or fuse filter.
 * @param batches - Collections of keys, such as `streamLines` gives.
 * @param options - The class's own options, and those of the build.
 * @example
 * await buildFile(BloomFilter, "seen.bloom", streamLines(createReadStream("urls.txt")));
 */
export function buildFile<C extends { readonly prototype: object }>(
  Class: C,
  path: string | URL,
  batches: Batches,
  options?: OptionsOf<C> & BuildOptions,
): Promise<BuildResult> {
  return buildFromKeys(Class, path, batches, options as BuildOptions);
}

/**
 * Adds keys to a standard, blocked, counting or shifting filter file of any size, in bounded memory. It
 * writes the whole file anew, so give it many keys at once. It starts from what this thread's earlier
 * writes to the file leave, and takes no lock against other threads or programs.
 *
 * @param Classes - A filter class, or an array of them from which the file's header picks.
 * @throws `FilterFormatError` unless the file is a whole, undamaged filter of one of those classes.
 */
export function addToFile(
  Classes: Classes,
  path: string | URL,
  batches: Batches,
  options: BuildOptions = {},
): Promise<BuildResult> {
  return working(path, batches, options, () => {
    checkOptions(options, JOB_OPTIONS);
    return (work) => add(Classes, work);
  });
}

async function add(Classes: Classes, work: Work): Promise<BuildResult> {
  await prepare(work.replacement, work.job);
  const old = await openStoredFile(Classes, work.replacement.target);
  try {
    const { Class, definition, header } = old;
    checkCanAdd(Class);
    const least = leastToBuild(definition, header);
    return await fill(definition, work, { headerOf: () => header, isSized: true, least, old });
  } finally {
    old.local?.close();
  }
}
