import { GuavaBloomFilter } from "@bloomkit/guava";
import { drain, ones, pack, sameBytes, series, thrownBy } from "@bloomkit/testkit";
import { expect, test } from "vitest";

const HELLO = Buffer.from("01070000000200100000090000048000004000002000", "hex");
const make = (options) =>
  new GuavaBloomFilter({ capacity: 100, errorRate: 0.001, funnel: "utf8", ...options });

test("it writes the bytes that Guava is known to", async () => {
  const filter = make({ capacity: 10, errorRate: 0.01 });
  expect([filter.add("hello"), filter.add("hello")]).toEqual([true, false]);
  expect(sameBytes(filter.toBytes(), HELLO)).toBe(true);
  expect([filter.byteLength, sameBytes(await drain(filter.toStream()), HELLO)]).toEqual([
    HELLO.length,
    true,
  ]);
  const view = Buffer.concat([Buffer.of(9), HELLO]).subarray(1);
  expect(GuavaBloomFilter.fromBytes(view, { funnel: "utf8" }).has("hello")).toBe(true);
});

test("it gives the count of false positives that Guava's own tests pin", () => {
  const filter = make({ capacity: 1e6, errorRate: 0.03 });
  const numbers = (first) => Array.from({ length: 1e6 }, (_, i) => String(first + 2 * i));
  filter.addAll(numbers(0));
  expect(ones(filter.hasEach(numbers(1)))).toBe(29_763);
});

test("merge, union, clone and clear", () => {
  const [a, b, both] = [make(), make(), make()];
  a.addAll(series("a", 40));
  b.addAll(pack(series("b", 40)));
  both.addAll([...series("a", 40), ...series("b", 40)]);
  expect([a.union(b).equals(both), a.equals(both), a.merge(b).equals(both)]).toEqual([
    true,
    false,
    true,
  ]);
  a.clone().clear();
  expect(a.has("a1")).toBe(true);
  expect(thrownBy(() => a.merge(make({ capacity: 500 }))).field).toBe("bits");
  expect(thrownBy(() => a.merge(make({ funnel: "chars" }))).field).toBe("funnel");
  const old = GuavaBloomFilter.fromBytes(a.toBytes().with(0, 0), { funnel: "utf8" });
  expect(thrownBy(() => a.merge(old)).field).toBe("strategy");
});

test.each([
  ["", "not-a-filter"],
  ["89424c4f4f4d0d0a", "not-a-filter"],
  ["0107", "truncated"],
  ["01077fffffff00", "truncated"],
  ["0107ffffffff", "damaged"],
  ["010700000000", "damaged"],
  [`010000000001${"00".repeat(8)}`, "damaged"],
  [`010700000001${"00".repeat(9)}`, "damaged"],
])("refuses the bytes %j as %s", (bytes, reason) => {
  const error = thrownBy(() =>
    GuavaBloomFilter.fromBytes(Buffer.from(bytes, "hex"), { funnel: "int" }),
  );
  expect(error).toMatchObject({ name: "FilterFormatError", reason });
});

test.each([
  ["utf8", 42, TypeError],
  ["chars", Uint8Array.of(1), TypeError],
  ["int", "1", TypeError],
  ["int", 2 ** 31, RangeError],
  ["int", 0.5, RangeError],
  ["long", 2 ** 53, RangeError],
  ["long", 2n ** 63n, RangeError],
  ["bytes", "a", TypeError],
])("the %s funnel refuses %s", (funnel, key, Kind) => {
  const error = thrownBy(() => make({ funnel }).addAll([key]));
  expect(error).toBeInstanceOf(Kind);
  expect(error.index).toBe(0);
});

test("options are checked", () => {
  expect(() => make({ funnel: undefined })).toThrow(/funnel must be one of/);
  expect(() => make({ fpp: 0.1 })).toThrow(/unknown option "fpp"/);
  expect(() => make({ errorRate: 1 })).toThrow(RangeError);
  expect(() => make({ capacity: 1e12 })).toThrow(/limits are/);
  expect(() => GuavaBloomFilter.fromBytes(HELLO)).toThrow(TypeError);
});
