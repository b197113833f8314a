// AssemblyScript. The standard probe rule, with the probes of many keys made in order of position.
// src/engine/wasm/sweep.ts is its other side.
//
// A bin has the probes of one region of the filter, in the order of their keys. An entry is a
// position in the region, with its key's place in a run of keys above it. A negative entry is no
// probe: it starts a run, and has the number of the run's first key.

import {
  cellsOf,
  h1Of,
  h2Of,
  h3Of,
  h4Of,
  hashesOf,
  nextDraw,
  reduce,
  segmentOf,
  TABLE,
} from "./draws";
import { BIN_FILLS, BINS, MARKS, REGION, REGION_SHIFT } from "./layout";

const IN_REGION: u32 = (1 << REGION_SHIFT) - 1;
const STARTS_RUN: u32 = 0x80000000;

/** Gives how many bytes the bin had before. */
function push(bin: u32, binBytes: u32, entry: u32): u32 {
  const fill = load<u32>(4 * bin, BIN_FILLS);
  store<u32>(bin * binBytes + fill, entry, BINS);
  store<u32>(4 * bin, fill + 4, BIN_FILLS);
  return fill;
}

/** Gives the most bytes that it found in a bin. */
export function startRun(bins: u32, binBytes: u32, firstKey: u32): u32 {
  let fullest: u32 = 0;
  for (let bin: u32 = 0; bin < bins; bin++)
    fullest = max(fullest, push(bin, binBytes, STARTS_RUN | firstKey));
  return fullest;
}

/**
 * Bins the probes of a batch, whose first key has this place in its run. The table's stride is the
 * number of regions in a segment. Gives the most bytes that it found in a bin.
 */
export function sortBatch(size: u32, binBytes: u32, place: u32): u32 {
  const cells = cellsOf(TABLE);
  const hashes = hashesOf(TABLE);
  let fullest: u32 = 0;
  for (let key: u32 = 0; key < size; key++) {
    const firstBin = u32(segmentOf(TABLE, h4Of(key)));
    const owner = (place + key) << REGION_SHIFT;
    const h3 = h3Of(key);
    let x = h1Of(key);
    let y = h2Of(key);
    for (let left = hashes; left > 0; left--) {
      const position = reduce(x, cells);
      const bin = firstBin + (position >> REGION_SHIFT);
      fullest = max(fullest, push(bin, binBytes, owner | (position & IN_REGION)));
      x = nextDraw(x, y);
      y += h3;
    }
  }
  return fullest;
}

/** Makes a bin's probes on the copy of its region, and marks each key that finds a bit clear. */
function probeBin(start: u32, end: u32, sets: bool): void {
  let firstKey: u32 = 0;
  for (let at = start; at < end; at += 4) {
    const entry = load<u32>(at, BINS);
    const isProbe = u32(i32(entry) >= 0);
    firstKey = select<u32>(firstKey, entry ^ STARTS_RUN, isProbe);
    const address = (entry & IN_REGION) >> 3;
    const byte = u32(load<u8>(address, REGION));
    const wasClear = isProbe & ~(byte >> (entry & 7));
    if (sets) store<u8>(address, byte | (isProbe << (entry & 7)), REGION);
    const key = firstKey + (entry >> REGION_SHIFT);
    store<u8>(key >> 3, load<u8>(key >> 3, MARKS) | (wasClear << (key & 7)), MARKS);
  }
}

export function add(start: u32, end: u32): void {
  probeBin(start, end, true);
}

export function has(start: u32, end: u32): void {
  probeBin(start, end, false);
}
