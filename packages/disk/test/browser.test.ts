import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { FuseFilter } from "@bloomkit/fuse";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, series } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { fileOf, MEMBERS } from "./samples.ts";

const ASKED = [...MEMBERS.slice(0, 2000), ...series("other-", 2000)];

/** The page's code, with the manual's own source of ranges. */
function bundle() {
  const recipe = readFileSync(
    new URL("../../../apps/docs/recipes/ranges.md", import.meta.url),
    "utf8",
  );
  const contents = `
    import { openFilter } from "./dist/index.js";
    import { FuseFilter } from "@bloomkit/fuse";
    import { BloomFilter } from "@bloomkit/standard";
    ${/^async function rangesOf\(.*?^}/ms.exec(recipe)[0]}
    window.ask = async (url, keys) => {
      const source = url ? await rangesOf(url) : document.querySelector("input").files[0];
      const filter = await openFilter([BloomFilter, FuseFilter], source);
      return [await filter.has(keys[0]), [...(await filter.hasEach(keys))]];
    };`;
  const stdin = {
    contents,
    loader: "ts",
    resolveDir: fileURLToPath(new URL("..", import.meta.url)),
  };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

describeWith("Chromium", CHROMIUM, "in a browser", () => {
  test("a File and HTTP ranges give the loaded filter's answers", async () => {
    let bytes = new Uint8Array();
    const server = createServer(({ url, headers }, response) => {
      if (url === "/")
        return response.setHeader("content-type", "text/html").end('<input type="file">');
      const range = /(\d+)-(\d+)/.exec(headers.range ?? "");
      const body = range ? bytes.subarray(Number(range[1]), Number(range[2]) + 1) : bytes;
      const about = {
        etag: `"${bytes.length}"`,
        "content-length": body.length,
        "cache-control": "no-store",
      };
      response.writeHead(range ? 206 : 200, about).end(body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const browser = await launchChromium();
    onTestFinished(async () => {
      await browser.close();
      server.close();
    });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ content: bundle() });
    for (const filter of [
      BloomFilter.from(MEMBERS, { bits: 3e7, hashes: 1, segments: 2 }),
      FuseFilter.from(MEMBERS, { errorRate: 0.2 }),
    ]) {
      bytes = filter.toBytes();
      await page.setInputFiles("input", fileOf(bytes));
      for (const url of [null, "/filter"]) {
        const answers = await page.evaluate((args) => window.ask(...args), [url, ASKED]);
        expect(answers).toEqual([true, [...filter.hasEach(ASKED)]]);
      }
    }
  });
});
