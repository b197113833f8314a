import { CountingBloomFilter } from "@bloomkit/counting";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, sameBytes } from "@bloomkit/testkit";
import { hasRedis, RedisServer, startCluster } from "@bloomkit/testkit/redis-server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { workshop } from "./workshop.ts";

const OPTIONS = { capacity: 100, errorRate: 1e-9, segments: 8 };

describeWith("redis-server", hasRedis(), "--redis", () => {
  let servers = [];
  const urls = {};
  beforeAll(async () => {
    servers = [await RedisServer.start("--requirepass", "s3cret/pw"), ...(await startCluster())];
    urls.server = `${servers[0].url.replace("//", "//:s3cret%2Fpw@")}/2`;
    urls.cluster = servers[1].url;
  });
  afterAll(() => Promise.all(servers.map((server) => server.stop())));

  test.each([
    ["server", BloomFilter],
    ["cluster", CountingBloomFilter],
  ])("push, add, check, dedupe, info and pull work on a %s", async (where, Class) => {
    const shop = workshop({ f: Class.from(["a"], OPTIONS).toBytes() });
    const run = (args, input) => shop.run(`${args} --redis ${urls[where]}`, input);
    expect(await run("push f seen")).toMatchObject({ status: 0, stderr: "" });
    expect((await run("add seen", "b\n")).stdout).toMatch(/1 certainly new/);
    expect(await run("check seen", "a\nb\nc\n")).toEqual({
      status: 0,
      stdout: "a\nb\n",
      stderr: "",
    });
    expect((await run("dedupe --state seen", "b\nc\n")).stdout).toBe("c\n");
    expect(JSON.parse((await run("info seen --json")).stdout)).toMatchObject({
      capacity: 100,
      estimatedCount: 3,
    });
    await run("pull seen -o g");
    expect(sameBytes(shop.read("g"), Class.from(["a", "b", "b", "c"], OPTIONS).toBytes())).toBe(
      true,
    );
    expect((await run("dedupe --state fresh", "a\n")).stderr).toMatch(
      /no filter called "fresh".*--capacity/,
    );
    expect((await run("dedupe --state fresh --capacity 1K", "a\na\n")).stdout).toBe("a\n");
  });

  test("a lost segment is an error, never a miss", async () => {
    const shop = workshop({ f: BloomFilter.from(["a"]).toBytes() });
    await shop.run(`push f lossy --redis ${urls.cluster}`);
    for (const node of servers.slice(1)) node.cli("DEL", node.cli("KEYS", "lossy#*:0"));
    for (const args of ["check lossy --key a", "info lossy", "pull lossy -o f"]) {
      expect(await shop.run(`${args} --redis ${urls.cluster}`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/missing from Redis/),
      });
    }
    expect(BloomFilter.fromBytes(shop.read("f")).has("a")).toBe(true);
  });

  test("no error prints a password", async () => {
    const shop = workshop({ grows: new ScalableBloomFilter().toBytes() });
    const stopped = await RedisServer.start();
    await stopped.stop();
    const echoing = await RedisServer.start(
      "--rename-command",
      "AUTH",
      "",
      "--rename-command",
      "HELLO",
      "",
    );
    servers.push(echoing);
    const wrong = servers[0].url.replace("//", "//:s3cretX@");
    for (const [args, message] of [
      [`info f --redis ${wrong}`, /WRONGPASS/],
      [`info f --redis ${servers[0].url}`, /NOAUTH/],
      [`info f --redis ${stopped.url.replace("//", "//user:s3cret@")}`, /connection refused/],
      [`info f --redis ${servers[0].url.replace("//", "//:s3cret/pw@")}`, /percent-encoded/],
      [`info f --redsi=${wrong}`, /unknown option/],
      [
        `info f --redis ${echoing.url.replace("//", "//:s3cret@")}`,
        /unknown command|no filter called/,
      ],
      [`info ${wrong}`, /no such file/],
      [`push grows f --redis ${urls.server}`, /not scalable/],
    ]) {
      const { status, stdout, stderr } = await shop.run(args);
      expect([status, stdout, stderr.includes("s3cret")], args).toEqual([2, "", false]);
      expect(stderr).toMatch(message);
    }
  });
});
