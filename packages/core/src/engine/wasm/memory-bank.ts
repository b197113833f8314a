import {
  ANSWERS,
  CELLS,
  DIGESTS,
  KEY,
  SEED,
  TABLE_COUNT,
  TABLE_RECORD_BYTES,
  TABLES,
} from "../../../assembly/layout.js";
import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { digestOf } from "../../hash/hash-key.js";
import { type Hashing, isCount, type Key } from "../../keys/key.js";
import { normalKey } from "../../keys/normalize.js";
import {
  longestText,
  roomFor,
  type Scratch,
  scratchIn,
  writeKey,
  writeText,
} from "../../keys/scratch.js";
import { type Shape, segmentBytes } from "../../storage/shape.js";
import type { Answers, Batch, DigestOperation } from "../engine.js";
import { allowance } from "./allowance.js";
import { type Exports, instantiate } from "./modules.js";

const CACHE_LINE = 64;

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
  /** Whether its one segment stands for all the table's. */
  readonly isAliased?: boolean;
}

export function bankBytes(runs: readonly SegmentRun[]): number {
  return runs.reduce((bytes, { shape, count }) => bytes + count * strideOf(shape), CELLS);
}

/** What assembly/draws.ts reads of a table whose run starts at `address`. */
function recordOf({ shape, index, first, isAliased }: SegmentRun, address: number): number[] {
  const { segments, cells, hashes, cellBits } = shape;
  const stride = isAliased ? 0 : strideOf(shape);
  return [address - first * stride, stride, segments, cells, hashes, cellBits, index];
}

export interface Modules {
  /** The variant's probes. */
  readonly kernel: WebAssembly.Module;
  /** assembly/key.ts */
  readonly key: WebAssembly.Module;
}

/**
 * One WebAssembly memory of segments, with a kernel that works on them. The scratch space is at the
 * start of `scratchMemory`, which is the same memory unless threads share that.
 */
export class MemoryBank {
  /** The segments of each run, as views of the memory. */
  readonly segments: Uint8Array[][] = [];
  readonly scratch: Scratch;
  private readonly digests: Int32Array;
  private readonly flags: Uint8Array;
  private readonly counts: Uint16Array;
  readonly kernel: Exports;

  constructor(
    readonly memory: WebAssembly.Memory,
    private readonly scratchMemory: WebAssembly.Memory,
    private readonly modules: Modules,
    runs: readonly SegmentRun[],
    readonly hashing: Hashing,
  ) {
    this.scratch = scratchIn(new Uint8Array(scratchMemory.buffer, KEY, CELLS - KEY));
    this.digests = new Int32Array(scratchMemory.buffer, DIGESTS, 4 * BATCH_KEYS);
    this.flags = new Uint8Array(scratchMemory.buffer, ANSWERS, BATCH_KEYS);
    this.counts = new Uint16Array(scratchMemory.buffer, ANSWERS, BATCH_KEYS);
    this.kernel = instantiate(modules.kernel, memory);

    new Uint32Array(scratchMemory.buffer, SEED, 1)[0] = hashing.seed;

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
    const probe = this.kernel[name];
    const key = instantiate(this.modules.key, this.scratchMemory, { key: { probe } });
    const probeBatch =
      this.scratchMemory === this.memory ? this.kernel[`${name}Batch`] : key.ofBatch;
    return new BankOperation(this, probe, probeBatch, key.ofBytes, key.ofInteger);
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

  constructor(
    private readonly bank: MemoryBank,
    private readonly probe: Exports[string],
    private readonly probeBatch: Exports[string],
    private readonly ofBytes: Exports[string],
    private readonly ofInteger: Exports[string],
  ) {
    this.scratch = bank.scratch;
    this.longestText = bank.hashing.normalize === "none" ? longestText(bank.scratch) : -1;
  }

  ofKey(key: Key): number {
    allowance.keys++;
    if (typeof key === "string" && key.length <= this.longestText) {
      return this.ofBytes(writeText(key, this.scratch));
    }
    return isCount(key) ? this.ofInteger(key) : this.ofOther(key);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return this.probe(digests[at], digests[at | 1], digests[at | 2], digests[at | 3]);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    allowance.keys += batch.size;
    this.bank.runBatch(this.probeBatch, batch, out, at);
  }

  private ofOther(key: Key): number {
    const { hashing } = this.bank;
    const normal = normalKey(key, hashing.normalize);
    return roomFor(normal) <= this.scratch.bytes.length
      ? this.ofBytes(writeKey(normal, this.scratch))
      : this.ofDigest(digestOf(key, hashing), 0);
  }
}
