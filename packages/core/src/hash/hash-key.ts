import { type Hashing, isCount, type Key } from "../keys/key.js";
import { normalKey } from "../keys/normalize.js";
import {
  longestText,
  scratchIn,
  spaceFor,
  writeInteger,
  writeKey,
  writeText,
} from "../keys/scratch.js";
import { murmur } from "./murmur.js";

const scratch = /* @__PURE__ */ scratchIn(/* @__PURE__ */ new Uint8Array(65_536));
const LONGEST_TEXT = /* @__PURE__ */ longestText(scratch);
const singleDigest = /* @__PURE__ */ new Int32Array(4);

/** The four words of a key's hash, valid until the next call. */
export const digestOf = (key: Key, hashing: Hashing): Int32Array => {
  hashKey(key, hashing, singleDigest, 0);
  return singleDigest;
};

/** The same with no short cut for numbers, for a bundle that must be small. */
export const plainDigestOf = (key: Key, { seed, normalize }: Hashing): Int32Array => {
  hashNormal(normalKey(key, normalize), seed | 0, singleDigest, 0);
  return singleDigest;
};

/** Writes a key's hash to the four words of `out` at `slot`. */
export const hashKey = (key: Key, hashing: Hashing, out: Int32Array, slot: number): void => {
  // Once any filter's seed has been a double, passing it on unconverted would allocate.
  const seed = hashing.seed | 0;
  if (typeof key === "string" && key.length <= LONGEST_TEXT && hashing.normalize === "none") {
    murmur(scratch.view, 0, writeText(key, scratch), seed, out, slot);
  } else if (isCount(key)) {
    murmur(scratch.view, 0, writeInteger(key, scratch), seed, out, slot);
  } else {
    hashNormal(normalKey(key, hashing.normalize), seed, out, slot);
  }
};

function hashNormal(key: string | Uint8Array, seed: number, out: Int32Array, slot: number): void {
  // A copy costs less than a DataView for each key, and leaves room to read past the end.
  const space = spaceFor(key, scratch);
  murmur(space.view, 0, writeKey(key, space), seed, out, slot);
}
