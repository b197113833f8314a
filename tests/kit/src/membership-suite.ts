import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { definitionOf } from "./core.ts";
import {
  anyKeyList,
  domains,
  drain,
  ones,
  pack,
  sameBytes,
  series,
  thrownBy,
  utf8,
} from "./keys.ts";
import { largeSuite } from "./large-suite.ts";
import { expectRateHolds } from "./rates.ts";
import { storageSuite } from "./storage-suite.ts";

/**
 * What every membership filter must do. `make(capacity, options)` gives an empty one. One that refuses
 * keys has `fitting(keys)` cut a list to what it takes.
 */
export function membershipSuite({
  Class,
  make,
  fitting,
  from = (keys, options) => Class.from(keys, options),
}) {
  const takes = (option) => definitionOf(Class).options.includes(option);
  const filled = (keys, options, spare = 0) => {
    const filter = make(keys.length + spare, options);
    filter.addAll(keys);
    return filter;
  };
  const exact = (options) => make(100, { errorRate: 1e-9, ...options });

  storageSuite({
    Class,
    build: (keys, options, spare) => filled(keys, options, fitting ? spare : 0),
    ask: (f, key) => (f.count ?? f.has).call(f, key),
  });

  largeSuite({ Class, make });

  describe("keys", () => {
    test.each([
      [42, 42n, "42", utf8("42"), utf8("42").buffer, runInNewContext("Uint8Array.of(52, 50)")],
      [0, -0, 0n, "0"],
      [-9007199254740991, -9007199254740991n, "-9007199254740991"],
      ["布隆过滤器", utf8("布隆过滤器")],
      ["pay 💰", Buffer.from("..pay 💰..").subarray(2, -2)],
      ["a\ud800b", "a\ufffdb", utf8("a\ufffdb")],
      ["", new Uint8Array()],
      ["é".repeat(40_000), utf8("é".repeat(40_000))],
    ])("spellings of one key are one key: %#", (...spellings) => {
      for (const added of spellings) {
        const filter = exact();
        expect(filter.add(added)).toBe(true);
        expect(spellings.filter((key) => !filter.has(key))).toEqual([]);
        expect(ones(filter.hasEach(spellings))).toBe(spellings.length);
      }
    });

    test("different keys are different", () => {
      const keys = [
        Uint8Array.of(1).buffer,
        Uint8Array.of(2).buffer,
        "a",
        "A",
        "a\0",
        "a ",
        "é",
        "e\u0301",
      ];
      expect(exact().addAll(keys)).toBe(keys.length);
    });

    test("a bad key is refused and changes nothing", () => {
      const filter = exact();
      for (const method of ["add", "has"]) {
        for (const key of [1.5, Number.NaN, Infinity, 2 ** 53, -0.1]) {
          expect(() => filter[method](key)).toThrow(RangeError);
        }
        for (const key of [null, undefined, true, {}, ["a"], Symbol("a"), new Uint16Array(2)]) {
          expect(() => filter[method](key)).toThrow(TypeError);
        }
      }
      expect(filter.equals(exact())).toBe(true);
    });

    test("normalisation applies to strings, bytes and packed keys", () => {
      const spellings = ["Café", "Cafe\u0301", "CAFÉ", "café"];
      for (const [normalize, expected] of [
        ["none", [1, 0, 0, 0]],
        ["nfc", [1, 1, 0, 0]],
        ["lowercase", [1, 1, 1, 1]],
      ]) {
        const filter = Class.fromBytes(
          filled(["Café", "@AZ["], { errorRate: 1e-9, normalize }).toBytes(),
        );
        for (const keys of [spellings, spellings.map(utf8), pack(spellings)]) {
          expect([...filter.hasEach(keys)]).toEqual(expected);
        }
        expect([...filter.hasEach(pack(["@az[", "`az{"], 0x0a))]).toEqual([expected[3], 0]);
      }
    });
  });

  describe("batches", () => {
    test("single, array, iterator and packed calls agree, and no key is lost", () => {
      const options = fc.record({
        errorRate: fc.constantFrom(0.6, 0.2, 0.1, 0.05, 0.01, 1e-6),
        seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
        normalize: fc.constantFrom("none", "none", "nfc", "lowercase"),
        ...(takes("segments") ? { segments: fc.constantFrom(1, 3) } : {}),
      });
      fc.assert(
        fc.property(fitting ? anyKeyList.map(fitting) : anyKeyList, options, (keys, chosen) => {
          const half = keys.slice(0, keys.length >> 1);
          const single = make(200, chosen);
          const wasNew = half.map((key) => Number(single.add(key)));
          const present = keys.map((key) => Number(single.has(key)));
          expect(present.slice(0, half.length)).not.toContain(0);
          for (const form of [
            (list) => list,
            (list) => list.values(),
            pack,
            (list) => pack(list, 0x0a),
          ]) {
            const [each, all] = [make(200, chosen), make(200, chosen)];
            expect([...each.addEach(form(half))]).toEqual(wasNew);
            expect(all.addAll(form(half))).toBe(ones(wasNew));
            expect([...each.hasEach(form(keys))]).toEqual(present);
            expect(sameBytes(each.toBytes(), single.toBytes())).toBe(true);
            expect(sameBytes(all.toBytes(), single.toBytes())).toBe(true);
          }
        }),
      );
    });

    test("a repeat within a batch is not new", () => {
      expect(exact().addEach(["a", "a"])).toEqual(Uint8Array.of(1, 0));
    });

    test("one key, or anything else that is not a collection, is refused", () => {
      const { bytes, starts, ends } = pack(["a"]);
      for (const keys of ["abc", utf8("abc"), 7, null, {}, { bytes, starts: [1], ends }]) {
        for (const method of ["addAll", "addEach", "hasEach"]) {
          expect(() => exact()[method](keys)).toThrow(TypeError);
        }
      }
      expect(() => exact().addAll({ bytes, starts, ends: new Uint32Array(2) })).toThrow(
        /PackedKeys/,
      );
    });

    test("a stream or an async iterable is refused, with the way to read it", () => {
      async function* later() {}
      for (const keys of [later(), new ReadableStream()]) {
        expect(() => exact().addAll(keys)).toThrow(/for await .* of streamLines\(source\)/);
      }
    });

    test.each([0, 3, 256, 300])("a bad key at %i keeps those before it, and is named", (index) => {
      const good = series("k", 400);
      const [backwards, outside] = [pack(good), pack(good)];
      backwards.ends[index] = backwards.starts[index] - 1;
      outside.ends[index] = 2 ** 32 - 1;
      const expected = make(400);
      expected.addAll(good.slice(0, index));
      for (const keys of [
        good.with(index, 0.5),
        good.with(index, 0.5).values(),
        backwards,
        outside,
      ]) {
        const filter = make(400);
        const error = thrownBy(() => filter.addAll(keys));
        expect(error).toBeInstanceOf(RangeError);
        expect(error).toMatchObject({ index, message: expect.stringContaining(`index ${index}`) });
        expect(filter.equals(expected)).toBe(true);
      }
    });

    test.each(["none", "nfc"])(
      "a detached buffer is a bad key, under normalize: %s",
      (normalize) => {
        const good = series("k", 40).map(utf8);
        const view = Uint8Array.of(1);
        structuredClone(view, { transfer: [view.buffer] });
        const expected = make(400, { normalize });
        expected.addAll(good.slice(0, 20));
        for (const keys of [
          good.with(20, view),
          good.with(20, view.buffer),
          good.with(20, view).values(),
        ]) {
          const filter = make(400, { normalize });
          expect(thrownBy(() => filter.addAll(keys))).toMatchObject({
            name: "TypeError",
            index: 20,
            message: expect.stringContaining("detached"),
          });
          expect(filter.equals(expected)).toBe(true);
        }
        expect(() => expected.add(view)).toThrow(/detached/);
        const packed = pack(good);
        structuredClone(packed, {
          transfer: [...new Set([packed.starts.buffer, packed.ends.buffer])],
        });
        expect(() => expected.addAll(packed)).toThrow(/keys.starts .* detached/);
      },
    );

    test("getters that use another filter lose no key", () => {
      const other = exact();
      const meddle = (value) => {
        other.hasEach(series("other-", 300));
        other.has("other");
        return value;
      };
      const keys = series("k", 600);
      const { bytes, starts, ends } = pack(keys);
      class Meddling extends Uint8Array {
        get length() {
          return meddle(this.byteLength);
        }
      }
      for (const form of [
        {
          get bytes() {
            return meddle(bytes);
          },
          get starts() {
            return meddle(starts);
          },
          get ends() {
            return meddle(ends);
          },
        },
        new Proxy(keys, { get: (list, name) => meddle(list[name]) }),
        keys.map((key) => new Meddling(utf8(key))),
      ]) {
        const filter = make(600, { errorRate: 1e-9 });
        filter.addAll(form);
        expect(keys.filter((key) => !filter.has(key))).toEqual([]);
      }
    });

    test("an iterator may reuse its buffer, use other filters, or fail", () => {
      const other = exact();
      function* keys() {
        const buffer = new Uint8Array(1);
        for (buffer[0] = 1; buffer[0] <= 50; buffer[0]++) {
          other.hasEach(["x", "y"]);
          yield buffer;
        }
      }
      function* failing() {
        yield* keys();
        throw new Error("the source failed");
      }
      const wanted = Array.from({ length: 50 }, (_, i) => Uint8Array.of(i + 1));
      const filter = exact();
      expect(() => filter.addAll(failing())).toThrow(/^the source failed$/);
      expect(ones(filter.hasEach(wanted))).toBe(50);
      expect(ones(from(keys(), { errorRate: 1e-9 }).hasEach(wanted))).toBe(50);
    });
  });

  describe("error rate", { tags: "slow" }, () => {
    const cases = [1, 10, 100, 5000].flatMap((n) => [0.3, 0.01, 1e-4].map((p) => [n, p]));
    test.each(cases)("holds for %i keys at %d", (capacity, errorRate) => {
      expectRateHolds({ capacity, errorRate, build: (keys) => filled(keys, { errorRate }) });
    });

    test("holds on real domains, and the statistics see it", () => {
      const all = domains();
      const listed = all.filter((_, i) => i % 2 === 0);
      const unlisted = all.filter((_, i) => i % 2 === 1).flatMap((d) => [d, `${d}.`, `m.${d}.`]);
      const filter = filled(listed, { errorRate: 0.02 });
      expect(ones(filter.hasEach(listed))).toBe(listed.length);
      const measured = ones(filter.hasEach(unlisted)) / unlisted.length;
      const noise = 3.5 * Math.sqrt(measured / unlisted.length);
      expect(measured).toBeLessThan(0.02 + noise);
      expect(Math.abs(filter.currentErrorRate() - measured)).toBeLessThan(noise);
      expect(Math.abs(filter.estimatedCount() / listed.length - 1)).toBeLessThan(0.01);
    });
  });

  describe("life cycle", () => {
    test("an empty filter has no key, and clear() makes one", () => {
      const cleared = filled(series("k", 500));
      cleared.clear();
      expect(sameBytes(cleared.toBytes(), make(500).toBytes())).toBe(true);
      for (const filter of [from([]), cleared]) {
        expect(ones(filter.hasEach(["", ...series("k", 500)]))).toBe(0);
        expect([filter.estimatedCount(), filter.currentErrorRate(), filter.fillRatio()]).toEqual([
          0, 0, 0,
        ]);
        expect(filter.add("k1")).toBe(true);
      }
    });

    test.runIf(Class.from)("from() builds the subclass that it is called on", () => {
      class Seen extends Class {}
      const seen = Seen.from(["a"]);
      expect(seen).toBeInstanceOf(Seen);
      expect(seen.has("a")).toBe(true);
    });

    test("a large filter that is cleared while it is streamed fails the stream", async () => {
      const filter = make(4e6);
      filter.add("a");
      const stream = filter.toStream();
      filter.clear();
      await expect(drain(stream)).rejects.toThrow(/cleared while it was being saved/);
    });

    test("a clone is independent", () => {
      const filter = exact();
      filter.clone().add("a");
      expect(filter.has("a")).toBe(false);
    });

    test("capacity 3 at 0.99 is a small working filter", () => {
      const filter = filled(["a", "b", "c"], { errorRate: 0.99 });
      expect(ones(filter.hasEach(["a", "b", "c"]))).toBe(3);
      expect(filter.byteLength).toBeLessThan(300);
    });

    test.each([
      [{ errorRate: 0 }, RangeError, /errorRate must be at least 1e-15 and under 1, got 0/],
      [{ errorRate: 1 }, RangeError, /errorRate/],
      [{ errorRate: 2 }, RangeError, /errorRate/],
      [{ errorRate: Number.NaN }, RangeError, /errorRate.*NaN/],
      [{ errorRate: "0.1" }, TypeError, /errorRate.*"0.1"/],
      [{ errorrate: 0.1 }, TypeError, /unknown option "errorrate".*errorRate/],
      [{ seed: -1 }, RangeError, /seed/],
      [{ seed: 2 ** 32 }, RangeError, /seed/],
      [{ normalize: "NFC" }, RangeError, /normalize.*"nfc"/],
      takes("maxBytes")
        ? [{ maxBytes: 10 }, RangeError, /maxBytes must be at least \d+/]
        : [{ maxBytes: 10 }, TypeError, /unknown option "maxBytes"/],
    ])("refuses %j", (options, Kind, message) => {
      expect(() => make(10, options)).toThrow(Kind);
      expect(() => make(10, options)).toThrow(message);
    });

    test("refuses a capacity that is out of range", () => {
      for (const capacity of [1e18, 0, -1, 1.5]) {
        expect(() => make(capacity)).toThrow(/apacity must be an integer from 1 to 1099511627776/);
      }
      expect(() => make(1000n)).toThrow(/apacity must be a number .*, got the bigint 1000n$/);
      expect(() => make(1e12)).toThrow(/limit of 1099511627776 bits/);
    });
  });
}
