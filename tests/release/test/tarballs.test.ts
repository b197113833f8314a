import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchDirectory } from "@bloomkit/testkit";
import { beforeAll, describe, expect, test } from "vitest";
import {
  emptyProject,
  expectCommand,
  expectTypesSuit,
  expectUsable,
  LIBRARIES,
  writePrograms,
} from "./consumer.ts";
import { cloneInto, manifest, PACKAGES, ROOT, run, tool } from "./repository.ts";

const directory = scratchDirectory();
const { version } = manifest(ROOT, "packages/core");
const tarball = (name) => join(directory, `bloomkit-${name}-${version}.tgz`);
const PUBLISHED = ["--filter", "./packages/*"];

beforeAll(() => run(ROOT, "pnpm", ...PUBLISHED, "pack", "--pack-destination", directory));

describe.each(LIBRARIES)("@bloomkit/%s, packed", (name) => {
  test("is clean under publint and are-the-types-wrong", async () => {
    expect(
      await run(directory, tool("publint", "tests/release"), "--strict", tarball(name)),
    ).toMatch(/All good/);
    expect(
      await run(directory, tool("attw", "tests/release"), "--no-definitely-typed", tarball(name)),
    ).toMatch(/No problems found/);
  });

  test("works in an empty project with core, and brings nothing else", async () => {
    const project = join(directory, name);
    const wanted = [...new Set(["core", name])].sort();
    await emptyProject(project, ...wanted.map(tarball));
    const installed = (path) =>
      readdirSync(join(project, "node_modules", path)).filter((entry) => !entry.startsWith("."));
    expect([installed("."), installed("@bloomkit")]).toEqual([
      ["@bloomkit", "murmurhash3js-revisited"],
      wanted,
    ]);
    expect(installed(`@bloomkit/${name}`)).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
    await expectUsable(project, "@bloomkit", [name]);
  });
});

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
