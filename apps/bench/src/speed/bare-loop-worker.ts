import { openSync, readSync } from "node:fs";
import { loadFile } from "@bloomkit/core/node";
import { BlockedBloomFilter, BloomFilter, lines } from "@bloomkit/standard";

// The least that a program could do for a list: read it, split it and make a batch call. It checks no
// text and prints no line.

const [verb, list, filterOrCapacity] = process.argv.slice(2);
const filter =
  verb === "check"
    ? await loadFile(BloomFilter, filterOrCapacity)
    : // What `dedupe` makes for that capacity.
      new BlockedBloomFilter({ capacity: 1.01 * Number(filterOrCapacity), errorRate: 5e-7 });
const file = openSync(list, "r");
const buffer = Buffer.allocUnsafe(2 ** 18);
for (let held = 0; ; ) {
  const length = held + readSync(file, buffer, held, buffer.length - held, null);
  if (length === held) break;
  const whole = buffer.lastIndexOf(0x0a, length - 1) + 1;
  const keys = lines(buffer.subarray(0, whole));
  if (verb === "check") filter.hasEach(keys);
  else filter.addEach(keys);
  held = buffer.copy(buffer, 0, whole, length);
}
