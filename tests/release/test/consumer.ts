import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, run, tool } from "./repository.ts";

/** For each package: what to import, a typed use of it, and what that gives. */
const USES = {
  core: ["plan", "const result: number = plan({ capacity: 1000 }).hashes;", "7"],
  ...Object.fromEntries(
    Object.entries({
      standard: "BloomFilter",
      counting: "CountingBloomFilter",
      cuckoo: "CuckooFilter",
      scalable: "ScalableBloomFilter",
      shifting: "ShiftingBloomFilter",
    }).map(([name, Class]) => [
      name,
      [
        Class,
        `const filter: ${Class} = ${Class}.fromJSON(${Class}.from(["a"], { errorRate: 0.1 }).toJSON()).clone();
         const copy: ${Class} = ${Class}.fromBytes(filter.toBytes());
         const streamed: ${Class} = await ${Class}.fromStream(copy.toStream());
         await saveFile(streamed, "f.bloom");
         const loaded = await loadFile(${Class}, "f.bloom");
         const result: boolean = 
           ${Class}.from(Array.from({ length: 60000 }, (_, i) => i)).accelerated &&
           enableSimd() &&
           loaded.equals(copy) && ${name === "standard" ? 'readFilter(copy.toBytes()).has("a") &&' : ""}
           loaded.hasEach(["a"])[0] === 1;
         const buffer: ArrayBuffer = loaded.toBytes().buffer;
         // @ts-expect-error: a loader's result is no wider than its class.
         loaded.nonsense;`,
        "true",
      ],
    ]),
  ),
  expiring: [
    "ExpiringFilter",
    `const filter = new ExpiringFilter({ capacity: 9, ttl: 1000, now: () => 0 });
     filter.add("a");
     await saveFile(filter, "e.bloom");
     const loaded: ExpiringFilter = await loadFile(ExpiringFilter, "e.bloom", { now: () => 1000 });
     const result: boolean = loaded.has("a");`,
    "true",
  ],
  fuse: [
    "FuseFilter, loadAny",
    `const built: FuseFilter = await FuseFilter.fromBatches([["a"], ["b"]], { except: ["c"] });
     const copy: FuseFilter = FuseFilter.fromBytes(FuseFilter.from(["a", "b"], { except: ["c"] }).toBytes());
     class Other extends FuseFilter { other = 1; }
     await saveFile(built, "u.bloom");
     const either: FuseFilter | Other = await loadFile([FuseFilter, Other], "u.bloom");
     const again = await loadAny([FuseFilter, Other], either.toStream());
     // @ts-expect-error: the result is the union, and no wider.
     again.other;
     const result: boolean = built.equals(copy) && again.equals(copy) && readFilter(built.toJSON()).has("a");
     // @ts-expect-error: it takes no keys once it is built.
     built.add;`,
    "true",
  ],
  compressed: [
    "CompressedBloomFilter",
    `const old = CompressedBloomFilter.from(["a"]);
     const next: CompressedBloomFilter = CompressedBloomFilter.fromLists({ ads: ["b", "edu.pl"] }, { errorRate: 1e-6 });
     let warning = "";
     await publish("published", { ads: ["b", "edu.pl"] }, { onWarning(text: string) { warning = text; } });
     const feed = await subscribe("f", { saved: old.patched(next.patchFrom(old)).toBytes(), fetch: () => Promise.reject() });
     const result: string = feed.labelsOf("b")[0] + readFilter(next.toJSON()).has("b") + /public suffix/.test(warning);`,
    "adstruetrue",
  ],
  disk: [
    "openFilter",
    `const result: string = await openFilter([], new Blob([])).then(String, (error: Error) => error.name);
     const built: string = await buildFile({ prototype: {} }, "d.bloom", [["a"]], { memory: 1e8 }).then(String, String);
     await openDurable(Date, "d.bloom").then((filter) => filter.flush(), String);`,
    "RangeError",
  ],
  domains: [
    "domainKey, domainsOf",
    `const result: boolean = domainsOf("a@xn--bcher-kva.example").includes("bücher.example") && domainKey("*") === undefined;`,
    "true",
  ],
  lists: [
    "readList",
    `const list = readList(new Blob([Uint8Array.of(48, 46, 48, 46, 48, 46, 48, 32, 0xe9, 46, 102, 114)]).stream(), { encoding: "latin1" });
     for await (const _ of list);
     const result: string | undefined = list.format;`,
    "hosts",
  ],
  spatial: [
    "SpatialBloomFilter",
    `const filter = new SpatialBloomFilter({ areas: 3, capacity: 9 });
     filter.add("a", 2);
     const result: number | undefined = SpatialBloomFilter.fromBytes(filter.toBytes()).areaOf("a");`,
    "2",
  ],
  redis: [
    "RedisBloomFilter",
    `const result: string = await RedisBloomFilter.open({ sendCommand() {} }, "f").then(String, (error: Error) => error.name);`,
    "TypeError",
  ],
  guava: [
    "GuavaBloomFilter",
    `const filter = new GuavaBloomFilter({ capacity: 9, errorRate: 0.01, funnel: "long" });
     filter.add(-1n);
     await saveFile(filter, "g.bloom");
     const loaded: GuavaBloomFilter = await loadFile(GuavaBloomFilter, "g.bloom", { funnel: "long" });
     const result: boolean = loaded.has(-1);
     // @ts-expect-error: the funnel is not in the file, so it must be given.
     () => loadFile(GuavaBloomFilter, "g.bloom");`,
    "true",
  ],
};

