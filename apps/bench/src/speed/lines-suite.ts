import { createReadStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BloomFilter, lines, streamLines } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makeLines } from "../support/datasets.js";
import { rounded, timedAsync } from "../support/measure.js";
import { inScratch } from "../support/scratch.js";
import { atMost, type Outcome } from "./suite.js";

const KEYS = 1e6;
const ROUNDS = 5;

export function reading(): Promise<Outcome> {
  return inScratch(async (directory) => {
    const path = join(directory, "urls.txt");
    const text = Buffer.concat([...makeLines("URLs", 0, KEYS)]);
    writeFileSync(path, text);
    const packed = lines(text);
    const streaming = (highWaterMark: number) => async (filter: BloomFilter) => {
      const source = createReadStream(path, { highWaterMark });
      for await (const keys of streamLines(source)) filter.addAll(keys);
    };
    const jobs: Record<string, (filter: BloomFilter) => Promise<unknown>> = {
      "packed already": async (filter) => filter.addAll(packed),
      "lines, from memory": async (filter) => filter.addAll(lines(text)),
      async "streamLines, 1 MiB chunks in memory"(filter) {
        async function* chunks(): AsyncGenerator<Buffer> {
          for (let at = 0; at < text.length; at += 2 ** 20) yield text.subarray(at, at + 2 ** 20);
        }
        for await (const keys of streamLines(chunks())) filter.addAll(keys);
      },
      "streamLines, a file in 1 MiB chunks": streaming(2 ** 20),
      "streamLines, in Node's usual 64 KiB": streaming(2 ** 16),
      async "reading those 64 KiB chunks alone"() {
        for await (const _ of createReadStream(path));
      },
    };
    const seconds = Object.keys(jobs).map((): number[] => []);
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [i, job] of Object.values(jobs).entries()) {
        seconds[i].push((await timedAsync(() => job(new BloomFilter({ capacity: KEYS }))))[0]);
      }
    }
    const rows = Object.keys(jobs).map((source, i) => ({
      source,
      nanoseconds: rounded((median(seconds[i].slice(1)) * 1e9) / KEYS),
    }));
    const verdicts = rows
      .filter(({ source }) => source.startsWith("streamLines"))
      .map(({ source, nanoseconds }) =>
        atMost(`${source}: time against packed keys`, nanoseconds / rows[0].nanoseconds, 1.5),
      );
    return { title: "Adding a million URLs from text, at 1%", rows, verdicts };
  });
}
