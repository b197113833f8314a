import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { BATCH_KEYS, sweeper } from "@bloomkit/core/internal/engine";
import type { Order, SweepJob } from "./filters/threaded-sweep.js";

// A program of its own, and the other side of filters/threaded-sweep.ts. It ends at once if it cannot sweep.

const { rule, table, request } = workerData as SweepJob;
const port = parentPort as MessagePort;
const sweep = sweeper?.start(rule, table, request);

if (sweep) {
  port.on("message", ({ digests, isLast }: Order) => {
    for (let at = 0; at < digests.length; at += 4 * BATCH_KEYS) {
      const batch = digests.subarray(at, at + 4 * BATCH_KEYS);
      sweep.take({ digests: batch, size: batch.length / 4, first: 0 });
    }
    if (isLast) sweep.finish();
    port.postMessage(sweep.count);
  });
  port.postMessage(0);
}
