// AssemblyScript. The standard probe rule, with the probes of many keys made in order of position.
// src/engine/wasm/sweep.ts is its other side.
//
// A bin has the probes of one region of the filter, in the order of their keys. An entry is a
// position in the region, with its key's place in a run of keys above it. A negative entry is no
// probe: it starts a run, and has the number of the run's first key.

import { cellsOf, hashesOf, TABLE } from "./draws";
import { hashWords, mixLanes, reduceLanes, segmentLanes } from "./lanes";
import { BIN_ENDS, BINS, MARKS, REGION, REGION_SHIFT, WORK } from "./layout";

const IN_REGION: u32 = (1 << REGION_SHIFT) - 1;
const STARTS_RUN: u32 = 0x80000000;
const LANE_NUMBERS = memory.data<i32>([0, 1, 2, 3]);

// A batch is sorted a group at a time. WORK has a row for each probe: its bin's place in BIN_ENDS
// for each key of the group, which becomes its own place in BINS, and then its entry for each.
const GROUP_KEYS = 16;
const ENTRIES = 4 * GROUP_KEYS;
const ROW_BYTES = 2 * ENTRIES;

/** Makes room for one more entry in a bin, and gives its place. */
function reserve(binPlace: u32): u32 {
  const end = load<u32>(binPlace, BIN_ENDS);
  store<u32>(binPlace, end + 4, BIN_ENDS);
  return end;
}

export function startRun(bins: u32, firstKey: u32): void {
  for (let bin: u32 = 0; bin < bins; bin++)
    store<u32>(reserve(4 * bin), STARTS_RUN | firstKey, BINS);
}

/** Fills the columns, from `column` on, of the batch's four keys from `key` on. */
function locate(key: u32, column: u32, place: u32, rowsEnd: u32): void {
  const firstBins = segmentLanes(TABLE, hashWords(key, 4));
  const places = i32x4.add(i32x4.splat(place + key), v128.load(LANE_NUMBERS));
  const owners = i32x4.shl(places, REGION_SHIFT);
  const cells = i32x4.splat(cellsOf(TABLE));
  const h3 = hashWords(key, 3);
  let x = hashWords(key, 1);
  let y = hashWords(key, 2);
  for (let at: u32 = 4 * column; at < rowsEnd; at += ROW_BYTES) {
    const positions = reduceLanes(x, cells);
    const regions = i32x4.shr_u(positions, REGION_SHIFT);
    const inRegions = v128.xor(positions, i32x4.shl(regions, REGION_SHIFT));
    v128.store(at, i32x4.shl(i32x4.add(firstBins, regions), 2), WORK);
    v128.store(at, v128.or(owners, inRegions), WORK + ENTRIES);
    x = i32x4.add(mixLanes(x), y);
    y = i32x4.add(y, h3);
  }
}

/**
 * Bins the probes of a batch, whose first key has this place in its run. The table's stride is the
 * number of regions in a segment.
 */
export function sortBatch(size: u32, place: u32): void {
  const rowsEnd: u32 = ROW_BYTES * hashesOf(TABLE);
  for (let first: u32 = 0; first < size; first += GROUP_KEYS) {
    const keys = min<u32>(GROUP_KEYS, size - first);
    for (let i: u32 = 0; i < keys; i += 4) locate(first + i, i, place, rowsEnd);
    for (let i: u32 = 0; i < keys; i++) {
      for (let at: u32 = 4 * i; at < rowsEnd; at += ROW_BYTES)
        store<u32>(at, reserve(load<u32>(at, WORK)), WORK);
    }
    // In a loop of their own, these stores hold up no bin's end. That saves a fifth of the time.
    for (let row: u32 = 0; row < rowsEnd; row += ROW_BYTES) {
      for (let at = row; at < row + 4 * keys; at += 4)
        store<u32>(load<u32>(at, WORK), load<u32>(at, WORK + ENTRIES), BINS);
    }
  }
}

/** The most bytes that any bin has. */
export function fullest(bins: u32, binBytes: u32): u32 {
  let most: u32 = 0;
  for (let bin: u32 = 0; bin < bins; bin++)
    most = max(most, load<u32>(4 * bin, BIN_ENDS) - bin * binBytes);
  return most;
}

// Each of these exports makes one bin's probes, on the copy of its region. A shift by an entry
// counts modulo 32, and so is a shift to its bit.

function isProbe(entry: u32): u32 {
  return ~entry >> 31;
}

/** 1 if a probe's bit was clear. */
function probe(entry: u32, sets: bool): u32 {
  const address = (entry >> 3) & ((IN_REGION >> 5) << 2);
  const word = load<u32>(address, REGION);
  if (sets) store<u32>(address, word | (isProbe(entry) << entry), REGION);
  return ~(word >> entry) & 1;
}

function mark(key: u32, bit: u32): void {
  store<u8>(key >> 3, load<u8>(key >> 3, MARKS) | (bit << (key & 7)), MARKS);
}

/** Marks each key that finds a bit clear. */
function probeAndMark(start: u32, end: u32, sets: bool): void {
  let firstKey: u32 = 0;
  for (let at = start; at < end; at += 4) {
    const entry = load<u32>(at, BINS);
    if (i32(entry) < 0) firstKey = entry ^ STARTS_RUN;
    else mark(firstKey + (entry >> REGION_SHIFT), probe(entry, sets));
  }
}

export function add(start: u32, end: u32): void {
  probeAndMark(start, end, true);
}

/** Marks take over half of an add's time, and this makes none. */
export function set(start: u32, end: u32): void {
  for (let at = start; at < end; at += 4) probe(load<u32>(at, BINS), true);
}

/** So many bytes of a bin are sifted at a time. */
const SIFTED_BYTES = 4096;

/** Most probes of a query that is swept find their bit set, and are dropped before any is marked. */
export function has(start: u32, end: u32): void {
  let kept = start;
  for (let from = start; from < end; from += SIFTED_BYTES) {
    const to = min(from + SIFTED_BYTES, end);
    // WORK takes each entry's step. In one loop, each probe would wait for the last: 1.7 times as slow.
    for (let at = from; at < to; at += 4) {
      const entry = load<u32>(at, BINS);
      store<u32>(at - from, ((entry >> 31) | probe(entry, false)) << 2, WORK);
    }
    for (let at = from; at < to; at += 4) {
      store<u32>(kept, load<u32>(at, BINS), BINS);
      kept += load<u32>(at - from, WORK);
    }
  }
  probeAndMark(start, kept, false);
}
