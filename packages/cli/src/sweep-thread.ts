import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { BITS_KERNEL, batchesIn, sweeper } from "@bloomkit/core/internal/engine";
import { tableOf } from "@bloomkit/core/internal/storage";
import type { Order, SweepJob } from "./filters/threaded-sweep.js";

// A program of its own, and the other side of filters/threaded-sweep.ts. It ends at once if it cannot sweep.

const { shape, segments, request } = workerData as SweepJob;
const port = parentPort as MessagePort;
const data = segments.map((place) => new Uint8Array(...place));
const sweep = sweeper?.start({ kernel: BITS_KERNEL }, tableOf(shape, 0, data), request);

if (sweep) {
  port.on("message", ([block, words, isLast]: Order) => {
    for (const batch of batchesIn(new Int32Array(block, 0, words))) sweep.take(batch);
    if (isLast) sweep.finish();
    port.postMessage({ swept: sweep.count });
  });
  port.postMessage({ swept: 0 });
}
