import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratchDirectory } from "@bloomkit/testkit";
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { PACKAGES, ROOT, run, tool } from "./repository.ts";

// Every TypeScript sample is type-checked, and run unless "<!-- needs … -->" comes before it.
// A line that ends in "// => value" is an assertion.

const directory = scratchDirectory();
const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));
const PAGES = [
  "README.md",
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...["", "packages", "recipes"].flatMap((folder) => pagesIn(join("apps/docs", folder))),
];

function blocksOf(language) {
  const fence = new RegExp(`(<!-- needs .* -->\\s+)?^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm");
  return PAGES.flatMap((page) =>
    [...readFileSync(join(ROOT, page), "utf8").matchAll(fence)].map(([, needs, code], i) => ({
      name: `${page.replace(/\W/g, "-")}-${i}`,
      code,
      needs,
    })),
  );
}

const SAMPLES = blocksOf("ts");

beforeAll(() => {
  symlinkSync(join(ROOT, "tests/release/node_modules"), join(directory, "node_modules"));
  for (const { name, code } of SAMPLES) writeFileSync(join(directory, `${name}.mts`), code);
});

test("every sample type-checks", async () => {
  expect(SAMPLES.length).toBeGreaterThan(20);
  const flags = [
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--target",
    "es2022",
    "--module",
    "node16",
    "--types",
    "node",
  ];
  await run(
    directory,
    tool("tsc"),
    ...flags,
    "--typeRoots",
    join(ROOT, "node_modules/@types"),
    ...SAMPLES.map(({ name }) => `${name}.mts`),
  );
});

test.each(SAMPLES.filter(({ needs }) => !needs))(
  "$name runs, and gives what it says",
  async ({ name, code }) => {
    const asserting = code.replace(
      /^( *)(.+); \/\/ => (.+?)(?: \(.*\))?$/gm,
      "$1sampleAssert.deepEqual($2, $3);",
    );
    expect(asserting).not.toContain("// =>");
    const program = `import sampleAssert from "node:assert/strict";\n${asserting}`;
    const cwd = join(directory, name);
    mkdirSync(cwd);
    writeFileSync(join(cwd, "sample.mjs"), transformSync(program, { loader: "ts" }).code);
    await run(cwd, process.execPath, "sample.mjs");
  },
);

const COMMANDS = blocksOf("sh").filter(({ code, needs }) => !needs && /^bloomkit /m.test(code));

test.each(COMMANDS)("the commands in $name run", async ({ name, code }) => {
  const cwd = join(directory, `sh-${name}`);
  mkdirSync(cwd);
  for (const list of ["list", "more", "old", "urls"])
    writeFileSync(join(cwd, `${list}.txt`), "example.com\nexample.org\n");
  writeFileSync(join(cwd, "popular.txt"), "example.net\n");
  writeFileSync(join(cwd, "users.csv"), "id,Email\n1,a@example.com\n");
  const path = [join(ROOT, "tests/release/node_modules/.bin"), process.env.PATH].join(delimiter);
  await run(cwd, "env", `PATH=${path}`, "bash", "-ec", code);
});
