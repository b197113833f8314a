import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, sameBytes, scratchDirectory } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import sirv from "sirv";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const DOCS = fileURLToPath(new URL("..", import.meta.url));
const directory = scratchDirectory();
const site = join(directory, "site");
const tool = (name, ...args) =>
  execFileSync(join(DOCS, "node_modules/.bin", name), args, {
    cwd: DOCS,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, NODE_ENV: "production" },
  });

// The build fails on a dead link, and on any public name that has no TSDoc.
beforeAll(() => [tool("typedoc"), tool("vitepress", "build", "--outDir", site)], 300_000);

test("the API reference has every package, and nothing internal", () => {
  const pages = readdirSync(join(site, "api"));
  const text = pages.map((page) => readFileSync(join(site, "api", page), "utf8")).join();
  for (const name of [
    "BlockedBloomFilter",
    "classifyEach",
    "RedisCountingBloomFilter",
    "GuavaBloomFilter",
    "saveFile",
    "enableSimd",
    "areaOf",
    "CuckooFilter",
    "ExpiringFilter",
    "fromBatches",
  ]) {
    expect(text).toContain(name);
  }
  expect(text).not.toContain("checkCompatible");
});

test("every link to a heading of the manual finds it", () => {
  const html = (page) => readFileSync(join(site, page), "utf8");
  const links = readdirSync(site, { recursive: true })
    .filter((page) => page.endsWith(".html") && !page.startsWith("api/"))
    .flatMap((page) =>
      [...html(page).matchAll(/href="(\.[^"#]*\.html)#([^"]+)"/g)].map(([, path, id]) => ({
        page,
        target: join(page, "..", path),
        id,
      })),
    );
  expect(links.length).toBeGreaterThan(40);
  expect(links.filter(({ target, id }) => !html(target).includes(`id="${id}"`))).toEqual([]);
});

