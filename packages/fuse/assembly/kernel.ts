// AssemblyScript. The rule of src/form.ts.

import {
  answer,
  cellBitsOf,
  cellsOf,
  h1Of,
  h2Of,
  h4Of,
  indexOf,
  lastTable,
  nextDraw,
  originOf,
  reduce,
  segmentOf,
  segmentsOf,
  TABLE,
} from "../../core/assembly/draws";
import { bitsFrom, fingerprint, maskOf, trailerOf } from "../../core/assembly/fields";
import { hashWords, mixLanes, reduceLanes } from "../../core/assembly/lanes";
import { ANSWERS, WORK } from "../../core/assembly/layout";
import { BATCH_KEYS } from "../../core/assembly/sizes";

const G: u32 = 0x9e3779b1;

function matches(table: usize, h1: u32, h2: u32, h4: u32): u32 {
  const s = nextDraw(h4, 0);
  const segment = segmentOf(table, h4);
  const stretchBits = u32(load<u8>(trailerOf(table, segment)));
  const salt = 2 * u32(load<u8>(trailerOf(table, segment), 1));
  const width = cellBitsOf(table);
  const stretch = reduce(
    s * segmentsOf(table) * (salt * G + 1),
    (cellsOf(table) >> stretchBits) - 2,
  );
  const x1 = nextDraw(h1 + G * (salt + indexOf(table)), h2);
  const x2 = nextDraw(x1, h2 + s);
  const x3 = nextDraw(x2, h2 + 2 * s);
  const x4 = nextDraw(x3, h2 + 3 * s);
  if (stretchBits === 0) return 0;
  const shift = 32 - stretchBits;
  const sum =
    bitsFrom(segment, width * ((stretch << stretchBits) + (x1 >> shift))) ^
    bitsFrom(segment, width * (((stretch + 1) << stretchBits) + (x2 >> shift))) ^
    bitsFrom(segment, width * (((stretch + 2) << stretchBits) + (x3 >> shift)));
  return u32((sum & maskOf(width)) === fingerprint(x4, nextDraw(x4, h2 + 4 * s), width));
}

function holds(h1: u32, h2: u32, h4: u32): u32 {
  const found = matches(TABLE, h1, h2, h4);
  if (lastTable() === TABLE) return found;
  return found ? matches(lastTable(), h1, h2, h4) : 0;
}

export function has(h1: u32, h2: u32, _h3: u32, h4: u32): u32 {
  return holds(h1, h2, h4);
}

// Rows in WORK, each with a word for every key: the first bit of each of its cells, and its fingerprint.
const ROW = 4 * BATCH_KEYS;

/** Fills the rows four keys at a time, for a table of one segment whose cells are one limb wide. */
function locate(size: u32, stretchBits: u32, salt: u32): void {
  const width = i32x4.splat(cellBitsOf(TABLE));
  const stretches = i32x4.splat((cellsOf(TABLE) >> stretchBits) - 2);
  const length = i32x4.splat(1 << stretchBits);
  for (let key: u32 = 0; key < size; key += 4) {
    const s = mixLanes(hashWords(key, 4));
    const order = i32x4.mul(s, i32x4.splat(salt * G + 1));
    let start = i32x4.shl(reduceLanes(order, stretches), stretchBits);
    let y = hashWords(key, 2);
    let x = i32x4.add(mixLanes(i32x4.add(hashWords(key, 1), i32x4.splat(G * salt))), y);
    for (let row: u32 = 0; row < 3; row++) {
      const cell = i32x4.add(start, i32x4.shr_u(x, 32 - stretchBits));
      v128.store(4 * key + ROW * row, i32x4.mul(cell, width), WORK);
      start = i32x4.add(start, length);
      y = i32x4.add(y, s);
      x = i32x4.add(mixLanes(x), y);
    }
    v128.store(4 * key, i32x4.shr_u(x, 32 - cellBitsOf(TABLE)), WORK + 3 * ROW);
  }
}

/** Answers from the rows. Larger filters wait on memory, and would gain little from them. */
function answerLocated(size: u32, segment: usize): void {
  const mask = maskOf(cellBitsOf(TABLE));
  for (let i: u32 = 0; i < size; i++) {
    const sum =
      bitsFrom(segment, load<u32>(4 * i, WORK)) ^
      bitsFrom(segment, load<u32>(4 * i, WORK + ROW)) ^
      bitsFrom(segment, load<u32>(4 * i, WORK + 2 * ROW));
    answer(i, u32(u32(sum & mask) === load<u32>(4 * i, WORK + 3 * ROW)));
  }
}

export function hasBatch(size: u32): void {
  const segment = originOf(TABLE);
  const stretchBits = u32(load<u8>(trailerOf(TABLE, segment)));
  if (segmentsOf(TABLE) > 1 || cellBitsOf(TABLE) > 25 || stretchBits === 0) {
    for (let i: u32 = 0; i < size; i++) answer(i, holds(h1Of(i), h2Of(i), h4Of(i)));
    return;
  }
  locate(size, stretchBits, 2 * u32(load<u8>(trailerOf(TABLE, segment), 1)));
  answerLocated(size, segment);
  if (lastTable() === TABLE) return;
  for (let i: u32 = 0; i < size; i++) {
    if (load<u8>(i, ANSWERS)) answer(i, matches(lastTable(), h1Of(i), h2Of(i), h4Of(i)));
  }
}
