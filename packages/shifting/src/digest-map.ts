import { nextDraw } from "@bloomkit/core/internal/storage";

/** Four hash words, then a value that is 0 only in an empty slot. */
const SLOT_WORDS = 5;
const MAX_KEYS = 200_000_000;

/**
 * A number for each distinct key, told apart by its 128-bit hash. A `Map` would stop slot 2²⁴ keys,
 * and would need a string for each.
 */
export class DigestMap {
  size = 0;
  private slotBits = 8;
  private words = new Int32Array(SLOT_WORDS << this.slotBits);

  /** Replaces the value of the key whose hash is at `digests[at]`. `update` must not return 0. */
  update(digests: Int32Array, at: number, update: (value: number) => number): void {
    const slot = this.find(digests, at);
    const { words } = this;
    const old = words[slot + 4];
    words[slot + 4] = update(old);
    if (old !== 0) return;
    for (let i = 0; i < 4; i++) words[slot + i] = digests[at + i];
    if (++this.size > MAX_KEYS)
      throw new RangeError(`there are more than the limit of ${MAX_KEYS} distinct keys`);
    if (this.size > 0.75 * 2 ** this.slotBits) this.grow();
  }

  forEach(visit: (digests: Int32Array, at: number, value: number) => void): void {
    visitSlots(this.words, visit);
  }

  private find(digests: Int32Array, at: number): number {
    const { words } = this;
    let slot =
      SLOT_WORDS *
      ((nextDraw(digests[at], digests[at + 1]) ^ (digests[at] >>> 8)) & ((1 << this.slotBits) - 1));
    while (
      words[slot + 4] !== 0 &&
      (words[slot] !== digests[at] ||
        words[slot + 1] !== digests[at + 1] ||
        words[slot + 2] !== digests[at + 2] ||
        words[slot + 3] !== digests[at + 3])
    ) {
      slot += SLOT_WORDS;
      if (slot === words.length) slot = 0;
    }
    return slot;
  }

  private grow(): void {
    const old = this.words;
    this.slotBits++;
    this.words = new Int32Array(2 * old.length);
    visitSlots(old, (digests, at) => {
      const slot = this.find(digests, at);
      for (let i = 0; i < SLOT_WORDS; i++) this.words[slot + i] = digests[at + i];
    });
  }
}

function visitSlots(
  words: Int32Array,
  visit: (digests: Int32Array, at: number, value: number) => void,
): void {
  for (let at = 0; at < words.length; at += SLOT_WORDS) {
    if (words[at + 4] !== 0) visit(words, at, words[at + 4]);
  }
}
