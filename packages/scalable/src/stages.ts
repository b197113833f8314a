import { answer, hasBits, setBits, type Table } from "@bloomkit/core/internal";

/** Stage i multiplies a key's first hash word by this to the power i, so its probes are its own. */
const STAGE_MULTIPLIER = 0x9e3779b1;
const STAGE_FACTORS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, stage) => {
  let factor = 1;
  for (let i = 0; i < stage; i++) factor = Math.imul(factor, STAGE_MULTIPLIER);
  return factor;
});

const digest = /* @__PURE__ */ new Int32Array(4);

/** The hash at `h[w]`, as one stage sees it. */
function digestFor(stage: number, h: Int32Array, w: number): Int32Array {
  digest[0] = Math.imul(h[w], STAGE_FACTORS[stage]);
  digest[1] = h[w | 1];
  digest[2] = h[w | 2];
  digest[3] = h[w | 3];
  return digest;
}

/** 1 if a key is in any of the first `count` stages. The newest is the largest, so it goes first. */
export function inStages(
  stages: readonly Table[],
  count: number,
  h: Int32Array,
  w: number,
): number {
  for (let i = count - 1; i >= 0; i--) {
    hasBits(stages[i], digestFor(i, h, w), 1, answer, 0);
    if (answer[0] === 1) return 1;
  }
  return 0;
}

/** Sets a key's bits in the newest stage. 1 if any was clear. */
export function addToNewest(stages: readonly Table[], h: Int32Array, w: number): number {
  const last = stages.length - 1;
  setBits(stages[last], digestFor(last, h, w), 1, answer, 0);
  return answer[0];
}
