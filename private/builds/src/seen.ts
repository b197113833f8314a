/** Repeats can make a count of keys far too high, so no more slots than this are taken on trust. */
const MOST_UNPROVEN_SLOTS = 2 ** 21;

/** A set of keys' three words, to be filled and emptied many times. A `Set` stops at 2²⁴ entries. */
export class Seen {
  /** For each slot a key's words, and the round in which they were written. */
  private slots = new Int32Array(0);
  private mask = 0;
  private round = 0;
  /** How many more keys it takes before it is half full. */
  private room = 0;

  /** Empties it, in readiness for about this many keys. */
  reset(keys: number): void {
    const most = Math.max(MOST_UNPROVEN_SLOTS, this.slots.length / 4);
    this.open(Math.min(2 ** (33 - Math.clz32(keys)), most));
  }

  /** Adds the key at `words[at]`. False if it was there. */
  add(words: Int32Array, at: number): boolean {
    const i = this.find(words, at);
    const { slots, round } = this;
    if (slots[i + 3] === round) return false;
    slots[i] = words[at];
    slots[i + 1] = words[at + 1];
    slots[i + 2] = words[at + 2];
    slots[i + 3] = round;
    if (--this.room === 0) this.grow();
    return true;
  }

  has(words: Int32Array, at: number): boolean {
    return this.slots[this.find(words, at) + 3] === this.round;
  }

  /** Where the key's slot starts, or that of the free one that it would take. */
  private find(words: Int32Array, at: number): number {
    const { slots, mask, round } = this;
    const s = words[at];
    const h1 = words[at + 1];
    const h2 = words[at + 2];
    for (let slot = (s ^ (h1 >>> 8)) & mask; ; slot = (slot + 1) & mask) {
      const i = 4 * slot;
      if (slots[i + 3] !== round) return i;
      if (slots[i] === s && slots[i + 1] === h1 && slots[i + 2] === h2) return i;
    }
  }

  private open(size: number): void {
    if (this.slots.length < 4 * size) this.slots = new Int32Array(4 * size);
    this.mask = size - 1;
    this.room = size / 2;
    this.round++;
  }

  private grow(): void {
    const { mask, round } = this;
    const old = this.slots.slice(0, 4 * (mask + 1));
    this.open(2 * (mask + 1));
    for (let i = 0; i < old.length; i += 4) if (old[i + 3] === round) this.add(old, i);
  }
}
