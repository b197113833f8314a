import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { FuseFilter } from "@bloomkit/fuse";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { scratchDirectory, series } from "@bloomkit/testkit";

export const CLASSES = [
  BloomFilter,
  BlockedBloomFilter,
  CountingBloomFilter,
  ShiftingBloomFilter,
  ScalableBloomFilter,
  CuckooFilter,
  FuseFilter,
];
export const MEMBERS = series("Member-", 30_000);
export const integers = (from, count) => Array.from({ length: count }, (_, i) => from + i);

const directory = scratchDirectory();
let files = 0;
export const newPath = () => join(directory, `${files++}.bloom`);

export function fileOf(bytes) {
  const path = newPath();
  writeFileSync(path, bytes);
  return path;
}

/** A source that answers late, and notes its reads and its round trips. */
export function slowSource(bytes) {
  let waiting = [];
  const source = {
    size: bytes.length,
    reads: [],
    trips: 0,
    read(offset, length) {
      source.reads.push([offset, length]);
      if (waiting.length === 0) {
        source.trips++;
        setImmediate(() => {
          const all = waiting.reverse();
          waiting = [];
          for (const answer of all) answer();
        });
      }
      return new Promise((resolve) =>
        waiting.push(() => resolve(bytes.subarray(offset, offset + length))),
      );
    },
  };
  return source;
}
