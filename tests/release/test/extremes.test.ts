import { FilterFormatError } from "@bloomkit/core";
import { bytesOf, storedLength } from "@bloomkit/core/internal/format";
import { standardRate } from "@bloomkit/core/internal/sizing";
import { allocateTable } from "@bloomkit/core/internal/storage";
import { chunked } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RECIPES } from "../fixtures/recipes.mjs";

// Legal headers whose fields are all at their extremes together. Mutating a sound file never gets
// there, because the length and the checksums would have to change with them.

const MAX_FILE_BYTES = 3e6;
const ends = (...values) => fc.constantFrom(...values);

const shape = (own) =>
  fc.record({
    segments: ends(1, 3, 65_536, 65_536),
    cells: ends(1, 1, 33, 2 ** 21 + 64),
    hashes: ends(1, 128),
    cellBits: ends(1),
    spill: ends(0),
    capacity: ends(1, 2 ** 40),
    errorRate: ends(Number.MIN_VALUE, 1),
    ...own,
  });
const oneTable = (own, parameters = []) =>
  shape(own).map((table) => ({ tables: [table], parameters }));

const stages = fc
  .tuple(ends(1, 255), ends(1, 40, 65_536), ends(1, 64), ends(0, 1))
  .map(([count, segments, growth, held]) => {
    const tables = [];
    for (let errorRate = 0.99 * (1 - 0.99); tables.length < count; errorRate *= 0.99) {
      const own = tables.length === count - 1 ? segments : Math.min(segments, 40);
      tables.push({
        segments: own,
        cells: 32,
        hashes: 5,
        cellBits: 1,
        spill: 0,
        capacity: 1,
        errorRate,
      });
      expect(standardRate(tables.at(-1), 1)).toBeLessThan(errorRate);
    }
    return { tables, parameters: [0.99, growth, 0.99, 2 ** 53 - 1, held] };
  });

/** Cells of any width, which come with a trailer. */
const fields = (hashes, widths, parameters, counts = [1]) =>
  fc.tuple(ends(...widths), ends(...counts)).chain(([cellBits, count]) =>
    shape({
      cells: ends(8, 8, 2 ** 21),
      hashes: ends(hashes),
      cellBits: ends(cellBits),
      spill: ends(Math.ceil(64 / cellBits)),
      capacity: ends(1),
      errorRate: ends(1e-10, 1),
    }).map((table) => ({ tables: new Array(count).fill(table), parameters })),
  );

/** For each variant, the name of a recipe with its class, and its extreme headers. */
const VARIANTS = {
  standard: ["standard", oneTable()],
  blocked: ["blocked", oneTable({ segments: ends(1, 30_000), cells: ends(512, 2 ** 24) })],
  counting: ["counting-4", oneTable({ cellBits: ends(4, 8, 16) })],
  scalable: ["scalable", stages],
  cuckoo: ["cuckoo", fields(2, [10, 50], [])],
  expiring: ["expiring", fields(2, [14, 50], [1, -(2 ** 52)], [1, 1, 255])],
  fuse: ["fuse", fields(3, [1, 50], [2 ** 40], [1, 2])],
  shifting: ["shifting", oneTable({ spill: ends(24), hashes: ends(2, 128) })],
  association: ["association", oneTable({ spill: ends(24) })],
  multiplicity: [
    "multiplicity",
    ends(1, 65_535).chain((maxCount) => oneTable({ spill: ends(maxCount + 23) }, [maxCount])),
  ],
  spatial: [
    "spatial-8",
    ends(1, 255, 256, 65_535).chain((areas) =>
      oneTable({ cellBits: ends(areas < 256 ? 8 : 16) }, [areas]),
    ),
  ],
};

const WHOLE_FILTER_CALLS = [
  "estimatedCount",
  "currentErrorRate",
  "saturatedCounters",
  "areaStatistics",
  "clone",
  "toBytes",
];

/**
 * The bound on each call's work, in microseconds of processor time. It is no speed target: it is over
 * ten times what a call takes, and a tenth of what work for each area in each segment would take.
 */
const allowance = (bytes) => 1e6 + 5 * bytes;

async function expectBounded(name, file, work) {
  const before = process.cpuUsage();
  const result = await work();
  expect(process.cpuUsage(before).user, name).toBeLessThan(allowance(file.length));
  return result;
}

test.each(Object.keys(VARIANTS))(
  "reading a %s file takes work in proportion to it",
  async (variant) => {
    const [recipe, headers] = VARIANTS[variant];
    const { Class } = RECIPES[recipe];
    const fitting = headers.filter(
      ({ tables, parameters }) => storedLength(tables, parameters.length) <= MAX_FILE_BYTES,
    );
    let mostSegments = 0;
    const property = fc.asyncProperty(fitting, async ({ tables: shapes, parameters }) => {
      const tables = shapes.map((each, i) => allocateTable(each, i));
      const leastEntry = variant === "expiring" ? 16 : 1;
      for (const { data } of tables) for (const segment of data) segment[0] = leastEntry;
      const file = bytesOf({
        variant,
        hashing: { seed: 0, normalize: "none" },
        tables,
        parameters,
      });
      const filter = await expectBounded("fromStream", file, () =>
        Class.fromStream(chunked(file, 65_536)),
      );
      mostSegments = Math.max(mostSegments, filter.segments);
      for (const name of WHOLE_FILTER_CALLS)
        await expectBounded(name, file, () => filter[name]?.());
      const ask = filter.has ?? filter.classify ?? filter.count;
      await expectBounded("a query", file, () => ask.call(filter, "key"));
      expect(() => Class.fromBytes(file.subarray(0, -1))).toThrow(FilterFormatError);
    });
    await fc.assert(property, { numRuns: 10, unbiased: true, endOnFailure: true });
    expect(mostSegments).toBeGreaterThanOrEqual(30_000);
  },
);

test("so does the spatial file that has the most areas in the most segments", async () => {
  const { Class } = RECIPES["spatial-16"];
  for (const areas of [256, 65_535]) {
    const file = new Class({ areas, cells: 65_536, hashes: 1, segments: 65_536 }).toBytes();
    const filter = await expectBounded("fromBytes", file, () => Class.fromBytes(file));
    expect(await expectBounded("safeness", file, () => filter.safeness())).toBe(1);
  }
});
