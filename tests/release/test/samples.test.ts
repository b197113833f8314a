import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, join } from "node:path";
import { describeWith, scratchDirectory } from "@bloomkit/testkit";
import { hasRedis, RedisServer } from "@bloomkit/testkit/redis-server";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PACKAGES, ROOT, run, tool } from "./repository.ts";
import { replay, stepsOf } from "./transcript.ts";

// Every TypeScript sample is type-checked, and run unless "<!-- needs … -->" comes before it.
// One that names redis://localhost:6379 is run all the same, on a server of its own.
// A line that ends in "// => value", or is followed by that, is an assertion.
// A page's console blocks run in order, in one shell and folder, and must print what they show.
// A JavaScript block that starts with "// name.mjs" is a file in that folder.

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

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const nameOf = (page) => page.replace(/\W/g, "-");

function blocksIn(text, language) {
  const fence = new RegExp(`(<!-- needs .* -->\\s+)?^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm");
  return [...text.matchAll(fence)].map(([, needs, code]) => ({ code, needs }));
}

const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    blocksIn(textOf(page), language).map((block, i) => ({
      name: `${nameOf(page)}-${i}`,
      ...block,
    })),
  );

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
    "--noUncheckedIndexedAccess",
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

async function runSample({ name, code }) {
  const asserting = code.replace(
    /^( *)(.+);\s\/\/ => (.+?)(?: \(.*\))?$/gm,
    "$1sampleAssert.deepEqual($2, $3);",
  );
  expect(asserting).not.toContain("// =>");
  const program = `import sampleAssert from "node:assert/strict";\n${asserting}`;
  const cwd = join(directory, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "sample.mjs"), transformSync(program, { loader: "ts" }).code);
  await run(cwd, process.execPath, "sample.mjs");
}

test.each(SAMPLES.filter(({ needs }) => !needs))("$name runs, and gives what it says", runSample);

describeWith("redis-server", hasRedis(), "on a Redis server of its own", () => {
  const shownUrl = "redis://localhost:6379";
  test.each(SAMPLES.filter(({ code }) => code.includes(shownUrl)))(
    "$name runs, and gives what it says",
    async ({ name, code }) => {
      const server = await RedisServer.start();
      onTestFinished(() => server.stop());
      await runSample({ name, code: code.replaceAll(shownUrl, server.url) });
    },
  );
});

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

const TRANSCRIPTS = PAGES.map((page) => {
  const text = textOf(page);
  return { page, text, blocks: blocksIn(text, "console").filter(({ needs }) => !needs) };
}).filter(({ blocks }) => blocks.length > 0);

test.for(TRANSCRIPTS)("the commands in $page print what it shows", async (transcript) => {
  const { page, text, blocks } = transcript;
  const cwd = join(directory, `console-${nameOf(page)}`);
  mkdirSync(cwd);
  symlinkSync(join(ROOT, "tests/release/node_modules"), join(cwd, "node_modules"));
  for (const { code } of blocksIn(text, "js")) {
    const file = /^\/\/ ([\w-]+\.mjs)\n/.exec(code)?.[1];
    if (file) writeFileSync(join(cwd, file), code);
  }
  const steps = blocks.flatMap(({ code }) => stepsOf(code));
  expect(await replay(cwd, steps)).toEqual(steps);
});

describe("a transcript", () => {
  async function outputsOf(...lines) {
    const steps = stepsOf(`${lines.join("\n")}\n`);
    return (await replay(mkdtempSync(join(directory, "own-")), steps)).map(({ output }) => output);
  }

  test("is replayed with both streams, statuses and continued lines", async () => {
    expect(await outputsOf("$ echo a; echo b >&2; false", "wrong", "$ echo $? \\", "  c")).toEqual([
      "a\nb\n",
      "1 c\n",
    ]);
  });

  test("gives a file by showing it, unless a command should have made it", async () => {
    const outputs = await outputsOf("$ cat a.txt", "a", "$ true b.txt", "$ cat b.txt", "b");
    expect(outputs).toEqual(["a\n", "", expect.stringMatching(/^cat: b.txt: /)]);
  });

  test("must start with a command", () => {
    expect(() => stepsOf("bloomkit info\n")).toThrow(/must start with/);
  });
});
