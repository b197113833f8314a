import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { anyText, describeWith, findProgram } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const JAR = process.env.GUAVA_JAR ?? "/usr/share/java/guava.jar";
const hex = (bytes) => Buffer.from(bytes).toString("hex");

const TEXTS = [
  "",
  "hello",
  "布隆过滤器",
  "pay 💰",
  "a\ud800b",
  "\udfff",
  "a?b",
  "a\ufffdb",
  ...fc.sample(anyText, 300),
];
const KEYS = {
  utf8: TEXTS,
  chars: TEXTS,
  int: [0, -1, 2 ** 31 - 1, -(2 ** 31), 5n, ...fc.sample(fc.integer(), 300)],
  long: [
    0,
    -1,
    -(2n ** 63n),
    2n ** 63n - 1n,
    -(2 ** 53 - 1),
    ...fc.sample(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), 300),
  ],
  bytes: fc.sample(fc.uint8Array({ maxLength: 70, size: "max" }), 300),
};

function spell(key) {
  if (typeof key === "string") return hex(Buffer.from(key, "utf16le").swap16());
  return key instanceof Uint8Array ? hex(key) : String(key);
}

/** Has Guava and our filter each put and ask the same keys, and expects the same of both. */
function expectAgreement(cases) {
  const input = cases.map(({ filter, start, put, ask }) =>
    [filter.funnel, start, put.map(spell), ask.map(spell)].join(" "),
  );
  const source = fileURLToPath(new URL("GuavaPeer.java", import.meta.url));
  const options = { input: input.join("\n"), encoding: "utf8", maxBuffer: 2 ** 26 };
  const replies = execFileSync("java", ["-cp", JAR, source], options).trim().split("\n");
  expect(replies).toHaveLength(cases.length);
  return cases.map(({ filter, start, put, ask }, i) => {
    const [answers, count, rate, bytes] = replies[i].split(" ");
    const label = `${filter.funnel} ${start.slice(0, 20)}`;
    expect([...filter.addEach(put), ...filter.hasEach(ask)].join(""), label).toBe(answers);
    expect(hex(filter.toBytes()), label).toBe(bytes);
    expect(filter.estimatedCount(), label).toBe(Number(count));
    expect(Math.abs(filter.currentErrorRate() - rate), label).toBeLessThanOrEqual(1e-9 * rate);
    return Buffer.from(bytes, "hex");
  });
}

describeWith(
  "a JDK and libguava-java",
  findProgram("javac") && existsSync(JAR),
  "against the real Guava",
  () => {
    test("we read what Guava builds, and build the same bytes", () => {
      const cases = Object.entries(KEYS).map(([funnel, keys]) => ({
        filter: new GuavaBloomFilter({ capacity: 150, errorRate: 0.1, funnel }),
        start: "150/0.1",
        put: keys.filter((_, i) => i % 2 === 0),
        ask: keys,
      }));
      for (const [i, bytes] of expectAgreement(cases).entries()) {
        const { filter, put } = cases[i];
        const read = GuavaBloomFilter.fromBytes(bytes, { funnel: filter.funnel });
        expect(read.equals(filter)).toBe(true);
        expect(read.hasEach(put).indexOf(0)).toBe(-1);
      }
    });

    test.each([0, 1])("Guava reads what we write, and carries on with strategy %i", (strategy) => {
      const cases = Object.entries(KEYS).map(([funnel, keys]) => {
        const empty = new GuavaBloomFilter({ capacity: 200, funnel }).toBytes().with(0, strategy);
        const filter = GuavaBloomFilter.fromBytes(empty, { funnel });
        filter.addAll(keys.slice(0, 100));
        return { filter, start: hex(filter.toBytes()), put: keys.slice(90, 200), ask: keys };
      });
      expectAgreement(cases);
    });

    test("every capacity and rate gives Guava's shape", () => {
      const sizes = [0, 1, 2, 3, 7, 10, 64, 1000, 12_345].flatMap((n) =>
        [0.5, 0.3, 0.03, 0.01, 1e-4, 1e-9, 1e-30].map((p) => [n, p]),
      );
      const cases = sizes.map(([capacity, errorRate]) => ({
        filter: new GuavaBloomFilter({ capacity, errorRate, funnel: "int" }),
        start: `${capacity}/${errorRate}`,
        put: [1],
        ask: [1, 2],
      }));
      expectAgreement(cases);
    });
  },
);
