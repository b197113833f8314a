import { execFileSync } from "node:child_process";
import { openFilter } from "@bloomkit/disk";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { ones, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { fileOf, integers, MEMBERS, slowSource } from "./samples.ts";

const ASKED = MEMBERS.slice(0, 300);
const nextTurn = () => new Promise(setImmediate);

describe("a source that lends its buffers", () => {
  const bytes = BloomFilter.from(MEMBERS, { bits: 5e7, hashes: 7, segments: 2 }).toBytes();
  const into = (buffer, offset, length) => {
    buffer.set(bytes.subarray(offset, offset + length));
    return buffer.subarray(0, length);
  };
  const room = () => new Uint8Array(2 ** 22);

  const READS = {
    "at once": (buffer) => async (offset, length) => into(buffer, offset, length),
    "and answers later": (buffer) => async (offset, length) => {
      const view = into(buffer, offset, length);
      for (let turns = offset % 3; turns >= 0; turns--) await nextTurn();
      return view;
    },
    "in a ring": (...ring) => {
      let reads = 0;
      return async (offset, length) => into(ring[reads++ % ring.length], offset, length);
    },
    "under a lock of its own": (buffer) => {
      let last = Promise.resolve();
      return (offset, length) => {
        last = last.then(nextTurn).then(() => into(buffer, offset, length));
        return last;
      };
    },
  };

  test.each(Object.keys(READS))("%s gives right answers", async (kind) => {
    for (const verify of [true, false]) {
      const source = { size: bytes.length, read: READS[kind](room(), room(), room()) };
      const filter = await openFilter(BloomFilter, source, { verify });
      if (verify) await filter.verify();
      expect(ones(await Promise.all(ASKED.map((key) => filter.has(key))))).toBe(ASKED.length);
      expect(ones(await filter.hasEach(ASKED))).toBe(ASKED.length);
    }
  });

  test("one for each length gives right answers or an error", async () => {
    const buffers = {};
    const read = (offset, length) => {
      buffers[length] ??= new Uint8Array(length);
      return into(buffers[length], offset, length);
    };
    const ask = async (source) =>
      (await openFilter(BloomFilter, source, { verify: false })).hasEach(ASKED.slice(0, 9));
    expect(ones(await ask({ size: bytes.length, read }))).toBe(9);
    await expect(ask({ size: bytes.length, read: async (...at) => read(...at) })).rejects.toThrow(
      /the same array to two reads/,
    );
  });

  test("does not spoil one read by failing in another", async () => {
    const buffer = room();
    const blocked = BlockedBloomFilter.from(MEMBERS, { capacity: 1e6 }).toBytes();
    let reads = 0;
    async function read(offset, length) {
      buffer.set(blocked.subarray(offset, offset + length));
      if (++reads !== 3) return buffer.subarray(0, length);
      buffer.fill(0);
      throw new Error("cut");
    }
    const source = { size: blocked.length, read };
    const filter = await openFilter(BlockedBloomFilter, source, { verify: false });
    const outcomes = await Promise.allSettled(ASKED.slice(0, 2).map((key) => filter.has(key)));
    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([true, "cut"]);
  });
});

test.each(["slice", "subarray"])("a read that hangs holds up no other call: %s", async (part) => {
  const bytes = BlockedBloomFilter.from(MEMBERS, { capacity: 1e6 }).toBytes();
  let reads = 0;
  const read = (offset, length) =>
    new Promise((resolve) => ++reads === 2 || resolve(bytes[part](offset, offset + length)));
  const source = { size: bytes.length, read };
  const filter = await openFilter(BlockedBloomFilter, source, { verify: false });
  void filter.has(MEMBERS[0]);
  expect(await filter.has(MEMBERS[1])).toBe(true);
});

test.each([
  ["has", 300, (filter, key) => filter.has(key)],
  ["has", 5000, (filter, key) => filter.has(key)],
  ["hasEach", 300, (filter) => filter.hasEach(ASKED)],
  ["verify", 300, (filter) => filter.verify()],
])("calls of %s share the read of a damaged block: %i", async (_, calls, call) => {
  const source = slowSource(
    BlockedBloomFilter.from(MEMBERS, { capacity: 5e5 }).toBytes().fill(0, 1000, 9000),
  );
  const filter = await openFilter(BlockedBloomFilter, source, { memory: 4e6 });
  const outcomes = await Promise.allSettled(MEMBERS.slice(0, calls).map((k) => call(filter, k)));
  expect(new Set(outcomes.map(({ reason }) => reason?.reason))).toEqual(new Set(["damaged"]));
  expect(source.reads).toHaveLength(2);
  await expect(call(filter, "later")).rejects.toMatchObject({ reason: "damaged" });
  expect(source.reads).toHaveLength(3);
});

test("in a crowd of calls, only those that need a damaged block fail", async () => {
  const sound = BlockedBloomFilter.from(MEMBERS, { errorRate: 0.1, segments: 8 });
  const filter = await openFilter(
    BlockedBloomFilter,
    slowSource(sound.toBytes().fill(0, 200, 300)),
  );
  const keys = [...ASKED, ...series("other-", 1000)];
  const outcomeOf = (key) => filter.has(key).catch(({ reason }) => reason);
  const together = await Promise.all(keys.map(outcomeOf));
  expect(new Set(together)).toEqual(new Set([true, false, "damaged"]));
  for (const [i, key] of keys.entries()) expect(await outcomeOf(key)).toBe(together[i]);
});

test.each(["filter.has(i)", "filter.hasEach([i])"])(
  "many thousands of calls of %s at once cost what one batch does, and little memory each",
  (call) => {
    const [calls, memory] = [16_000, 16e6];
    const path = fileOf(BloomFilter.from(integers(0, calls), { capacity: 2e7 }).toBytes());
    const script = `
      const bytes = require("node:fs").readFileSync(process.argv[1]);
      const seen = { reads: 0, flying: 0, mostFlying: 0, mostHeld: 0 };
      async function read(offset, length) {
        if (++seen.reads % 3000 === 10) seen.mostHeld = Math.max(seen.mostHeld, (gc(), process.memoryUsage().heapUsed));
        seen.mostFlying = Math.max(seen.mostFlying, seen.flying += length);
        await new Promise(setImmediate);
        seen.flying -= length;
        return bytes.subarray(offset, offset + length);
      }
      require("@bloomkit/disk")
        .openFilter(require("@bloomkit/standard").BloomFilter, { size: bytes.length, read }, { memory: ${memory} })
        .then((filter) => Promise.all(Array.from({ length: ${calls} }, (_, i) => ${call})))
        .then((answers) => console.log(JSON.stringify({ ...seen, areFound: answers.every(Number) })));`;
    const output = execFileSync(process.execPath, ["--expose-gc", "-e", script, path], {
      cwd: new URL("..", import.meta.url),
    });
    const { areFound, reads, mostFlying, mostHeld } = JSON.parse(output);
    expect(areFound).toBe(true);
    expect(reads).toBeLessThan(calls);
    expect(mostFlying).toBeLessThanOrEqual(memory / 4);
    expect(mostHeld / calls).toBeLessThan(3500);
  },
);
