import { openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Standard from "@bloomkit/standard";
import { countOnes, timed } from "../support/measure.js";

// Prints the seconds that one checkout's library takes for a list's keys, without those of reading it.

const [checkout, list, capacity, callBytes] = process.argv.slice(2);
const { BloomFilter, lines }: typeof Standard = createRequire(
  join(checkout, "apps/bench/package.json"),
)("@bloomkit/standard");
const [file, text] = [openSync(list, "r"), Buffer.alloc(Number(callBytes))];

/** The seconds that a call takes over the whole list, and how many keys get the answer 1. */
function over(call: (keys: Standard.PackedKeys) => number | Uint8Array): [number, number] {
  let [seconds, ones] = [0, 0];
  for (let at = 0, read = 1; read > 0; at += read) {
    read = readSync(file, text, 0, text.length, at);
    const keys = lines(text.subarray(0, read));
    const [taken, result] = timed(() => call(keys));
    seconds += taken;
    ones += typeof result === "number" ? result : countOnes(result);
  }
  return [seconds, ones];
}

const [first, second] = [0, 1].map(() => new BloomFilter({ capacity: Number(capacity) }));
const results = {
  addAll: over((keys) => first.addAll(keys)),
  addEach: over((keys) => second.addEach(keys)),
  "hasEach of members": over((keys) => first.hasEach(keys)),
};
if (results["hasEach of members"][1] !== Number(capacity)) throw new Error("keys were lost");
console.log(JSON.stringify(results));
