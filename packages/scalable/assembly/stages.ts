// AssemblyScript. The scalable probe rule of src/rule.ts.

import { hasBits, hasBitsInLanes, setBits } from "../../core/assembly/bits";
import {
  answer,
  h1Of,
  h2Of,
  h3Of,
  h4Of,
  indexOf,
  lastTable,
  TABLE,
  tableBefore,
} from "../../core/assembly/draws";
import { answerLanes, hashWords } from "../../core/assembly/lanes";
import { MAX_TABLES } from "../../core/assembly/sizes";

const FACTORS = memory.data(4 * MAX_TABLES, 4);
for (let stage = 0, factor: u32 = 1; stage < MAX_TABLES; stage++, factor *= 0x9e3779b1) {
  store<u32>(FACTORS + 4 * stage, factor);
}

function factorOf(stage: usize): u32 {
  return load<u32>(FACTORS + 4 * indexOf(stage));
}

/** 1 if a key is in the stage `newest` or in one before it. */
function inStages(newest: usize, h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  for (let stage = newest; stage >= TABLE; stage = tableBefore(stage)) {
    if (hasBits(stage, h1 * factorOf(stage), h2, h3, h4)) return 1;
  }
  return 0;
}

/** The same for the batch's four keys from `key` on, with a bit for each. */
function lanesInStages(newest: usize, key: u32): u32 {
  const h1 = hashWords(key, 1);
  const h2 = hashWords(key, 2);
  const h3 = hashWords(key, 3);
  const h4 = hashWords(key, 4);
  let found: u32 = 0;
  for (let stage = newest; stage >= TABLE && found !== 15; stage = tableBefore(stage)) {
    found |= hasBitsInLanes(stage, i32x4.mul(h1, i32x4.splat(factorOf(stage))), h2, h3, h4);
  }
  return found;
}

function addToNewest(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return setBits(lastTable(), h1 * factorOf(lastTable()), h2, h3, h4);
}

export function add(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return inStages(tableBefore(lastTable()), h1, h2, h3, h4) ? 0 : addToNewest(h1, h2, h3, h4);
}

export function has(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return inStages(lastTable(), h1, h2, h3, h4);
}

export function addBatch(size: u32): void {
  let known: u32 = 0;
  for (let i: u32 = 0; i < size; i++, known >>= 1) {
    // The older stages are full, so no key of the batch can change what they say of another.
    if ((i & 3) === 0) known = lanesInStages(tableBefore(lastTable()), i);
    answer(i, known & 1 ? 0 : addToNewest(h1Of(i), h2Of(i), h3Of(i), h4Of(i)));
  }
}

export function hasBatch(size: u32): void {
  for (let i: u32 = 0; i < size; i += 4) answerLanes(i, lanesInStages(lastTable(), i));
}
