import {
  chmodSync,
  closeSync,
  openSync,
  readdirSync,
  renameSync,
  truncateSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { openFilter } from "@bloomkit/disk";
import { openFile } from "@bloomkit/disk/node";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { forge, ones, pack, sameBytes, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { CLASSES, fileOf, integers, MEMBERS, slowSource } from "./samples.ts";

const OTHERS = series("other-", 3000);
const ASKED = MEMBERS.slice(0, 3000).flatMap((key, i) => [key, OTHERS[i]]);
const LEAST_MEMORY = 2 ** 21;

/** High rates, so that false positives are compared too. The large ones have segments of several blocks. */
const FILTERS = {
  standard: () =>
    BloomFilter.from(MEMBERS, { errorRate: 0.2, segments: 7, normalize: "lowercase" }),
  "large standard": () => BloomFilter.from(MEMBERS, { bits: 5e7, hashes: 9, segments: 2, seed: 9 }),
  blocked: () => BlockedBloomFilter.from(MEMBERS, { errorRate: 0.2, segments: 3 }),
  counting: () =>
    CountingBloomFilter.from(MEMBERS, { errorRate: 0.2, counterBits: 16, segments: 2 }),
  shifting: () => ShiftingBloomFilter.from(MEMBERS, { errorRate: 0.2, segments: 5 }),
  scalable: () => ScalableBloomFilter.from(MEMBERS, { errorRate: 0.3, initialCapacity: 900 }),
  cuckoo: () => CuckooFilter.from(MEMBERS, { errorRate: 0.1, segments: 3 }),
  "wide cuckoo": () => CuckooFilter.from(MEMBERS, { errorRate: 1e-12, capacity: 500_000 }),
  fuse: () => FuseFilter.from(MEMBERS, { errorRate: 0.2, except: OTHERS.slice(0, 1000) }),
  "wide fuse": () => FuseFilter.from(MEMBERS, { errorRate: 1e-12 }),
};

const OPENERS = {
  file: (bytes, options) => openFile(CLASSES, fileOf(bytes), options),
  blob: (bytes, options) => openFilter(CLASSES, new Blob([bytes]), options),
  "slow source": (bytes, options) => openFilter(CLASSES, slowSource(bytes), options),
  "source with one buffer": (bytes, options) => {
    const buffer = Buffer.alloc(bytes.length);
    const read = (offset, length) =>
      buffer.subarray(
        0,
        Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).copy(
          buffer,
          0,
          offset,
          offset + length,
        ),
      );
    return openFilter(CLASSES, { size: bytes.length, read }, options);
  },
};

describe.each(Object.keys(OPENERS))("from a %s", (kind) => {
  const open = OPENERS[kind];

  test.each(Object.keys(FILTERS))(
    "a %s filter gives just the loaded one's answers",
    async (name) => {
      const loaded = FILTERS[name]();
      const expected = loaded.hasEach(ASKED);
      for (const options of [{}, { verify: false, memory: LEAST_MEMORY }]) {
        const filter = await open(loaded.toBytes(), options);
        for (const field of ["capacity", "errorRate", "byteLength", "normalize"]) {
          expect(filter[field], field).toBe(loaded[field]);
        }
        const singles = await Promise.all(ASKED.slice(0, 1000).map((key) => filter.has(key)));
        expect(singles.map(Number)).toEqual([...expected.subarray(0, 1000)]);
        expect(await filter.hasEach(ASKED.slice(0, 3))).toEqual(expected.slice(0, 3));
        const batches = [ASKED, pack(ASKED), ASKED.values()].map((keys) => filter.hasEach(keys));
        for (const answers of await Promise.all(batches))
          expect(sameBytes(answers, expected)).toBe(true);
        expect(await filter.hasEach([])).toEqual(new Uint8Array());
        await filter.verify();
        await filter.close();
      }
    },
  );

  test("a damaged block never gives an answer, and harms no other", async () => {
    const loaded = BlockedBloomFilter.from(MEMBERS, { bits: 2 ** 25, hashes: 4 });
    const bytes = loaded.toBytes().fill(0, 2e6, 2e6 + 2000);
    const filter = await open(bytes);
    const outcomes = await Promise.allSettled(MEMBERS.slice(0, 40).map((key) => filter.has(key)));
    const kinds = new Set(
      outcomes.map(({ value, reason }) => value ?? `${reason.name} ${reason.reason}`),
    );
    expect(kinds).toEqual(new Set([true, "FilterFormatError damaged"]));
    await expect(filter.hasEach(MEMBERS)).rejects.toMatchObject({ reason: "damaged" });

    const trusting = await open(bytes, { verify: false });
    expect(ones(await trusting.hasEach(MEMBERS))).toBeLessThan(MEMBERS.length);
    await expect(trusting.verify()).rejects.toThrow(/checksum of bytes 1048704 to 2097296/);
  });

  test("a trailer that is unsound is refused, though its checksum is right", async () => {
    const bytes = forge(FuseFilter.from(["a"], { errorRate: 2 ** -8 }).toBytes(), (file) =>
      file.writeUInt8(30, file.length - 24),
    );
    expect(() => FuseFilter.fromBytes(bytes)).toThrow(/stretches/);
    for (const call of [(f) => f.has("a"), (f) => f.hasEach(MEMBERS), (f) => f.verify()]) {
      await expect(call(await open(bytes))).rejects.toThrow(/stretches/);
    }
  });

  test("a file that is cut, too long or no filter is refused as a loader would", async () => {
    const bytes = BloomFilter.from(["a"]).toBytes();
    for (const [source, reason] of [
      [bytes.slice(0, -1), "truncated"],
      [bytes.slice(0, 50), "truncated"],
      [bytes.slice(0, 9), "truncated"],
      [Uint8Array.from([...bytes, 0]), "damaged"],
      [bytes.with(40, 1), "damaged"],
      [new Uint8Array(), "not-a-filter"],
      [new SpatialBloomFilter({ areas: 2, capacity: 9 }).toBytes(), "wrong-variant"],
    ]) {
      await expect(open(source)).rejects.toMatchObject({ name: "FilterFormatError", reason });
    }
  });
});

test("more keys than the memory holds are answered in turn, and the event loop goes on", {
  tags: "slow",
}, async () => {
  const loaded = FuseFilter.from(integers(0, 2_200_000), {
    errorRate: 0.2,
    except: integers(3e6, 5000),
  });
  expect(loaded.segments).toBe(2);
  const asked = integers(1_900_000, 1_200_000);
  const filter = await openFile(FuseFilter, fileOf(loaded.toBytes()), { memory: 2 * LEAST_MEMORY });
  let turns = 0;
  const timer = setInterval(() => turns++);
  const answering = filter.hasEach(asked);
  const expected = loaded.hasEach(asked.splice(0));
  expect(sameBytes(await answering, expected)).toBe(true);
  clearInterval(timer);
  expect(turns).toBeGreaterThan(1);
});

describe("a slow source", () => {
  test.each([
    ["large standard", 1],
    ["scalable", 1],
    ["wide cuckoo", 2],
    ["fuse", 2],
  ])("gets the reads of one key together: %s", async (name, trips) => {
    for (const verify of [true, false]) {
      const source = slowSource(FILTERS[name]().toBytes());
      const filter = await openFilter(CLASSES, source, { verify });
      expect(source.trips).toBe(1);
      expect(await filter.has(MEMBERS[0])).toBe(true);
      expect(source.trips - 1).toBeLessThanOrEqual(trips);
    }
  });

  test("gets neighbouring reads as one, and each block once for calls that overlap", async () => {
    const small = slowSource(BloomFilter.from(series("k", 5000)).toBytes());
    await (await openFilter(BloomFilter, small, { verify: false })).has("k1");
    expect(small.reads).toHaveLength(2);

    const source = slowSource(FILTERS["large standard"]().toBytes());
    const filter = await openFilter(BloomFilter, source);
    await Promise.all(MEMBERS.slice(0, 200).map((key) => filter.has(key)));
    expect(source.reads.reduce((bytes, [, length]) => bytes + length, 0)).toBeLessThan(
      source.size + 5000,
    );
  });

  test("that fails, or gives the wrong length, fails those calls alone", async () => {
    const bytes = FILTERS.blocked().toBytes();
    const faults = [];
    const read = async (offset, length) =>
      (faults.shift() ?? ((part) => part))(bytes.subarray(offset, offset + length));
    const filter = await openFilter(BlockedBloomFilter, { size: bytes.length, read });
    faults.push(() => Promise.reject(new Error("the network is down")));
    await expect(filter.has(MEMBERS[0])).rejects.toThrow("the network is down");
    expect(await filter.has(MEMBERS[0])).toBe(true);
    faults.push((part) => part.subarray(1));
    await expect(filter.hasEach(MEMBERS)).rejects.toMatchObject({ reason: "truncated" });
    faults.push(() => bytes);
    await expect(filter.hasEach(MEMBERS)).rejects.toThrow(/ignores the range/);
    expect(ones(await filter.hasEach(MEMBERS))).toBe(MEMBERS.length);
  });
});

describe("an open file", () => {
  /** It looks for a change once a millisecond. */
  function nextMillisecond() {
    for (const now = Date.now(); Date.now() === now; );
  }

  const [first, second] = [["a"], ["b"]].map((keys) =>
    BloomFilter.from(keys, { capacity: 1e5 }).toBytes(),
  );

  test("answers as it was opened after a rename, and refuses once it is written over", async () => {
    const path = fileOf(first);
    const old = await openFile(BloomFilter, path);
    renameSync(fileOf(second), path);
    expect(await old.hasEach(["a", "b"])).toEqual(Uint8Array.of(1, 0));

    const filter = await openFile(BloomFilter, path);
    expect(await filter.has("b")).toBe(true);
    nextMillisecond();
    writeFileSync(path, first);
    await expect(filter.has("b")).rejects.toThrow(/written over/);
    await expect(filter.has("b")).rejects.toThrow(/written over/);
    truncateSync(path, 500);
    await expect(filter.has("b")).rejects.toMatchObject({ reason: "truncated" });
  });

  test("refuses once it is written over with its time kept, but not after chmod", async () => {
    const path = fileOf(first);
    utimesSync(path, 1000, 1000);
    const filter = await openFile(BloomFilter, path);
    chmodSync(path, 0o600);
    nextMillisecond();
    expect(await filter.has("a")).toBe(true);
    writeFileSync(path, second);
    utimesSync(path, 1000, 1000);
    nextMillisecond();
    await expect(filter.has("a")).rejects.toThrow(/written over/);
    await expect(filter.hasEach(["a"])).rejects.toThrow(/written over/);
  });

  test("refuses while it is being written over, though each new block is sound", async () => {
    const [old, next] = [1, 2].map((seed) =>
      BlockedBloomFilter.from(MEMBERS, { capacity: 3e6, seed }).toBytes(),
    );
    const path = fileOf(old);
    const filter = await openFile(BlockedBloomFilter, path);
    nextMillisecond();
    writeFileSync(path, next.subarray(0, 2.5e6), { flag: "r+" });
    const outcomes = await Promise.allSettled(MEMBERS.slice(0, 50).map((key) => filter.has(key)));
    expect(new Set(outcomes.map(({ reason }) => reason?.reason))).toEqual(new Set(["damaged"]));
  });

  test("is verified again after a write", async () => {
    const path = fileOf(first);
    utimesSync(path, 1000, 1000);
    const filter = await openFile(BloomFilter, path);
    expect(await filter.has("a")).toBe(true);
    nextMillisecond();
    const descriptor = openSync(path, "r+");
    writeSync(descriptor, new Uint8Array(first.length - 200), 0, first.length - 200, 150);
    closeSync(descriptor);
    await expect(filter.has("a")).rejects.toMatchObject({ reason: "damaged" });
  });

  test("is closed once its calls have ended, and after a refusal", async () => {
    const descriptors = () => readdirSync("/dev/fd").length;
    const [path, before] = [fileOf(first), descriptors()];
    await expect(openFile(FuseFilter, path)).rejects.toMatchObject({ reason: "wrong-variant" });
    const filter = await openFile(BloomFilter, path);
    const answering = filter.hasEach(["a", ...MEMBERS]);
    const closing = filter.close();
    await expect(filter.has("a")).rejects.toThrow(/closed/);
    expect((await answering)[0]).toBe(1);
    await Promise.all([closing, filter.close()]);
    expect(descriptors()).toBe(before);
  });
});

test("what cannot be served is refused by name", async () => {
  const blobOf = (filter) => new Blob([filter.toBytes()]);
  const standard = blobOf(BloomFilter.from(["a"]));
  class Trimming extends BloomFilter {
    has(key) {
      return super.has(key.trim());
    }
  }
  for (const [args, message] of [
    [
      [ExpiringFilter, blobOf(new ExpiringFilter({ capacity: 9, ttl: 9 }))],
      /expiring filters cannot be asked in place/,
    ],
    [
      [SpatialBloomFilter, blobOf(new SpatialBloomFilter({ areas: 2, capacity: 9 }))],
      /spatial filters cannot/,
    ],
    [[GuavaBloomFilter, standard], /got GuavaBloomFilter/],
    [[Trimming, standard], /Trimming has its own has/],
    [[BloomFilter, new Uint8Array(9)], /source must be a Blob/],
    [[BloomFilter, standard, { memory: 1000 }], /memory must be at least 2097152/],
    [[BloomFilter, standard, { verfy: false }], /unknown option "verfy"/],
  ]) {
    await expect(openFilter(...args)).rejects.toThrow(message);
  }
  await expect((await openFilter(BloomFilter, standard)).hasEach(["a", 0.5])).rejects.toMatchObject(
    { index: 1 },
  );
});
