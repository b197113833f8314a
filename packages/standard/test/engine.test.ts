import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { disableSimd, enableSimd } from "@bloomkit/core/simd";
import { BloomFilter } from "@bloomkit/standard";
import {
  chooseEngine,
  chosenEngine,
  describeWith,
  pack,
  scratchDirectory,
  series,
  utf8,
} from "@bloomkit/testkit";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";

// The rules by which the engine is chosen. Each filter's own tests check what it computes.

const LARGE = { capacity: 60_000 };

test("it is on with no set-up, for filters from 64 KiB up", () => {
  const sized = (bytes) => new BloomFilter({ bits: 8 * bytes, hashes: 3 }).accelerated;
  expect([sized(65_532), sized(65_536)]).toEqual([false, true]);
});

test("the switch acts on the filters that are made afterwards", () => {
  const before = BloomFilter.from(["a"], LARGE);
  disableSimd();
  const without = [new BloomFilter(LARGE), before.clone(), BloomFilter.fromBytes(before.toBytes())];
  expect([enableSimd(), enableSimd()]).toEqual([true, true]);
  expect(without.map((filter) => filter.accelerated)).toEqual([false, false, false]);
  const after = without[1].clone();
  expect([before.accelerated, after.accelerated, after.equals(before)]).toEqual([true, true, true]);
});

test("even a small filter's batches are hashed there, unless their keys are scattered or mixed", () => {
  const engine = chosenEngine();
  const [hashArray, hashPacked] = [vi.fn(engine.hashArray), vi.fn(engine.hashPacked)];
  chooseEngine({ ...engine, hashArray, hashPacked });
  onTestFinished(() => chooseEngine(engine));
  const keys = series("key-", 100);
  const scattered = pack(keys);
  for (const offsets of [scattered.starts, scattered.ends]) offsets.subarray(0, 10).reverse();
  const filter = BloomFilter.from(keys);
  const wasTaken = (list, spy) => {
    filter.hasEach(list);
    return spy.mock.results.at(-1).value;
  };
  const arrays = [keys, new Set(keys), series("é", 9), [...Array(9).keys()], keys.map(utf8)];
  for (const list of arrays) expect(wasTaken(list, hashArray)).toBe(true);
  expect([wasTaken(pack(keys), hashPacked), wasTaken(scattered, hashPacked)]).toEqual([
    true,
    false,
  ]);
  expect(wasTaken([...keys, 1], hashArray)).toBe(false);
  expect([filter.accelerated, filter.hasEach(scattered).includes(0)]).toEqual([false, false]);
});

