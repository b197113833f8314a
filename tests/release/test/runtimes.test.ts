import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describeWith, scratchDirectory } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { RECIPES } from "../fixtures/recipes.mjs";
import { FIXTURES, fixture, run, tool } from "./repository.ts";

const directory = scratchDirectory();

function expectFrozenBytes(json, simd, byDefault = false) {
  const found = JSON.parse(json);
  const paths = [found.atStart, found.portable.accelerated, found.engine.accelerated];
  expect(paths).toEqual([byDefault, false, simd].map((is) => new Array(8).fill(is)));
  expect(isDeepStrictEqual(found.engine.answers, found.portable.answers)).toBe(true);
  for (const { built } of [found.portable, found.engine]) {
    expect(
      Object.keys(RECIPES).filter(
        (name) => built[name] !== fixture(`${name}.bloom`).toString("base64"),
      ),
    ).toEqual([]);
  }
  expect([found.simd, found.shapes]).toEqual([simd, JSON.parse(fixture("shapes.json"))]);
}

function bundle(contents, format) {
  const stdin = {
    contents: `import { report } from "./portable.mjs"; ${contents}`,
    resolveDir: FIXTURES,
  };
  return buildSync({ stdin, format, bundle: true, write: false }).outputFiles[0].text;
}

function withRuntime(name, title, body) {
  const path = tool(name, "tests/runtimes");
  describeWith(`${name} (npm install in tests/runtimes)`, existsSync(path), title, () => {
    test("builds the frozen bytes", () => body(path));
  });
}

async function expectFromScript(path, ...flags) {
  expectFrozenBytes(await run(FIXTURES, path, ...flags, "print-report.mjs"), true, true);
  expect(await run(FIXTURES, path, ...flags, "print-list.mjs")).toBe("hosts 50000 1\n");
}

test("this Node builds the frozen bytes", () => expectFromScript(process.execPath));
withRuntime("node", "Node 24", (path) => expectFromScript(path));
withRuntime("bun", "Bun", (path) => expectFromScript(path, "--no-install"));
withRuntime("deno", "Deno", (path) =>
  expectFromScript(path, "run", "--no-lock", "--node-modules-dir=manual", "--allow-read"),
);

withRuntime("workerd", "workerd, which refuses to compile WebAssembly", async (path) => {
  // Its log cuts long lines.
  const print = `for (const part of (await report()).match(/.{1,50000}/g)) console.log(part);`;
  writeFileSync(
    join(directory, "worker.js"),
    bundle(`export default { async test() { ${print} } };`, "esm"),
  );
  const worker = `modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"`;
  writeFileSync(
    join(directory, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
     const config :Workerd.Config = (services = [(name = "main", worker = (${worker}))]);`,
  );
  expectFrozenBytes(
    (await run(directory, path, "test", "config.capnp")).replaceAll("\n", ""),
    false,
  );
});

describeWith("Chromium", CHROMIUM, "Chromium", () => {
  test.each([
    ["'unsafe-inline' 'wasm-unsafe-eval'", true],
    ["'unsafe-inline'", false],
  ])("builds the frozen bytes under the policy script-src %s", async (policy, simd) => {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.setContent(
        `<meta http-equiv="Content-Security-Policy" content="script-src ${policy}">`,
      );
      await page.addScriptTag({ content: bundle("globalThis.result = report();", "iife") });
      expectFrozenBytes(await page.evaluate("globalThis.result"), simd);
    } finally {
      await browser.close();
    }
  });
});
