import { nextDraw } from "@bloomkit/core/internal";

/** Four hash words, then a value that is 0 only in an empty slot. */
const SLOT_WORDS = 5;
const MAX_KEYS = 200_000_000;

/**
 * A number for each distinct key, told apart by its 128-bit hash. A `Map` would stop at 2²⁴ keys,
 * and would need a string for each.
 */
export class DigestMap {
  size = 0;
  private slotBits = 8;
  private words = new Int32Array(SLOT_WORDS << this.slotBits);

  /** Replaces the value of the key whose hash is at `h[w]`. `update` must not return 0. */
  update(h: Int32Array, w: number, update: (value: number) => number): void {
    const at = this.find(h, w);
    const { words } = this;
    const old = words[at + 4];
    words[at + 4] = update(old);
    if (old !== 0) return;
    for (let i = 0; i < 4; i++) words[at + i] = h[w + i];
    if (++this.size > MAX_KEYS)
      throw new RangeError(`there are more than the limit of ${MAX_KEYS} distinct keys`);
    if (this.size > 0.75 * 2 ** this.slotBits) this.grow();
  }

  forEach(visit: (h: Int32Array, w: number, value: number) => void): void {
    visitSlots(this.words, visit);
  }

  private find(h: Int32Array, w: number): number {
    const { words } = this;
    let at = SLOT_WORDS * ((nextDraw(h[w], h[w + 1]) ^ (h[w] >>> 8)) & ((1 << this.slotBits) - 1));
    while (
      words[at + 4] !== 0 &&
      (words[at] !== h[w] ||
        words[at + 1] !== h[w + 1] ||
        words[at + 2] !== h[w + 2] ||
        words[at + 3] !== h[w + 3])
    ) {
      at += SLOT_WORDS;
      if (at === words.length) at = 0;
    }
    return at;
  }

  private grow(): void {
    const old = this.words;
    this.slotBits++;
    this.words = new Int32Array(2 * old.length);
    visitSlots(old, (h, w) => {
      const at = this.find(h, w);
      for (let i = 0; i < SLOT_WORDS; i++) this.words[at + i] = h[w + i];
    });
  }
}

function visitSlots(
  words: Int32Array,
  visit: (h: Int32Array, w: number, value: number) => void,
): void {
  for (let w = 0; w < words.length; w += SLOT_WORDS) {
    if (words[w + 4] !== 0) visit(words, w, words[w + 4]);
  }
}
