import { parentPort, workerData } from "node:worker_threads";
import { BlockedBloomFilter, BloomFilter, type SharedHandle } from "@bloomkit/standard";
import { makePacked } from "../support/datasets.js";

export interface Task {
  variant: "standard" | "blocked";
  handle: SharedHandle;
  method: "addAll" | "hasEach";
  /** The stretch of the keys to work on. */
  from: number;
  to: number;
}

const { bytes, starts, ends } = makePacked("UUIDs", 0, workerData);

parentPort?.on("message", ({ variant, handle, method, from, to }: Task) => {
  const filter =
    variant === "standard" ? BloomFilter.attach(handle) : BlockedBloomFilter.attach(handle);
  filter[method]({ bytes, starts: starts.subarray(from, to), ends: ends.subarray(from, to) });
  parentPort?.postMessage("done");
});
parentPort?.postMessage("ready");
