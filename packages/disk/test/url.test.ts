import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { openUrl } from "@bloomkit/disk";
import { FuseFilter } from "@bloomkit/fuse";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { describeWith, sameBytes, series } from "@bloomkit/testkit";
import { NGINX, startNginx } from "@bloomkit/testkit/nginx";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CLASSES, MEMBERS } from "./samples.ts";

const ASKED = [...MEMBERS.slice(0, 300), ...series("other-", 300)];
const LARGE = BloomFilter.from(MEMBERS, { bits: 4e7, hashes: 2, segments: 64 });
const BYTES = LARGE.toBytes();
const BUN = fileURLToPath(
  new URL("../../../tests/runtimes/node_modules/.bin/bun", import.meta.url),
);

describeWith("nginx", NGINX, "through nginx, with gzip on", () => {
  const nginx = {};
  beforeAll(async () => {
    Object.assign(nginx, await startNginx("location = /whole { max_ranges 0; }"));
  });
  afterAll(() => nginx.stop());

  /** Every file has the same time, so that nginx gives the same ETag to any two of one size. */
  function publish(name, bytes) {
    const next = join(nginx.root, "next");
    writeFileSync(next, bytes);
    utimesSync(next, 1000, 1000);
    renameSync(next, join(nginx.root, name));
    return `${nginx.url}/${name}`;
  }

  test("filters give the loaded ones' answers", async () => {
    for (const loaded of [
      LARGE,
      BloomFilter.from(["Member-1"]),
      FuseFilter.from(MEMBERS, { errorRate: 0.2 }),
    ]) {
      const filter = await openUrl(CLASSES, new URL(publish("f", loaded.toBytes())));
      const singles = await Promise.all(ASKED.map((key) => filter.has(key)));
      expect(sameBytes(Uint8Array.from(singles), loaded.hasEach(ASKED))).toBe(true);
      expect(await filter.hasEach(ASKED)).toEqual(loaded.hasEach(ASKED));
      await filter.verify();
      await filter.close();
    }
  });

  test("a key costs its segment, by GET alone, and nothing once that is at hand", async () => {
    const url = publish("f", BYTES);
    expect((await fetch(url, { method: "HEAD" })).headers.get("content-encoding")).toBe("gzip");
    const filter = await openUrl(BloomFilter, url);
    await nginx.served();
    expect([await filter.has(MEMBERS[0]), await filter.has(MEMBERS[0])]).toEqual([true, true]);
    expect(await nginx.served()).toEqual([
      { method: "GET", status: 206, bytes: 4 * Math.ceil(LARGE.bits / 64 / 32) + 32 },
      { method: "GET", status: 206, bytes: 16 },
    ]);
  });

  test.each([true, false])(
    "a file that is replaced by one of the same size and time gives no answer: %s",
    async (verify) => {
      const filter = await openUrl(BloomFilter, publish("f", BYTES), { verify });
      expect(await filter.has(MEMBERS[0])).toBe(true);
      publish("f", new BloomFilter({ bits: 4e7, hashes: 2, segments: 64 }).toBytes());
      for (const key of [MEMBERS[1], MEMBERS[1], MEMBERS[0]])
        await expect(filter.has(key)).rejects.toMatchObject({ code: "ERR_FILTER_CHANGED" });
    },
  );

  test("what is not a filter in ranges is named", async () => {
    const open = (url) => openUrl(BloomFilter, url);
    await expect(open(publish("whole", BYTES))).rejects.toThrow(/ignores Range/);
    await expect(open(`${nginx.url}/none`)).rejects.toMatchObject({ status: 404 });
    for (const [bytes, reason] of [
      ["", "not-a-filter"],
      ["short", "not-a-filter"],
      [BYTES.subarray(0, 9000), "truncated"],
    ])
      await expect(open(publish("f", bytes))).rejects.toMatchObject({ reason });
  });

  describeWith("bun (npm install in tests/runtimes)", existsSync(BUN), "on Bun", () => {
    test("it answers, and refuses a server that ignores the range", () => {
      const script = `
        import { openUrl } from "@bloomkit/disk";
        import { BloomFilter } from "@bloomkit/standard";
        const filter = await openUrl(BloomFilter, "${publish("f", BYTES)}");
        const refusal = await openUrl(BloomFilter, "${publish("whole", BYTES)}").catch(String);
        console.log(JSON.stringify([[...(await filter.hasEach(${JSON.stringify(ASKED)}))], refusal]));`;
      const cwd = new URL("..", import.meta.url);
      expect(JSON.parse(execFileSync(BUN, ["--no-install", "-e", script], { cwd }))).toEqual([
        [...LARGE.hasEach(ASKED)],
        expect.stringMatching(/ignores Range/),
      ]);
    });
  });
});

