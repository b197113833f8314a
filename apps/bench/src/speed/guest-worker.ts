import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { disableSimd } from "@bloomkit/core/simd";
import { BloomFilter } from "@bloomkit/standard";

// One program that has filters among its other work, in a process of its own. It prints its figures.

export type Program =
  | {
      name: "brief";
      engine: boolean;
      heapMB: number;
      filters: number;
      capacity: number;
      keys: number;
    }
  | { name: "workers"; workers: number; filters: number };

const program: Program = workerData ?? JSON.parse(process.argv[2]);

async function useBriefly({
  engine,
  heapMB,
  filters,
  capacity,
  keys,
}: Program & { name: "brief" }): Promise<object> {
  if (!engine) disableSimd();
  const heap = Array.from({ length: heapMB * 14_000 }, (_, i) => ({ i, name: `item-${i}` }));
  const list = Array.from({ length: keys }, (_, i) => `key-${i}`);
  globalThis.gc?.();
  const before = process.cpuUsage();
  for (let i = 0; i < filters; i++) {
    const filter = new BloomFilter({ capacity });
    for (const key of list) filter.add(key);
    await new Promise(setImmediate);
  }
  const { user, system } = process.cpuUsage(before);
  return {
    seconds: (user + system) / 1e6,
    peakMB: process.resourceUsage().maxRSS / 1000,
    kept: heap.length,
  };
}

/** How many memories the rest of the process can still have. */
function memoriesLeft(): number {
  const memories: WebAssembly.Memory[] = [];
  try {
    for (;;) memories.push(new WebAssembly.Memory({ initial: 0 }));
  } catch {
    return memories.length;
  }
}

async function crowd({ workers }: Program & { name: "workers" }): Promise<object> {
  const all = Array.from(
    { length: workers },
    () => new Worker(new URL(import.meta.url), { workerData: program }),
  );
  const counts = await Promise.all(all.map(async (worker) => (await once(worker, "message"))[0]));
  const figures = {
    inEngine: counts.reduce((sum, count) => sum + count),
    memoriesLeft: memoriesLeft(),
  };
  for (const worker of all) worker.terminate();
  return figures;
}

if (parentPort) {
  const filters = Array.from(
    { length: program.filters },
    () => new BloomFilter({ capacity: 60_000 }),
  );
  parentPort.on("message", () => filters);
  parentPort.postMessage(filters.filter((filter) => filter.accelerated).length);
} else {
  console.log(
    JSON.stringify(await (program.name === "brief" ? useBriefly(program) : crowd(program))),
  );
}
