import { type DistinctKeys, type Pausable, Seen } from "@bloomkit/builds";
import type { Batch } from "@bloomkit/core/internal/engine";
import { MAX_SEGMENTS } from "@bloomkit/core/internal/sizing";
import { reduce, segmentDraw } from "@bloomkit/core/internal/storage";
import type { Spill } from "./spill.js";

const KEY_WORDS = 3;
/** Repeats are looked for among about this many keys at a time. */
const PART_KEYS = 2 ** 19;

/** The distinct keys of a build, in a spill. That keeps their repeats, which are passed over at each reading. */
export class SpilledKeys implements DistinctKeys {
  size = 0;
  /** How many distinct keys each of the most segments that there can be would have. */
  private readonly counts = new Uint32Array(MAX_SEGMENTS);
  private readonly seen = new Seen();
  private parts = 1;

  constructor(private readonly spill: Spill) {}

  addBatch(batch: Batch): void {
    this.spill.addBatch(batch);
  }

  *close(): Pausable<void> {
    const { spill, counts } = this;
    // Small parts stay in the processor's cache, and cost nothing more while each is a whole bin.
    this.parts = spill.size < 4096 ? 1 : 256;
    while (spill.size > this.parts * PART_KEYS && this.parts < MAX_SEGMENTS) this.parts *= 2;
    for (let part = 0; part < this.parts; part++) {
      this.forEachIn(part, this.parts, (key) => {
        counts[reduce(key[0], MAX_SEGMENTS / 2 ** 32)]++;
        this.size++;
      });
      yield;
    }
  }

  countBySegment(segments: number): Uint32Array {
    return Uint32Array.from({ length: segments }, (_, segment) => this.countOf(segment, segments));
  }

  gather(segment: number, segments: number, target: Int32Array, first: number): number {
    const parts = Math.max(segments, this.parts);
    let end = KEY_WORDS * first;
    for (
      let part = (segment * parts) / segments;
      part < ((segment + 1) * parts) / segments;
      part++
    ) {
      this.forEachIn(part, parts, (key) => {
        for (let word = 0; word < KEY_WORDS; word++) target[end++] = key[word];
      });
    }
    return end / KEY_WORDS;
  }

  *thatItHas(asked: Int32Array, starts: readonly number[]): Pausable<Set<number>> {
    const found = new Set<number>();
    const byPart: number[][] = Array.from({ length: this.parts }, () => []);
    for (const at of starts) byPart[reduce(asked[at], this.parts / 2 ** 32)].push(at);
    for (const [part, places] of byPart.entries()) {
      if (places.length === 0) continue;
      this.forEachIn(part, this.parts, () => {});
      for (const at of places) if (this.seen.has(asked, at)) found.add(at);
      yield;
    }
    return found;
  }

  private countOf(segment: number, segments: number): number {
    const width = MAX_SEGMENTS / segments;
    return this.counts
      .subarray(segment * width, (segment + 1) * width)
      .reduce((sum, count) => sum + count, 0);
  }

  /** Visits each distinct key of a part, and leaves them all in `seen`. */
  private forEachIn(part: number, parts: number, visit: (key: Int32Array) => void): void {
    const { seen, spill } = this;
    const key = new Int32Array(KEY_WORDS);
    seen.reset(spill.size / parts);
    for (const run of spill.runsOf(part, parts)) {
      for (let at = 0; at < run.length; at += 4) {
        key[0] = segmentDraw(run[at + 3]);
        key[1] = run[at];
        key[2] = run[at + 1];
        if (seen.add(key, 0)) visit(key);
      }
    }
  }
}
