import { readFileSync } from "node:fs";
import { totalmem } from "node:os";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { allocateCells, type Storage, sweeper } from "@bloomkit/core/internal/engine";
import { cellBytes } from "@bloomkit/core/internal/storage";
import { namesOf, type Variant } from "@bloomkit/tools/variants";
import { formatBytes } from "@bloomkit/tools/wording";

/** Under this size, the check would take longer than the filter. */
const LEAST_CHECKED = 2 ** 24;

/** A number in one of Linux's files about this process, or NaN. */
function readProc(file: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(`/proc/self/${file}`, "latin1"))?.[1]);
  } catch {
    return Number.NaN;
  }
}

const ADDRESS_LIMIT = /^Max address space +(\d+)/m;

/** Whether `ulimit -v` is set, of which each WebAssembly memory takes 10 GB. */
export const hasAddressLimit = (): boolean => readProc("limits", ADDRESS_LIMIT) > 0;

/** What Node and the reading of lists take, beside any filter. */
const OWN_BYTES = 96e6;
/** Work in a file gains nothing from more than this, unless the user asks. */
const USUAL_WORK_BYTES = 2 ** 30;

/** Under this bound, memory matters more than the collector's speed. */
const TIGHT_BYTES = 400e6;

/** That of `--memory`. */
let bound = Infinity;
/** What a refusal for lack of memory ends with. */
let remedy = "";

/** Holds the whole process to `--memory`. `isAble` picks the types that the command can serve beyond memory. */
export function boundMemory(
  memory: number | undefined,
  isAble: (variant: Variant) => unknown,
): void {
  bound = memory ?? Infinity;
  if (sweeper) sweeper.hasRoomFor = fitsInMemory;
  // Strings that die young would grow V8's nursery to 32 MB, which it never gives back.
  if (bound < TIGHT_BYTES) setFlagsFromString("--semi-space-growth-factor=1");
  const able = namesOf(isAble);
  remedy = `: only ${able.slice(0, -1).join(", ")} and ${able.at(-1)} filters can be larger than memory here`;
}

export const isBounded = (): boolean => bound < Infinity;

/** The tightest limit on this process's memory, with how much of it is in use. */
function tightest(): { limit: number; used: number } {
  const resident = process.memoryUsage.rss();
  const byUlimit = (limit: RegExp, used: RegExp): { limit: number; used: number } => ({
    limit: readProc("limits", limit),
    used: 1024 * readProc("status", used),
  });
  const all = [
    { limit: totalmem(), used: resident },
    { limit: process.constrainedMemory() ?? 0, used: resident },
    byUlimit(ADDRESS_LIMIT, /^VmSize:\s+(\d+)/m),
    byUlimit(/^Max data size +(\d+)/m, /^VmData:\s+(\d+)/m),
    { limit: bound, used: Math.max(resident, OWN_BYTES) },
  ].filter(({ limit }) => limit > 0);
  return all.sort((a, b) => a.limit - a.used - (b.limit - b.used))[0];
}

/** The bytes that can be had in comfort. The system's own limits are shared with its cache of files. */
function spareBytes(): number {
  const { limit, used } = tightest();
  return limit === bound ? limit - used : 0.8 * limit - used - OWN_BYTES / 2;
}

export const fitsInMemory = (bytes: number): boolean =>
  (bytes < LEAST_CHECKED && !isBounded()) || bytes <= spareBytes();

/** For scratch memory that is used again and again, with so many bytes `beside` it. A second look would count it twice. */
export function fitsAtFirst(beside = 0): (bytes: number) => boolean {
  let fits: boolean | undefined;
  return (bytes) => {
    fits ??= fitsInMemory(bytes + beside);
    return fits;
  };
}

export const asFlag = (bytes: number): string => `${Math.ceil(bytes / 1e6)}MB`;

/** The least `--memory` for work that needs so many bytes. */
export const leastMemoryFor = (bytes: number): number => OWN_BYTES + bytes;

/**
 * The memory for work in a file, which needs `least`. `whole` is what the filter would take in memory, where
 * that is known and would also do.
 */
export function memoryForWork(least: number, whole = Infinity): number {
  const spare = Math.floor(spareBytes());
  if (!isBounded()) return Math.max(least, Math.min(spare, USUAL_WORK_BYTES));
  const used = Math.max(process.memoryUsage.rss(), OWN_BYTES);
  if (used + least <= bound) return Math.max(least, spare);
  throw tooSmall(used + Math.min(least, whole));
}

const tooSmall = (least: number): Error =>
  new Error(`--memory is too small: the least that would do is ${asFlag(least)}`);

/** For what grows as it is read, and so cannot be sized beforehand. It is about to take so many `bytes` more. */
export function refuseIfPastBound(cause: string, bytes = 0): void {
  if (process.memoryUsage.rss() + bytes > bound - MARGIN_BYTES)
    throw new Error(`--memory is too small, as ${cause}`);
}

/** Memory is handed out before it is there, so a filter that cannot fit would be killed part-way. */
export function refuseIfTooLarge(bytes: number): void {
  if (bytes < LEAST_CHECKED && !isBounded()) return;
  const { limit, used } = tightest();
  if (bytes + used <= limit) return;
  if (limit === bound && bytes < LEAST_CHECKED) throw tooSmall(bytes + used);
  const least =
    limit === bound ? `, so the least --memory that would do is ${asFlag(bytes + used)}` : "";
  throw new Error(
    `the filter needs ${formatBytes(bytes)} of memory, and this process may use ${formatBytes(limit)}, of which ${formatBytes(used)} is taken${least}${remedy}`,
  );
}

/** Garbage is collected once the process is this near its bound. */
const MARGIN_BYTES = 24e6;
/** The system may not take freed memory back, so a collection is not repeated until this much more is in use. */
const STEP_BYTES = 4e6;
let collect: (() => void) | undefined;
let collectedAt = 0;

/** V8 lets 64 MB of dropped buffers and strings pile up, and knows of no bound. With so small a heap, collecting is quick. */
export function keepWithinBound(): void {
  if (!isBounded() || process.memoryUsage.rss() < bound - MARGIN_BYTES) return;
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  const held = arrayBuffers + heapUsed;
  collectedAt = Math.min(collectedAt, held);
  if (held < collectedAt + STEP_BYTES) return;
  collectGarbage(1);
  collectedAt = held;
}

/** Under a bound, gives back what one step of a command held before the next takes its own. */
export function collectGarbage(times = 2): void {
  if (!isBounded()) return;
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  // The first finds the buffers, and a second waits until they have been freed.
  for (let i = 0; i < times; i++) collect();
}

/** Where the command's filters keep their cells: in memory, once it is sure that they fit. */
export const guardedMemory: Storage = (request, engine) => {
  refuseIfTooLarge(cellBytes(request.shapes));
  // The command's few filters last as long as it does, so none need wait to move in.
  return allocateCells({ ...request, isBusy: true }, engine);
};
