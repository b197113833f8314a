// AssemblyScript. The blocked probe rule of src/blocks.ts. Here a block is exactly one cache line.

import {
  answer,
  cellsOf,
  h1Of,
  h2Of,
  h3Of,
  h4Of,
  hashesOf,
  keepReads,
  nextDraw,
  reduce,
  segmentOf,
  setBit,
  TABLE,
  wordOf,
} from "../../core/assembly/draws";

function blockOf(h1: u32, h4: u32): usize {
  return segmentOf(TABLE, h4) + ((reduce(h1, cellsOf(TABLE)) >> 9) << 6);
}

/** Nonzero if the bit that the low nine of `draw` name was clear. With `set`, it is then set. */
function probe(block: usize, draw: u32, set: bool): u32 {
  const bit = draw & 511;
  return set ? setBit(block, bit) : ~load<u32>(wordOf(block, bit)) & (1 << bit);
}

/** Whether any of a key's bits was clear. */
function anyClear(h1: u32, h2: u32, h3: u32, h4: u32, set: bool): bool {
  const block = blockOf(h1, h4);
  let x = h1;
  let y = h2;
  let clear: u32 = 0;
  for (let left = hashesOf(TABLE); ; left -= 3) {
    x = nextDraw(x, y);
    y += h3;
    clear |= probe(block, x >> 23, set);
    if (left === 1) break;
    clear |= probe(block, x >> 14, set);
    if (left === 2) break;
    clear |= probe(block, x >> 5, set);
    if (left === 3 || (!set && clear !== 0)) break;
  }
  return clear !== 0;
}

/** Reads each key's block in a loop short enough for the cache misses to overlap. */
function prefetchBlocks(size: u32): void {
  let read: u32 = 0;
  for (let i: u32 = 0; i < size; i++) read |= load<u32>(blockOf(h1Of(i), h4Of(i)));
  keepReads(read);
}

export function add(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return u32(anyClear(h1, h2, h3, h4, true));
}

export function has(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return u32(!anyClear(h1, h2, h3, h4, false));
}

export function addBatch(size: u32): void {
  prefetchBlocks(size);
  for (let i: u32 = 0; i < size; i++) answer(i, add(h1Of(i), h2Of(i), h3Of(i), h4Of(i)));
}

export function hasBatch(size: u32): void {
  prefetchBlocks(size);
  for (let i: u32 = 0; i < size; i++) answer(i, has(h1Of(i), h2Of(i), h3Of(i), h4Of(i)));
}
