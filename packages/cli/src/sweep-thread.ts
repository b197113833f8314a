import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { BATCH_KEYS, BITS_KERNEL, sweeper } from "@bloomkit/core/internal/engine";
import { tableOf } from "@bloomkit/core/internal/storage";
import type { Order, SweepJob } from "./filters/threaded-sweep.js";

// A program of its own, and the other side of filters/threaded-sweep.ts. It ends at once if it cannot sweep.

const { shape, segments, request } = workerData as SweepJob;
const port = parentPort as MessagePort;
const data = segments.map((place) => new Uint8Array(...place));
const sweep = sweeper?.start({ kernel: BITS_KERNEL }, tableOf(shape, 0, data), request);

if (sweep) {
  port.on("message", ([block, words, isLast]: Order) => {
    const digests = new Int32Array(block, 0, words);
    for (let at = 0; at < digests.length; at += 4 * BATCH_KEYS) {
      const batch = digests.subarray(at, at + 4 * BATCH_KEYS);
      sweep.take({ digests: batch, size: batch.length / 4, first: 0 });
    }
    if (isLast) sweep.finish();
    port.postMessage({ swept: sweep.count });
  });
  port.postMessage({ swept: 0 });
}
