import { execFileSync } from "node:child_process";
import { readFileSync, statfsSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { addToFile, buildFile, openFile } from "@bloomkit/disk/node";
import { BloomFilter, type PackedKeys, plan } from "@bloomkit/standard";
import { bloomkit } from "../speed/command.js";
import { atLeast, atMost, type ScaleRun } from "../speed/suite.js";
import { countOnes, rounded, timed } from "../support/measure.js";
import { CHUNK_KEYS, urlChunk } from "./urls.js";

// Filters that are built and asked on disk, in bounded memory.

const LINES = fileURLToPath(new URL("scale/lines-worker.js", import.meta.url));
const SAMPLE_CHUNKS = 400;

/** Pipes the URLs of some hosts into the command. */
function piped(
  hosts: number[],
  directory: string,
  ...args: string[]
): { seconds: number; peakMB: number; output: string } {
  const figures = join(directory, "figures");
  const script = `set -o pipefail; "$0" "$1" ${hosts.join(" ")} | "\${@:2}"`;
  const command = [
    process.execPath,
    LINES,
    "/usr/bin/time",
    "-f",
    "%M",
    "-o",
    figures,
    ...bloomkit(...args).command,
  ];
  const [seconds, output] = timed(() =>
    execFileSync("bash", ["-c", script, ...command], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    }),
  );
  return {
    seconds: rounded(seconds),
    peakMB: rounded((1024 * Number(readFileSync(figures, "utf8"))) / 1e6),
    output,
  };
}

/** The command with `--memory 500MB`, beside the same command with all the memory that it wants. */
export function boundedCommand(keys: number, directory: string): ScaleRun {
  const chunks = keys / CHUNK_KEYS;
  const [bounded, whole] = ["bounded", "whole"].map((name) => join(directory, name));
  const build = (path: string, ...flags: string[]): ReturnType<typeof piped> =>
    piped([1, chunks, 1], directory, "build", "-o", path, "--capacity", String(keys), ...flags);
  const check = (hosts: number[]): ReturnType<typeof piped> =>
    piped(hosts, directory, "check", bounded, "-c", "--memory", "500MB");
  const [onDisk, inMemory] = [build(bounded, "--memory", "500MB"), build(whole)];
  execFileSync("cmp", [bounded, whole]);
  const members = check([1, chunks, chunks / SAMPLE_CHUNKS]);
  const strangers = check([chunks + 1, chunks + SAMPLE_CHUNKS, 1]);
  const sampled = SAMPLE_CHUNKS * CHUNK_KEYS;
  const row = {
    keys,
    bytes: statSync(bounded).size,
    buildSeconds: onDisk.seconds,
    inMemorySeconds: inMemory.seconds,
    peakMB: Math.max(onDisk.peakMB, members.peakMB, strangers.peakMB),
    sampled,
    falseNegatives: sampled - Number(members.output),
    measuredRate: rounded(Number(strangers.output) / sampled, 4),
  };
  return {
    row,
    verdicts: [
      atMost("bounded: peak MB", row.peakMB, 500),
      atLeast("bounded: speed against the build in memory", inMemory.seconds / onDisk.seconds, 1.5),
      atMost("bounded: false negatives", row.falseNegatives, 0),
    ],
  };
}

function* hosts(first: number, last: number, step = 1): Generator<PackedKeys> {
  for (let host = first; host <= last; host += step) yield urlChunk(host);
}

/** The library, at 0.01%, in as many rounds as the disk's room for the spill calls for. */
export async function inRounds(keys: number, directory: string): Promise<ScaleRun> {
  const [options, chunks, path] = [
    { capacity: keys, errorRate: 1e-4 },
    keys / CHUNK_KEYS,
    join(directory, "large.bloom"),
  ];
  const { bytes } = plan(options);
  const startedAt = performance.now();
  let rounds = 0;
  for (let done = 0; done < chunks; rounds++) {
    const { bavail, bsize } = statfsSync(directory);
    // The new file is written while the spill, and any old file, is still there. Other programs
    // need room too.
    const count = Math.min(
      chunks - done,
      Math.floor((0.7 * (bavail * bsize - bytes)) / 16 / CHUNK_KEYS),
    );
    if (count < 1)
      throw new Error(`${directory} has no room for a second copy of the file's ${bytes} bytes`);
    const batches = hosts(done + 1, done + count);
    await (done === 0
      ? buildFile(BloomFilter, path, batches, options)
      : addToFile(BloomFilter, path, batches));
    done += count;
    console.error(
      `  ${(done * CHUNK_KEYS).toLocaleString("en")} keys added, ${Math.round(process.uptime())} s`,
    );
  }
  const buildSeconds = rounded((performance.now() - startedAt) / 1000);
  const peakMB = rounded(process.resourceUsage().maxRSS / 976.5625);

  const filter = await openFile(BloomFilter, path, { memory: 2 ** 30 });
  const found = async (batches: Iterable<PackedKeys>): Promise<number> => {
    function* each(): Generator<Uint8Array> {
      for (const { bytes, starts, ends } of batches)
        for (let i = 0; i < starts.length; i++) yield bytes.subarray(starts[i], ends[i]);
    }
    return countOnes(await filter.hasEach(each()));
  };
  const sampled = SAMPLE_CHUNKS * CHUNK_KEYS;
  const falseNegatives = sampled - (await found(hosts(1, chunks, chunks / SAMPLE_CHUNKS)));
  const measuredRate = rounded((await found(hosts(chunks + 1, chunks + SAMPLE_CHUNKS))) / sampled);
  await filter.close();
  return {
    row: { keys, bytes, rounds, buildSeconds, peakMB, sampled, falseNegatives, measuredRate },
    verdicts: [
      atMost("ten billion: GB", bytes / 1e9, 30),
      atMost("ten billion: false negatives", falseNegatives, 0),
      atMost(
        "ten billion: rate, less 3 standard errors",
        measuredRate - 3 * Math.sqrt(1e-4 / sampled),
        1e-4,
      ),
    ],
  };
}
