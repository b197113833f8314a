// AssemblyScript. The kernel of one table under the standard probe rule.

import { bitMasks, hasBits, hasBitsInLanes, setBits } from "./bits";
import { answer, cellsOf, hashesOf, TABLE } from "./draws";
import { answerLanes, hashWords, mixLanes, reduceLanes, segmentLanes } from "./lanes";
import { WORK } from "./layout";

export function add(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return setBits(TABLE, h1, h2, h3, h4);
}

export function has(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return hasBits(TABLE, h1, h2, h3, h4);
}

// A batch is added a group at a time. WORK has a row for each probe: the address of its byte for
// each key of the group, and then the mask of its bit for each.
const GROUP_KEYS = 16;
const MASKS = 4 * GROUP_KEYS;
const ROW_BYTES = 2 * MASKS;

/** Fills the columns, from `column` on, of the batch's four keys from `key` on. */
function locate(key: u32, column: u32): void {
  const segments = segmentLanes(TABLE, hashWords(key, 4));
  const cells = i32x4.splat(cellsOf(TABLE));
  const h3 = hashWords(key, 3);
  let x = hashWords(key, 1);
  let y = hashWords(key, 2);
  for (
    let at: u32 = 4 * column, end: u32 = ROW_BYTES * hashesOf(TABLE);
    at < end;
    at += ROW_BYTES
  ) {
    const positions = reduceLanes(x, cells);
    v128.store(at, i32x4.add(segments, i32x4.shr_u(positions, 3)), WORK);
    v128.store(at, bitMasks(positions), WORK + MASKS);
    x = i32x4.add(mixLanes(x), y);
    y = i32x4.add(y, h3);
  }
}

/** Sets the bits of one column. 1 if any was clear. */
function setColumn(column: u32, end: u32): u32 {
  let fresh: u32 = 0;
  let at: u32 = 4 * column;
  do {
    const address = load<u32>(at, WORK);
    const byte = u32(load<u8>(address));
    const marked = byte | load<u8>(at, WORK + MASKS);
    store<u8>(address, marked);
    fresh |= byte ^ marked;
    at += ROW_BYTES;
  } while (at < end);
  return u32(fresh !== 0);
}

/** Finding the bits first, in vectors, leaves a loop so short that more of its cache misses overlap. */
export function addBatch(size: u32): void {
  const end: u32 = ROW_BYTES * hashesOf(TABLE);
  for (let first: u32 = 0; first < size; first += GROUP_KEYS) {
    const keys = min<u32>(GROUP_KEYS, size - first);
    for (let i: u32 = 0; i < keys; i += 4) locate(first + i, i);
    for (let i: u32 = 0; i < keys; i++) answer(first + i, setColumn(i, end));
  }
}

export function hasBatch(size: u32): void {
  for (let i: u32 = 0; i < size; i += 4) {
    const h1 = hashWords(i, 1);
    answerLanes(i, hasBitsInLanes(TABLE, h1, hashWords(i, 2), hashWords(i, 3), hashWords(i, 4)));
  }
}
