import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FuseFilter } from "@bloomkit/fuse";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, series } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import { NGINX, startNginx } from "@bloomkit/testkit/nginx";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { fileOf, MEMBERS } from "./samples.ts";

const ASKED = [...MEMBERS.slice(0, 2000), ...series("other-", 2000)];

function bundle() {
  const contents = `
    import { openFilter, openUrl } from "./dist/index.js";
    import { FuseFilter } from "@bloomkit/fuse";
    import { BloomFilter } from "@bloomkit/standard";
    const Classes = [BloomFilter, FuseFilter];
    window.openAt = async (url, options) => {
      const [file] = document.querySelector("input").files;
      window.filter = await (url ? openUrl(Classes, url, options) : openFilter(Classes, file));
    };
    window.ask = async (keys) => [await filter.has(keys[0]), [...(await filter.hasEach(keys))]];`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

const recipe = readFileSync(new URL("../../../apps/docs/recipes/ranges.md", import.meta.url));
const [, CORS_RULES] = /```nginx\n(.*?)```/s.exec(recipe);

describeWith("Chromium or nginx", CHROMIUM && NGINX, "in a browser", () => {
  test("a File, and nginx at another origin under the manual's rules, give the right answers", async () => {
    const site = await startNginx();
    const store = await startNginx(`${CORS_RULES.replace("https://app.example", site.url)}
      location = /unexposed { add_header Access-Control-Allow-Origin *; }`);
    const browser = await launchChromium();
    onTestFinished(() => Promise.all([browser.close(), site.stop(), store.stop()]));
    writeFileSync(join(site.root, "index.html"), '<input type="file">');
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.addScriptTag({ content: bundle() });
    const open = (...args) => page.evaluate((args) => window.openAt(...args), args);
    const ask = () => page.evaluate((keys) => window.ask(keys), ASKED);
    /** An old file is one that the browser would keep in its cache. */
    function publish({ root }, name, filter) {
      writeFileSync(join(root, name), filter.toBytes());
      utimesSync(join(root, name), 1000, 1000);
    }

    const url = `${store.url}/f.bloom`;
    for (const filter of [
      BloomFilter.from(MEMBERS, { bits: 3e7, hashes: 1, segments: 2 }),
      FuseFilter.from(MEMBERS, { errorRate: 0.2 }),
    ]) {
      for (const server of [site, store]) publish(server, "f.bloom", filter);
      await page.setInputFiles("input", fileOf(filter.toBytes()));
      for (const args of [[], ["f.bloom"], [url], [url, { headers: { Authorization: "a" } }]]) {
        await open(...args);
        expect(await ask()).toEqual([true, [...filter.hasEach(ASKED)]]);
      }
    }

    const [full, empty] = [MEMBERS, []].map((keys) => BloomFilter.from(keys, { capacity: 1e5 }));
    publish(store, "f.bloom", full);
    await open(url);
    publish(store, "f.bloom", empty);
    await expect(ask()).rejects.toThrow(/has changed/);

    for (const name of ["unexposed", "closed"]) publish(store, name, full);
    await expect(open(`${store.url}/unexposed`)).rejects.toThrow(/CORS rules must expose/);
    await expect(open(`${store.url}/closed`)).rejects.toThrow(/because of its CORS rules/);
  });
});
