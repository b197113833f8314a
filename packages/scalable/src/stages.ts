import {
  accelerator,
  answer,
  BATCH_KEYS,
  type Batch,
  bitAt,
  hasBits,
  nextDraw,
  reduce,
  segmentOf,
  setBits,
  type Table,
} from "@bloomkit/core/internal";

/** Stage i multiplies a key's first hash word by this to the power i, so its probes are its own. */
const STAGE_MULTIPLIER = 0x9e3779b1;
const STAGE_FACTORS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, stage) => {
  let factor = 1;
  for (let i = 0; i < stage; i++) factor = Math.imul(factor, STAGE_MULTIPLIER);
  return factor;
});

const digest = /* @__PURE__ */ new Int32Array(4);
const pending = /* @__PURE__ */ new Int32Array(4 * BATCH_KEYS);
const places = /* @__PURE__ */ new Int32Array(BATCH_KEYS);
const found = /* @__PURE__ */ new Uint8Array(BATCH_KEYS);

/** Copies the hash at `h[w]` to `out[at]`, as one stage sees it. */
function copyFor(stage: number, h: Int32Array, w: number, out: Int32Array, at: number): Int32Array {
  out[at] = Math.imul(h[w], STAGE_FACTORS[stage]);
  out[at | 1] = h[w | 1];
  out[at | 2] = h[w | 2];
  out[at | 3] = h[w | 3];
  return out;
}

/**
 * 1 if a key is in a stage from `first` up to `end`. The newest is the largest, so it goes first. It
 * probes for itself, as a call to `hasBits` for each stage would take half as long again.
 */
export function inStages(
  stages: readonly Table[],
  first: number,
  end: number,
  h: Int32Array,
  w: number,
): number {
  const h1 = h[w];
  const h2 = h[w | 1];
  const h3 = h[w | 2];
  const h4 = h[w | 3];
  for (let stage = end - 1; stage >= first; stage--) {
    const table = stages[stage];
    const segment = segmentOf(table, h4);
    const { scale } = table;
    let x = Math.imul(h1, STAGE_FACTORS[stage]);
    let y = h2;
    let all = 1;
    // Eight a turn also keeps V8 from inlining this function, and then running out of room for its helpers.
    for (let left = table.hashes; ; left -= 8) {
      all &= bitAt(segment, reduce(x, scale));
      if (left === 1) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 2) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 3) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 4 || all === 0) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 5) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 6) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 7) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 8 || all === 0) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    if (all === 1) return 1;
  }
  return 0;
}

/** The same for a batch and the stages up to `end`. A stage at a time, so that cache misses overlap. */
export function batchInStages(
  stages: readonly Table[],
  end: number,
  { digests, size }: Batch,
  out: Uint8Array,
  at: number,
): void {
  out.fill(0, at, at + size);
  for (let i = 0; i < size; i++) places[i] = i;
  for (let stage = end - 1, left = size; stage >= 0 && left > 0; stage--) {
    for (let i = 0; i < left; i++) copyFor(stage, digests, places[i] << 2, pending, i << 2);
    (accelerator.hasBits ?? hasBits)(stages[stage], pending, left, found, 0);
    const asked = left;
    left = 0;
    for (let i = 0; i < asked; i++) {
      if (found[i]) out[at + places[i]] = 1;
      else places[left++] = places[i];
    }
  }
}

/** Sets a key's bits in the newest stage. 1 if any was clear. */
export function addToNewest(stages: readonly Table[], h: Int32Array, w: number): number {
  const last = stages.length - 1;
  setBits(stages[last], copyFor(last, h, w, digest, 0), 1, answer, 0);
  return answer[0];
}
