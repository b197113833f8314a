import { writeSync } from "node:fs";
import { CountingBloomFilter } from "@bloomkit/counting";
import { openDurable } from "@bloomkit/disk/node";

// Adds the keys from a number on, one count each. It prints how many are in after each flush.

export const OPTIONS = { capacity: 100_000, counterBits: 16 };
export const keysFrom = (first, count) => Array.from({ length: count }, (_, i) => first + i);

const [path, first, step, rounds] = process.argv.slice(2);
if (process.argv[1].endsWith("journaling.mjs")) {
  const filter = await openDurable(CountingBloomFilter, path, OPTIONS);
  for (let round = 1; round <= Number(rounds); round++) {
    filter.addAll(keysFrom(Number(first) + (round - 1) * step, Number(step)));
    await filter.flush();
    writeSync(1, `${Number(first) + round * step}\n`);
  }
  await filter.close();
}
