import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildFile } from "@bloomkit/disk/node";
import { FuseFilter } from "@bloomkit/fuse";
import { BlockedBloomFilter, BloomFilter, lines, type PackedKeys } from "@bloomkit/standard";
import { makeKeys, makeLines } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import { inScratch } from "../support/scratch.js";
import { bloomkit, hasGnuTime, timeJobs } from "./command.js";
import { atMost, type Outcome, skipped } from "./suite.js";

const WORKER = fileURLToPath(new URL("speed/in-place-worker.js", import.meta.url));
const KEYS = 1e7;
/** About what pwqfilter gives when it is full. */
const PEER_RATE = 1e-9;

function* urls(): Generator<PackedKeys> {
  for (const chunk of makeLines("URLs", 0, KEYS)) yield lines(chunk);
}

function writeList(directory: string): string {
  const path = join(directory, "urls.txt");
  for (const chunk of makeLines("URLs", 0, KEYS)) appendFileSync(path, chunk);
  return path;
}

const work = <T>(...args: string[]): T =>
  JSON.parse(execFileSync(process.execPath, [WORKER, ...args], { encoding: "utf8" }));

export async function inPlaceCommand(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("check in place", "GNU time");
  return inScratch(async (directory) => {
    const [list, file] = [writeList(directory), join(directory, "large.bloom")];
    await buildFile(BloomFilter, file, urls(), { capacity: 2e9 });
    const [key] = makeKeys("URLs", 0, 1);
    const starts = timeJobs(
      {
        "node -e 0": { command: [process.execPath, "-e", "0"] },
        "check --key": bloomkit("check", file, "--key", String(key)),
        "check --key --no-verify": bloomkit("check", file, "--key", String(key), "--no-verify"),
      },
      directory,
      15,
    );
    const lists = timeJobs(
      {
        "check --count --memory 500MB, ten million lines": bloomkit(
          "check",
          file,
          list,
          "-c",
          "--memory",
          "500MB",
        ),
        "loadFile and hasEach, ten million lines": {
          command: [process.execPath, WORKER, "loadAndCheck", file, list],
        },
      },
      directory,
      3,
    );
    return {
      title: "The command, on a file of 2.4 GB in the page cache",
      rows: [...starts, ...lists],
      verdicts: [
        atMost("check --key against node -e 0", starts[1].seconds / starts[0].seconds, 2),
        atMost("check --key: peak MB", starts[1].peakMB, 100),
        atMost("check in place against loading", lists[0].seconds / lists[1].seconds, 1.5),
        atMost("check --memory 500MB: peak MB", lists[0].peakMB, 500),
      ],
    };
  });
}

export function inPlaceCalls(): Promise<Outcome> {
  return inScratch(async (directory) => {
    const [blocked, fuse, standard] = ["blocked", "fuse", "standard"].map((name) =>
      join(directory, name),
    );
    await buildFile(BlockedBloomFilter, blocked, urls(), { capacity: 2e8 });
    await buildFile(BloomFilter, standard, urls());
    await buildFile(FuseFilter, fuse, urls(), { errorRate: PEER_RATE });
    const besides = Array.from({ length: 5 }, () =>
      ["used", "unused"].map((use) => work<number>("beside", standard, use)),
    );
    const rows = [
      ["has on a blocked file, against 1 readSync", ...work<number[]>("has", blocked, "1")],
      ["has on a fuse file, against 3 readSync", ...work<number[]>("has", fuse, "3")],
      [
        "has in memory beside a file, against none",
        ...[0, 1].map((i) => Math.min(...besides.map((pair) => pair[i]))),
      ],
    ].map(([call, ours, baseline]) => ({
      call,
      nanoseconds: rounded(Number(ours)),
      baseline: rounded(Number(baseline)),
      ratio: rounded(Number(ours) / Number(baseline)),
    }));
    return {
      title: "Single calls in place, from the page cache",
      rows,
      verdicts: rows.map(({ call, ratio }, i) => atMost(String(call), ratio, i < 2 ? 2 : 1.05)),
    };
  });
}

export async function inPlacePeer(): Promise<Outcome> {
  if (!hasGnuTime() || spawnSync("pwqfilter", ["--version"]).error)
    return skipped("beside pwqfilter", "pwqfilter or GNU time");
  return inScratch(async (directory) => {
    const [list, ours, theirs] = [
      writeList(directory),
      join(directory, "ours"),
      join(directory, "theirs"),
    ];
    await buildFile(FuseFilter, ours, urls(), { errorRate: PEER_RATE });
    execFileSync("bash", ["-c", 'pwqfilter --create=10300000 -o "$0" < "$1"', theirs, list], {
      stdio: "ignore",
    });
    const jobs = {
      "hasEach in place, on the list read whole": {
        command: [process.execPath, WORKER, "hasEach", ours, list],
      },
      "check --count --memory 135MB": bloomkit("check", ours, list, "-c", "--memory", "135MB"),
      "pwqfilter --count": { command: ["pwqfilter", "-c", "-f", theirs], input: list },
    };
    const rows = timeJobs(jobs, directory, 3).map((row, i) => ({
      ...row,
      fileMB: rounded(statSync([ours, ours, theirs][i]).size / 1e6),
    }));
    return {
      title: "Ten million lines, against a fuse file and Openwall's pwqfilter, both at about 1e-9",
      rows,
      verdicts: [],
    };
  });
}
