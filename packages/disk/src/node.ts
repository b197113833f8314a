/** @module @bloomkit/disk/node */

export type { DiskFilter, OpenOptions } from "./asking/disk-filter.js";
export { addToFile, type BuildResult, buildFile } from "./building/build-file.js";
export type { BuildOptions, Progress } from "./building/job.js";
export { type DurableFilter, type DurableOptions, openDurable } from "./durable/open-durable.js";
export { openFile } from "./open-file.js";
