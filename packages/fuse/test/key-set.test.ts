import { KeySet, Seen } from "@bloomkit/builds";
import { expect, test } from "vitest";

// A filter needs half a billion keys to have more segments than its keys have bins.
test.each([1, 4, 256, 1024, 65_536])(
  "each of %i segments gathers its own keys, once each",
  (segments) => {
    const set = new KeySet();
    const draws = Array.from({ length: 3000 }, (_, i) => Math.imul(i, 0x9e3779b1));
    for (const s of [...draws, ...draws]) set.add(s, 1, 2);
    Array.from(set.close());
    const counts = set.countBySegment(segments);
    const words = new Int32Array(3 * draws.length);
    let count = 0;
    for (let segment = 0; segment < segments; segment++) {
      const end = set.gather(segment, segments, words, count);
      if (end - count !== counts[segment]) throw new Error(`segment ${segment} was miscounted`);
      for (; count < end; count++)
        expect(Math.floor(((words[3 * count] >>> 0) * segments) / 2 ** 32)).toBe(segment);
    }
    expect([set.size, count, new Set(words.filter((_, i) => i % 3 === 0)).size]).toEqual([
      3000, 3000, 3000,
    ]);
  },
);

test("the set that finds repeats outgrows the size that it was readied for", () => {
  const seen = new Seen();
  const keys = Array.from({ length: 1000 }, (_, i) =>
    Int32Array.of(Math.imul(i, 0x9e3779b1), i, 2),
  );
  for (const _round of [1, 2]) {
    seen.reset(3);
    expect(keys.filter((key) => seen.add(key, 0))).toHaveLength(1000);
    expect(keys.filter((key) => !seen.has(key, 0) || seen.add(key, 0))).toEqual([]);
  }
});
