import { BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makePacked } from "../support/datasets.js";
import { drain, rounded, timedAsync } from "../support/measure.js";
import { atLeast, type Outcome } from "./suite.js";

const ROUNDS = 3;

export async function storage(): Promise<Outcome> {
  // Enough keys to touch every page, which is all that the speed depends on.
  const filter = BloomFilter.from(makePacked("integers", 0, 1e6), { capacity: 4e8 });
  const bytes = filter.toBytes();
  const source = (): ReadableStream<Uint8Array> =>
    new ReadableStream({
      start(controller) {
        for (let at = 0; at < bytes.length; at += 2 ** 16)
          controller.enqueue(bytes.subarray(at, at + 2 ** 16));
        controller.close();
      },
    });
  const jobs = {
    toStream: () => drain(filter.toStream()),
    fromStream: () => BloomFilter.fromStream(source()),
    "a plain copy to new memory": async () => bytes.slice(),
  };
  const rows = [];
  for (const [method, job] of Object.entries(jobs)) {
    const seconds: number[] = [];
    for (let i = 0; i <= ROUNDS; i++) seconds.push((await timedAsync<unknown>(job))[0]);
    rows.push({
      method,
      megabytesPerSecond: rounded(bytes.length / 1e6 / median(seconds.slice(1))),
    });
  }
  return {
    title: `Saving and loading ${Math.round(bytes.length / 1e6)} MB in memory, checksums included`,
    rows,
    verdicts: rows
      .slice(0, 2)
      .map((row) => atLeast(`${row.method}: MB a second`, row.megabytesPerSecond, 500)),
  };
}