/** What the uses import from a package's other entries. */
const SUB_ENTRIES = {
  compressed: { query: "readFilter", feed: "subscribe", node: "publish" },
  disk: { node: "buildFile, openDurable" },
  fuse: { query: "readFilter" },
  standard: { query: "readFilter" },
};

/** What a package needs besides core: our packages, and others'. */
export const NEEDS = { lists: [["domains"], ["iconv-lite", "safer-buffer"]] };

export const LIBRARIES = Object.keys(USES);

export async function emptyProject(directory, ...sources) {
  mkdirSync(directory);
  writeFileSync(join(directory, "package.json"), '{ "private": true }');
  await run(directory, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources);
}

/** Writes a use of each package, as ESM and as CommonJS. Gives the files' names. */
export function writePrograms(directory, scope, names) {
  return names.flatMap((name) => {
    const [imported, use] = USES[name];
    const program = `
      import { ${imported} } from "${scope}/${name}";
      ${Object.entries(SUB_ENTRIES[name] ?? {})
        .map(([entry, list]) => `import { ${list} } from "${scope}/${name}/${entry}";`)
        .join("\n")}
      import { loadFile, saveFile } from "${scope}/core/node";
      import { enableSimd } from "${scope}/core/simd";
      import { x86Hash32 } from "${scope}/core/murmur3";
      async function main() { x86Hash32("a"); ${use}\n console.log(result); }
      main();`;
    return ["mts", "cts"].map((extension) => {
      writeFileSync(join(directory, `${name}.${extension}`), program);
      return `${name}.${extension}`;
    });
  });
}

const STRICT = ["--strict", "--target", "es2022", "--skipDefaultLibCheck"];

/** Compiles a use of each package with a browser's types, and runs it as ESM and as CommonJS. `projectOf` says where. */
export async function expectUsable(projectOf, scope, names) {
  const sources = names.flatMap((name) =>
    writePrograms(projectOf(name), scope, [name]).map((file) => [
      name,
      join(projectOf(name), file),
    ]),
  );
  // Each file finds its own project's packages, so one run of the compiler does for all.
  await run(
    projectOf(names[0]),
    tool("tsc"),
    ...STRICT,
    "--module",
    "node16",
    ...sources.map(([, path]) => path),
  );
  for (const [name, path] of sources) {
    const output = await run(projectOf(name), process.execPath, path.replace(/ts$/, "js"));
    expect(output, path).toBe(`${USES[name][2]}\n`);
  }
}

/**
 * Compiles the programs that `writePrograms` left: for a bundler, with Node's types in place of a
 * browser's, and with the oldest TypeScript that we support.
 */
export async function expectTypesSuit(directory, names) {
  const [esm, cjs] = ["mts", "cts"].map((extension) => names.map((name) => `${name}.${extension}`));
  const check = (...args) => run(directory, tool("tsc"), ...STRICT, "--noEmit", ...args);
  await check("--module", "esnext", "--moduleResolution", "bundler", ...esm);
  const nodeTypes = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
  await check("--lib", "es2022", ...nodeTypes, "--module", "node16", ...esm, ...cjs);

  const tsc = join(ROOT, "tests/release/node_modules/typescript-oldest/bin/tsc");
  expect(await run(directory, process.execPath, tsc, "--version")).toMatch(/^Version 5\.0\./);
  const flags = ["--strict", "--noEmit", "--target", "es2020", "--module", "node16"];
  await run(directory, process.execPath, tsc, ...flags, ...esm, ...cjs);
}

export async function expectCommand(directory) {
  const bloomkit = (...args) =>
    run(directory, join(directory, "node_modules/.bin/bloomkit"), ...args);
  writeFileSync(join(directory, "list.csv"), "id,key\n1,a\n");
  await bloomkit("build", "list.csv", "--column", "key", "-o", "list.bloom");
  expect(await bloomkit("check", "list.bloom", "--key", "a")).toBe("a\n");
}
