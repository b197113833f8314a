import { inspect, isDeepStrictEqual } from "node:util";
import { reactive, readonly } from "@vue/reactivity";
import { copyStrict, copy as fastCopy } from "fast-copy";
import { freeze, produce } from "immer";
import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import lodash from "lodash";
import rfdc from "rfdc";
import { describe, expect, test } from "vitest";
import { chunked, sameBytes, series } from "./keys.ts";

const KEYS = series("key-", 50);

export const COPIERS = {
  "lodash's cloneDeep": lodash.cloneDeep,
  "lodash's cloneDeep of an object around it": (filter) => lodash.cloneDeep({ filter }).filter,
  "fast-copy": fastCopy,
  "fast-copy, strict": copyStrict,
  klona,
  "klona, full": klonaFull,
  rfdc: rfdc(),
  "a plain copy, with the prototype put back": (filter) =>
    Object.setPrototypeOf(rfdc()(filter), Object.getPrototypeOf(filter)),
  "assigning its properties to another": (filter) => Object.assign(filter.clone(), filter),
};

function deepFreeze(value) {
  if (Object(value) !== value) return value;
  for (const name of Reflect.ownKeys(value)) deepFreeze(value[name]);
  return Object.freeze(value);
}

const deepProxy = (target) =>
  new Proxy(target, {
    get(_, name, receiver) {
      const value = Reflect.get(target, name, receiver);
      const isPlain = typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
      return isPlain ? deepProxy(value) : value;
    },
  });

/** Each gives the filter itself, or something that stands for it. */
const WRAPPERS = {
  "Object.freeze": Object.freeze,
  "a deep freeze": deepFreeze,
  "immer's freeze": (filter) => freeze({ filter }, true).filter,
  "immer's produce": (filter) =>
    produce({}, (draft) => void Object.assign(draft, { filter })).filter,
  "Vue's reactive": (filter) => reactive({ filter }).filter,
  "Vue's readonly": readonly,
  "a Proxy": (filter) => new Proxy(filter, {}),
  "a Proxy of everything inside": deepProxy,
  "lodash's shallow clone": lodash.clone,
};

const SUBCLASSES = {
  "has options of its own": (Base) =>
    class extends Base {
      constructor() {
        super({ capacity: 1000 });
      }
    },
  "spreads its options": (Base) =>
    class extends Base {
      constructor(options) {
        super({ ...options, seed: 5 });
      }
    },
  "throws without its own arguments": (Base) =>
    class extends Base {
      constructor(name, options) {
        super(options);
        this.label = name.trim();
      }
    },
  "empties itself": (Base) =>
    class extends Base {
      constructor(options) {
        super(options);
        this.clear?.();
        this.delete?.(KEYS[0]);
        this.deleteAll?.(KEYS);
      }
    },
  "returns a proxy": (Base) =>
    class extends Base {
      constructor(options) {
        super(options);
        // biome-ignore lint/correctness/noConstructorReturn: that is what is being tested.
        return new Proxy(this, {});
      }
    },
};

/**
 * What every filter owes to programs that subclass, copy, wrap or print it. `build(keys)` makes one
 * that holds `keys` and errs rarely, and `ask(filter, key)` is the variant's query.
 */
