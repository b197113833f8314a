import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeKeys } from "../support/datasets.js";
import { inScratch } from "../support/scratch.js";
import { bloomkit, hasGnuTime, type Job, timeJobs } from "./command.js";
import { atMost, type Outcome, skipped } from "./suite.js";

const KEYS = 2e6;
const ROUNDS = 3;
const START_ROUNDS = 31;

const PARSE_LOOP = `
  let rest = "";
  let count = 0;
  require("node:fs")
    .createReadStream(process.argv[1], { encoding: "utf8", highWaterMark: 2 ** 18 })
    .on("data", (chunk) => {
      const lines = (rest + chunk).split("\\n");
      rest = lines.pop();
      for (const line of lines) if (JSON.parse(line).url) count++;
    })
    .on("end", () => console.log(count));`;

function writeLists(directory: string): void {
  const urls = makeKeys("URLs", 0, KEYS) as string[];
  const names = (makeKeys("short strings", 0, KEYS) as string[]).map(
    (key) => `ads.${key.slice(5)}.example`,
  );
  const lists = {
    "urls.txt": () => urls,
    "bare.csv": () => ["id,url,kind", ...urls.map((url, i) => `${i},${url},page`)],
    "quoted.csv": () => ['"id","url","kind"', ...urls.map((url, i) => `"${i}","${url}","page"`)],
    "events.jsonl": () => urls.map((url, id) => JSON.stringify({ id, url, kind: "page" })),
    "names.txt": () => names,
    "hosts.txt": () => names.map((name) => `0.0.0.0 ${name}`),
  };
  for (const [name, lines] of Object.entries(lists)) {
    writeFileSync(join(directory, name), `${lines().join("\n")}\n`);
  }
}

/** Each list, and what its time is held against. */
const LISTS: [list: string, against?: string][] = [
  ["urls.txt"],
  ["bare.csv", "urls.txt"],
  ["quoted.csv", "urls.txt"],
  ["events.jsonl"],
  ["names.txt"],
  ["hosts.txt", "names.txt"],
];

export async function formats(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("formats", "GNU time");
  return inScratch((directory) => {
    writeLists(directory);
    const jobs: Record<string, Job> = {};
    for (const [list] of LISTS) {
      const column = list.endsWith(".txt") ? [] : ["--column", "url"];
      jobs[`build ${list}`] = bloomkit("build", list, ...column, "-o", `${list}.bloom`);
      jobs[`check ${list}`] = bloomkit("check", `${list}.bloom`, list, ...column);
    }
    const loop = "a bare loop of JSON.parse";
    jobs[loop] = { command: [process.execPath, "-e", PARSE_LOOP, "events.jsonl"] };
    writeFileSync(join(directory, "small.txt"), "a\nb\n");
    timeJobs({ build: bloomkit("build", "small.txt", "-o", "small.bloom") }, directory, 1);
    const starts = {
      "check --key": bloomkit("check", "small.bloom", "--key", "a"),
      "node -e 0": { command: [process.execPath, "-e", "0"] },
    };
    const rows = [
      ...timeJobs(jobs, directory, ROUNDS),
      ...timeJobs(starts, directory, START_ROUNDS),
    ];
    const seconds = Object.fromEntries(rows.map((row) => [row.command, row.seconds]));
    const verdict = (ours: string, theirs: string, bound: number): ReturnType<typeof atMost> =>
      atMost(`${ours}: time against ${theirs}`, seconds[ours] / seconds[theirs], bound);
    return {
      title: "Two million keys in each format, and one key alone",
      rows,
      verdicts: [
        ...["build", "check"].flatMap((verb) => [
          ...LISTS.flatMap(([list, against]) =>
            against ? verdict(`${verb} ${list}`, `${verb} ${against}`, 2.5) : [],
          ),
          verdict(`${verb} events.jsonl`, loop, 1.5),
        ]),
        verdict("check --key", "node -e 0", 1.5),
      ],
    };
  });
}
