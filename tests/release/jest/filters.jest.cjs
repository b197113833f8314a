const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

// Run by real Jest under jsdom, from ../test/jest.test.ts. Each case takes away more of the runtime,
// loads the packages afresh, and builds the frozen files.

function frozenFile(name) {
  const paths = [name.split("-")[0], "v1"].map((folder) =>
    join(__dirname, "../fixtures", folder, `${name}.bloom`),
  );
  return readFileSync(paths.find(existsSync));
}

const NEWER_METHODS = ["with", "toReversed", "toSorted", "toSpliced", "findLast", "findLastIndex"];
const { TextEncoder: RealEncoder } = require("node:util");

const RUNTIMES = {
  "as jsdom is"() {
    expect([typeof TextEncoder, typeof TextDecoder]).toEqual(["undefined", "undefined"]);
  },
  "with a TextEncoder that has no encodeInto"() {
    globalThis.TextEncoder = class {
      encode = (text) => new RealEncoder().encode(text);
    };
  },
  "with a polyfill that drops lone surrogates"() {
    globalThis.TextEncoder = class {
      encodeInto = (text, bytes) =>
        new RealEncoder().encodeInto(text.replace(/\p{Cs}/gu, ""), bytes);
    };
  },
  "with Node's TextEncoder, from another realm"() {
    globalThis.TextEncoder = RealEncoder;
  },
  "as bare as an older React Native"() {
    for (const name of [
      "TextEncoder",
      "btoa",
      "atob",
      "WebAssembly",
      "SharedArrayBuffer",
      "WeakRef",
    ]) {
      globalThis[name] = undefined;
    }
    for (const prototype of [Array.prototype, Object.getPrototypeOf(Uint8Array.prototype)]) {
      for (const name of NEWER_METHODS) delete prototype[name];
    }
  },
};

describe.each(Object.keys(RUNTIMES))("%s", (runtime) => {
  beforeAll(() => {
    RUNTIMES[runtime]();
    jest.resetModules();
  });

  test("keys, bytes and JSON give the frozen files", () => {
    const { KEYS, RECIPES } = require("../fixtures/recipes.mjs");
    for (const [name, { Class, build, holds }] of Object.entries(RECIPES)) {
      const frozen = frozenFile(name);
      const json = build().toJSON();
      expect([name, json === frozen.toString("base64")]).toEqual([name, true]);
      for (const loaded of [Class.fromJSON(json), Class.fromBytes(frozen).clone()]) {
        expect(KEYS.filter((key, i) => !holds(loaded, key, i))).toEqual([]);
      }
    }
  });

  test("statistics, packed keys and Guava's filter work", () => {
    const { SpatialBloomFilter, lines } = require("@bloomkit/spatial");
    const { GuavaBloomFilter } = require("@bloomkit/guava");
    const spatial = new SpatialBloomFilter({ areas: 2, capacity: 99, normalize: "lowercase" });
    spatial.addAll(lines(Buffer.from("CAFÉ\n")), 2);
    expect([spatial.areaOf("café"), spatial.areaStatistics()[1].estimatedCount]).toEqual([2, 1]);
    const guava = new GuavaBloomFilter({ capacity: 10, errorRate: 0.01, funnel: "utf8" });
    guava.add("hello");
    expect(guava.toJSON()).toBe("AQcAAAACABAAAAkAAASAAABAAAAgAA==");
  });

  test("a stream says what is missing", () => {
    const { BloomFilter } = require("@bloomkit/standard");
    expect(() => BloomFilter.from(["a"]).toStream()).toThrow(/no global ReadableStream/);
  });
});
