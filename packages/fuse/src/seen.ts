/** A set of keys' three words, to be filled and emptied many times. A `Set` stops at 2²⁴ entries. */
export class Seen {
  /** For each slot a key's words, and the round in which they were written. */
  private slots = new Int32Array(0);
  private mask = 0;
  private round = 0;

  /** Empties it, with room for this many keys. */
  reset(keys: number): void {
    const size = 2 ** (33 - Math.clz32(keys));
    if (this.slots.length < 4 * size) this.slots = new Int32Array(4 * size);
    this.mask = size - 1;
    this.round++;
  }

  /** Adds the key at `words[at]`. False if it was there. */
  add(words: Int32Array, at: number): boolean {
    const { slots, mask, round } = this;
    const s = words[at];
    const h1 = words[at + 1];
    const h2 = words[at + 2];
    for (let slot = (s ^ (h1 >>> 8)) & mask; ; slot = (slot + 1) & mask) {
      const i = 4 * slot;
      if (slots[i + 3] !== round) {
        slots[i] = s;
        slots[i + 1] = h1;
        slots[i + 2] = h2;
        slots[i + 3] = round;
        return true;
      }
      if (slots[i] === s && slots[i + 1] === h1 && slots[i + 2] === h2) return false;
    }
  }
}
