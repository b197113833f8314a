import { execFile } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, sameBytes, scratchDirectory } from "@bloomkit/testkit";
import { CHROMIUM, launchChromium } from "@bloomkit/testkit/chromium";
import sirv from "sirv";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const DOCS = fileURLToPath(new URL("..", import.meta.url));
const directory = scratchDirectory();
const site = join(directory, "site");
async function tool(name, ...args) {
  const options = { cwd: DOCS, env: { ...process.env, NODE_ENV: "production" } };
  return (await promisify(execFile)(join(DOCS, "node_modules/.bin", name), args, options)).stdout;
}

// The build fails on a dead link, and on any public name that has no TSDoc.
await tool("typedoc");
await tool("vitepress", "build", "--outDir", site);
const PAGES = readdirSync(site, { recursive: true }).filter(
  (name) => name.endsWith(".html") && name !== "404.html",
);

/** The browser then refuses anything from another host, and logs an error. */
const OWN_HOST_ONLY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";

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
  expect(pages.filter((page) => !/^(@bloomkit(\.\w+){1,2}|index)\.html$/.test(page))).toEqual([]);
});

test("every link to a heading of the manual finds it", () => {
  const html = (page) => readFileSync(join(site, page), "utf8");
  const links = PAGES.filter((page) => !page.startsWith("api/")).flatMap((page) =>
    [...html(page).matchAll(/href="(\.[^"#]*\.html)#([^"]+)"/g)].map(([, path, id]) => ({
      page,
      target: join(page, "..", path),
      id,
    })),
  );
  expect(Math.min(links.length, PAGES.length)).toBeGreaterThan(40);
  expect(links.filter(({ target, id }) => !html(target).includes(`id="${id}"`))).toEqual([]);
});

describeWith("Chromium", CHROMIUM, "the built site", () => {
  let [browser, context, server, origin] = [];
  beforeAll(async () => {
    const setHeaders = (response) => response.setHeader("Content-Security-Policy", OWN_HOST_ONLY);
    server = createServer(sirv(site, { maxAge: 3600, setHeaders })).listen(0, "127.0.0.1");
    await once(server, "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    await context.newPage();
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  /** Opens a page, and fails the test if it has an error. One tab serves all, so that scripts are compiled once. */
  async function open(path, viewport = { width: 1280, height: 800 }) {
    const [page] = context.pages();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    onTestFinished(() => {
      page.removeAllListeners("pageerror").removeAllListeners("console");
      expect(faults).toEqual([]);
    });
    await page.setViewportSize(viewport);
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

  test.each(PAGES)("%s fits a phone, and loads nothing from another host", async (name) => {
    const { page } = await open(name, { width: 375, height: 700 });
    const [width, scrolled] = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      [...document.querySelectorAll(":is(.language-ts, .language-console) pre")].filter(
        (sample) => sample.scrollWidth > sample.clientWidth,
      ).length,
    ]);
    expect([width <= 375, scrolled]).toEqual([true, 0]);
  });

  test("a search for a method leads with its own entry", async () => {
    const { page } = await open("terms.html");
    await page.getByRole("button", { name: "Search" }).click();
    for (const [method, entry] of Object.entries({
      addEach: /standard > Classes > BloomFilter > Methods > addEach\(\)$/,
      patchFrom: /CompressedBloomFilter > Methods > patchFrom\(\)$/,
      loadFile: /core\/node > Functions > loadFile\(\)$/,
      rebuild: /RedisBloomFilter > Methods > rebuild\(\)$/,
    })) {
      await page.locator("#localsearch-input").fill(method);
      const first = page.locator(".results .result").first();
      await first.filter({ hasText: method }).waitFor();
      expect(await first.getAttribute("aria-label")).toMatch(entry);
    }
  });

  test("the home page shows code, and nothing is drawn around its buttons", async () => {
    const { page } = await open("");
    const code = await page.locator("pre", { hasText: "new BloomFilter" }).boundingBox();
    expect(code.y + code.height).toBeLessThan(800);
    const borders = await page
      .locator(".VPHero .action")
      .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).borderTopWidth));
    expect(borders).toEqual(["0px", "0px", "0px"]);
  });

  test.each([
    ["benchmarks", 10],
    ["choosing", 1],
    ["accuracy", 4],
  ])("the %s page draws its charts", async (name, charts) => {
    const { page } = await open(`${name}.html`);
    const isDrawn = (canvas) =>
      canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    await expect
      .poll(() =>
        Promise.all(
          Array.from({ length: charts }, (_, i) => page.locator("canvas").nth(i).evaluate(isDrawn)),
        ),
      )
      .not.toContain(false);
    expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined/);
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
    ["standard", /cells: \d+, \d+, \d+\. None/],
    ["counting", /cell that counts/],
    ["cuckoo", /cells: (\d+, ){7}\d+\. Its fingerprint is in \d/],
    ["fuse", /built from 25 keys.*which give its fingerprint/s],
    ["compressed", /row: \d+\. It has an entry.*Last patch/s],
    ["expiring", /Table 2 is sized for 64 keys/],
    ["scalable", /Stage 2 is sized for 40 keys/],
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
      await says(/Asked about.*never added/);
      expect(await page.locator("main").innerText()).toMatch(shown);
      const [theory, measured] = (await page.locator(".figures dd").allInnerTexts())
        .slice(3, 5)
        .map(Number.parseFloat);
      expect(Math.abs(measured / theory - 1)).toBeLessThan(variant === "shifting" ? 0.6 : 0.15);

      const [file] = await Promise.all([
        page.waitForEvent("download"),
        press("Download the filter"),
      ]);
      expect(JSON.parse(await tool("bloomkit", "info", await file.path(), "--json")).type).toBe(
        variant,
      );
      expect(await tool("bloomkit", "check", await file.path(), "--key", "aster-1")).toBe(
        "aster-1\n",
      );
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
    await says(/After 3 keys, the filter refused “\S+”: the filter is full at 8 entries/);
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

  test("a chosen file stays the playground's list until it is emptied", async () => {
    const { page, press, says } = await open("playground.html");
    const file = { name: "list.txt", mimeType: "text/plain", buffer: Buffer.from("a\nb\nc\n") };
    await page.getByLabel("Or choose a file").setInputFiles(file);
    await says(/from 3 keys/);
    for (const change of [
      () => press("Build from the list"),
      () => choose(page, "compressed"),
      () => page.getByLabel("Error rate").selectOption("0.001"),
    ]) {
      await press("Add 5 samples");
      await says(/Added aster/);
      await change();
      await says(/from 3 keys/);
    }
    await press("Empty it");
    await press("Build from the list");
    await page.getByText("The list has no keys").waitFor();
    await choose(page, "standard");
    await says(/Added aster/);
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
