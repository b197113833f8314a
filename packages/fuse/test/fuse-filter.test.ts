import { FuseFilter, streamLines } from "@bloomkit/fuse";
import {
  anyKeyList,
  bytesOfKey,
  chunked,
  domains,
  expectNear,
  expectRateHolds,
  forge,
  isOnEngine,
  ones,
  outsiders,
  pack,
  portably,
  referenceRead,
  sameBytes,
  series,
  storageSuite,
  thrownBy,
  utf8,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const ask = (filter, key) => filter.has(key);
const build = (keys, options) => FuseFilter.from(keys, options);
storageSuite({ Class: FuseFilter, build, ask });

const integers = (from, count) => Array.from({ length: count }, (_, i) => from + i);

describe("building", () => {
  test("order, repeats and the form of the keys make no difference, and none is lost", async () => {
    const options = fc.record({
      errorRate: fc.constantFrom(0.6, 0.01, 1e-8, 1e-15),
      seed: fc.nat(9),
    });
    const property = fc.asyncProperty(anyKeyList, options, async (keys, chosen) => {
      const filter = build(keys, chosen);
      expect(filter.size).toBe(new Set(keys.map((key) => bytesOfKey(key).join())).size);
      expect(ones(filter.hasEach(keys))).toBe(keys.length);
      expect(keys.filter((key) => !filter.has(key))).toEqual([]);
      for (const twin of [
        build([...keys, ...keys].reverse().values(), chosen),
        build(pack(keys), chosen),
        await FuseFilter.fromBatches([keys.slice(5), [], keys.slice(0, 9)], chosen),
      ]) {
        expect(sameBytes(twin.toBytes(), filter.toBytes())).toBe(true);
      }
    });
    await fc.assert(property);
  });

  test("it succeeds at every small size, and on both sides of each step in the stretch", () => {
    const steps = integers(6, 6).map((bits) => Math.round(3.33 ** (bits - 2.25)));
    const near = steps.flatMap((size) =>
      [0.97, 1, 1.02, 1.04, 1.06, 1.1].map((share) => Math.round(share * size)),
    );
    for (const size of [...integers(0, 300), ...near]) {
      const keys = integers(1000 * size, size);
      const filter = build(keys);
      expect([filter.size, ones(filter.hasEach(keys))]).toEqual([size, size]);
      if (size > 3000) expect(filter.bits / size).toBeLessThan(1.5);
    }
  });

  test("the empty filter has no key, and one key repeated is one key", () => {
    for (const filter of [
      build([], { errorRate: 0.5 }),
      build([], { errorRate: 0.5, except: ["a"] }),
    ]) {
      expect([
        ones(filter.hasEach(outsiders(1000))),
        filter.has(""),
        filter.currentErrorRate(),
      ]).toEqual([0, false, 0]);
    }
    expect(build(new Array(300_000).fill("a")).equals(build(["a"]))).toBe(true);
  });

  test("streams of lines build it, with normalisation", async () => {
    const lines = streamLines(chunked(utf8("Café\nb\nB\n"), 3));
    const filter = await FuseFilter.fromBatches(lines, { errorRate: 1e-9, normalize: "lowercase" });
    expect([filter.size, ...filter.hasEach(["CAFE\u0301", "b", "c"])]).toEqual([2, 1, 1, 0]);
  });

  test("a subclass builds its own kind", async () => {
    class Words extends FuseFilter {}
    expect(
      [Words.from(["a"]), await Words.fromBatches([["a"]])].map((made) => made instanceof Words),
    ).toEqual([true, true]);
  });

  test("bad input is named", async () => {
    expect(() => new FuseFilter()).toThrow(/comes from FuseFilter.from/);
    expect(() => build("abc")).toThrow(/keys must be an iterable/);
    expect(() => build([], { capacity: 5 })).toThrow(/unknown option "capacity"/);
    expect(() => build([], { errorRate: 0 })).toThrow(/errorRate must be at least 1e-15/);
    expect(() => build([], { except: "a" })).toThrow(/^except: keys must be an iterable/);
    expect(() => build([], { except: ["a", 0.5] })).toThrow(/^except: key must.*index 1/);
    const stream = streamLines(chunked(utf8("a"), 1));
    expect(() => build(stream)).toThrow(/FuseFilter.fromBatches\(streamLines/);
    expect(() => build([], { except: stream })).toThrow(/^except must be at hand/);
    await expect(FuseFilter.fromBatches("a")).rejects.toThrow(/batches must be/);
    await expect(FuseFilter.fromBatches(["a"])).rejects.toThrow(/keys must be an iterable/);
    await expect(FuseFilter.fromBatches([["a", "b"], [null]])).rejects.toMatchObject({ index: 2 });
  });
});

describe("error rate", () => {
  const cases = [1, 10, 5000].flatMap((n) =>
    [0.3, 2 ** -7, 1e-4].flatMap((p) => [
      [n, p, undefined],
      [n, p, []],
    ]),
  );
  test.each(cases)(
    "holds for %i keys at %d, except %j",
    { tags: "slow" },
    (capacity, errorRate, except) => {
      expectRateHolds({ capacity, errorRate, build: (keys) => build(keys, { errorRate, except }) });
    },
  );

  test("holds for short keys when the seed is their length, which weakens the hash", {
    tags: "slow",
  }, () => {
    const keys = integers(1000, 9000);
    expectNear(ones(build(keys.slice(0, 1000), { seed: 4 }).hasEach(keys.slice(1000))), 8000 / 128);
  });

  test("every width answers as the reference reader does, on both paths", () => {
    const keys = series("k", 200);
    const asked = [...keys.slice(0, 10), ...series("other", 30)];
    for (let width = 1; width < 50; width++) {
      const filter = build(keys, { errorRate: 2 ** -width });
      const bytes = filter.toBytes();
      const expected = asked.map(referenceRead(bytes).ask).map(Number);
      expect([filter.currentErrorRate(), ones(filter.hasEach(keys))]).toEqual([2 ** -width, 200]);
      for (const copy of [filter, portably(() => FuseFilter.fromBytes(bytes))]) {
        expect([[...copy.hasEach(asked)], asked.map((key) => Number(copy.has(key)))]).toEqual([
          expected,
          expected,
        ]);
      }
    }
  });
});

describe("exceptions", () => {
  test("on real domains, every member is found, no named key is, and strangers meet the rate", () => {
    const all = domains();
    const [members, except] = [all.slice(0, 20_000), all.slice(20_000)];
    const plain = build(members);
    const filter = FuseFilter.fromBytes(
      build(members, { except: [...except, ...except].values() }).toBytes(),
    );
    const wouldMatch = ones(plain.hasEach(except));
    expect([ones(filter.hasEach(members)), ones(filter.hasEach(except))]).toEqual([20_000, 0]);
    expect(wouldMatch).toBeGreaterThan(500);
    expect(except.some((key) => filter.has(key))).toBe(false);
    expectNear(ones(filter.hasEach(outsiders(500_000))), 500_000 / 128);
    expect(8 * (filter.byteLength - plain.byteLength)).toBeLessThan(
      0.1 * members.length + 3 * wouldMatch,
    );
    expect(filter.equals(build(members, { except: except.toReversed() }))).toBe(true);
  });

  test("a key on both sides is an error that gives its first index", () => {
    const except = [...series("named", 700), "B", "x", "a", "b"];
    const error = thrownBy(() =>
      build(["a", "b"], { except, normalize: "lowercase", errorRate: 0.5 }),
    );
    expect(error).toMatchObject({
      name: "RangeError",
      index: 700,
      message: expect.stringMatching(/also one of.*index 700/),
    });
  });
});

describe.runIf(isOnEngine())("at size", () => {
  test("a million keys take at most 8 bits each at 1%, and 11.4 at 0.1%", { tags: "slow" }, () => {
    const keys = integers(0, 1e6);
    for (const [errorRate, bits] of [
      [0.01, 8],
      [0.001, 11.4],
    ]) {
      const filter = build(keys, { errorRate });
      expect((8 * filter.byteLength) / 1e6).toBeLessThanOrEqual(bits);
      expect([filter.accelerated, ones(filter.hasEach(keys))]).toEqual([true, 1e6]);
    }
  });

  test("several segments hold every key and turn away every exception", async () => {
    const batches = integers(0, 22).map((i) => integers(1e5 * i, 1e5));
    const except = integers(1e9, 1e5);
    const filter = await FuseFilter.fromBatches([...batches, batches[3]], { except });
    expect([filter.segments, filter.size, ones(filter.hasEach(except))]).toEqual([2, 2.2e6, 0]);
    expect(batches.map((keys) => ones(filter.hasEach(keys)))).toEqual(batches.map(() => 1e5));
    const asked = [...batches[21].slice(0, 50), ...series("other", 1000)];
    const bytes = filter.toBytes();
    const expected = asked.map(referenceRead(bytes).ask).map(Number);
    for (const copy of [filter, portably(() => FuseFilter.fromBytes(bytes))])
      expect([...copy.hasEach(asked)]).toEqual(expected);
  });
});

test("a file whose stretches would not fit its cells is damaged", () => {
  const filter = build(["a"]);
  const trailer = 120 + (7 * filter.bits) / 8;
  for (const stretchBits of [2, 4, 200]) {
    const file = forge(filter.toBytes(), (bytes) => bytes.writeUInt8(stretchBits, trailer));
    expect(() => FuseFilter.fromBytes(file)).toThrow(/damaged.*stretches of 2\^/);
  }
});

test.each([
  [
    "stray bytes in its trailer",
    (bytes) => bytes.writeUInt8(1, 120 + (7 * 24) / 8 + 2),
    /unused bytes/,
  ],
  ["keys that it does not count", (bytes) => bytes.writeDoubleLE(0, 96), /claims no keys/],
])("a file with %s is damaged", (_, edit, message) => {
  expect(() => FuseFilter.fromBytes(forge(build(["a"]).toBytes(), edit))).toThrow(message);
});

describe("what the caller does after the call changes nothing", () => {
  const [members, named] = [series("member-", 5000), series("named-", 5000)];
  async function* later() {
    yield members;
  }

  test("to the exceptions or the batches", async () => {
    const [except, batches] = [[...named], [members.slice(0, 10), members.slice(10)]];
    const builds = [later(), batches].map((source) => FuseFilter.fromBatches(source, { except }));
    except.length = 0;
    batches.length = 0;
    for (const filter of await Promise.all(builds)) {
      expect([ones(filter.hasEach(members)), ones(filter.hasEach(named))]).toEqual([5000, 0]);
    }
  });

  test("and an iterator cannot be the exceptions of two builds", async () => {
    const except = named.values();
    const first = FuseFilter.fromBatches(later(), { except });
    expect(() => FuseFilter.from(members, { except })).toThrow(/another build has used up/);
    expect(ones((await first).hasEach(named))).toBe(0);
  });
});
