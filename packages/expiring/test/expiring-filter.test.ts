import { ExpiringFilter, whichHave } from "@bloomkit/expiring";
import {
  chunked,
  drain,
  forge,
  membershipSuite,
  ones,
  outsiders,
  referenceRead,
  series,
  thrownBy,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const FOR_EVER = 2 ** 45;
const make = (capacity, options) => new ExpiringFilter({ capacity, ttl: FOR_EVER, ...options });

membershipSuite({
  Class: ExpiringFilter,
  make,
  from(keys, options) {
    const filter = make(100, options);
    filter.addAll(keys);
    return filter;
  },
});

/** A filter with a clock that the test sets. */
function timed(options, time = 0) {
  const clock = { time, now: () => clock.time };
  return [new ExpiringFilter({ ttl: 800, errorRate: 1e-9, now: clock.now, ...options }), clock];
}

const integers = (from, count) => Array.from({ length: count }, (_, i) => from + i);

describe("time", () => {
  test("it agrees with a Map of timestamps, past its capacity and through saves, loads and clones", () => {
    const setting = fc.record({
      capacity: fc.constantFrom(1, 30, 2000),
      ttl: fc.constantFrom(1, 7, 1000, 600_000, 0.1 + 2 ** 20),
      // The first makes entries narrow enough for the engine to sweep a bucket at a time.
      errorRate: fc.constantFrom(0.003, 1e-9),
      segments: fc.constantFrom(1, 3),
    });
    const step = fc.record({
      // In lifetimes. Some steps go back, and some skip a whole round of tags.
      wait: fc.constantFrom(0, 0, 0.01, 1 / 8, 1 / 8, 0.3, 7 / 8, 1, 9 / 8, 2, 2.125, -0.5),
      keys: fc.array(fc.nat(400), { maxLength: 300, size: "max" }),
      via: fc.constantFrom("add", "addEach", "addEach", "load", "clone", "reference"),
    });
    const all = integers(0, 401);
    const tally = { expired: 0, foundExpired: 0 };
    const start = fc.constantFrom(0, -12_345, 1.8e12);
    const property = fc.property(
      setting,
      start,
      fc.array(step, { minLength: 40, maxLength: 40 }),
      (options, time, steps) => {
        let [filter, clock] = timed(options, time);
        const { ttl, errorRate } = options;
        const addedAt = new Map();
        // While the clock is behind, the filter's time stands still.
        let latest = time;
        const ageOf = (key) => latest - (addedAt.get(key) ?? -Infinity);
        for (const { wait, keys, via } of steps) {
          const saved = filter.toBytes();
          clock.time += Math.round(wait * ttl * 8) / 8;
          latest = Math.max(latest, clock.time);
          if (via === "load") filter = ExpiringFilter.fromBytes(saved, { now: clock.now });
          if (via === "clone") filter = filter.clone();
          const found = filter.hasEach(all);
          if (via === "reference") {
            expect(all.slice(0, 20).map(referenceRead(saved, clock.time).ask).map(Number)).toEqual([
              ...found.slice(0, 20),
            ]);
          }
          expect(all.filter((key) => ageOf(key) <= ttl && !found[key])).toEqual([]);
          const expired = all.filter((key) => ageOf(key) >= 1.125 * ttl);
          const stale = expired.filter((key) => found[key]).length;
          if (errorRate === 1e-9) expect(stale).toBe(0);
          else
            Object.assign(tally, {
              expired: tally.expired + expired.length,
              foundExpired: tally.foundExpired + stale,
            });

          const wasNew =
            via === "add" ? keys.map((key) => Number(filter.add(key))) : filter.addEach(keys);
          keys.forEach((key, i) => {
            if (errorRate === 1e-9 && wasNew[i] !== Number(!found[key]))
              throw new Error(`add(${key}) gave ${wasNew[i]}`);
            found[key] = 1;
            addedAt.set(key, latest);
          });
        }
      },
    );
    fc.assert(property, { numRuns: 40, endOnFailure: true });
    expect(tally.expired).toBeGreaterThan(50_000);
    expect(tally.foundExpired / tally.expired).toBeLessThan(0.003);
  });

  test("a key lasts for its ttl, and is gone an eighth later, whenever in a step it came", () => {
    for (const addedAt of [0, 1, 99, 100]) {
      const [filter, clock] = timed({ capacity: 10 }, addedAt);
      filter.add("a");
      clock.time = addedAt + 800;
      expect([filter.has("a"), whichHave([filter], "a")]).toEqual([true, [0]]);
      clock.time = addedAt + 900;
      expect([whichHave([filter], "a"), filter.estimatedCount(), filter.add("a")]).toEqual([
        [],
        0,
        true,
      ]);
    }
  });

  test("an add that meets a false positive still makes its key last", () => {
    const [filter, clock] = timed({ capacity: 1000, errorRate: 0.5 });
    filter.addAll(integers(0, 1000));
    const mistaken = integers(1000, 30_000).filter((key) => filter.has(key));
    clock.time = 700;
    expect(mistaken.length).toBeGreaterThan(100);
    expect(filter.addAll(mistaken)).toBe(0);
    clock.time = 1500;
    expect(ones(filter.hasEach(mistaken))).toBe(mistaken.length);
  });

  test("the default clock is Date.now, there are no timers, and time in a file counts", async () => {
    vi.useFakeTimers({ now: 1e12 });
    onTestFinished(() => vi.useRealTimers());
    const filter = new ExpiringFilter({ capacity: 10, ttl: 60_000 });
    filter.add("a");
    const [bytes, json] = [filter.toBytes(), filter.toJSON()];
    vi.setSystemTime(1e12 + 365 * 86_400_000);
    expect([vi.getTimerCount(), ExpiringFilter.fromBytes(bytes).has("a")]).toEqual([0, false]);
    const then = { now: () => 1e12 };
    for (const loaded of [
      ExpiringFilter.fromJSON(json, then),
      await ExpiringFilter.fromStream(chunked(bytes, 9), then),
    ]) {
      expect([loaded.has("a"), loaded.ttl]).toEqual([true, 60_000]);
    }
  });

  test("a single query expires keys by itself", () => {
    const [filter, clock] = timed({ capacity: 10 });
    filter.add("a");
    clock.time = 900;
    expect([filter.has("b"), filter.has("a")]).toEqual([false, false]);
  });

  test("a loaded subclass keeps the clock that its constructor gives, unless the loader has one", () => {
    class Stopped extends ExpiringFilter {
      constructor() {
        super({ capacity: 10, ttl: 800, now: () => 0 });
      }
    }
    const filter = new Stopped();
    filter.add("a");
    const isFound = (options) => Stopped.fromBytes(filter.toBytes(), options).has("a");
    expect([isFound(), isFound({ now: () => 900 })]).toEqual([true, false]);
  });

  test("a stream still opens if the filter goes on overflowing", async () => {
    const [filter, clock] = timed({ capacity: 1000 });
    filter.addAll(integers(0, 700_000));
    expect(filter.byteLength).toBeGreaterThan(2 ** 22);
    const stream = filter.toStream();
    clock.time = 100;
    filter.addAll(integers(1e6, 1000));
    expect(ExpiringFilter.fromBytes(await drain(stream), { now: clock.now }).ttl).toBe(800);
  });

  test("clear() recovers from a clock that once ran far ahead", () => {
    const [filter, clock] = timed({ capacity: 10 }, 1e15);
    clock.time = 0;
    filter.clear();
    filter.add("a");
    clock.time = 900;
    expect(filter.has("a")).toBe(false);
  });

  test.each([1, 8, 40])(
    "a stream that takes %i steps has every key that was live when it began",
    async (steps) => {
      const [filter, clock] = timed({ capacity: 900_000, segments: 4 });
      const keys = integers(0, 5000);
      filter.addAll(keys);
      expect(filter.byteLength).toBeGreaterThan(2 ** 22);
      const stream = filter.toStream();
      for (let step = 0; step < steps; step++) {
        clock.time += 100;
        filter.addAll(keys);
      }
      const bytes = await drain(stream);
      const foundAt = (time) =>
        ones(ExpiringFilter.fromBytes(bytes, { now: () => time }).hasEach(keys));
      expect([foundAt(800), foundAt(900)]).toEqual([keys.length, 0]);
    },
  );
});

describe("past its capacity, keys still expire", () => {
  test.each([1, 30, 1000])("after a burst, at capacity %i", (capacity) => {
    const filters = 3000 / capacity;
    let found = 0;
    for (let seed = 0; seed < filters; seed++) {
      const [filter, clock] = timed({ capacity, errorRate: 0.01, seed });
      filter.addAll(integers(0, capacity));
      clock.time = 700;
      const burst = integers(1e6, Math.max(100 * capacity, 500));
      filter.addAll(burst);
      clock.time = 1000;
      found += ones(filter.hasEach(integers(0, capacity)));
      expect(ones(filter.hasEach(burst))).toBe(burst.length);
    }
    expect(found).toBeLessThanOrEqual(30 + 3 * Math.sqrt(30));
  });

  test.each([2, 30])("under steady traffic of %i times its capacity", (times) => {
    const [filter, clock] = timed({ capacity: 1800, errorRate: 0.01 });
    const keysOf = (step) => integers(1e6 * step, 200 * times);
    let [found, asked] = [0, 0];
    for (let step = 0; step < 40; step++, clock.time += 100) {
      filter.addAll(keysOf(step));
      expect(filter.hasEach(keysOf(Math.max(0, step - 8))).indexOf(0)).toBe(-1);
      if (step < 9) continue;
      found += ones(filter.hasEach(keysOf(step - 9)));
      asked += 200 * times;
    }
    expect(found / asked).toBeLessThan(0.01);
  });

  test("and keys that keep coming are never new, and take bounded room", () => {
    const [filter, clock] = timed({ capacity: 500 });
    const keys = integers(0, 5000);
    filter.addAll(keys);
    const { byteLength } = filter;
    expect([filter.addAll(keys), filter.byteLength]).toEqual([0, byteLength]);
    for (let step = 0; step < 60; step++) {
      clock.time += 100;
      expect(filter.addAll(keys)).toBe(0);
      expect(filter.byteLength).toBeLessThan(2.5 * byteLength);
    }
  });
});

test("a clock that uses another filter loses no key", () => {
  const other = make(10);
  const filter = make(1, { errorRate: 1e-9, now: () => Number(other.has("z")) + other.addAll([]) });
  const keys = series("k", 300);
  for (const key of keys.slice(0, 100)) filter.add(key);
  filter.addAll(keys.slice(100));
  expect(keys.filter((key) => !filter.has(key) || whichHave([filter], key).length === 0)).toEqual(
    [],
  );
  expect(ones(filter.hasEach(keys))).toBe(keys.length);
});

test("a loader's options are read at the call", async () => {
  const [filter] = timed({ capacity: 10 });
  filter.add("a");
  const options = { now: () => 0 };
  const loading = ExpiringFilter.fromStream(filter.toStream(), options);
  delete options.now;
  expect((await loading).has("a")).toBe(true);
});

describe("capacity", () => {
  test("it takes at most 18 bits a key at 1%, and no more for a burst or a steady flow", () => {
    for (const capacity of [2000, 1e6])
      expect((8 * make(capacity).byteLength) / capacity).toBeLessThan(18);
    const [filter, clock] = timed({ capacity: 18_000, errorRate: 0.01 });
    const { byteLength } = filter;
    for (let step = 0; step < 40; step++, clock.time += 100) {
      filter.addAll(step === 0 ? integers(0, 18_000) : integers(1e6 * step, step < 9 ? 0 : 2000));
      expect(filter.byteLength).toBe(byteLength);
      expect(ones(filter.hasEach(outsiders(20_000, step)))).toBeLessThan(200);
    }
  });

  test.each([1e-10, 1.07e-10, 1.37e-10, 2.74e-10])(
    "far past it, the rate of %d holds",
    (errorRate) => {
      const [filter] = timed({ capacity: 1000, errorRate });
      for (let keys = 1000; keys <= 128_000; keys *= 2) {
        filter.addAll(integers(0, keys));
        expect(filter.currentErrorRate()).toBeLessThan(errorRate);
      }
    },
  );

  test("far past it, nothing is lost and the rate holds, and the memory comes back", {
    tags: "slow",
  }, () => {
    const [filter, clock] = timed({ capacity: 500, errorRate: 0.01 });
    const { byteLength } = filter;
    const keys = integers(0, 50_000);
    filter.addAll(keys);
    expect(ones(filter.hasEach(keys))).toBe(keys.length);
    expect(filter.byteLength).toBeGreaterThan(50 * byteLength);
    expect(ones(filter.hasEach(outsiders(100_000)))).toBeLessThan(1000);
    // The keys that overflowed last are the ones that keep coming.
    for (let step = 0; step < 20; step++) {
      clock.time += 100;
      expect(filter.addAll(keys.slice(-400))).toBe(0);
    }
    expect([ones(filter.hasEach(keys.slice(-400))), filter.byteLength]).toEqual([400, byteLength]);
  });
});

describe("refusals", () => {
  test.each([
    [{ ttl: undefined }, TypeError, /ttl must be a number of milliseconds/],
    [{ ttl: "10m" }, TypeError, /ttl.*"10m"/],
    [{ ttl: 0 }, RangeError, /ttl/],
    [{ ttl: Infinity }, RangeError, /ttl/],
    [{ now: 5 }, TypeError, /now must be a function/],
    [{ now: () => new Date() }, TypeError, /result of now\(\).*a Date/],
    [{ errorRate: 1e-11 }, RangeError, /at least 1e-10/],
  ])("%o", (options, Kind, message) => {
    expect(() => make(10, options)).toThrow(Kind);
    expect(() => make(10, options)).toThrow(message);
  });

  test("a clock that fails once takes no key with it", () => {
    const [filter, clock] = timed({ capacity: 10 });
    filter.add("a");
    for (clock.time of [Number.NaN, Infinity]) expect(() => filter.has("a")).toThrow(RangeError);
    clock.time = 1;
    expect(filter.has("a")).toBe(true);
  });

  // Eight cells of 14 bits follow a header with two parameters.
  const [stepAt, cellsAt, trailerAt] = [104, 128, 128 + 14];
  const stepBack = (bytes) => bytes.writeDoubleLE(-1, stepAt);
  test.each([
    [/time is not the header's/, stepBack],
    [/outside its last lifetime/, (bytes) => stepBack(bytes) && bytes.writeUInt8(15, trailerAt)],
    [/unused bytes/, (bytes) => bytes.writeUInt8(1, trailerAt + 1)],
    [/no fingerprint/, (bytes) => bytes.writeUInt16LE(1, cellsAt)],
  ])("a file is damaged: %s", (message, edit) => {
    const [filter] = timed({ capacity: 5, errorRate: 0.1 });
    filter.addAll(series("k", 5));
    const file = forge(filter.toBytes(), edit);
    expect(thrownBy(() => ExpiringFilter.fromBytes(file))).toMatchObject({
      reason: "damaged",
      message: expect.stringMatching(message),
    });
  });
});
