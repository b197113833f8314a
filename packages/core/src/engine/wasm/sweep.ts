import SWEEP from "assembly:../../../assembly/sweep.ts";
import {
  BIN_ENDS,
  BINS,
  CACHE_LINE,
  DIGESTS,
  MARKS,
  MOST_BIN_BYTES,
  MOST_BINS,
  REGION,
  REGION_BYTES,
  RUN_KEYS,
  TABLES,
} from "../../../assembly/layout.js";
import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { type Shape, segmentBytes } from "../../storage/shape.js";
import { bytesAt, type Table } from "../../storage/table.js";
import { popcount } from "../../storage/words.js";
import type { Batch, KernelInstance, Sweep, SweepRequest } from "../engine.js";
import { allowance } from "./allowance.js";
import { takeMemory } from "./memories.js";
import { instantiate, moduleOf } from "./modules.js";

const ENTRY_BYTES = 4;
/** A smaller table is in the processor's cache anyway. */
const LEAST_TABLE_BYTES = 2 ** 23;
/** With fewer probes than this for each cache line, going through the whole table costs more than it saves. */
const LEAST_PROBES_A_LINE = 3;
/** A query stops after about this many probes for an outsider, but a sweep makes them all. */
const PROBES_TO_RULE_OUT = 4;
const LEAST_SHARE_OF_PROBES = 0.75;

/** How a table's probes are binned. */
interface Plan {
  readonly regionsInSegment: number;
  readonly bins: number;
  readonly binBytes: number;
  /** The bins are emptied once one has this many bytes, which leaves room for a whole batch. */
  readonly fullBytes: number;
}

/** None if so many keys are better probed in their own order. */
function planFor(shape: Shape, keys: number): Plan | undefined {
  const bytes = segmentBytes(shape);
  const regionsInSegment = Math.ceil(bytes / REGION_BYTES);
  const bins = shape.segments * regionsInSegment;
  if (shape.segments * bytes < LEAST_TABLE_BYTES || bins > MOST_BINS) return undefined;
  const regionBytes = Math.min(bytes, REGION_BYTES);
  const spare = ENTRY_BYTES * (BATCH_KEYS * shape.hashes + 2);
  // An odd number of lines, so that the bins' ends do not compete for one place in the cache.
  const lines = Math.floor(Math.min(regionBytes + spare, MOST_BIN_BYTES / bins) / CACHE_LINE);
  const binBytes = CACHE_LINE * ((lines - 1) | 1);
  const fullBytes = binBytes - spare;
  const probesForAByte = Math.min(
    fullBytes / ENTRY_BYTES / regionBytes,
    (keys * shape.hashes) / (shape.segments * bytes),
  );
  if (CACHE_LINE * probesForAByte < LEAST_PROBES_A_LINE) return undefined;
  return { regionsInSegment, bins, binBytes, fullBytes };
}

export const canSweep = (shape: Shape, keys: number): boolean =>
  !!(planFor(shape, keys) && moduleOf(SWEEP));

/** Whether a plain query would make most of the probes too, if this share of its keys were members. */
const needsMostProbes = (members: number, hashes: number): boolean =>
  members + ((1 - members) * PROBES_TO_RULE_OUT) / hashes >= LEAST_SHARE_OF_PROBES;

/** The last sweep's memory, until the collector takes it. Its first touch costs as much as a sweep. */
let spare: WeakRef<KernelInstance> | undefined;

function instanceWith(
  bytes: number,
  mayTake: (bytes: number) => boolean,
): KernelInstance | undefined {
  const kept = spare?.deref();
  spare = undefined;
  if (kept && kept.buffer.byteLength >= bytes) return kept;
  const module = moduleOf(SWEEP);
  const memory = module && mayTake(bytes) && takeMemory(bytes);
  return memory ? { buffer: memory.buffer, exports: instantiate(module, memory) } : undefined;
}

