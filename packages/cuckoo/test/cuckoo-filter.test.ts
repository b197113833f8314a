import { CuckooFilter, FilterFullError } from "@bloomkit/cuckoo";
import {
  bytesOfKey,
  drain,
  forge,
  membershipSuite,
  ones,
  referenceRead,
  sameBytes,
  series,
  thrownBy,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** At most one of the keys that any normalisation makes equal, and few enough for a capacity of 200. */
function fitting(keys) {
  const folded = (key) => new TextDecoder().decode(bytesOfKey(key)).toLowerCase().normalize("NFC");
  return [...new Map(keys.map((key) => [folded(key), key])).values()].slice(0, 400);
}

membershipSuite({
  Class: CuckooFilter,
  make: (capacity, options) => new CuckooFilter({ capacity, ...options }),
  fitting,
});

const integers = (from, count) => Array.from({ length: count }, (_, i) => from + i);

describe("size", () => {
  test.each([100_000, 131_071, 131_073, 1e6, 2 ** 20 + 1, 3_800_001, 2e7])(
    "%i keys take at most 11 bits each at 1%%, and 14.5 at 0.1%%",
    (capacity) => {
      const bitsAt = (errorRate) =>
        (8 * new CuckooFilter({ capacity, errorRate }).byteLength) / capacity;
      expect(bitsAt(0.01)).toSatisfy((bits) => bits > 10.6 && bits <= 11);
      expect(bitsAt(0.001)).toSatisfy((bits) => bits > 13.8 && bits <= 14.5);
    },
  );

  test("the promised rate bounds the true one at every width, and a lower one is refused", () => {
    const keys = integers(0, 500);
    for (let errorRate = 0.9; errorRate >= 1e-14; errorRate /= 1.9) {
      const filter = CuckooFilter.from(keys, { errorRate });
      expect(ones(filter.hasEach(keys))).toBe(500);
      expect(filter.currentErrorRate()).toBeLessThanOrEqual(errorRate);
      expect([filter.deleteAll(keys), filter.size]).toEqual([500, 0]);
    }
    expect(() => new CuckooFilter({ capacity: 1, errorRate: 9e-15 })).toThrow(
      /at least 1e-14 for this filter/,
    );
  });

  test("short keys keep the rate when the seed is their length, which weakens the hash", () => {
    const keys = integers(1000, 9000);
    const filter = CuckooFilter.from(keys.slice(0, 1000), { seed: 4 });
    expect(ones(filter.hasEach(keys.slice(1000)))).toBeLessThan(90);
  });
});

describe("room", () => {
  test("capacity keys fit, at every small capacity and in many segments", () => {
    const shapes = [
      ...integers(1, 300).map((capacity) => ({ capacity })),
      { capacity: 5000, segments: 1000 },
    ];
    for (const options of shapes) {
      const filter = new CuckooFilter({ ...options, errorRate: 0.5 });
      for (let round = 0; round < 10; round++) {
        filter.clear();
        filter.addAll(integers(1e6 * round, options.capacity));
        expect(filter.size).toBe(options.capacity);
      }
    }
  });

  // No simulation that is quick enough could see a chance of one in a million.
  test("the likeliest refusal, of nine keys in one pair of buckets, has a chance under 1e-7", () => {
    const mix = (x) => Math.imul((x << 15) | (x >>> 17), 0x9e3779b1) >>> 0;
    const chances = [...integers(9, 400), 1000, 1e4].map((capacity) => {
      const filter = new CuckooFilter({ capacity, errorRate: 0.5 });
      const [prints, buckets] = [
        2 ** Number(referenceRead(filter.toBytes()).tables[0].cellBits),
        filter.bits / 4,
      ];
      const shares = new Map();
      for (const print of integers(0, prints)) {
        const sum = Math.floor((mix(mix(print || 1)) * buckets) / 2 ** 32) | 1;
        shares.set(sum, (shares.get(sum) ?? 0) + 1 / prints);
      }
      const nines = integers(0, 9).reduce((ways, i) => (ways * (capacity - i)) / (i + 1), 1);
      const pairs = buckets / 2;
      return (
        nines *
        [...shares.values()].reduce((chance, share) => chance + pairs * (share / pairs) ** 9, 0)
      );
    });
    expect(Math.max(...chances)).toBeLessThan(1e-7);
  });

  test.each([0.01, 1e-9])(
    "at %d, a key that does not fit is refused, and changes nothing",
    (errorRate) => {
      const [filter, before] = [0, 1].map(() => new CuckooFilter({ capacity: 20_000, errorRate }));
      const keys = integers(0, 30_000);
      const error = thrownBy(() => filter.addAll(keys));
      expect(error).toBeInstanceOf(FilterFullError);
      expect(error.message).toMatch(/full at \d+ entries, with a capacity of 20000: make one/);
      expect(filter.size).toBe(error.index);
      expect(filter.fillRatio()).toBeGreaterThan(0.96);
      before.addAll(keys.slice(0, error.index));
      expect(() => filter.add(error.index)).toThrow(FilterFullError);
      expect(sameBytes(filter.toBytes(), before.toBytes())).toBe(true);
      expect(ones(filter.hasEach(keys.slice(0, error.index)))).toBe(error.index);
    },
  );

  test("from() makes room for repeats, unless it is given a capacity", () => {
    const twice = [...integers(0, 30_000), ...integers(0, 30_000)];
    expect(CuckooFilter.from(twice.values())).toMatchObject({ size: 60_000, capacity: 75_000 });
    expect(() => CuckooFilter.from(twice, { capacity: 60_000 })).toThrow(
      /or use a counting filter/,
    );
    expect(() => CuckooFilter.from(new Array(9).fill("a"))).toThrow(FilterFullError);
  });

  test("each add stores an entry, up to eight of one key, and each delete takes one away", () => {
    const filter = new CuckooFilter({ capacity: 1000 });
    expect([filter.delete("a"), filter.addAll(new Array(8).fill("a")), filter.size]).toEqual([
      false,
      1,
      8,
    ]);
    expect(() => filter.add("a")).toThrow(
      /at most 8 copies of one key, or of keys that share its fingerprint, and a counting filter/,
    );
    expect([filter.deleteAll(new Array(7).fill("a")), filter.has("a")]).toEqual([7, true]);
    expect([filter.delete("a"), filter.has("a"), filter.size]).toEqual([true, false, 0]);
  });
});

test("long churn at full load agrees with a Map, through saves, loads and clones", () => {
  const options = fc.record({
    capacity: fc.constantFrom(1, 9, 60, 700),
    errorRate: fc.constantFrom(0.01, 0.001, 1e-4, 1e-9),
    segments: fc.constantFrom(1, 3),
    seed: fc.nat(),
  });
  let refusals = 0;
  const property = fc.property(
    options,
    fc.infiniteStream(fc.noBias(fc.nat())),
    (chosen, random) => {
      let filter = new CuckooFilter(chosen);
      const pick = (range) => random.next().value % range;
      const copies = new Map();
      let size = 0;
      const count = (key, change) => {
        size += change;
        copies.set(key, (copies.get(key) ?? 0) + change);
        if (copies.get(key) === 0) copies.delete(key);
      };
      for (let step = 0; step < 4000; step++) {
        // Adds outnumber deletes, so the filter stays at the point of refusing.
        if (size > 0 && pick(10) < 3) {
          const key = [...copies.keys()][pick(copies.size)];
          if (!filter.delete(key)) throw new Error(`key ${key} was lost`);
          count(key, -1);
        } else {
          const key = pick(20 * chosen.capacity);
          try {
            filter.add(key);
            count(key, 1);
          } catch (error) {
            if (!(error instanceof FilterFullError)) throw error;
            refusals++;
          }
        }
        if (step % 200 > 0) continue;
        filter = step % 400 ? filter.clone() : CuckooFilter.fromBytes(filter.toBytes());
        expect([filter.size, ones(filter.hasEach(copies.keys()))]).toEqual([size, copies.size]);
      }
      const all = [...copies].flatMap(([key, times]) => new Array(times).fill(key));
      expect(filter.deleteAll(all)).toBe(size);
      expect(filter.equals(new CuckooFilter(chosen))).toBe(true);
    },
  );
  fc.assert(property, { numRuns: 16, endOnFailure: true });
  expect(refusals).toBeGreaterThan(5000);
});

test("a stream read while entries move has every key that was there throughout", async () => {
  // Wide entries make it several pieces, and too large to be copied at once.
  const filter = new CuckooFilter({ capacity: 700_000, errorRate: 1e-14 });
  const lasting = integers(0, 600_000);
  filter.addAll(lasting);
  expect(filter.byteLength).toBeGreaterThan(2 ** 22);
  const churn = new TransformStream({
    transform(chunk, controller) {
      const passing = series(`${filter.size}-${chunk[40]}-`, 100_000);
      filter.addAll(passing);
      filter.deleteAll(passing.slice(1));
      controller.enqueue(chunk);
    },
  });
  const loaded = CuckooFilter.fromBytes(await drain(filter.toStream().pipeThrough(churn)));
  expect(loaded.deleteAll(lasting)).toBe(lasting.length);
  expect(loaded.size).toBeLessThan(10);
});

test("a file with anything in its trailer is damaged", () => {
  const filter = CuckooFilter.from(["a"]);
  const file = forge(filter.toBytes(), (bytes) =>
    bytes.writeUInt8(1, 112 + (10 * filter.bits) / 8),
  );
  expect(() => CuckooFilter.fromBytes(file)).toThrow(/damaged.*unused bytes/);
});

test("a refusal in addEach carries the answers of the keys before it", () => {
  const keys = series("k", 2000).flatMap((key, i) => (i % 100 ? [key] : [key, key]));
  const [filter, twin] = [0, 1].map(() => new CuckooFilter({ capacity: 1000 }));
  expect.assertions(2);
  try {
    filter.addEach(keys.values());
  } catch ({ index, answers }) {
    expect(index).toBeGreaterThan(1000);
    expect(answers).toEqual(twin.addEach(keys.slice(0, index)));
  }
});
