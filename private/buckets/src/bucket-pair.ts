import { damaged, viewOf } from "@bloomkit/core/internal/format";
import {
  type AskedTable,
  fieldAt,
  fingerprint,
  LIMB_BITS,
  nextDraw,
  reduce,
  type Segment,
  segmentOf,
  setField,
  type Table,
} from "@bloomkit/core/internal/storage";
import { SEARCHED_BUCKETS, SLOTS } from "../assembly/constants.js";

// Cuckoo hashing. A key's entry is in one of two buckets of four slots: its fingerprint, which is
// never 0, above a tag of `tagBits` bits. assembly/buckets.ts is the same, and makes the same moves.

type Writable = BucketPair<DataView>;

/** The two buckets in which one key's entry may be. The probes share one, aimed at each key in turn. */
class BucketPair<S extends Segment> {
  private segment!: S;
  private width = 0;
  private buckets = 0;
  private tags = 1;
  private print = 0;
  private first = 0;
  private second = 0;
  private searched: Int32Array | undefined = undefined;

  aim(table: AskedTable<S>, digests: Int32Array, at: number, tagBits: number): this {
    this.segment = segmentOf(table, digests[at | 3]);
    this.width = table.cellBits;
    this.buckets = table.cells / SLOTS;
    this.tags = 1 << tagBits;
    const draw = nextDraw(digests[at], digests[at | 1]);
    const next = nextDraw(draw, (digests[at | 1] + digests[at | 2]) | 0);
    this.print = fingerprint(draw, next, this.width - tagBits) || 1;
    this.first = reduce(digests[at], table.scale / SLOTS);
    this.second = this.otherBucket(this.first, this.print);
    return this;
  }

  /** The first cell that has the key's fingerprint, or -1. */
  find(): number {
    const cell = this.findIn(this.first, this.print);
    return cell >= 0 ? cell : this.findIn(this.second, this.print);
  }

  /** How many cells have it. */
  copies(): number {
    return this.countIn(this.first, this.print) + this.countIn(this.second, this.print);
  }

  /** Puts the key's entry in a cell. */
  write(this: Writable, cell: number, tag: number): void {
    setField(this.segment, cell, this.width, this.print * this.tags + tag);
  }

  erase(this: Writable, cell: number): void {
    setField(this.segment, cell, this.width, 0);
  }

  /** A free cell in the emptier of the key's buckets, made by moving entries if need be, or -1. */
  makeRoom(this: Writable): number {
    const { first, second } = this;
    const cell = this.findIn(this.countIn(second, 0) > this.countIn(first, 0) ? second : first, 0);
    return cell >= 0 ? cell : this.search();
  }

  /**
   * Looks breadth first for the shortest chain of moves, and only then makes them, so a failure changes
   * nothing. Node `2 + 4 * j + slot` is the other bucket of the entry in that slot of node `j`.
   */
  private search(this: Writable): number {
    this.searched ??= new Int32Array(SEARCHED_BUCKETS);
    const { searched, segment, width } = this;
    const cellBefore = (node: number): number =>
      SLOTS * searched[(node - 2) >> 2] + ((node - 2) & 3);
    searched[0] = this.first;
    searched[1] = this.second;
    for (let node = 2; node < SEARCHED_BUCKETS; node++) {
      searched[node] = this.otherBucket(searched[(node - 2) >> 2], this.printAt(cellBefore(node)));
      let hole = this.findIn(searched[node], 0);
      if (hole < 0) continue;
      for (let at = node; at >= 2; at = (at - 2) >> 2) {
        setField(segment, hole, width, fieldAt(segment, cellBefore(at), width));
        hole = cellBefore(at);
      }
      return hole;
    }
    return -1;
  }

  /** Each of the two gives the other, for any even number of buckets. Their sum is odd, so they differ. */
  private otherBucket(bucket: number, print: number): number {
    const draw = nextDraw(nextDraw(print & ((1 << LIMB_BITS) - 1), 0), 0);
    const other = (reduce(draw, this.buckets / 2 ** 32) | 1) - bucket;
    return other < 0 ? other + this.buckets : other;
  }

  private printAt(cell: number): number {
    return Math.floor(fieldAt(this.segment, cell, this.width) / this.tags);
  }

  private findIn(bucket: number, print: number): number {
    for (let cell = SLOTS * bucket; cell < SLOTS * (bucket + 1); cell++) {
      if (this.printAt(cell) === print) return cell;
    }
    return -1;
  }

  private countIn(bucket: number, print: number): number {
    let count = 0;
    for (let cell = SLOTS * bucket; cell < SLOTS * (bucket + 1); cell++) {
      if (this.printAt(cell) === print) count++;
    }
    return count;
  }
}

const pair = /* @__PURE__ */ new BucketPair();

/** A key's buckets in a table, valid until the next call. */
export const bucketsOf = <S extends Segment>(
  table: AskedTable<S>,
  digests: Int32Array,
  at: number,
  tagBits: number,
): BucketPair<S> => (pair as BucketPair<S>).aim(table, digests, at, tagBits);

/** How many cells have a key's fingerprint. It has its own pair, which keeps no filter from being freed. */
export const copiesOf = (table: Table, digests: Int32Array, at: number): number =>
  new BucketPair().aim(table, digests, at, 0).copies();

/** How many entries a stored table has with each tag. */
export function countEntries({ data, cells, cellBits }: Table, tagBits: number): number[] {
  const tags = 1 << tagBits;
  const counts = new Array<number>(tags).fill(0);
  for (const bytes of data) {
    const segment = viewOf(bytes);
    for (let cell = 0; cell < cells; cell++) {
      const entry = fieldAt(segment, cell, cellBits);
      if (entry > 0 && entry < tags) throw damaged("it has an entry with no fingerprint");
      counts[entry & (tags - 1)] += Number(entry > 0);
    }
  }
  return counts;
}
