import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { chosenEngine, definitionOf, stateOf } from "./core.ts";
import { anyKeyList, chunked, ones, pack, sameBytes, series } from "./keys.ts";
import { isOnEngine, portably } from "./paths.ts";
import { referenceRead } from "./reference-reader.ts";

const FORMS = {
  single: (list) => list,
  array: (list) => list,
  iterator: (list) => list.values(),
  packed: pack,
};

/** Each call on one key, with its twin for many. */
const CALLS = { add: "addEach", has: "hasEach", count: "countEach", delete: "deleteAll" };

function call(filter, name, form, keys) {
  if (!filter[name]) return undefined;
  try {
    if (form === "single") return keys.map((key) => filter[name](key));
    return filter[CALLS[name]](FORMS[form](keys));
  } catch (error) {
    // Both paths must refuse the same key.
    if (error.name === "FilterFullError") return error.message;
    throw error;
  }
}

/** What a membership filter must do at the sizes where it takes the engine in a user's program. */
export function largeSuite({ Class, make }) {
  describe("from 64 KiB up", () => {
    test("made, cloned and loaded filters take the path in use, and have every key", async () => {
      const keys = series("key-", 60_000);
      const filter = make(keys.length);
      filter.addAll(keys);
      const bytes = filter.toBytes();
      expect(bytes.length).toBeGreaterThan(65_536);
      const loaded = [Class.fromBytes(bytes), await Class.fromStream(chunked(bytes, 9999))];
      for (const copy of [filter, filter.clone(), ...loaded]) {
        expect([copy.accelerated, ones(copy.hasEach(keys))]).toEqual([isOnEngine(), keys.length]);
        expect(sameBytes(copy.toBytes(), bytes)).toBe(true);
      }
      expect(Reflect.set(filter, "accelerated", false)).toBe(false);
      const asked = [...keys.slice(0, 100), ...series("other-", 1000)];
      const reference = referenceRead(bytes);
      expect(asked.map((key) => filter.has(key))).toEqual(asked.map((key) => !!reference.ask(key)));
    });

    test.runIf(isOnEngine())(
      "a filter moves into the engine by itself, in mid-call too, and loses nothing",
      async () => {
        const { limits } = chosenEngine();
        const usual = { ...limits };
        Object.assign(limits, { eagerBytes: Infinity, savedKeys: 0 });
        onTestFinished(() => {
          Object.assign(limits, usual);
        });
        const hasMoved = (filter) => stateOf(filter).cells.kernel !== undefined;
        const keys = series("key-", 60_000);
        const expected = portably(() => make(keys.length));
        const answers = expected.addEach(keys);
        const bytes = expected.toBytes();
        for (const form of Object.keys(FORMS)) {
          const filter = make(keys.length);
          const first = filter.addEach(keys.slice(0, 1000));
          expect(hasMoved(filter), form).toBe(false);
          const rest = Uint8Array.from(call(filter, "add", form, keys.slice(1000)));
          expect(sameBytes(Buffer.concat([first, rest]), answers), form).toBe(true);
          expect([hasMoved(filter), sameBytes(filter.toBytes(), bytes)], form).toEqual([
            true,
            true,
          ]);
        }
        const loaded = Class.fromBytes(bytes);
        expect(hasMoved(loaded)).toBe(false);
        expect(keys.filter((key) => !loaded.has(key))).toEqual([]);
        expect(hasMoved(loaded)).toBe(true);

        const large = make(4e6);
        large.addAll(keys);
        const stream = large.toStream();
        expect([hasMoved(large), large.accelerated]).toEqual([false, true]);
        expect(ones((await Class.fromStream(stream)).hasEach(keys))).toBe(keys.length);
      },
    );

    test.runIf(isOnEngine())("any calls give the same answers and bytes on both paths", () => {
      const options = fc.record({
        errorRate: fc.constantFrom(0.5, 0.1, 0.03, 0.01, 1e-3, 1e-9),
        seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
        normalize: fc.constantFrom("none", "none", "nfc", "lowercase"),
        ...(definitionOf(Class).options.includes("segments")
          ? { segments: fc.constantFrom(1, 2, 7) }
          : {}),
      });
      const keyList = fc.oneof(anyKeyList, fc.array(fc.nat(2000), { maxLength: 600, size: "max" }));
      const names = fc.constantFrom("add", ...Object.keys(CALLS));
      const step = fc.tuple(names, fc.constantFrom(...Object.keys(FORMS)));
      // Filled first, so that a wrong probe meets set bits as often as clear ones.
      const filling = pack(series("", 500_000));
      const property = fc.property(
        options,
        keyList,
        fc.array(step, { minLength: 6 }),
        (chosen, keys, steps) => {
          const capacity = Math.ceil(300_000 / -Math.log(chosen.errorRate));
          const pair = [make(capacity, chosen), portably(() => make(capacity, chosen))];
          expect(pair.map((filter) => filter.accelerated)).toEqual([true, false]);
          const ends = filling.ends.subarray(0, capacity - 100);
          const starts = filling.starts.subarray(0, capacity - 100);
          const [ours, theirs] = pair.map((filter) => [
            filter.addAll({ ...filling, starts, ends }),
            ...steps.map(([name, form], i) => call(filter, name, form, keys.slice(20 * i))),
          ]);
          expect(ours).toEqual(theirs);
          expect(sameBytes(pair[0].toBytes(), pair[1].toBytes())).toBe(true);
        },
      );
      fc.assert(property, { numRuns: 30 });
    });
  });
}
