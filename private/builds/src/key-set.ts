import type { Batch } from "@bloomkit/core/internal/engine";
import { reduce, segmentDraw } from "@bloomkit/core/internal/storage";
import type { DistinctKeys, Pausable } from "./builder.js";
import { Seen } from "./seen.js";

/** A key is known here by three words: `s`, the draw that picks its segment, and `h1` and `h2`. */
export const KEY_WORDS = 3;
const CHUNK_WORDS = KEY_WORDS * 262_144;
/** Keys are sorted into bins by the top byte of `s`, so a segment is a run of bins, or part of one. */
const BINS = 256;

const binOf = (s: number): number => s >>> 24;

/** Some keys, sorted by bin. Bin `b` is the words from `starts[b]` to `ends[b]`. */
interface Chunk {
  readonly words: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

function copyKey(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[to] = source[from];
  target[to + 1] = source[from + 1];
  target[to + 2] = source[from + 2];
}

function sorted(unsorted: Int32Array, length: number): Chunk {
  const starts = new Int32Array(BINS + 1);
  for (let at = 0; at < length; at += KEY_WORDS) starts[binOf(unsorted[at]) + 1] += KEY_WORDS;
  for (let bin = 0; bin < BINS; bin++) starts[bin + 1] += starts[bin];
  const [words, ends] = [new Int32Array(length), starts.slice()];
  for (let at = 0; at < length; at += KEY_WORDS) {
    const bin = binOf(unsorted[at]);
    copyKey(unsorted, at, words, ends[bin]);
    ends[bin] += KEY_WORDS;
  }
  return { words, starts, ends };
}

/** The keys of a build, each as 96 bits of its hash. Add them all, then `close` it, and then read it. */
export class KeySet implements DistinctKeys {
  /** How many distinct keys it has, once it is closed. */
  size = 0;
  private readonly chunks: Chunk[] = [];
  private pending = new Int32Array(64 * KEY_WORDS);
  private length = 0;

  add(s: number, h1: number, h2: number): void {
    if (this.length === this.pending.length) this.makeRoom();
    const { pending, length } = this;
    pending[length] = s;
    pending[length + 1] = h1;
    pending[length + 2] = h2;
    this.length = length + KEY_WORDS;
  }

  addBatch({ digests, size }: Batch): void {
    for (let at = 0; at < 4 * size; at += 4)
      this.add(segmentDraw(digests[at + 3]), digests[at], digests[at + 1]);
  }

  /** Takes out the repeats, with which no table could be solved. It pauses after each bin. */
  *close(): Pausable<void> {
    this.chunks.push(sorted(this.pending, this.length));
    const seen = new Seen();
    for (let bin = 0; bin < BINS; bin++) {
      seen.reset(this.sizeOf(bin));
      for (const chunk of this.chunks) this.keepUnseen(chunk, bin, seen);
      this.size += this.sizeOf(bin);
      yield;
    }
  }

  /** How many keys each of so many segments has. */
  countBySegment(segments: number): Uint32Array {
    const counts = new Uint32Array(segments);
    for (let bin = 0; bin < BINS; bin++) {
      if (segments <= BINS) counts[(bin * segments) >> 8] += this.sizeOf(bin);
      else this.forEachIn(bin, (words, at) => counts[reduce(words[at], segments / 2 ** 32)]++);
    }
    return counts;
  }

  /** Copies one segment's keys to `target`, from its key number `first` on. Gives the number after. */
  gather(segment: number, segments: number, target: Int32Array, first: number): number {
    let to = KEY_WORDS * first;
    if (segments > BINS) {
      this.forEachIn(Math.floor((segment * BINS) / segments), (words, at) => {
        if (reduce(words[at], segments / 2 ** 32) !== segment) return;
        copyKey(words, at, target, to);
        to += KEY_WORDS;
      });
      return to / KEY_WORDS;
    }
    for (let bin = (segment * BINS) / segments; bin < ((segment + 1) * BINS) / segments; bin++) {
      for (const { words, starts, ends } of this.chunks) {
        target.set(words.subarray(starts[bin], ends[bin]), to);
        to += ends[bin] - starts[bin];
      }
    }
    return to / KEY_WORDS;
  }

  /** Of the keys that start at these places in `asked`, the places of those that are in this set. */
  *thatItHas(asked: Int32Array, starts: readonly number[]): Pausable<Set<number>> {
    const found = new Set<number>();
    const byBin: number[][] = Array.from({ length: BINS }, () => []);
    for (const at of starts) byBin[binOf(asked[at])].push(at);
    const seen = new Seen();
    for (const [bin, places] of byBin.entries()) {
      if (places.length === 0) continue;
      seen.reset(this.sizeOf(bin));
      this.forEachIn(bin, (words, at) => seen.add(words, at));
      for (const at of places) if (seen.has(asked, at)) found.add(at);
      yield;
    }
    return found;
  }

  private keepUnseen({ words, starts, ends }: Chunk, bin: number, seen: Seen): void {
    let to = starts[bin];
    for (let at = to, end = ends[bin]; at < end; at += KEY_WORDS) {
      if (!seen.add(words, at)) continue;
      if (to !== at) copyKey(words, at, words, to);
      to += KEY_WORDS;
    }
    ends[bin] = to;
  }

  private forEachIn(bin: number, visit: (words: Int32Array, at: number) => unknown): void {
    for (const { words, starts, ends } of this.chunks) {
      for (let at = starts[bin]; at < ends[bin]; at += KEY_WORDS) visit(words, at);
    }
  }

  private sizeOf(bin: number): number {
    return (
      this.chunks.reduce((sum, { starts, ends }) => sum + ends[bin] - starts[bin], 0) / KEY_WORDS
    );
  }

  private makeRoom(): void {
    const { pending } = this;
    if (pending.length < CHUNK_WORDS) {
      this.pending = new Int32Array(8 * pending.length);
      this.pending.set(pending);
    } else {
      this.chunks.push(sorted(pending, pending.length));
      this.length = 0;
    }
  }
}
