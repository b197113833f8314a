import { fileURLToPath } from "node:url";
import { CompressedBloomFilter } from "@bloomkit/compressed";
import { subscribe } from "@bloomkit/compressed/feed";
import { publish } from "@bloomkit/compressed/node";
import { matchDomain } from "@bloomkit/domains";
import { describeWith, domains } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { FAULTS, filesIn, newFolder, startHost } from "./host.ts";

// Second-level names, so that none is listed through its parent.
const NAMES = domains().filter((name) => /^[a-z\d]+\.(com|net|org|ru|xyz|info|tk|ml)$/.test(name));
/** Each day takes out 6 names and brings 24. */
const listOf = (day) => NAMES.slice(6 * day, 60_000 + 24 * day);
const urlsOf = (day) =>
  [6 * day - 1, 6 * day, 59_999 + 24 * day, 60_000 + 24 * day].map(
    (i) => `https://www.${NAMES.at(i)}/`,
  );
const VERDICTS = [null, ["disposable"], ["disposable"], null];

function script() {
  const contents = `
    import { subscribe } from "./dist/feed.js";
    import { matchDomain } from "@bloomkit/domains";
    window.start = async (url) => {
      const store = await caches.open("lists");
      const saved = await (await store.match("list"))?.arrayBuffer();
      window.feed = await subscribe(url, { saved });
      window.save = () => store.put("list", new Response(feed.toBytes()));
    };
    window.verdicts = (urls) => urls.map((url) => matchDomain(feed, url)?.labels ?? null);`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

/** A client that restarts from what it saved. It is at another origin than the list. */
async function browserClient(site, url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript({ content: script() });
  return {
    async restart() {
      await page.goto(site);
      await page.evaluate((url) => start(url), url);
    },
    update: () => page.evaluate(() => feed.update()),
    state: (urls) => page.evaluate((urls) => save().then(() => [feed.id, verdicts(urls)]), urls),
    toBytes: async () => Uint8Array.from(await page.evaluate(() => [...feed.toBytes()])),
  };
}

function nodeClient(url) {
  let feed = null;
  return {
    async restart() {
      feed = await subscribe(url, { saved: feed?.toBytes() });
    },
    update: () => feed.update(),
    state: (urls) => [feed.id, urls.map((url) => matchDomain(feed, url)?.labels ?? null)],
    toBytes: () => feed.toBytes(),
  };
}

describeWith("Chromium", CHROMIUM, "a month of a real list", () => {
  test("reaches a server and a browser, through missed days, cut replies and a stale cache", async () => {
    const folder = newFolder();
    const [host, site] = [await startHost(folder), await startHost(folder)];
    const clients = [nodeClient(host.url), await browserClient(site.origin, host.url)];
    const [ids, manifests] = [[], []];
    const expectAt = async (client, day) =>
      expect(await client.state(urlsOf(day)), `day ${day}`).toEqual([ids[day], VERDICTS]);
    let last = 0;
    for (let day = 0; day <= 30; day++) {
      ids.push((await publish(folder, { disposable: listOf(day) }, { onWarning() {} })).id);
      manifests.push(filesIn(folder)["feed.json"]);
      if (day === 4 || (day >= 12 && day < 19)) continue;
      for (const client of clients) {
        if (day % 7 === 3) {
          host.spoil = (name) => name.endsWith(`${ids[day]}.patch`) && FAULTS.cut;
          await expect(client.update()).rejects.toThrow();
          await expectAt(client, last);
          host.spoil = () => {};
        }
        host.requests.length = 0;
        await (day % 5 === 0 ? client.restart() : client.update());
        await expectAt(client, day);
        const fetched = host.requests.reduce((sum, { bytes }) => sum + bytes, 0);
        if (day > 0) expect(fetched).toBeLessThan(4000);
        if (day % 4 === 2) {
          host.cached = { "feed.json": manifests[day - 2] };
          expect(await client.update()).toBe(false);
          await client.restart();
          await expectAt(client, day);
          host.cached = {};
        }
      }
      last = day;
    }
    for (const client of clients)
      expect(
        CompressedBloomFilter.fromBytes(await client.toBytes()).hasEach(listOf(30)),
      ).not.toContain(0);
  });
});