/**
 * Probes a large table under the standard rule, a region at a time. Each bit is reached by its keys in
 * their own order, so the answers and the cells are those of a plain loop.
 */
export class RegionSweep implements Sweep {
  count = 0;
  private answered = 0;
  /** How many keys are in the bins. */
  private keys = 0;
  private runStart = 0;
  private readonly digests: Int32Array;
  private readonly ends: Uint32Array;
  private readonly bytes: Uint8Array;

  /** `mayTake` is asked before a new memory is made. */
  static of(
    table: Table,
    request: SweepRequest,
    mayTake: (bytes: number) => boolean = () => true,
  ): Sweep | undefined {
    const { keys, members, fits } = request;
    // Putting a region back would wipe what another thread had set in it meanwhile.
    const plan = table.shared ? undefined : planFor(table, keys);
    if (!plan || (members && !needsMostProbes(members(), table.hashes))) return undefined;
    const bytes = BINS + plan.bins * plan.binBytes;
    const instance = fits?.(bytes) === false ? undefined : instanceWith(bytes, mayTake);
    return instance && new RegionSweep(table, request, plan, instance);
  }

  private constructor(
    private readonly table: Table,
    private readonly request: SweepRequest,
    private readonly plan: Plan,
    private readonly instance: KernelInstance,
  ) {
    const { buffer } = instance;
    this.digests = new Int32Array(buffer, DIGESTS, 4 * BATCH_KEYS);
    this.ends = new Uint32Array(buffer, BIN_ENDS, plan.bins);
    for (let bin = 0; bin < plan.bins; bin++) this.ends[bin] = bin * plan.binBytes;
    this.bytes = new Uint8Array(buffer);
    const record = [0, plan.regionsInSegment, table.segments, table.cells, table.hashes];
    new Uint32Array(buffer, TABLES, record.length).set(record);
  }

  take({ digests, size }: Batch): void {
    const { bins, binBytes, fullBytes } = this.plan;
    const kernel = this.instance.exports;
    if (this.keys + size > this.runStart + RUN_KEYS) {
      this.runStart = this.keys;
      kernel.startRun(bins, this.keys);
    }
    this.digests.set(digests);
    kernel.sortBatch(size, this.keys - this.runStart);
    this.keys += size;
    if (kernel.fullest(bins, binBytes) >= fullBytes) this.emptyBins();
  }

  finish(): void {
    this.emptyBins();
    spare = new WeakRef(this.instance);
  }

  private emptyBins(): void {
    const { table, plan, ends, bytes, keys } = this;
    const { probe } = this.request;
    if (keys === 0) return;
    const marks = new Int32Array(bytes.buffer, MARKS, Math.ceil(keys / 32)).fill(0);
    for (let bin = 0; bin < plan.bins; bin++) {
      const from = REGION_BYTES * (bin % plan.regionsInSegment);
      const segment = bytesAt(table, Math.floor(bin / plan.regionsInSegment));
      const region = segment.subarray(from, from + REGION_BYTES);
      bytes.set(region, REGION);
      this.instance.exports[probe](bin * plan.binBytes, ends[bin]);
      if (probe !== "has") region.set(bytes.subarray(REGION, REGION + region.length));
      ends[bin] = bin * plan.binBytes;
    }
    this.keys = this.runStart = 0;
    allowance.keys += keys;
    this.answer(marks, keys);
  }

  /** A key is marked if one of its bits was clear: it was new, or it is absent. */
  private answer(marks: Int32Array, keys: number): void {
    const { answered } = this;
    const { out, probe } = this.request;
    const unmarked = Number(probe !== "add");
    const marked = marks.reduce((sum, word) => sum + popcount(word), 0);
    this.count += unmarked ? keys - marked : marked;
    this.answered += keys;
    if (!out) return;
    for (let i = 0; i < keys; i++) out[answered + i] = ((marks[i >> 5] >> i) & 1) ^ unmarked;
  }
}
