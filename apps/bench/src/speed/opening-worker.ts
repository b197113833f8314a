import { loadFile } from "@bloomkit/core/node";
import { openDurable } from "@bloomkit/disk/node";
import { BloomFilter } from "@bloomkit/standard";
import { timedAsync } from "../support/measure.js";

// Opens a file in a process that has just started, as one does after a crash, and prints the seconds.

const [how, path] = process.argv.slice(2);
const open = (): Promise<BloomFilter> =>
  how === "recover" ? openDurable(BloomFilter, path) : loadFile(BloomFilter, path);
console.log((await timedAsync(open))[0]);
