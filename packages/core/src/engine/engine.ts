import type { Query } from "../format/query-form.js";
import type { Hashing, Key, Keys, PackedKeys } from "../keys/key.js";
import type { Shape } from "../storage/shape.js";
import type { Table } from "../storage/table.js";

// The types that join variants to the two paths: plain TypeScript, and the WebAssembly engine.

/** The hashes of a run of keys. Hashing many before probing any lets their cache misses overlap. */
export interface Batch {
  /** Four words for each key. */
  readonly digests: Int32Array;
  size: number;
  /** The index of the batch's first key in its collection. */
  first: number;
}

export type Answers = Uint8Array | Uint16Array;

/** A probe that may write, and so needs its cells in memory. */
export type Probe = Query<Table>;

/** Names the kernel of the standard probe rule, which several variants share and the engine holds. */
export const BITS_KERNEL = "bits";

/** How a variant reads and writes its cells. */
export interface Rule<Name extends string> {
  readonly probes: { readonly [N in Name]: N extends "has" | "lookUp" ? Query : Probe };
  /**
   * The same probes as a WebAssembly module in base64, or `BITS_KERNEL`. For each name it exports
   * `name(h1, h2, h3, h4)` and `nameBatch(size)`, which returns true if its answers are counts of
   * two bytes each. Without a kernel, only the hashing of batches is accelerated.
   */
  readonly kernel?: string;
  /** The kernel for memory that threads share, or `BITS_KERNEL`. It exports no batch functions. */
  readonly sharedKernel?: string;
  /** Reads what a batch's probes will, ahead of them, on the portable path. It may write to `out`. */
  prefetch?(table: Table, batch: Batch, out: Answers, at: number): void;
}

/** One of the things that a filter does with keys, such as `add`. */
export interface Operation {
  ofKey(key: Key): number;
  /** Answers for each key of the batch in turn, from `out[at]` on. */
  ofBatch(batch: Batch, out: Answers, at: number): void;
}

/** An operation that also takes a key that has been hashed. Every probe of a table is one. */
export interface DigestOperation extends Operation {
  ofDigest(digests: Int32Array, at: number): number;
}

/** Tables in memory, with the operations on them. */
export interface Cells<Name extends string> {
  readonly tables: readonly Table[];
  readonly operations: Readonly<Record<Name, DigestOperation>>;
  /** Whether they are in the engine. */
  readonly accelerated: boolean;
  /** Tells cells that are waiting for the engine that so many keys are about to come. */
  expect?(keys: number): void;
  /** The WebAssembly memories that hold the tables, if threads share them. */
  readonly sharedMemories?: readonly object[];
  /** The variant's kernel, if the cells are in the engine. */
  readonly kernel?: RunningKernel;
}

export interface RunningKernel {
  /** How many memories hold the cells. Each has an instance of its own. */
  readonly memories: number;
  /** Calls an export that takes the address of one of the segments, and one number. */
  onSegment(name: string, segment: Uint8Array, argument: number): number;
}

/** Gives a filter its cells, at first and as it grows. By default they are in memory, and in the engine if it will have them. */
export type Storage = <Name extends string>(
  request: CellRequest<Name>,
  engine: Engine | undefined,
) => Cells<Name>;

/** Where the cells of a new filter are, and whose. */
export interface CellOptions {
  readonly storage?: Storage;
  /** Whether other threads are to use them too. */
  readonly shared?: boolean;
  /** Whether the filter is in heavy use already, as one that grows is. */
  readonly isBusy?: boolean;
  /** Another thread's shared cells, to be used in place of empty ones. */
  readonly attachTo?: Pick<Cells<never>, "tables" | "sharedMemories">;
}

/** What a filter asks for when it needs cells. */
export interface CellRequest<Name extends string> extends CellOptions {
  readonly shapes: readonly Shape[];
  /** The first shape's place among all the tables of the filter. */
  readonly firstIndex: number;
  readonly rule: Rule<Name>;
  readonly hashing: Hashing;
  /** Whether the engine is to make room for just one segment of each table. Its user fills it, and gives it only its own keys. */
  readonly oneSegment?: boolean;
}

