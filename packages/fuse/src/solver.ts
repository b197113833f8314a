import type { DistinctKeys } from "@bloomkit/builds";
import { KEY_WORDS, type KeySet } from "@bloomkit/builds";
import { viewOf } from "@bloomkit/core/internal/format";
import {
  bytesAt,
  LIMB_BITS,
  setLimb,
  type Table,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import { type Layout, LEAST_STRETCH_BITS, locate, secondCell, thirdCell } from "./placing.js";
import { stretchBitsFor } from "./sizing.js";

// The order of these steps fixes the bytes that given keys produce. It depends on cells, never on the
// order of the keys.

/** At some sizes hardly any draws work with the usual stretch, so the attempts take turns with shorter ones. */
const ATTEMPTS = 12;
const SCANNED_CELLS = 4096;

/** 1 if a tally counts one key. */
const isAlone = (tally: number): number => (((tally & 255) ^ 1) - 1) >>> 31;

/** Fills the segments of a table, one after another, in the same working memory. */
export class Solver {
  /** The words of a segment's keys. */
  private readonly keys: Int32Array;
  /** Each key's place. It is written over the key, as fresh memory costs a build more than arithmetic. */
  private readonly places: Int32Array;
  private readonly highLimbs: Int32Array;
  /**
   * For each cell, how many keys have it, in the low byte, below the sum of their numbers. Once they
   * have all been peeled, its value.
   */
  private readonly tallies: Int32Array;
  /** Cells that have one key left. Those that have been dealt with make way for the steps taken. */
  private readonly queue: Int32Array;
  private readonly usualStretchBits: number;

  constructor(
    private readonly table: Table,
    mostKeys: number,
  ) {
    this.keys = new Int32Array(KEY_WORDS * mostKeys);
    this.places = this.keys;
    this.highLimbs = new Int32Array(table.cellBits > LIMB_BITS ? mostKeys : 0);
    this.tallies = new Int32Array(table.cells);
    this.queue = new Int32Array(table.cells + 1);
    this.usualStretchBits = stretchBitsFor(mostKeys);
  }

  /** Fills a segment so that its members match, and its named keys do not. False if it is too small. */
  solve(segment: number, members: DistinctKeys, named: KeySet | undefined): boolean {
    const { table, keys, places } = this;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const own = members.gather(segment, table.segments, keys, 0);
      const count = named?.gather(segment, table.segments, keys, own) ?? own;
      if (count === 0) return true;
      const stretchBits = Math.max(LEAST_STRETCH_BITS, this.usualStretchBits - (attempt % 3));
      if (!this.tally({ stretchBits, attempt }, count) || this.peel(stretchBits) < count) continue;

      for (let key = own; key < count; key++) places[KEY_WORDS * key + 2] ^= 1;
      this.assign(count, stretchBits);
      this.pack(segment, 0);
      if (table.cellBits > LIMB_BITS) {
        for (let key = 0; key < count; key++) places[KEY_WORDS * key + 2] = this.highLimbs[key];
        this.tallies.fill(0);
        this.assign(count, stretchBits);
        this.pack(segment, LIMB_BITS);
      }
      bytesAt(table, segment).set([stretchBits, attempt], trailerAt(table));
      return true;
    }
    return false;
  }

  /** False if some cell has too many keys to count. */
  private tally(layout: Layout, count: number): boolean {
    const { table, keys, places, tallies, highLimbs } = this;
    const { stretchBits } = layout;
    tallies.fill(0);
    let counts = 0;
    for (let key = 0, at = 0; key < count; key++, at += KEY_WORDS) {
      const highLimb = locate(table, layout, keys[at], keys[at + 1], keys[at + 2], places, at);
      if (key < highLimbs.length) highLimbs[key] = highLimb;
      const entry = (key << 8) | 1;
      const a = places[at];
      const b = secondCell(a, places[at + 1], stretchBits);
      const c = thirdCell(a, places[at + 1], stretchBits);
      tallies[a] += entry;
      tallies[b] += entry;
      tallies[c] += entry;
      counts |= tallies[a] | tallies[b] | tallies[c];
    }
    return (counts & 128) === 0;
  }

  /**
   * Takes away keys that are alone in a cell, for as long as there are any, and gives how many. The
   * queue's start is then the steps taken: each where a key's place is, above which cell was its own.
   */
  private peel(stretchBits: number): number {
    const { places, tallies, queue } = this;
    let next = 0;
    let end = 0;
    let peeled = 0;
    // A run of cells at a time, so that the work stays within a part that the cache holds.
    for (let first = 0; first < tallies.length; first += SCANNED_CELLS) {
      const last = Math.min(first + SCANNED_CELLS, tallies.length);
      // Each cell is written and then kept or not, as a branch on it could not be predicted.
      for (let cell = first; cell < last; cell++) {
        queue[end] = cell;
        end += isAlone(tallies[cell]);
      }
      for (; next < end; next++) {
        const cell = queue[next];
        const entry = tallies[cell];
        if (entry === 0) continue;
        const at = KEY_WORDS * (entry >>> 8);
        const a = places[at];
        const b = secondCell(a, places[at + 1], stretchBits);
        const c = thirdCell(a, places[at + 1], stretchBits);
        tallies[a] -= entry;
        queue[end] = a;
        end += isAlone(tallies[a]);
        tallies[b] -= entry;
        queue[end] = b;
        end += isAlone(tallies[b]);
        tallies[c] -= entry;
        queue[end] = c;
        end += isAlone(tallies[c]);
        queue[peeled++] = (at << 2) + (cell >> stretchBits) - (a >> stretchBits);
      }
    }
    return peeled;
  }

  /** Goes back through the steps, giving each key's own cell the value that completes its fingerprint. */
  private assign(count: number, stretchBits: number): void {
    const { places, tallies: values, queue } = this;
    for (let step = count - 1; step >= 0; step--) {
      const at = queue[step] >>> 2;
      const own = queue[step] & 3;
      const a = places[at];
      const b = secondCell(a, places[at + 1], stretchBits);
      const c = thirdCell(a, places[at + 1], stretchBits);
      const cell = a + (own & 1) * (b - a) + (own >> 1) * (c - a);
      values[cell] = values[a] ^ values[b] ^ values[c] ^ places[at + 2];
    }
  }

  /** Writes the values as the limbs that start at bit `from` of each cell. */
  private pack(segment: number, from: number): void {
    const { tallies: values } = this;
    const { cellBits } = this.table;
    const view = viewOf(bytesAt(this.table, segment));
    const width = Math.min(cellBits - from, LIMB_BITS);
    for (let cell = 0, bit = from; cell < values.length; cell++, bit += cellBits) {
      setLimb(view, bit, width, values[cell]);
    }
  }
}