/** Runs the body of an async function in a new CommonJS process, and gives what it returns. */
function inProcess(body, { node = process.execPath, flags = [], limit = "unlimited" } = {}) {
  const script = `
    const { BloomFilter } = require("@bloomkit/standard");
    const { enableSimd } = require("@bloomkit/core/simd");
    // Reading \`accelerated\` moves a filter into the engine at once.
    const moved = (filter) => (filter.accelerated, filter);
    const large = (keys = []) => moved(BloomFilter.from(keys, ${JSON.stringify(LARGE)}));
    const KEYS = ${JSON.stringify(series("k", 50))};
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const args = ["-c", `ulimit -v ${limit}; exec "$@"`, "-", node, ...flags, "-e", script];
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync("bash", args, options));
}

const STORED = BloomFilter.from(series("k", 50), LARGE).toJSON();
const BUILD =
  "const filter = large(KEYS); return [filter.accelerated, filter.toJSON(), enableSimd()];";

test("it is on by default from CommonJS", () => {
  expect(inProcess(BUILD)).toEqual([true, STORED, true]);
});

test("with no WebAssembly, filters give the same bytes on the portable path", () => {
  expect(inProcess(BUILD, { flags: ["--jitless"] })).toEqual([false, STORED, false]);
});

const COUNT_REQUESTS = `
  let requests = 0;
  let isRefused = () => false;
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct(Memory, args) {
      requests++;
      if (isRefused()) throw new RangeError("refused");
      return new Memory(...args);
    },
  });`;

test("where every memory is refused, they do too, and only the first asks", () => {
  const body = `${COUNT_REQUESTS}
    const filters = Array.from({ length: 20 }, () => large(KEYS));
    return [filters.some((filter) => filter.accelerated), filters[19].toJSON(), requests];`;
  expect(inProcess(body, { limit: 4_000_000 })).toEqual([false, STORED, 1]);
});

test("a filter that is refused one of its several memories is portable, and whole", () => {
  const body = `${COUNT_REQUESTS}
    isRefused = () => requests > 4;
    const filter = BloomFilter.from(KEYS, { bits: 2 ** 36, hashes: 3 });
    return [filter.accelerated, KEYS.every((key) => filter.has(key)), large().accelerated, requests];`;
  expect(inProcess(body)).toEqual([false, true, false, 5]);
});

const FETCH = `
  const server = require("node:http").createServer((_, response) => response.end("served"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const text = await (await fetch("http://127.0.0.1:" + server.address().port)).text();
  server.close().closeAllConnections();`;

test.each([
  [16_000_000, 1, false],
  [64_000_000, 10, true],
])("under ulimit -v %i, %i filters leave fetch its memory", (limit, count, accelerated) => {
  const body = `
    const filters = Array.from({ length: ${count} }, () => large(KEYS));
    ${FETCH}
    return [text, filters[0].accelerated];`;
  expect(inProcess(body, { limit })).toEqual(["served", accelerated]);
});

test("15,000 live filters all work, and leave memories for fetch and others", () => {
  const body = `
    const filters = Array.from({ length: 15_000 }, (_, i) => moved(BloomFilter.from([i], { bits: 2 ** 19, hashes: 3 })));
    ${FETCH}
    const others = Array.from({ length: 5000 }, () => new WebAssembly.Memory({ initial: 1 }));
    return [
      filters.every((filter, i) => filter.has(i) && !filter.has(i + 1)),
      filters.filter((filter) => filter.accelerated).length,
      text,
      others.length,
    ];`;
  expect(inProcess(body)).toEqual([true, 511, "served", 5000]);
});

test.each([false, true])(
  "dropped filters give back their bytes, in a loop that never yields (shared: %s)",
  (shared) => {
    const body = `
    const keys = Array.from({ length: 30_000 }, (_, i) => i);
    let accelerated = 0;
    for (let i = 0; i < 100; i++) {
      const filter = BloomFilter.from(keys, { bits: 2 ** 28, hashes: 1, shared: ${shared} });
      accelerated += filter.accelerated && filter.has(i);
    }
    return [accelerated, process.resourceUsage().maxRSS / 1024];`;
    const [accelerated, peakMegabytes] = inProcess(body);
    expect(accelerated).toBe(100);
    // They come to 3,200 MB between them.
    expect(peakMegabytes).toBeLessThan(800);
  },
);

const COLLECT = "gc(); await new Promise((resolve) => setTimeout(resolve, 50));";

test("dropped filters give back their places in the engine", () => {
  const body = `
    for (let i = 0; i < 600; i++) large();
    const atLimit = large().accelerated;
    ${COLLECT}
    return [atLimit, Array.from({ length: 500 }, () => large()).every((filter) => filter.accelerated)];`;
  expect(inProcess(body, { flags: ["--expose-gc"] })).toEqual([false, true]);
});

test("those that took single keys do so after a second collection", () => {
  const body = `
    for (let i = 0; i < 600; i++) large().add(i);
    ${COLLECT} ${COLLECT}
    return Array.from({ length: 500 }, () => large()).every((filter) => filter.accelerated);`;
  expect(inProcess(body, { flags: ["--expose-gc"] })).toBe(true);
});

test("single keys reach their own filter, however many filters have come and gone", () => {
  const body = `
    const make = (seed) => ({ keys: [], filter: moved(new BloomFilter({ capacity: 60_000, seed, shared: seed % 5 === 0 })) });
    let kept = [];
    for (let round = 0; round < 5; round++) {
      kept.push(...Array.from({ length: 50 }, (_, i) => make(2 ** 32 - 1 - 50 * round - i)));
      for (const { filter, keys } of kept) {
        for (const key of [filter.seed + round, "k" + round, Uint8Array.of(round)]) {
          filter.add(key);
          keys.push(key);
          filter.has(key);
        }
      }
      kept = kept.filter((_, i) => i % 3 === 1);
      ${COLLECT}
    }
    require("@bloomkit/core/simd").disableSimd();
    return kept.map(({ filter, keys }) =>
      filter.accelerated &&
      keys.every((key) => filter.has(key)) &&
      filter.equals(BloomFilter.from(keys, { capacity: 60_000, seed: filter.seed })));`;
  expect(inProcess(body, { flags: ["--expose-gc"] })).toEqual(Array(25).fill(true));
});

test("filters that are used briefly soon take no memory of WebAssembly's, and busy ones go on doing so", () => {
  const body = `${COUNT_REQUESTS}
    const many = Array.from({ length: 200_000 }, (_, i) => i);
    const requestsOf = (filters, keys) => {
      const before = requests;
      for (let i = 0; i < filters; i++) BloomFilter.from(keys, { capacity: 1e6 });
      return requests - before;
    };
    return [requestsOf(30, KEYS), requestsOf(50, KEYS), requestsOf(3, many)];`;
  const [first, later, busy] = inProcess(body);
  expect(first).toBeGreaterThanOrEqual(20);
  expect(later).toBe(0);
  expect(busy).toBeGreaterThanOrEqual(3);
});

test("printing a filter that is waiting for the engine leaves it waiting", () => {
  const body = `${COUNT_REQUESTS}
    for (let i = 0; i < 40; i++) new BloomFilter({ capacity: 1e6 });
    const filter = new BloomFilter({ capacity: 1e6 });
    const look = (before = requests) => [/accelerated: (\\w+)/.exec(require("node:util").inspect(filter))[1], requests - before];
    return [look(), filter.accelerated, look()];`;
  expect(inProcess(body)).toEqual([["false", 0], true, ["true", 0]]);
});

const NEWER_NODE = fileURLToPath(
  new URL("../../../tests/runtimes/node_modules/.bin/node", import.meta.url),
);

describeWith("Node 24, from tests/runtimes", existsSync(NEWER_NODE), "64 workers", () => {
  test.each([process.execPath, NEWER_NODE])(
    "with 500 busy filters each leave memories for others: %#",
    (node) => {
      const worker = `
      const { BloomFilter } = require("@bloomkit/standard");
      const filters = Array.from({ length: 500 }, () => new BloomFilter({ bits: 2 ** 19, hashes: 1 }));
      const moved = filters.filter((filter, i) => filter.add(i) && filter.accelerated).length;
      const { parentPort } = require("node:worker_threads");
      parentPort.on("message", () => filters).postMessage([moved, filters.every((filter, i) => filter.has(i))]);`;
      const body = `
      const { Worker } = require("node:worker_threads");
      const workers = Array.from({ length: 64 }, () => new Worker(${JSON.stringify(worker)}, { eval: true }));
      const reports = await Promise.all(workers.map((worker) => require("node:events").once(worker, "message")));
      ${FETCH}
      const others = Array.from({ length: 2000 }, () => new WebAssembly.Memory({ initial: 1 }));
      for (const worker of workers) worker.terminate();
      return [text, others.length, reports.every(([[, isWhole]]) => isWhole), Math.min(...reports.map(([[moved]]) => moved))];`;
      expect(inProcess(body, { node })).toEqual(["served", 2000, true, 23]);
    },
  );
});

const directory = scratchDirectory();

test("a process that is restored from a snapshot has the engine, though its maker had none", () => {
  const contents = `
    const { BloomFilter } = require("@bloomkit/standard");
    const { enableSimd } = require("@bloomkit/core/simd");
    const filter = BloomFilter.from(${JSON.stringify(series("k", 50))}, ${JSON.stringify(LARGE)});
    filter.accelerated;
    require("node:v8").startupSnapshot.setDeserializeMainFunction(() =>
      console.log(JSON.stringify([filter.accelerated, filter.toJSON(), enableSimd()])));`;
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  const outfile = join(directory, "maker.cjs");
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: "node", outfile });
  const run = (...args) =>
    execFileSync(process.execPath, ["--snapshot-blob", join(directory, "blob"), ...args], {
      stdio: "pipe",
    });
  run("--build-snapshot", outfile);
  expect(JSON.parse(run())).toEqual([true, STORED, true]);
});