/** A kernel that keeps no cells, with a page of memory to work in. */
export interface KernelInstance {
  readonly buffer: ArrayBuffer;
  readonly exports: Readonly<Record<string, (...args: number[]) => number>>;
}

/** What keeps the engine from taking more than its share. Tests lift them, so that all filters reach it. */
export interface EngineLimits {
  /** It declines fewer bytes of cells than this. */
  leastBytes: number;
  /** From this many bytes up, cells start in the engine. Fewer do if the thread has earned it, or else wait. */
  eagerBytes: number;
  /** The most keys that a thread can save up, to pay for the memories of new filters. */
  savedKeys: number;
  /** How many WebAssembly memories a thread may have, whatever the rest of the process holds. */
  fewMemories: number;
  /** How many it may have while the process has addresses to spare. */
  mostMemories: number;
}

/** For each line feed in a part of a text, two offsets in the whole. */
export interface LineBreaks {
  /** Where its line's key ends. The first may be wrong, as that line's CR may lie before the part. */
  readonly ends: Uint32Array;
  readonly nextStarts: Uint32Array;
}

/** Every method may decline, having changed nothing, and the portable path then does the work. */
export interface Engine {
  readonly limits: EngineLimits;
  /** Cells that are in WebAssembly memory, or that will move there. */
  allocate<Name extends string>(request: CellRequest<Name>): Cells<Name> | undefined;
  /** Appends the hashes of `count` packed keys, from number `from` on, to the batch. */
  hashPacked(
    keys: PackedKeys,
    from: number,
    count: number,
    hashing: Hashing,
    batch: Batch,
  ): boolean;
  /** Appends the hashes of all the keys to the batch. */
  hashArray(keys: readonly Key[], hashing: Hashing, batch: Batch): boolean;
  /** Searches up to `SEARCH_BYTES` of a text, from its offset `base`. The result is valid until the next call. */
  findLineBreaks(text: Uint8Array, base: number): LineBreaks | undefined;
  /** This thread's one instance of a kernel. */
  instanceOf(kernel: string): KernelInstance | undefined;
}

/** How one filter's keys become hashes. */
export interface Hasher {
  readonly hashing: Hashing;
  readonly engine: Engine | undefined;
  /** Where the hashes are going, if that is to a filter's cells. */
  readonly cells?: Pick<Cells<never>, "expect">;
}

/** A filter's operations, and how its keys are hashed for them. */
export interface Operable<Name extends string> extends Hasher {
  readonly operations: Readonly<Record<Name, Operation>>;
  readonly cells?: Partial<Cells<Name>>;
  readonly definition?: { readonly rule: Pick<Rule<never>, "kernel"> };
}

/** Takes batches of keys, and makes their probes later, in order of position. */
export interface Sweep {
  /** How many keys have had the answer 1 so far. */
  readonly count: number;
  take(batch: Batch): void;
  /** Makes the probes that are left. Until then, the table may lack keys that were taken. */
  finish(): void;
}

export interface SweepRequest {
  /** `"set"` is a faster `"add"`, which gives every key the answer 1. */
  readonly probe: "add" | "set" | "has";
  /** About how many keys are to come. */
  readonly keys: number;
  /** For a query: about what share of them the table has. */
  readonly members?: () => number;
  /** Whether there is room for so many bytes of scratch memory. */
  readonly fits?: (bytes: number) => boolean;
  /** Takes the answers. */
  readonly out?: Answers;
}

/** For so many keys at once, in a table so large, that it pays to go through all its cells. */
export interface Sweeper {
  /** Whether so many adds to a table of this shape would be swept, if there is memory. */
  suits(rule: Pick<Rule<never>, "kernel">, shape: Shape, keys: number): boolean;
  /** A sweep for a job such as a build, which no allowance holds back. None if a plain loop would do as well, or there is no memory. */
  start(rule: Pick<Rule<never>, "kernel">, table: Table, request: SweepRequest): Sweep | undefined;
  /** Whether the sweep of a call may take so much new memory. A program that is held to a bound replaces it. */
  hasRoomFor(bytes: number): boolean;
  /** Does a whole call, and gives how many keys had the answer 1. It may decline, having changed nothing. */
  answer<Name extends string>(
    filter: Operable<Name>,
    name: Name,
    keys: Keys,
    out?: Answers,
  ): number | undefined;
}
