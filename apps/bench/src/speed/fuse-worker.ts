import type { Keys } from "@bloomkit/core";
import { FuseFilter } from "@bloomkit/fuse";
import { makeKeys } from "../support/datasets.js";
import { countOnes, rounded, timedAsync } from "../support/measure.js";

// One large build, in a process of its own so that its peak memory is known.

const BATCH_KEYS = 100_000;
const [keys, errorRate] = process.argv.slice(2).map(Number);

async function* batches(): AsyncGenerator<Keys> {
  for (let from = 0; from < keys; from += BATCH_KEYS) yield makeKeys("integers", from, BATCH_KEYS);
}

const [seconds, filter] = await timedAsync(() => FuseFilter.fromBatches(batches(), { errorRate }));
const peakBytesPerKey = rounded((1024 * process.resourceUsage().maxRSS) / keys);
let lostKeys = keys;
for await (const batch of batches()) lostKeys -= countOnes(filter.hasEach(batch));
const bitsPerKey = rounded((8 * filter.byteLength) / keys);
console.log(
  JSON.stringify({ errorRate, seconds: rounded(seconds), peakBytesPerKey, bitsPerKey, lostKeys }),
);
