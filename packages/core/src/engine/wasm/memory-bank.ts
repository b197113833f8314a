import {
  ANSWERS,
  CACHE_LINE,
  CELLS,
  DIGESTS,
  TABLE_COUNT,
  TABLE_RECORD_BYTES,
  TABLES,
} from "../../../assembly/layout.js";
import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { digestOf } from "../../hash/hash-key.js";
import { type Hashing, isCount, type Key } from "../../keys/key.js";
import { normalKey } from "../../keys/normalize.js";
import { longestText, roomFor, type Scratch, writeKey, writeText } from "../../keys/scratch.js";
import { type Shape, segmentBytes } from "../../storage/shape.js";
import type { Answers, Batch, DigestOperation } from "../engine.js";
import { allowance } from "./allowance.js";
import type { KeyHasher, Route } from "./key-hasher.js";
import { type Exports, instantiate } from "./modules.js";

/** The distance between segments. Each starts a cache line, and so does each block inside it. */
export function strideOf(shape: Shape): number {
  return CACHE_LINE * Math.ceil(segmentBytes(shape) / CACHE_LINE);
}

/** A run of one table's segments. */
export interface SegmentRun {
  readonly shape: Shape;
  /** The table's place among all the tables of its filter. */
  readonly index: number;
  readonly first: number;
  readonly count: number;
}

export function bankBytes(runs: readonly SegmentRun[]): number {
  return runs.reduce((bytes, { shape, count }) => bytes + count * strideOf(shape), CELLS);
}

/** What assembly/draws.ts reads of a table whose run starts at `address`. */
function recordOf({ shape, index, first, count }: SegmentRun, address: number): number[] {
  const { segments, cells, hashes, cellBits } = shape;
  const stride = count > 1 ? strideOf(shape) : 0;
  return [address - first * stride, stride, segments, cells, hashes, cellBits, index];
}

/** What a bank is made from. */
export interface BankParts {
  readonly memory: WebAssembly.Memory;
  /** The variant's probes. */
  readonly module: WebAssembly.Module;
  readonly hasher: KeyHasher;
  readonly hashing: Hashing;
  /** Whether threads share the memory. A batch then waits in the hasher's, which is this thread's own. */
  readonly shared?: boolean;
  /** Anything that must live as long as the bank. */
  readonly ballast?: object;
}

/** One WebAssembly memory of segments, with a kernel that works on them. */
export class MemoryBank {
  /** The segments of each run, as views of the memory. */
  readonly segments: Uint8Array[][] = [];
  private readonly digests: Int32Array;
  private readonly flags: Uint8Array;
  private readonly counts: Uint16Array;
  readonly kernel: Exports;

  constructor(
    readonly parts: BankParts,
    runs: readonly SegmentRun[],
  ) {
    const { memory, module, hasher, shared } = parts;
    const scratch = (shared ? hasher.memory : memory).buffer;
    this.digests = new Int32Array(scratch, DIGESTS, 4 * BATCH_KEYS);
    this.flags = new Uint8Array(scratch, ANSWERS, BATCH_KEYS);
    this.counts = new Uint16Array(scratch, ANSWERS, BATCH_KEYS);
    this.kernel = instantiate(module, memory);

    // Each thread that shares the memory writes the same numbers here.
    const { buffer } = memory;
    const words = new Uint32Array(buffer, 0, CELLS / 4);
    words[TABLE_COUNT / 4] = runs.length;
    let address = CELLS;
    runs.forEach((run, i) => {
      words.set(recordOf(run, address), (TABLES + i * TABLE_RECORD_BYTES) / 4);
      const [stride, length] = [strideOf(run.shape), segmentBytes(run.shape)];
      const segmentAt = (_: unknown, n: number): Uint8Array =>
        new Uint8Array(buffer, address + n * stride, length);
      this.segments.push(Array.from({ length: run.count }, segmentAt));
      address += run.count * stride;
    });
  }

  operation(name: string): DigestOperation {
    return new BankOperation(this, this.kernel[name], this.kernel[`${name}Batch`]);
  }

  runBatch(kernel: Exports[string], { digests, size }: Batch, out: Answers, at: number): void {
    this.digests.set(digests);
    // A kernel that takes four keys at a time must find none of another bank's after the last.
    for (let i = size; i & 3; i++) this.digests.copyWithin(4 * i, 0, 4);
    const answers = kernel(size) ? this.counts : this.flags;
    out.set(size === BATCH_KEYS ? answers : answers.subarray(0, size), at);
  }
}

class BankOperation implements DigestOperation {
  private readonly scratch: Scratch;
  /** The longest string that can go straight to the scratch space: none, if it must be folded. */
  private readonly longestText: number;
  private readonly seed: number;
  private readonly probeBatch: Exports[string];
  /** Found at the first need, as many filters take only batches. */
  private route: Route | undefined = undefined;
  private readonly findRoute: () => Route;

  constructor(
    private readonly bank: MemoryBank,
    private readonly probe: Exports[string],
    probeBatch: Exports[string],
  ) {
    const { memory, hasher, hashing, shared } = bank.parts;
    this.scratch = hasher.scratch;
    this.longestText = hashing.normalize === "none" ? longestText(hasher.scratch) : -1;
    this.seed = hashing.seed | 0;
    // A closure, as WebAssembly's objects do not work through the proxies that frameworks wrap us in.
    this.findRoute = () => {
      this.route = hasher.routeTo(probe, memory.buffer.byteLength);
      return this.route;
    };
    this.probeBatch = shared ? (size) => this.ofSharedBatch(size) : probeBatch;
  }

  ofKey(key: Key): number {
    allowance.keys++;
    const route = this.route ?? this.findRoute();
    if (typeof key === "string" && key.length <= this.longestText) {
      return route.ofBytes(route.place, this.seed, writeText(key, this.scratch));
    }
    return isCount(key) ? route.ofInteger(route.place, this.seed, key) : this.ofOther(key, route);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return this.probe(digests[at], digests[at | 1], digests[at | 2], digests[at | 3]);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    allowance.keys += batch.size;
    this.bank.runBatch(this.probeBatch, batch, out, at);
  }

  private ofSharedBatch(size: number): number {
    const route = this.route ?? this.findRoute();
    return route.ofBatch(route.place, size);
  }

  private ofOther(key: Key, route: Route): number {
    const { hashing } = this.bank.parts;
    const normal = normalKey(key, hashing.normalize);
    return roomFor(normal) <= this.scratch.bytes.length
      ? route.ofBytes(route.place, this.seed, writeKey(normal, this.scratch))
      : this.ofDigest(digestOf(key, hashing), 0);
  }
}