export function copySuite({ Class, build, ask, loadOptions }) {
  const holds = (filter, key) => ![false, 0, undefined, "neither"].includes(ask(filter, key));
  const lost = (filter) => KEYS.filter((key) => !holds(filter, key));

  describe("subclasses", () => {
    test.each(Object.keys(SUBCLASSES))("one that %s gets every key", async (name) => {
      const Subclass = SUBCLASSES[name](Class);
      const original = build(KEYS);
      const bytes = original.toBytes();
      const loaded = Subclass.fromBytes(bytes, loadOptions);
      for (const copy of [
        loaded,
        Subclass.fromJSON(original.toJSON(), loadOptions),
        await Subclass.fromStream(chunked(bytes, 99), loadOptions),
        loaded.clone(),
      ]) {
        expect([copy instanceof Subclass, lost(copy)]).toEqual([true, []]);
        expect(sameBytes(copy.toBytes(), bytes)).toBe(true);
      }
      if (loaded.union) expect(lost(loaded.union(loaded))).toEqual([]);
    });

    test("a copy's own fields are what its constructor makes them, with the keys in place", () => {
      const other = build(["other"]).toBytes();
      class Counted extends Class {
        #asked = 0;
        inner = Class.fromBytes(other, loadOptions);
        hadKeys = holds(this, KEYS[0]);
        ask = () => ++this.#asked;
      }
      const loaded = Counted.fromBytes(build(KEYS).toBytes(), loadOptions);
      expect([loaded.ask(), loaded.ask(), loaded.clone().ask()]).toEqual([1, 2, 1]);
      expect([loaded.hadKeys, lost(loaded), lost(loaded.inner)]).toEqual([true, [], KEYS]);
    });

    test.runIf(Class.definition)("a copy's constructor gets the filter's own options", () => {
      const given = [];
      class Reading extends Class {
        constructor(options) {
          super(options);
          given.push(options);
        }
      }
      const filter = Reading.fromBytes(build(KEYS).toBytes(), loadOptions).clone();
      const { options, parameters = {} } = Class.definition();
      const stored = Object.keys(parameters).filter(
        (name) => options.includes(name) && name !== "maxBytes",
      );
      const size = options.includes("initialCapacity") ? "initialCapacity" : "capacity";
      const own = lodash.pick(filter, [size, "errorRate", "seed", "normalize", ...stored]);
      if (filter.counterBits > 4) own.counterBits = filter.counterBits;
      expect(given).toEqual([own, own]);
    });

    test("a clone takes the fields that came from arguments, and shares nothing that was made", () => {
      class Prefixed extends Class {
        log = [];
        sealed = false;
        owner = () => this;
        constructor(prefix, options, salt) {
          super(options);
          Object.assign(this, { prefix, salt, label: `for ${prefix}` });
        }
      }
      const given = { prefix: ["a"], salt: Uint8Array.of(1), label: "for a", sealed: true };
      const filter = Object.assign(Prefixed.fromBytes(build(KEYS).toBytes(), loadOptions), given);
      const copy = filter.clone();
      expect(lodash.pick(copy, Object.keys(given))).toEqual(given);
      expect([copy.log === filter.log, copy.owner() === copy]).toEqual([false, true]);
    });
  });

  describe("generic copies", () => {
    test.each(Object.keys(COPIERS))("one by %s fails loudly, and harms nothing", (name) => {
      const filter = build(KEYS);
      const bytes = filter.toBytes();
      for (const use of [(copy) => ask(copy, KEYS[0]), (copy) => copy.toBytes()]) {
        expect(() => use(COPIERS[name](filter))).toThrow(TypeError);
      }
      expect(sameBytes(filter.toBytes(), bytes)).toBe(true);
    });

    test("the failure says what to use instead", () => {
      for (const copy of [lodash.cloneDeep, COPIERS["a plain copy, with the prototype put back"]]) {
        expect(() => ask(copy(build(KEYS)), "a")).toThrow(/use filter\.clone\(\)/);
      }
    });

    test("structuredClone refuses at once", () => {
      expect(() => structuredClone({ filter: build(KEYS) })).toThrow(/could not be cloned/);
    });

    test.each(Object.keys(WRAPPERS))("a filter works whole through %s", (name) => {
      const filter = WRAPPERS[name](build(KEYS));
      // Enough to make a filter that can grow do so.
      const later = filter.add ? series("later-", 200) : [];
      for (const key of later) filter.add(key, 1);
      for (const copy of [filter, filter.clone(), Class.fromBytes(filter.toBytes(), loadOptions)]) {
        expect([...KEYS, ...later].filter((key) => !holds(copy, key))).toEqual([]);
      }
    });

    test("deep comparisons see the keys", () => {
      const [filter, other] = [build(KEYS), build(series("other-", KEYS.length))];
      for (const isEqual of [isDeepStrictEqual, lodash.isEqual]) {
        expect([isEqual(filter, filter.clone()), isEqual(filter, other)]).toEqual([true, false]);
      }
    });
  });

  test("console.log shows one short line, under the class's name", () => {
    const filter = build(KEYS);
    expect(Class.name).toMatch(/^[A-Z]\w+Filter$/);
    expect(inspect(filter)).toMatch(new RegExp(`^${Class.name} \\{ [^\\n]{20,110} \\}$`));
    expect(inspect(filter)).toContain(`byteLength: ${filter.byteLength}`);
    expect(inspect(lodash.cloneDeep(filter))).toBe(`${Class.name} {}`);
  });
}