describeWith("Chromium", CHROMIUM, "the built site", () => {
  let [browser, server, origin] = [];
  beforeAll(async () => {
    server = createServer(sirv(site)).listen(0, "127.0.0.1");
    await once(server, "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  /** Opens a page, and fails the test if it has an error or asks another host for anything. */
  async function open(path, viewport) {
    const context = await browser.newContext({
      viewport,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const page = await context.newPage();
    const faults = [];
    const isForeign = (url) => url.origin !== origin;
    await page.route(isForeign, (route) => faults.push(route.request().url()) && route.abort());
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const visit = async (to) => {
      await page.goto(`${origin}/${to}`);
      await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
    };
    await visit(path);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const status = () => page.getByRole("status").innerText();
    return {
      page,
      visit,
      press,
      says: (pattern) => expect.poll(status, { timeout: 10_000 }).toMatch(pattern),
    };
  }

  const count = (page, selector) => page.locator(selector).count();
  const choose = (page, name) => page.locator(".choice", { hasText: name }).click();

  test("every page fits a phone, and loads nothing from another host", async () => {
    const { page, visit } = await open("", { width: 375, height: 700 });
    const pages = readdirSync(site, { recursive: true }).filter(
      (name) => name.endsWith(".html") && name !== "404.html",
    );
    expect(pages.length).toBeGreaterThan(35);
    for (const name of pages) {
      await visit(name);
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
        name,
      ).toBeLessThanOrEqual(375);
    }
  });

  test("the home page shows code, and nothing is drawn around its buttons", async () => {
    const { page } = await open("", { width: 1280, height: 800 });
    const code = await page.locator("pre", { hasText: "new BloomFilter" }).boundingBox();
    expect(code.y + code.height).toBeLessThan(800);
    const borders = await page
      .locator(".VPHero .action")
      .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).borderTopWidth));
    expect(borders).toEqual(["0px", "0px", "0px"]);
  });

  test("the results pages draw their charts", async () => {
    for (const [name, charts] of [
      ["benchmarks", 10],
      ["choosing", 1],
      ["accuracy", 4],
    ]) {
      const { page } = await open(`${name}.html`);
      const isDrawn = (canvas) =>
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      await expect
        .poll(() =>
          Promise.all(
            Array.from({ length: charts }, (_, i) =>
              page.locator("canvas").nth(i).evaluate(isDrawn),
            ),
          ),
        )
        .not.toContain(false);
      expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined/);
    }
  });

  test("the playground works by keyboard, and typed text stays text", async () => {
    const { page, press, says } = await open("playground.html");
    await says(/Added aster-1/);
    expect(await count(page, ".cell.on")).toBeGreaterThan(8);
    await page.getByRole("radio", { name: "standard" }).focus();
    await page.keyboard.press("ArrowRight");
    await press("Empty it");
    await page.getByRole("radio", { name: "counting" }).focus();
    await page.keyboard.press("Tab");
    await page.keyboard.type("<img src=x onerror=alert(1)>{{ 1 + 1 }}\n");
    await says(/Added “<img src=x onerror=alert\(1\)>{{ 1 \+ 1 }}”/);
    expect(await count(page, ".status img")).toBe(0);
    expect(await count(page, ".cell.on.base")).toBeGreaterThan(1);
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await says(/with a count of 1/);
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await says(/Deleted/);
    expect(await count(page, ".cell.on")).toBe(0);
  });

  test.each([
    ["standard", /cells: \d+, \d+, \d+\n/],
    ["counting", /cell that counts/],
    ["cuckoo", /cells: (\d+, ){7}\d+\n/],
    ["fuse", /cells: \d+, \d+, \d+\n/],
    ["expiring", /Overflow for 64 keys/],
    ["scalable", /Stage 2 for 40 keys/],
    ["shifting", /offset is \d+: \d+ → \d+/],
    ["spatial", /Area/],
  ])(
    "the playground's %s filter fills, errs as theory says, and downloads",
    async (variant, shown) => {
      const { page, press, says } = await open("playground.html");
      await choose(page, variant);
      for (let i = 0; i < 4; i++) await press("Add 5 samples");
      await press("Hunt a false positive");
      await says(/Found a false positive/);
      await press("Query");
      await says(/never added/);
      expect(await page.locator("main").innerText()).toMatch(shown);
      const [theory, measured] = (await page.locator(".figures dd").allInnerTexts())
        .slice(3)
        .map(Number.parseFloat);
      expect(Math.abs(measured / theory - 1)).toBeLessThan(variant === "shifting" ? 0.6 : 0.15);

      const [file] = await Promise.all([
        page.waitForEvent("download"),
        press("Download the filter"),
      ]);
      expect(JSON.parse(tool("bloomkit", "info", await file.path(), "--json")).type).toBe(variant);
      expect(tool("bloomkit", "check", await file.path(), "--key", "aster-1")).toBe("aster-1\n");
    },
  );

  test("in the playground, keys expire, and a cuckoo filter says when it is full", async () => {
    const { page, press, says } = await open("playground.html");
    await choose(page, "expiring");
    for (let i = 0; i < 4; i++) await press("Wait 20 seconds");
    expect(await page.locator(".cell.on").allInnerTexts()).toEqual(new Array(5).fill("1"));
    await press("Wait 20 seconds");
    await says(/5 keys expired/);
    expect(await count(page, ".cell.on")).toBe(0);
    await choose(page, "cuckoo");
    await page.getByLabel("Capacity").selectOption("5");
    await press("Add 5 samples");
    await says(/refused a key: the filter is full at 8 entries/);
  });

  test("a pasted or dropped list gives the filter that the library builds", async () => {
    const { page, press, says } = await open("playground.html");
    const expectBuilt = async (keys) => {
      await says(new RegExp(`from ${keys.length} keys`));
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        press("Download the filter"),
      ]);
      expect(
        sameBytes(
          readFileSync(await file.path()),
          BloomFilter.from(keys, { errorRate: 0.1 }).toBytes(),
        ),
      ).toBe(true);
    };
    const drop = async (bytes) => {
      const dataTransfer = await page.evaluateHandle(
        (content) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(content)], "list.txt"));
          return transfer;
        },
        [...bytes],
      );
      await page.locator("textarea").dispatchEvent("drop", { dataTransfer });
    };
    await page.locator("textarea").fill(" a \n\nb\n");
    await press("Build from the list");
    await expectBuilt(["a", "b"]);
    await drop(Buffer.from("\ufeffé\r\nb\r\nc", "utf16le"));
    await expectBuilt(["é", "b", "c"]);
    await drop(Buffer.from("caf\xe9", "latin1"));
    await page.getByText("list.txt is not UTF-8").waitFor();
  });

  test("the calculator solves for each quantity, and its link keeps the inputs", async () => {
    const { page, press, says, visit } = await open("calculator.html");
    const field = (name) => page.getByRole("textbox", { name });
    await field("Keys").fill("10B");
    await field("Error rate").fill("0.01%");
    await says(/23.97 GB, with 19.17 bits a key and k = 13/);
    expect(await page.locator("table").innerText()).toMatch(
      /fuse\s+19.\d+ GB.*counting\s+95.87 GB.*spatial\s+past the limit/s,
    );
    await press("Copy the code");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
      "capacity: 10_000_000_000,\n  errorRate: 0.0001,",
    );

    await choose(page, "Error rate");
    await field("Keys").fill("2e9");
    await field("Memory").fill("500MB");
    await says(/39.4%.*too small/);
    await visit(page.url().slice(origin.length + 1));
    await says(/39.4%/);
    expect(await field("Memory").inputValue()).toBe("500MB");

    await visit("calculator.html?rate=1%25&memory=1.2MB");
    await says(/Keys: 1,000,\d{3},/);
    await visit("calculator.html?keys=<b>&rate=1%25");
    await says(/Keys: Give a whole number/);
  });
});
