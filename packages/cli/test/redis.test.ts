import { once } from "node:events";
import { createServer } from "node:tls";
import { CountingBloomFilter } from "@bloomkit/counting";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, sameBytes, series } from "@bloomkit/testkit";
import { faultyLink } from "@bloomkit/testkit/faulty-link";
import {
  certifyLocalhost,
  hasRedis,
  RedisServer,
  startCluster,
  until,
} from "@bloomkit/testkit/redis-server";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { text, workshop } from "./workshop.ts";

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

  test.each(["server", "cluster"])(
    "dedupe --within shares the lines seen lately through a %s",
    async (where) => {
      const run = (within, input) =>
        workshop().run(
          `dedupe --within ${within} --state recent --capacity 100 --redis ${urls[where]}`,
          input,
        );
      expect(await run("1h", "a\nb\na\n")).toEqual({ status: 0, stdout: "a\nb\n", stderr: "" });
      expect(await run("2h", "b\nc\n")).toEqual({
        status: 0,
        stdout: "c\n",
        stderr: expect.stringMatching(/keeps its own --within of 1h/),
      });
    },
  );

  test.each(["", " --repeated"])(
    "dedupe%s on a full state prints just what it answered",
    async (flag) => {
      const lines = series("line", 2000);
      const state = `--state full${flag.length} --redis ${urls.server}`;
      const args = `dedupe --within 1h --capacity 1000 ${state}`;
      const first = await workshop().run(args + flag, text(lines));
      expect([first.status, first.stderr]).toEqual([2, expect.stringMatching(/no room/)]);
      const marked = (await workshop().run(`${args} --repeated`, text(lines))).stdout;
      expect(marked.split("\n").length).toBeGreaterThan(1000);
      expect(first.stdout).toBe(flag ? "" : marked);
    },
  );

  test("dedupe says how many lines a lost reply leaves in doubt", async () => {
    const server = await RedisServer.start();
    onTestFinished(() => server.stop());
    const link = await faultyLink(server);
    const run = (url, input) =>
      workshop().run(`dedupe --state s --capacity 1K --redis ${url}`, input);
    await run(server.url, "a\n");
    link.losesScriptReply = true;
    expect(await run(link.url, "b\nc\n")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/2 lines in doubt/),
    });
  });

  test("a state of the other kind names --within", async () => {
    const run = async (args) =>
      (await workshop().run(`${args} --redis ${urls.server}`, "a\n")).stderr;
    await run("dedupe --state lately --within 10m --capacity 100");
    for (const args of ["dedupe --state lately", "add lately", "check lately", "info lately"])
      expect(await run(args)).toMatch(/lately is an expiring filter.* --within 10m/);
    await run("dedupe --state ever --capacity 100");
    expect(await run("dedupe --state ever --within 1h")).toMatch(
      /standard filter, which forgets nothing/,
    );
  });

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
    expect((await run("add fresh", "a\n")).stderr).toMatch(/no filter called "fresh".*--capacity/);
    expect((await run("dedupe --state fresh --capacity 1K", "a\na\n")).stdout).toBe("a\n");
  });

  test.each([
    [
      "their host name",
      ["--cluster-announce-hostname", "localhost", "--cluster-preferred-endpoint-type", "hostname"],
    ],
    ["their address", []],
  ])(
    "a user without dangerous commands reaches TLS nodes that announce %s",
    async (_, announcing) => {
      const shop = workshop({ f: BloomFilter.from(["a"], OPTIONS).toBytes() });
      const { settings } = certifyLocalhost(shop.path("."));
      const user = ["--user", "app", "on", ">pw", "~*", "+@all", "-@dangerous"];
      const nodes = await startCluster(
        2,
        ...settings,
        "--tls-cluster",
        "yes",
        ...announcing,
        ...user,
      );
      servers.push(...nodes);
      const redis = `--redis rediss://app:pw@localhost:${nodes[0].tlsPort}`;
      const script = `bloomkit push f seen ${redis} >/dev/null && bloomkit check seen --key a ${redis}`;
      expect(await shop.shell(`export NODE_EXTRA_CA_CERTS=cert.pem; ${script}`)).toEqual({
        status: 0,
        stdout: "a\n",
        stderr: "",
      });
      expect((await shop.shell(script)).stderr).toMatch(/self-signed certificate/);
    },
  );

  test("TLS names the host that it wants, and refuses a certificate for another", async () => {
    const shop = workshop();
    certifyLocalhost(shop.path("."));
    const names = [];
    const server = createServer(
      { cert: shop.read("cert.pem"), key: shop.read("key.pem") },
      (socket) => {
        names.push(socket.servername);
        socket.destroy();
      },
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const info = (host) =>
      shop.shell(
        `NODE_EXTRA_CA_CERTS=cert.pem bloomkit info f --redis rediss://${host}:${server.address().port}`,
      );
    await info("localhost");
    const { stderr } = await info("127.0.0.1");
    server.close();
    expect([names[0], stderr]).toEqual([
      "localhost",
      expect.stringMatching(/does not match certificate/),
    ]);
  });

  test("a shell's pipe may feed it, and may pause while the server closes the connection", async () => {
    const server = await RedisServer.start();
    servers.push(server);
    const cut = `until test -s out; do sleep 0.1; done; redis-cli -p ${server.port} CLIENT KILL TYPE normal >/dev/null; until test $(redis-cli -p ${server.port} CLIENT LIST | wc -l) = 2; do sleep 0.1; done`;
    const flags = `--state seen --capacity 9 --encoding latin1 --redis ${server.url}`;
    const script = `(echo a; ${cut}; echo a; echo b) | bloomkit dedupe ${flags} >out; cat out`;
    expect(await workshop().shell(script)).toEqual({ status: 0, stdout: "a\nb\n", stderr: "" });
  });

  test.each(["server", "cluster"])(
    "dedupe needs no capacity on a %s, and its state grows",
    async (where) => {
      const shop = workshop();
      const run = (args, input) => shop.run(`${args} --redis ${urls[where]}`, input);
      expect(await run("dedupe --state open", "a\nb\na\n")).toEqual({
        status: 0,
        stdout: "a\nb\n",
        stderr: "",
      });
      expect(JSON.parse((await run("info open --json")).stdout)).toMatchObject({
        type: "scalable",
        errorRate: 1e-6,
        estimatedCount: 2,
      });

      const lines = series("line", 2000);
      expect(
        (
          await run(
            "add grown --type scalable --capacity 20 --error-rate 1e-9",
            text(lines.slice(0, 500)),
          )
        ).stderr,
      ).toBe("");
      expect(await run("dedupe --state grown", text(lines))).toEqual({
        status: 0,
        stdout: text(lines.slice(500)),
        stderr: "",
      });
      expect((await run("check grown --count", text([...lines, "other"]))).stdout).toBe("2000\n");
      await run("pull grown -o f");
      expect(ScalableBloomFilter.fromBytes(shop.read("f")).hasEach(lines)).not.toContain(0);
    },
  );

  test.each(["dedupe --state", "add"])(
    "%s warns once of a filter that is overfull, whoever filled it",
    async (command) => {
      const shop = workshop();
      const name = `over-${command[0]}`;
      const args = `${command} ${name} --capacity 1000 --error-rate 1e-6 --redis ${urls.server}`;
      const warning =
        /^bloomkit: warning: the filter is past its capacity of 1,000 keys: its error rate is now \d+(\.\d+)?%.*--type scalable, which grows\n$/;
      const slow = shop.start(args);
      slow.child.stdin.write(text(series("first", 300)));
      await until(
        async () =>
          (await shop.run(`check ${name} --key first0 --redis ${urls.server}`)).status === 0,
        "the first lines",
      );
      expect((await shop.run(args, text(series("other", 4000)))).stderr).toMatch(warning);
      expect(slow.output.stderr).toBe("");
      slow.child.stdin.end("last\n");
      expect((await slow.done).stderr).toMatch(warning);
    },
  );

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
