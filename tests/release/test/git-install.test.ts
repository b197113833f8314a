import { join } from "node:path";
import { pathToFileURL } from "node:url";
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
import { cloneInto, manifest, PACKAGES, ROOT } from "./repository.ts";

const directory = scratchDirectory();

test("the all-in-one package depends on just what the packages do", () => {
  const all = PACKAGES.flatMap((name) =>
    Object.entries(manifest(ROOT, "packages", name).dependencies ?? {}),
  );
  expect(manifest(ROOT).dependencies).toEqual(
    Object.fromEntries(all.filter(([name]) => !name.startsWith("@bloomkit/"))),
  );
});

describe("npm install git+file://", () => {
  const [clone, project] = ["clone", "project"].map((name) => join(directory, name));
  beforeAll(async () => {
    await cloneInto(clone);
    await emptyProject(project, `git+${pathToFileURL(clone)}`);
  }, 400_000);

  test("gives the command", () => expectCommand(project));

  test("gives every variant", () => expectUsable(() => project, "bloomkit", LIBRARIES));

  test("gives types that suit every setting", async () => {
    writePrograms(project, "bloomkit", LIBRARIES);
    await expectTypesSuit(project, LIBRARIES);
  });
});
