import { FilterFormatError, FilterFullError } from "@bloomkit/core";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { chunked, forge, referenceRead, sameBytes, series } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RECIPES } from "../fixtures/recipes.mjs";
import { fixture } from "./repository.ts";

const EDGES = [
  0,
  -0,
  1,
  2,
  3,
  4,
  8,
  16,
  24,
  128,
  129,
  255,
  256,
  512,
  65_535,
  65_536,
  2 ** 21 + 1,
  2 ** 27,
  2 ** 32,
  2 ** 40,
  2 ** 53,
  0.5,
  0.99,
  1e-300,
  -1,
  Infinity,
  Number.NaN,
];

const headerNumbers = (file) => Math.min(1 + 7 * file[11] + file[12], (file.length - 32) >> 3);

/** Each changes a file in place. Most aim at the header, where a change can do the most harm. */
const edit = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(255)).map(
    ([at, byte]) =>
      (file) =>
        file.writeUInt8(byte, at % file.length),
  ),
  fc.tuple(fc.nat(23), fc.nat(8)).map(
    ([at, byte]) =>
      (file) =>
        file.writeUInt8(byte, 8 + (at % 6)),
  ),
  fc.tuple(fc.nat(), fc.constantFrom(...EDGES)).map(
    ([i, value]) =>
      (file) =>
        file.writeDoubleLE(value, 32 + 8 * (i % headerNumbers(file))),
  ),
  fc.tuple(fc.nat(), fc.integer({ min: -3, max: 3 })).map(([i, step]) => (file) => {
    const at = 32 + 8 * (i % headerNumbers(file));
    file.writeDoubleLE(file.readDoubleLE(at) + step, at);
  }),
);

const mutation = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  repaired: fc.constantFrom(true, true, true, false),
  resize: fc.constantFrom(0, 0, 0, 0, 0, -1, -20, 16),
});

function mutate(bytes, { edits, repaired, resize }) {
  const file = Buffer.concat([bytes], bytes.length + resize);
  const apply = (target) => edits.map((change) => change(target));
  if (repaired) return forge(file, apply);
  apply(file);
  return file;
}

async function attempt(open) {
  try {
    return await open();
  } catch (error) {
    if (error instanceof FilterFormatError) return undefined;
    throw error;
  }
}

/** The reference gives a count or an area where `has` gives only whether there is one. */
const asAnswerOf = (filter, answer) => (filter.has ? Boolean(answer) : answer);

/** A filter that opened must work: it answers rightly, keeps a new key, has sane statistics and saves. */
function expectSound(filter, file, askReference) {
  expect(filter.byteLength).toBe(file.length);
  const ask = (key) => (filter.has ?? filter.classify ?? filter.count).call(filter, key);
  const probes = series("probe-", 20);
  expect(probes.map(ask)).toEqual(probes.map(askReference));
  for (const statistic of ["estimatedCount", "currentErrorRate", "fillRatio", "safeness"].filter(
    (name) => name in filter,
  )) {
    expect(filter[statistic](), statistic).toSatisfy((value) => value >= 0 && value < Infinity);
  }
  try {
    for (let i = 0; i < 20 && filter.add; i++) {
      filter.add(`new-${i}`, 1);
      expect(filter.has(`new-${i}`)).toBe(true);
    }
  } catch (error) {
    expect(error).toBeInstanceOf(FilterFullError);
  }
}

/** Runs a fuzz, and expects it to meet both outcomes, within bounds of memory and (by timeout) time. */
async function fuzz(arbitrary, opens) {
  const outcomes = { opened: 0, refused: 0 };
  const property = fc.asyncProperty(arbitrary, async (input) => {
    const before = process.memoryUsage().arrayBuffers;
    outcomes[(await opens(input)) ? "opened" : "refused"]++;
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 22);
  });
  await fc.assert(property, { numRuns: 400 });
  expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(20);
}

const SMALL = Object.entries(RECIPES).filter(([name]) => name !== "standard-pieces");

test.each(SMALL)("a mutated %s file is refused, or is a sound filter", (name, { Class }) => {
  const original = fixture(`${name}.bloom`);
  return fuzz(mutation, async (change) => {
    const file = mutate(original, change);
    const filter = await attempt(() => Class.fromBytes(file));
    const others = [
      await attempt(() => Class.fromStream(chunked(file, 97))),
      await attempt(() => Class.fromJSON(file.toString("base64"))),
    ];
    for (const other of others) expect(other ? other.equals(filter) : !filter).toBe(true);
    if (!filter) return false;
    if (!change.repaired) expect(sameBytes(file, original)).toBe(true);
    // An expiring filter has caught up with its clock by now, so the reference reads what it saves.
    const reference = referenceRead(filter.toBytes());
    expectSound(filter, file, (key) => asAnswerOf(filter, reference.ask(key)));
    expect(Class.fromBytes(filter.toBytes()).equals(filter)).toBe(true);
    return true;
  });
});

test("a mutated Guava file is refused, or is a sound filter", () => {
  const original = new GuavaBloomFilter({ capacity: 20, funnel: "utf8" }).toBytes();
  return fuzz(
    fc.tuple(fc.nat(9), fc.nat(255), fc.constantFrom(0, 0, -1, 8)),
    async ([at, byte, resize]) => {
      const file = Buffer.concat([original.with(at, byte)], original.length + resize);
      const filter = await attempt(() => GuavaBloomFilter.fromBytes(file, { funnel: "utf8" }));
      if (filter) expectSound(filter, file, (key) => filter.hasEach([key])[0] === 1);
      return filter;
    },
  );
});
