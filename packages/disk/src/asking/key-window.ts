import type { Pacer } from "@bloomkit/builds";
import { BATCH_KEYS, type Batch } from "@bloomkit/core/internal/engine";
import { type Shape, segmentIndex } from "@bloomkit/core/internal/storage";

/** A key's hash, its group, its place in the order and its answer. */
export const WINDOW_BYTES_A_KEY = 25;

/** The hashes of as many of a call's keys as are answered together. */
export class KeyWindow {
  digests: Int32Array;
  size = 0;

  /** `expected` is how many keys will come, where that is known. */
  constructor(
    private readonly mostKeys: number,
    expected: number,
  ) {
    this.digests = new Int32Array(4 * Math.min(mostKeys, expected));
  }

  get isFull(): boolean {
    return this.size + BATCH_KEYS > this.mostKeys;
  }

  add({ digests, size }: Batch): void {
    if (4 * (this.size + size) > this.digests.length) {
      const larger = new Int32Array(4 * Math.min(this.mostKeys, 4 * (this.size + size)));
      larger.set(this.digests);
      this.digests = larger;
    }
    this.digests.set(digests.subarray(0, 4 * size), 4 * this.size);
    this.size += size;
  }

  /**
   * The keys' places, in the order of the file, and where each group of them ends. The keys of a group share
   * their segment in every table. Those all rise with one draw, so their sum tells the groups apart.
   */
  async grouped(
    tables: readonly Shape[],
    pacer: Pacer,
  ): Promise<[places: Uint32Array, ends: Uint32Array]> {
    const { digests, size } = this;
    const counts = tables.map(({ segments }) => segments);
    const ends = new Uint32Array(counts.reduce((sum, count) => sum + count, 1));
    const [groups, places] = [new Uint32Array(size), new Uint32Array(size)];
    await inSlices(size, pacer, (from, to) => {
      for (let i = from; i < to; i++) {
        let group = 0;
        for (let t = 0; t < counts.length; t++)
          group += segmentIndex(counts[t], digests[4 * i + 3]);
        groups[i] = group;
        ends[group + 1]++;
      }
    });
    for (let group = 1; group < ends.length; group++) ends[group] += ends[group - 1];
    await inSlices(size, pacer, (from, to) => {
      for (let i = from; i < to; i++) places[ends[groups[i]]++] = i;
    });
    return [places, ends];
  }
}

async function inSlices(
  length: number,
  pacer: Pacer,
  work: (from: number, to: number) => void,
): Promise<void> {
  for (let from = 0; from < length; from += 65_536) {
    work(from, Math.min(length, from + 65_536));
    if (pacer.isDue) await pacer.turn();
  }
}
