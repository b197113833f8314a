import { digestOf, type Hashing } from "@bloomkit/core/internal/keys";

const HASHING: Hashing = { seed: 0, normalize: "none" };
const CHUNK_BYTES = 2 ** 20;
const LENGTH_BYTES = 4;

/** Keys in the order of their adding, packed so that millions take little more than their own bytes. */
export class KeyPile {
  size = 0;
  private readonly chunks: Buffer[] = [];
  private readonly ends: number[] = [];

  /** Gives the key's place, which is never 0. */
  add(key: Uint8Array): number {
    const { chunks, ends } = this;
    const bytes = LENGTH_BYTES + key.length;
    if ((ends.at(-1) ?? Infinity) + bytes > CHUNK_BYTES) {
      chunks.push(Buffer.allocUnsafeSlow(Math.max(CHUNK_BYTES, bytes)));
      ends.push(0);
    }
    const last = chunks.length - 1;
    const start = chunks[last].writeUInt32LE(key.length, ends[last]);
    chunks[last].set(key, start);
    ends[last] += bytes;
    this.size++;
    return last * CHUNK_BYTES + start - LENGTH_BYTES + 1;
  }

  at(place: number): Buffer {
    const chunk = this.chunks[Math.floor((place - 1) / CHUNK_BYTES)];
    const start = ((place - 1) % CHUNK_BYTES) + LENGTH_BYTES;
    return chunk.subarray(start, start + chunk.readUInt32LE(start - LENGTH_BYTES));
  }

  /** As `at(place).equals(key)`, without the cost of a view. */
  hasAt(place: number, key: Uint8Array): boolean {
    const chunk = this.chunks[Math.floor((place - 1) / CHUNK_BYTES)];
    const start = ((place - 1) % CHUNK_BYTES) + LENGTH_BYTES;
    let same = 0;
    while (same < key.length && chunk[start + same] === key[same]) same++;
    return same === key.length && chunk.readUInt32LE(start - LENGTH_BYTES) === same;
  }

  *places(): Generator<number> {
    for (const [i, end] of this.ends.entries()) {
      for (let at = 0; at < end; at += LENGTH_BYTES + this.chunks[i].readUInt32LE(at))
        yield i * CHUNK_BYTES + at + 1;
    }
  }
}

/** An exact set of keys, of a size that is known beforehand. Unlike a `Set` of strings, it makes no garbage as it fills. */
export class KeySet {
  private readonly pile = new KeyPile();
  private readonly slots: Float64Array;

  constructor(mostKeys: number) {
    this.slots = new Float64Array(Math.ceil(1.3 * mostKeys) + 1);
  }

  add(key: Uint8Array): void {
    const slot = this.slotOf(key);
    this.slots[slot] ||= this.pile.add(key);
  }

  has(key: Uint8Array): boolean {
    return this.slots[this.slotOf(key)] !== 0;
  }

  *[Symbol.iterator](): Generator<Buffer> {
    for (const place of this.pile.places()) yield this.pile.at(place);
  }

  /** The slot of a key, or the free one that it would take. */
  private slotOf(key: Uint8Array): number {
    const { slots, pile } = this;
    let slot = (digestOf(key, HASHING)[0] >>> 0) % slots.length;
    while (slots[slot] !== 0 && !pile.hasAt(slots[slot], key)) slot = (slot + 1) % slots.length;
    return slot;
  }
}
