import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchDirectory } from "@bloomkit/testkit";
import { expect, test } from "vitest";
import {
  emptyProject,
  expectCommand,
  expectTypesSuit,
  expectUsable,
  LIBRARIES,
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

test("npm install git+file:// gives the command and every variant", {
  timeout: 400_000,
}, async () => {
  const [clone, project] = ["clone", "project"].map((name) => join(directory, name));
  await cloneInto(clone);
  await emptyProject(project, `git+${pathToFileURL(clone)}`);
  await expectCommand(project);
  await expectUsable(() => project, "bloomkit", LIBRARIES);
  await expectTypesSuit(project, LIBRARIES);
});
