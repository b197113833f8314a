import type { DistinctKeys } from "@bloomkit/core/internal";
import type { Batch } from "@bloomkit/core/internal/engine";
import { MAX_SEGMENTS } from "@bloomkit/core/internal/sizing";
import { reduce, segmentDraw } from "@bloomkit/core/internal/storage";
import type { Spill } from "./spill.js";

const KEY_WORDS = 3;
/** Repeats are looked for among about this many keys at a time. */
const PART_KEYS = 2 ** 19;

/** The distinct keys among some hashes, which are gathered in `words`. */
class Gathering {
  words: Int32Array = new Int32Array();
  /** Where in `words` the next key goes. */
  end = 0;
  /** Where in `words` each slot's key starts, plus one. */
  private slots = new Int32Array();

  /** Starts afresh, to write at most `keys` keys to `words` from offset `start` on. */
  reset(words: Int32Array, start: number, keys: number): void {
    const length = 2 ** Math.ceil(Math.log2(1.5 * keys + 2));
    if (this.slots.length < length) this.slots = new Int32Array(length);
    else this.slots.fill(0);
    this.words = words;
    this.end = start;
  }

  addAll(digests: Int32Array): void {
    const { words, slots } = this;
    for (let at = 0; at < digests.length; at += 4) {
      const s = segmentDraw(digests[at + 3]);
      const slot = this.slotOf(s, digests[at], digests[at + 1]);
      if (slots[slot] !== 0) continue;
      if (this.end === words.length)
        throw new RangeError("too many keys have nearly the same hash: choose another seed");
      slots[slot] = this.end + 1;
      words[this.end++] = s;
      words[this.end++] = digests[at];
      words[this.end++] = digests[at + 1];
    }
  }

  has(key: Int32Array, at: number): boolean {
    return this.slots[this.slotOf(key[at], key[at + 1], key[at + 2])] !== 0;
  }

  /** The slot of a key, or the free one that it would take. */
  private slotOf(s: number, h1: number, h2: number): number {
    const { words, slots } = this;
    const mask = slots.length - 1;
    for (let slot = (s ^ (h1 >>> 8)) & mask; ; slot = (slot + 1) & mask) {
      const at = slots[slot] - 1;
      if (at < 0 || (words[at] === s && words[at + 1] === h1 && words[at + 2] === h2)) return slot;
    }
  }
}

/** The distinct keys of a build, in a spill. That keeps their repeats, which are passed over at each reading. */
export class SpilledKeys implements DistinctKeys {
  size = 0;
  /** How many distinct keys each of the most segments that there can be would have. */
  private readonly counts = new Uint32Array(MAX_SEGMENTS);
  private readonly gathering = new Gathering();
  private parts = 1;
  private partWords = new Int32Array();

  constructor(private readonly spill: Spill) {}

  addBatch(batch: Batch): void {
    this.spill.addBatch(batch);
  }

  *close(): Generator<void, void> {
    const { spill, counts } = this;
    // Small parts stay in the processor's cache, and cost nothing more while each is a whole bin.
    this.parts = spill.size < 4096 ? 1 : 256;
    while (spill.size > this.parts * PART_KEYS && this.parts < MAX_SEGMENTS) this.parts *= 2;
    const mean = spill.size / this.parts;
    this.partWords = new Int32Array(
      KEY_WORDS * Math.ceil(Math.min(spill.size, 1.1 * mean + 65_536)),
    );
    for (let part = 0; part < this.parts; part++) {
      const { words, end } = this.gatherPart(part);
      for (let at = 0; at < end; at += KEY_WORDS)
        counts[reduce(words[at], MAX_SEGMENTS / 2 ** 32)]++;
      this.size += end / KEY_WORDS;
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
      this.gathering.reset(target, end, this.countOf(part, parts));
      for (const run of this.spill.runsOf(part, parts)) this.gathering.addAll(run);
      end = this.gathering.end;
    }
    return end / KEY_WORDS;
  }

  *thatItHas(asked: Int32Array, starts: readonly number[]): Generator<void, Set<number>> {
    const found = new Set<number>();
    const byPart: number[][] = Array.from({ length: this.parts }, () => []);
    for (const at of starts) byPart[reduce(asked[at], this.parts / 2 ** 32)].push(at);
    for (const [part, places] of byPart.entries()) {
      if (places.length === 0) continue;
      const keys = this.gatherPart(part);
      for (const at of places) if (keys.has(asked, at)) found.add(at);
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

  private gatherPart(part: number): Gathering {
    const { gathering, partWords } = this;
    gathering.reset(partWords, 0, partWords.length / KEY_WORDS);
    for (const run of this.spill.runsOf(part, this.parts)) gathering.addAll(run);
    return gathering;
  }
}
