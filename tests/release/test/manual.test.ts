import { readFileSync } from "node:fs";
import { join } from "node:path";
import { canAskInPlace, canBuildInFile } from "@bloomkit/disk/internal";
import * as redis from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import {
  bytesOfKey,
  definitionOf,
  hashWords,
  positions,
  referenceRead,
  segmentNumber,
} from "@bloomkit/testkit";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { manifest, PACKAGES, ROOT } from "./repository.ts";

// The manual's lists of names, abilities and sizes are plain Markdown. These hold them to the packages.

const pageText = (name) => readFileSync(join(ROOT, "apps/docs", name), "utf8");

/** The first table under a heading: its header, and then its rows, without links or code marks. */
function tableUnder(text, heading) {
  const [table] = /^(\|.*\n)+/m.exec(text.slice(text.indexOf(`\n## ${heading}\n`)));
  const [header, , ...rows] = table
    .replace(/\]\(.*?\)|[[`]/g, "")
    .trimEnd()
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return [header, ...rows];
}

/** Each public entry point, such as `@bloomkit/core/node`, with the file of its types. */
const ENTRIES = PACKAGES.flatMap((name) =>
  Object.entries(manifest(ROOT, "packages", name).exports ?? {})
    .filter(([path]) => !/internal|package\.json/.test(path))
    .map(([path, target]) => ({
      entry: `@bloomkit/${name}${path.slice(1)}`,
      types: join(ROOT, "packages", name, target.import.types),
    })),
);

/** The classes of filters in memory, by the names that the manual gives them. */
const CLASSES = {};
for (const { entry } of ENTRIES) {
  for (const Class of Object.values(await import(entry))) {
    if (Class.fromBytes) CLASSES[Class.definition ? definitionOf(Class).name : "guava"] = Class;
  }
}

describe("choosing.md", () => {
  const text = pageText("choosing.md");

  function abilitiesOf(name, Class) {
    const definition = Class.definition && definitionOf(Class);
    const has = (method) => method in Class.prototype;
    const can = (ability) => definition?.can.includes(ability);
    const yesIf = (isSo) => (isSo ? "Yes" : "");
    const whenFull = [
      can("grow") && "Grows",
      can("refuse") && "Refuses",
      has("add") && "Errs more",
    ];
    const inFile = definition && [
      canAskInPlace(definition) && "Ask",
      (canBuildInFile(definition) || definition.build) && "build",
      canBuildInFile(definition) && "add",
    ];
    return [
      name,
      ["has", "count", "classify", "areaOf"].filter(has).join(", "),
      ...["add", "delete", "merge"].map((method) => yesIf(has(method))),
      whenFull.find(Boolean) ?? "",
      has("share") ? "Shared" : "Yes",
      (inFile ?? []).filter(Boolean).join(", "),
      yesIf(`Redis${Class.name}` in redis),
    ];
  }

  test("says what each filter does, and where it can live", () => {
    const [, ...rows] = tableUnder(text, "What each filter does, and where it can live");
    expect(rows.map(([name, ...cells]) => [name.toLowerCase(), ...cells]).sort()).toEqual(
      Object.entries(CLASSES)
        .map(([name, Class]) => abilitiesOf(name, Class))
        .sort(),
    );
  });

  const [[, ...rates], ...sizes] = tableUnder(text, "Size");

  test.each(sizes)("has the bits that a key takes in the %s filter", (name, ...shown) => {
    const Class = CLASSES[name.toLowerCase()];
    const { can } = definitionOf(Class);
    const capacity = 1e6;
    const filterAt = (errorRate) =>
      !can.includes("add")
        ? Class.from(new Uint8Array(capacity).keys(), { errorRate })
        : new Class({ capacity, errorRate, ...(can.includes("expire") && { ttl: 1000 }) });
    const rateOf = (cell) => Number.parseFloat(cell) / (cell.endsWith("%") ? 100 : 1);
    const bitsAt = (cell) => (8 * filterAt(rateOf(cell)).byteLength) / capacity;
    expect(shown).toEqual(rates.map((rate) => bitsAt(rate).toFixed(1)));
  });
});

describe("format.md", () => {
  const text = pageText("format.md");
  const [, ...vectors] = tableUnder(text, "Test vectors");
  const options = { bits: 64, hashes: 3, capacity: 2 };

  test.each(vectors)("has the hash and the positions of %s", (json, hash, cells, segment) => {
    const filter = BloomFilter.from([JSON.parse(json)], options);
    const words = hashWords(bytesOfKey(JSON.parse(json)), filter.seed);
    expect([hash, cells, segment]).toEqual([
      words.map((word) => word.toString(16).padStart(8, "0")).join(" "),
      positions({ cells: 64n, hashes: 3 }, words).join(", "),
      String(segmentNumber({ segments: 1000n }, words)),
    ]);
    const marked = cells.split(", ").reduce((bits, cell) => bits | (1n << BigInt(cell)), 0n);
    expect(Buffer.from(filter.toBytes()).readBigUInt64LE(112)).toBe(marked);
  });

  test("has a whole file, as the library writes it", () => {
    const [, dump] = /```text\n([^`]*)/.exec(text.slice(text.indexOf("## Test vectors")));
    const hex = dump.replace(/ {2}.*|\s/g, "");
    const filter = BloomFilter.from(["apple", 42], options);
    expect(hex).toBe(Buffer.from(filter.toBytes()).toString("hex"));
    expect(referenceRead(Buffer.from(hex, "hex")).ask("apple")).toBeTruthy();
  });
});

describe("api-summary.md", () => {
  const text = pageText("api-summary.md");
  const spans = text.match(/`[^`]+`/g);
  const listed = new Set(spans.flatMap((span) => span.match(/\w+/g)));
  const program = ts.createProgram(
    ENTRIES.map(({ types }) => types),
    { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const checker = program.getTypeChecker();

  /** The documented public members of a class or an interface, static ones too. */
  function membersOf(symbol) {
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
    const isPublic = (declaration) =>
      !(
        ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
      ) && !program.isSourceFileDefaultLibrary(declaration.getSourceFile());
    return [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
      .flatMap((type) => type.getProperties())
      .filter((member) => member.getDocumentationComment(checker).length > 0)
      .filter(({ declarations }) => declarations.every(isPublic));
  }

  function namesIn(types) {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(types)),
    );
    const resolved = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return [...exported, ...exported.map(resolved).flatMap(membersOf)].map(({ name }) => name);
  }

  test.each(ENTRIES)("misses no export of $entry, and no member of one", ({ entry, types }) => {
    const names = namesIn(types);
    expect(spans).toContain(`\`${entry}\``);
    expect(names.length).toBeGreaterThan(1);
    expect(names.filter((name) => !listed.has(name))).toEqual([]);
  });

  test("has no row for a name that does not exist", () => {
    const known = new Set(ENTRIES.flatMap(({ types }) => namesIn(types)));
    const firstCells = text.match(/^\| `[^|]*/gm).join();
    const names = firstCells.match(/(?<=`)\w+/g);
    expect(names.filter((name) => !known.has(name))).toEqual([]);
  });
});
