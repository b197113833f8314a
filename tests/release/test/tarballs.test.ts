import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { scratchDirectory } from "@bloomkit/testkit";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import {
  emptyProject,
  expectCommand,
  expectTypesSuit,
  expectUsable,
  LIBRARIES,
  NEEDS,
  writePrograms,
} from "./consumer.ts";
import { cloneInto, manifest, PACKAGES, ROOT, run, tool } from "./repository.ts";

const directory = scratchDirectory();
const { version } = manifest(ROOT, "packages/core");
const tarball = (name) => join(directory, `bloomkit-${name}-${version}.tgz`);
const PUBLISHED = ["--filter", "./packages/*"];

const withCore = (name) => [...new Set(["core", name, ...(NEEDS[name]?.[0] ?? [])])].sort();

beforeAll(async () => {
  await run(ROOT, "pnpm", ...PUBLISHED, "pack", "--pack-destination", directory);
  for (const name of LIBRARIES)
    await emptyProject(join(directory, name), ...withCore(name).map(tarball));
}, 400_000);

describe.each(LIBRARIES)("@bloomkit/%s, packed", (name) => {
  test("is clean under publint and are-the-types-wrong", async () => {
    const bytes = new Uint8Array(readFileSync(tarball(name)));
    const { messages } = await publint({ strict: true, pack: { tarball: bytes.buffer } });
    expect(messages).toEqual([]);
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
    expect([types, problems]).toEqual([{ kind: "included" }, []]);
  });

  test("installs in an empty project with core, and brings nothing else", async () => {
    const [project, wanted] = [join(directory, name), withCore(name)];
    const installed = (path) =>
      readdirSync(join(project, "node_modules", path)).filter((entry) => !entry.startsWith("."));
    expect([installed("."), installed("@bloomkit")]).toEqual([
      ["@bloomkit", "murmurhash3js-revisited", ...(NEEDS[name]?.[1] ?? [])].sort(),
      wanted,
    ]);
    expect(installed(`@bloomkit/${name}`)).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
  });
});

test("each package works in its own project", () =>
  expectUsable((name) => join(directory, name), "@bloomkit", LIBRARIES));

test("the packed command works alone", async () => {
  const project = join(directory, "cli");
  await emptyProject(project, tarball("cli"));
  await expectCommand(project);
});

test("together, the types suit every setting", async () => {
  const project = join(directory, "together");
  await emptyProject(project, ...LIBRARIES.map(tarball));
  writePrograms(project, "@bloomkit", LIBRARIES);
  await expectTypesSuit(project, LIBRARIES);
});

test("a dry run publishes every package", async () => {
  const output = await run(
    ROOT,
    "pnpm",
    ...PUBLISHED,
    "publish",
    "--dry-run",
    "--force",
    "--no-git-checks",
  );
  for (const name of PACKAGES) expect(output).toContain(`+ @bloomkit/${name}@${version}`);
});

test("changeset version moves every package to one new version", async () => {
  const clone = join(directory, "clone");
  await cloneInto(clone);
  writeFileSync(
    join(clone, ".changeset/trial.md"),
    '---\n"@bloomkit/spatial": patch\n---\n\nA trial.\n',
  );
  await run(clone, tool("changeset"), "version");
  const versions = new Set(PACKAGES.map((name) => manifest(clone, "packages", name).version));
  expect([versions.size, versions.has(version)]).toEqual([1, false]);
});
