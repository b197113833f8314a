import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HOST = "127.0.0.1";

export function hasRedis(): boolean {
  return ["redis-server", "redis-cli"].every((name) => spawnSync(name, ["--version"]).status === 0);
}

async function freePorts(count: number): Promise<number[]> {
  const listeners = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(listeners.map((listener) => once(listener, "listening")));
  const ports = listeners.map((listener) => (listener.address() as AddressInfo).port);
  await Promise.all(listeners.map((listener) => once(listener.close(), "close")));
  return ports;
}

export async function until(isDone: () => boolean | Promise<boolean>, what: string): Promise<void> {
  for (let tries = 0; tries < 1500; tries++) {
    if (await isDone()) return;
    await sleep(20);
  }
  throw new Error(`gave up waiting for ${what}`);
}

/** A real redis-server on loopback, in a directory of its own. */
export class RedisServer {
  private readonly directory = mkdtempSync(join(tmpdir(), "bloomkit-redis-"));
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly settings: string[],
  ) {}

  static async start(...settings: string[]): Promise<RedisServer> {
    const [port, busPort] = await freePorts(2);
    const bus = settings.includes("--cluster-enabled") ? ["--cluster-port", String(busPort)] : [];
    const server = new RedisServer(port, [...settings, ...bus]);
    await server.resume();
    return server;
  }

  get url(): string {
    return `redis://${HOST}:${this.port}`;
  }

  cli(...command: (string | number)[]): string {
    const args = ["-h", HOST, "-p", this.port, ...command].map(String);
    return execFileSync("redis-cli", args, { encoding: "utf8", stdio: "pipe" }).trim();
  }

  async resume(): Promise<void> {
    const args = [
      "--bind",
      HOST,
      "--port",
      String(this.port),
      "--dir",
      this.directory,
      "--save",
      "",
    ];
    this.child = spawn("redis-server", [...args, ...this.settings], { stdio: "ignore" });
    const answers = (): boolean =>
      /PONG|NOAUTH/.test(
        String(spawnSync("redis-cli", ["-h", HOST, "-p", String(this.port), "PING"]).stdout),
      );
    await until(answers, "redis-server to start");
  }

  /** Ends the server as a crash would. */
  async kill(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.directory, { recursive: true, force: true });
  }
}

/** Three masters, which share the slots. */
export async function startCluster(): Promise<RedisServer[]> {
  const nodes: RedisServer[] = [];
  while (nodes.length < 3) nodes.push(await RedisServer.start("--cluster-enabled", "yes"));
  const busPort = (node: RedisServer): string =>
    node.cli("CONFIG", "GET", "cluster-port").split("\n")[1];
  for (const [i, node] of nodes.entries()) {
    node.cli(
      "CLUSTER",
      "ADDSLOTSRANGE",
      Math.ceil((16_384 * i) / 3),
      Math.ceil((16_384 * (i + 1)) / 3) - 1,
    );
    node.cli("CLUSTER", "SET-CONFIG-EPOCH", i + 1);
  }
  for (const node of nodes.slice(1))
    nodes[0].cli("CLUSTER", "MEET", HOST, node.port, busPort(node));
  await until(
    () => nodes.every((node) => node.cli("CLUSTER", "INFO").includes("cluster_state:ok")),
    "the cluster to form",
  );
  return nodes;
}
