import { BATCH_KEYS, type Batch } from "@bloomkit/core/internal/engine";
import { segmentIndex } from "@bloomkit/core/internal/storage";
import type { ScratchFile } from "./scratch-file.js";

/** A disk gives about its full speed from reads of this size. */
const LARGEST_CHUNK = 2 ** 18;
const SMALLEST_CHUNK = 2 ** 14;
const BATCH_BYTES = 16 * BATCH_KEYS;
/** With more bins than this, sorting keys into them misses the processor's caches. */
const USUAL_BINS = 1024;
export const LEAST_SPILL_BYTES = 2 ** 22;
const MOST_SPILL_BYTES = 2 ** 31;

/**
 * The hashes of a build's keys, sorted into bins by the draw that picks their segment. A segment rises with
 * that draw, so it is a run of bins whatever their number turns out to be. Each bin fills one chunk of
 * memory at a time. Full chunks stay while there is room for more, and then go to a file.
 */
export class Spill {
  /** How many keys it has. */
  size = 0;
  private readonly bins: number;
  private readonly chunkWords: number;
  private readonly pool: Int32Array;
  private unused: number;
  /** For each bin, where in the pool its next hash goes, and where its chunk ends. */
  private readonly cursors: Int32Array;
  private readonly limits: Int32Array;
  /** Each bin's full chunks, in order: a position in the file, or the complement of one in the pool. */
  private readonly full: number[][];
  private readonly buffer: Int32Array;

  /** If the number of `segments` is known, each gets a bin of its own. */
  constructor(
    private readonly file: ScratchFile,
    memory: number,
    segments = USUAL_BINS,
  ) {
    const bytes = Math.min(Math.max(memory, LEAST_SPILL_BYTES), MOST_SPILL_BYTES);
    this.bins = Math.min(segments, 2 ** Math.floor(Math.log2(bytes / SMALLEST_CHUNK)));
    const chunkBytes = Math.min(
      LARGEST_CHUNK,
      BATCH_BYTES * Math.floor(bytes / this.bins / BATCH_BYTES),
    );
    this.chunkWords = chunkBytes / 4;
    this.pool = new Int32Array(this.chunkWords * Math.floor(bytes / chunkBytes));
    this.cursors = Int32Array.from({ length: this.bins }, (_, bin) => bin * this.chunkWords);
    this.limits = this.cursors.map((start) => start + this.chunkWords);
    this.unused = this.bins * this.chunkWords;
    this.full = Array.from({ length: this.bins }, () => []);
    this.buffer = new Int32Array(this.chunkWords);
  }

  addBatch({ digests, size }: Batch): void {
    const { pool, cursors, limits, bins } = this;
    for (let at = 0; at < 4 * size; at += 4) {
      const bin = segmentIndex(bins, digests[at + 3]);
      const to = cursors[bin];
      pool[to] = digests[at];
      pool[to + 1] = digests[at + 1];
      pool[to + 2] = digests[at + 2];
      pool[to + 3] = digests[at + 3];
      cursors[bin] = to + 4;
      if (to + 4 === limits[bin]) this.nextChunk(bin);
    }
    this.size += size;
  }

  /** The hashes of one of so many segments, in runs. Each run is valid until the next is asked for. */
  *runsOf(segment: number, segments: number): Generator<Int32Array, void> {
    const { bins, pool, chunkWords, buffer } = this;
    for (
      let bin = Math.floor((segment * bins) / segments);
      bin * segments < (segment + 1) * bins;
      bin++
    ) {
      const isWhollyIn =
        bin * segments >= segment * bins && (bin + 1) * segments <= (segment + 1) * bins;
      const own = (run: Int32Array): Int32Array =>
        isWhollyIn ? run : this.keysIn(run, segment, segments);
      for (const place of this.full[bin]) {
        if (place >= 0) this.file.read(new Uint8Array(buffer.buffer), place);
        yield own(place >= 0 ? buffer : pool.subarray(~place, ~place + chunkWords));
      }
      yield own(pool.subarray(this.limits[bin] - chunkWords, this.cursors[bin]));
    }
  }

  private keysIn(run: Int32Array, segment: number, segments: number): Int32Array {
    const { buffer } = this;
    let to = 0;
    for (let at = 0; at < run.length; at += 4) {
      if (segmentIndex(segments, run[at + 3]) !== segment) continue;
      for (let word = 0; word < 4; word++) buffer[to++] = run[at + word];
    }
    return buffer.subarray(0, to);
  }

  private nextChunk(bin: number): void {
    const { pool, chunkWords } = this;
    let start = this.limits[bin] - chunkWords;
    if (this.unused < pool.length) {
      this.full[bin].push(~start);
      start = this.unused;
      this.unused += chunkWords;
    } else {
      const position = this.file.reserve(4 * chunkWords);
      this.file.write(new Uint8Array(pool.buffer, 4 * start, 4 * chunkWords), position);
      this.full[bin].push(position);
    }
    this.cursors[bin] = start;
    this.limits[bin] = start + chunkWords;
  }
}