/** An object store. While it has a `fault`, that may change each reply before it is sent. */
async function startStore() {
  const store = { requests: [], fault: undefined, endless: [] };
  const server = createServer((request, response) => {
    store.requests.push(request);
    const [from, to] = request.headers.range.match(/\d+/g).map(Number);
    const reply = { status: 206, body: BYTES.subarray(from, to + 1), etag: '"one"' };
    reply["content-range"] = `bytes ${from}-${to}/${BYTES.length}`;
    const { status, body, ending, ...headers } = { ...reply, ...store.fault?.(reply, from, to) };
    response.writeHead(
      status,
      Object.entries(headers).filter(([, value]) => value),
    );
    if (ending === "never") store.endless.push(once(response, "close"));
    response.write(body, () => (ending === "cut" ? response.destroy() : ending || response.end()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(store, { url: `http://127.0.0.1:${server.address().port}/f?secret=1` });
}

describe("from an object store", () => {
  test("it takes one request to open and one for a key, with the given fetch and headers", async () => {
    const { url, requests } = await startStore();
    const headers = new Headers({ Authorization: "Bearer a", Range: "bytes=0-1" });
    let sent = 0;
    const opening = openUrl(BloomFilter, url, {
      headers,
      fetch: (...args) => ++sent && fetch(...args),
    });
    headers.set("authorization", "changed");
    expect([await (await opening).has(MEMBERS[0]), sent]).toEqual([true, 2]);
    expect(requests.map((asked) => [asked.method, asked.url, asked.headers.authorization])).toEqual(
      new Array(2).fill(["GET", "/f?secret=1", "Bearer a"]),
    );
  });

  test.each([
    [/ignores Range/, () => ({ status: 200, body: BYTES.subarray(0, 1e6), ending: "never" })],
    [/more than the range/, () => ({ body: BYTES.subarray(0, 1e6), ending: "never" })],
    [/compressed \(gzip\)/, ({ body }) => ({ body: gzipSync(body), "content-encoding": "gzip" })],
    [/cut short/, ({ body }) => ({ body: body.subarray(1) })],
    [/cut short/, ({ body }) => ({ body: body.subarray(1), ending: "cut" })],
    [/status 403/, () => ({ status: 403, ending: "never" })],
    [/status 503/, () => ({ status: 503 })],
    [/without a Content-Range/, () => ({ "content-range": undefined })],
    [
      /came as bytes/,
      (_, a, b) => ({ "content-range": `bytes ${a + 1}-${b + 1}/${BYTES.length}` }),
    ],
  ])(
    "a bad reply is named, is not read to its end, and can be retried: %s",
    async (cause, fault) => {
      const store = await startStore();
      const filter = await openUrl(BloomFilter, store.url);
      store.fault = fault;
      for (const call of [() => openUrl(BloomFilter, store.url), () => filter.has(MEMBERS[0])]) {
        const { message } = await call().catch((error) => error);
        expect(message).toMatch(cause);
        expect(message).not.toContain("secret");
      }
      await Promise.all(store.endless);
      store.fault = undefined;
      expect(await filter.has(MEMBERS[0])).toBe(true);
    },
  );

  test.each([
    ["ETag", () => ({ etag: '"two"' })],
    ["ETag", () => ({ etag: undefined })],
    ["size", (_, from, to) => ({ "content-range": `bytes ${from}-${to}/${BYTES.length + 4}` })],
    ["size", () => ({ status: 416 })],
  ])("a change of the file is known by its %s, and lasts", async (sign, fault) => {
    const store = await startStore();
    const filter = await openUrl(BloomFilter, store.url);
    await filter.has(MEMBERS[0]);
    store.fault = fault;
    await expect(filter.has(MEMBERS[1])).rejects.toThrow(new RegExp(`has changed.*its ${sign}`));
    store.fault = undefined;
    await expect(filter.has(MEMBERS[0])).rejects.toMatchObject({ code: "ERR_FILTER_CHANGED" });
  });

  test.each([undefined, 'W/"weak"'])(
    "with the ETag %s, the checksum shows a change",
    async (etag) => {
      const store = await startStore();
      store.fault = () => ({ etag });
      const filter = await openUrl(BloomFilter, store.url);
      expect(await filter.has(MEMBERS[0])).toBe(true);
      const other = new BloomFilter({ bits: 4e7, hashes: 2, segments: 64 }).toBytes();
      store.fault = (_, from, to) => ({ etag, body: other.subarray(from, to + 1) });
      await expect(filter.hasEach(ASKED)).rejects.toThrow(/has changed.*its checksum/);
    },
  );
});

test("bad arguments send no request, and a failed one keeps its cause", async () => {
  const fetch = () => expect.unreachable();
  for (const [args, message] of [
    [[BloomFilter, 7, { fetch }], /url must be a URL/],
    [["http://a.invalid/", BloomFilter, { fetch }], /Classes must be/],
    [[BloomFilter, "f", { fetch: "no" }], /fetch must be a function/],
    [[BloomFilter, "f", { fetch, header: {} }], /unknown option "header"/],
  ])
    await expect(openUrl(...args)).rejects.toThrow(message);
  const cause = new Error("offline");
  await expect(
    openUrl(BlockedBloomFilter, "https://user:secret@a.invalid/f", {
      fetch: () => Promise.reject(cause),
    }),
  ).rejects.toMatchObject({
    cause,
    code: "ERR_FILTER_HTTP",
    message: "https://a.invalid/f could not be fetched (Error: offline)",
  });
});
