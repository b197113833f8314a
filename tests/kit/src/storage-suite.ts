import { Readable } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { copySuite } from "./copy-suite.ts";
import { definitionOf } from "./core.ts";
import { forge, OFFSET } from "./forge.ts";
import { chunked, drain, sameBytes, series, thrownBy, utf8 } from "./keys.ts";
import { referenceRead } from "./reference-reader.ts";

const KEYS = [...series("key-", 40), "", "布隆过滤器", "Pay 💰", 42, -7n, utf8("bytes")];
const PROBES = [...KEYS, ...series("other-", 400), "PAY 💰"];

/**
 * What every variant owes to a stored filter. `build(keys, options, spare)` makes a small filter that holds
 * `keys`, with room for `spare` more if it could refuse them, and `ask(filter, key)` is the variant's query. `largest` is
 * the segments and cells of a very large one.
 */
export function storageSuite({ Class, build, ask, largest = [4096, 2 ** 23] }) {
  const { name: variant, options, can } = definitionOf(Class);
  const answers = (filter) => PROBES.map((key) => ask(filter, key));
  const refusal = (bytes) => thrownBy(() => Class.fromBytes(bytes));
  const optionSets = [{}, { seed: 0xfffffffe, normalize: "lowercase" }];
  if (options.includes("segments")) optionSets.push({ segments: 5, normalize: "nfc" });

  copySuite({ Class, build: (keys) => build(keys, { errorRate: 1e-6 }, 200), ask });

  test("its definition says just what the class can do", () => {
    const members = { add: "addEach", delete: "deleteAll", merge: "merge", expire: "ttl" };
    const shown = Object.keys(members).filter((ability) => members[ability] in Class.prototype);
    expect(can.filter((ability) => ability in members)).toEqual(shown);
  });

  describe("stored form", () => {
    test.each(optionSets)("bytes, JSON and streams restore it whole: %j", async (options) => {
      const filter = build(KEYS, options);
      const bytes = filter.toBytes();
      expect(filter.byteLength).toBe(bytes.length);
      expect(sameBytes(await drain(filter.toStream()), bytes)).toBe(true);
      expect(filter.toJSON()).toBe(Buffer.from(bytes).toString("base64"));
      for (const copy of [
        Class.fromBytes(bytes),
        Class.fromBytes(bytes.buffer),
        Class.fromJSON(JSON.parse(JSON.stringify(filter))),
        await Class.fromStream(chunked(bytes, 7)),
        await Class.fromStream(chunked(bytes, 1e6)),
        await Class.fromStream(Readable.from([bytes.subarray(0, 9), bytes.subarray(9)])),
        filter.clone(),
      ]) {
        expect(copy).toBeInstanceOf(Class);
        expect(copy.equals(filter)).toBe(true);
        expect(sameBytes(copy.toBytes(), bytes)).toBe(true);
        expect(answers(copy)).toEqual(answers(filter));
      }
    });

    test.each(optionSets)("the reference reader gives the same answers: %j", (options) => {
      // A high rate, so that false positives are compared too.
      const filter = build(KEYS, { errorRate: 0.3, ...options });
      const reference = referenceRead(filter.toBytes());
      expect(reference).toMatchObject({ variant, seed: filter.seed, normalize: filter.normalize });
      expect(PROBES.map(reference.ask)).toEqual(answers(filter));
      const precise = build(KEYS, { errorRate: 1e-9, ...options });
      expect(PROBES.map(referenceRead(precise.toBytes()).ask)).toEqual(answers(precise));
    });

    test("a stream is let go after any error, and text is named as the cause", async () => {
      const bytes = build(KEYS, {}).toBytes();
      const endless = (chunk) =>
        new Readable({
          read() {
            this.push(chunk);
          },
        });
      for (const [stream, options, message] of [
        [endless(bytes), undefined, /extra bytes/],
        [endless(bytes), { misspelt: true }, /unknown option/],
        [endless(bytes).setEncoding("latin1"), undefined, /must be bytes .*encoding gives text/],
      ]) {
        await expect(Class.fromStream(stream, options)).rejects.toThrow(message);
        expect(stream.destroyed).toBe(true);
      }

      const cancel = vi.fn();
      const web = new ReadableStream({ pull: (controller) => controller.enqueue(bytes), cancel });
      await expect(Class.fromStream(web)).rejects.toThrow(/extra bytes/);
      expect([cancel.mock.calls.length, web.locked]).toEqual([1, false]);

      const stopping = new AbortController();
      const stalled = new Readable({ read() {}, signal: stopping.signal });
      const loading = Class.fromStream(stalled);
      stopping.abort();
      await expect(loading).rejects.toMatchObject({ name: "AbortError" });
    });

    test("a view at an odd offset loads, and the filter keeps nothing of it", () => {
      const filter = build(KEYS, {});
      const padded = Buffer.concat([
        Buffer.alloc(3, 0xff),
        filter.toBytes(),
        Buffer.alloc(5, 0xff),
      ]);
      const copy = Class.fromBytes(padded.subarray(3, -5));
      padded.fill(0);
      expect(copy.equals(filter)).toBe(true);
    });

    test("equals sees a difference of keys or seed", () => {
      const filter = build(KEYS, {});
      expect(filter.equals(build(series("else-", KEYS.length), {}))).toBe(false);
      expect(filter.equals(build(KEYS, { seed: 11 }))).toBe(false);
      expect(() => filter.equals(null)).toThrow(TypeError);
    });

    test("bytes cut short anywhere are refused as truncated", async () => {
      const bytes = build(KEYS, optionSets.at(-1)).toBytes();
      for (let length = 1; length < bytes.length; length++) {
        const cut = bytes.subarray(0, length);
        const fault = { name: "FilterFormatError", code: "ERR_FILTER_FORMAT", reason: "truncated" };
        expect(refusal(cut)).toMatchObject(fault);
        await expect(Class.fromStream(chunked(cut, 50))).rejects.toMatchObject(fault);
      }
    });

    test("any one flipped bit is refused", async () => {
      const bytes = build(KEYS, optionSets.at(-1)).toBytes();
      for (let bit = 0; bit < 8 * bytes.length; bit++) {
        bytes[bit >> 3] ^= 1 << (bit & 7);
        expect(refusal(bytes).name).toBe("FilterFormatError");
        if (bit % 13 === 0) {
          const loading = Class.fromStream(chunked(bytes, 64));
          await expect(loading).rejects.toMatchObject({ name: "FilterFormatError" });
        }
        bytes[bit >> 3] ^= 1 << (bit & 7);
      }
    });

    test("a refusal says what it met", async () => {
      const bytes = build(KEYS, {}).toBytes();
      expect(refusal(new Uint8Array()).reason).toBe("not-a-filter");
      expect(refusal(utf8("example.com\nexample.org\n")).reason).toBe("not-a-filter");
      expect(thrownBy(() => Class.fromJSON("not base64!")).reason).toBe("not-a-filter");
      expect(refusal(forge(bytes, (file) => file.writeUInt8(2, 8))).reason).toBe("newer-version");
      expect(refusal(forge(bytes, (file) => file.writeUInt8(2, 9))).reason).toBe("newer-version");
      expect(refusal(forge(bytes, (file) => file.writeDoubleLE(0, OFFSET.hashes))).reason).toBe(
        "damaged",
      );
      const stranger = refusal(forge(bytes, (file) => file.fill(0, 13, 32).write("quotient", 13)));
      expect(stranger.reason).toBe("wrong-variant");
      expect(stranger.message).toMatch(new RegExp(`quotient.*${variant}`));
      const longer = Buffer.concat([bytes, Buffer.alloc(1)]);
      expect(refusal(longer).reason).toBe("damaged");
      await expect(Class.fromStream(chunked(longer, 9))).rejects.toMatchObject({
        reason: "damaged",
      });
      expect(refusal("text")).toBeInstanceOf(TypeError);
      await expect(Class.fromStream(bytes)).rejects.toThrow(TypeError);
    });

    test("a refusal gives the numbers behind it", async () => {
      const bytes = build(KEYS, {}).toBytes();
      const edited = (edit) => refusal(forge(bytes, edit)).message;
      expect(edited((file) => file.writeUInt8(7, 8))).toMatch(/format version is 7.*up to 1/);
      expect(edited((file) => file.writeUInt8(5, 9))).toMatch(/hash is 5.*up to 1/);
      expect(edited((file) => file.writeUInt8(4, 10))).toMatch(/normalisation is 4.*up to 2/);
      for (const field of [
        "seed",
        "segments",
        "cells",
        "hashes",
        "cellBits",
        "spill",
        "capacity",
      ]) {
        expect(edited((file) => file.writeDoubleLE(-2.5, OFFSET[field]))).toContain(
          `gives ${field} as -2.5, which must be`,
        );
      }
      expect(edited((file) => file.writeDoubleLE(3, OFFSET.errorRate))).toContain("errorRate as 3");
      const cut = bytes.subarray(0, -5);
      const lengths = `there are ${cut.length} bytes, and it needs ${bytes.length}`;
      expect(refusal(cut).message).toContain(lengths);
      await expect(Class.fromStream(chunked(cut, 50))).rejects.toThrow(lengths);
      expect(refusal("text").message).toContain('got the string "text"');
    });

    test("a stream has every key that was added before it, whatever is added while it is read", async () => {
      const filter = build(KEYS, {}, 500);
      const before = filter.toBytes();
      const stream = filter.toStream();
      filter.addAll?.(series("later-", 500), 1);
      expect(sameBytes(await drain(stream), before)).toBe(true);
    });

    test("a tiny file that claims gigabytes is refused before they are allocated", async () => {
      const liar = forge(build(KEYS, {}).toBytes(), (file) => {
        file.writeDoubleLE(largest[0], OFFSET.segments);
        file.writeDoubleLE(largest[1], OFFSET.cells);
      });
      const before = process.memoryUsage().arrayBuffers;
      expect(refusal(liar).reason).toBe("truncated");
      await expect(Class.fromStream(chunked(liar, 64))).rejects.toMatchObject({
        reason: "truncated",
      });
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 21);
    });
  });
}
