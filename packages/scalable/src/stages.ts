import {
  accelerator,
  answer,
  BATCH_KEYS,
  type Batch,
  hasBits,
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

/** 1 if a key is in a stage from `first` up to `end`. The newest is the largest, so it goes first. */
export function inStages(
  stages: readonly Table[],
  first: number,
  end: number,
  h: Int32Array,
  w: number,
): number {
  for (let i = end - 1; i >= first; i--) {
    hasBits(stages[i], copyFor(i, h, w, digest, 0), 1, answer, 0);
    if (answer[0] === 1) return 1;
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
