import { MAX_BITS, MAX_SEGMENTS, overLimit } from "@bloomkit/core/internal/sizing";
import { MAX_FIELD_CELLS, type Shape, trailerCells } from "@bloomkit/core/internal/storage";
import { LEAST_STRETCH_BITS } from "./placing.js";

// The sizes are those of Graf and Lemire's paper, worked out without `Math.log`, which engines round
// differently. They fix the bytes that given keys produce.

/** Below a million keys a table needs more cells for each, so no segment has fewer than this. */
const LEAST_SEGMENT_KEYS = 1_048_576;
/** The logarithm of a million, to base 2. */
const LOG_MILLION = 19.9;

/** Within 0.09 of the logarithm to base 2, and never above it. */
function roughLog(number: number): number {
  const whole = 31 - Math.clz32(number);
  return whole + number / (1 << whole) - 1;
}

export function widthFor(errorRate: number): number {
  let width = 1;
  for (let rate = 0.5; rate > errorRate; rate /= 2) width++;
  return width;
}

/** A power of two, which suits the way that a `KeySet` sorts its keys. */
export function segmentsFor(keys: number): number {
  let segments = 1;
  while (keys >= 2 * segments * LEAST_SEGMENT_KEYS && segments < MAX_SEGMENTS) segments *= 2;
  return segments;
}

export function stretchBitsFor(keys: number): number {
  return Math.max(LEAST_STRETCH_BITS, Math.floor(roughLog(Math.max(keys, 1)) / 1.7355 + 2.25));
}

/** What a table is for. */
export interface TableNeeds
  extends Pick<Shape, "segments" | "cellBits" | "capacity" | "errorRate"> {
  /** The keys in its fullest segment. */
  mostKeys: number;
}

/** `failures` is how many smaller tables could not be solved. */
export function shapeFor({ mostKeys, ...rest }: TableNeeds, failures = 0): Shape {
  const stretch = 1 << stretchBitsFor(mostKeys);
  const factor = Math.max(1.125, 0.875 + (0.25 * LOG_MILLION) / roughLog(Math.max(mostKeys, 2)));
  const stretches = Math.max(3, Math.ceil((mostKeys * factor) / stretch));
  const cells = stretch * (stretches + failures * Math.ceil(stretches / 32));
  if (cells > MAX_FIELD_CELLS || cells * rest.segments * rest.cellBits > MAX_BITS)
    throw overLimit(rest.capacity);
  return { ...rest, cells, hashes: 3, spill: trailerCells(rest.cellBits) };
}

/** The table that this many keys are likely to get, for a tool that plans without building. */
export function likelyShape(capacity: number, errorRate: number): Shape {
  const segments = segmentsFor(capacity);
  const mean = capacity / segments;
  const mostKeys = Math.ceil(segments === 1 ? mean : mean + 3 * Math.sqrt(mean));
  return shapeFor({ segments, cellBits: widthFor(errorRate), capacity, errorRate, mostKeys });
}
