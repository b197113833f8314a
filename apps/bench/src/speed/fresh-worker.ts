import { BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { type KeyKind, makeKeys } from "../support/datasets.js";
import { countOnes, rounded, timed } from "../support/measure.js";

// Single and batch calls on strings that were made just before, as those of a request or a file are. The
// collector has yet to move them, and anything that allocates makes it do so.

const KEYS = 100_000;
const ROUNDS = 21;
const KINDS: KeyKind[] = ["short strings", "URLs"];

const JOBS: Record<string, (filter: BloomFilter, keys: string[]) => number> = {
  add(filter, keys) {
    for (let i = 0; i < keys.length; i++) filter.add(keys[i]);
    return keys.length;
  },
  has(filter, keys) {
    let found = 0;
    for (let i = 0; i < keys.length; i++) if (filter.has(keys[i])) found++;
    return found;
  },
  addAll(filter, keys) {
    filter.addAll(keys);
    return keys.length;
  },
  hasEach: (filter, keys) => countOnes(filter.hasEach(keys)),
};

const filter = new BloomFilter({ capacity: KEYS });
const rows = KINDS.flatMap((kind) => {
  const keys = makeKeys(kind, 0, KEYS);
  const [json, text] = [JSON.stringify(keys), keys.join("\n")];
  const sources = { "JSON.parse": () => JSON.parse(json), split: () => text.split("\n") };
  return Object.entries(sources).map(([source, fresh]) => {
    const rounds = Array.from({ length: ROUNDS + 3 }, () =>
      Object.entries(JOBS).map(([name, job]) => {
        if (name.startsWith("add")) filter.clear();
        const young = fresh();
        const [seconds, found] = timed(() => job(filter, young));
        if (found !== KEYS) throw new Error(`${name} lost ${KEYS - found} keys`);
        return (seconds * 1e9) / KEYS;
      }),
    ).slice(3);
    const medians = Object.keys(JOBS).map((name, i) => [
      name,
      rounded(median(rounds.map((round) => round[i]))),
    ]);
    return { keys: kind, source, ...Object.fromEntries(medians) };
  });
});
console.log(JSON.stringify(rows));
