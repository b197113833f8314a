import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HOST = "127.0.0.1";

export function hasRedis(): boolean {
  return ["redis-server", "redis-cli"].every((name) => spawnSync(name, ["--version"]).status === 0);
}

/**
 * Each of Vitest's workers has ports of its own, below those that the system hands out. One of those
 * could be given to another socket before a server had bound it, or while the server was down.
 */
const PORTS_A_WORKER = 1000;
const FIRST_PORT = 10_000 + PORTS_A_WORKER * (Number(process.env.VITEST_POOL_ID ?? 0) % 20);
let portsTried = process.pid;

async function isFree(port: number): Promise<boolean> {
  const listener = createServer().listen(port, HOST);
  try {
    await once(listener, "listening");
  } catch {
    return false;
  }
  await once(listener.close(), "close");
  return true;
}

export async function freePorts(count: number): Promise<number[]> {
  const ports: number[] = [];
  for (let tries = 0; tries < PORTS_A_WORKER && ports.length < count; tries++) {
    const port = FIRST_PORT + (portsTried++ % PORTS_A_WORKER);
    if (await isFree(port)) ports.push(port);
  }
  if (ports.length < count) throw new Error(`the ports from ${FIRST_PORT} on are all in use`);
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
    /** In use if the settings name a certificate. */
    readonly tlsPort: number,
    private readonly settings: string[],
  ) {}

  static async start(...settings: string[]): Promise<RedisServer> {
    const [port, busPort, tlsPort] = await freePorts(3);
    const bus = settings.includes("--cluster-enabled") ? ["--cluster-port", String(busPort)] : [];
    const tls = settings.includes("--tls-cert-file") ? ["--tls-port", String(tlsPort)] : [];
    const server = new RedisServer(port, tlsPort, [...settings, ...bus, ...tls]);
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
    // Sentinel insists on a file in which to keep its state.
    const file = join(this.directory, "redis.conf");
    writeFileSync(file, "");
    this.child = spawn("redis-server", [file, ...args, ...this.settings], { stdio: "ignore" });
    const answers = (): boolean =>
      /PONG|NOAUTH/.test(
        String(spawnSync("redis-cli", ["-h", HOST, "-p", String(this.port), "PING"]).stdout),
      );
    await until(answers, "redis-server to start");
  }

  /** Stops it with its connections open, as a long pause does, until the result is called. */
  freeze(): () => void {
    this.child?.kill("SIGSTOP");
    return () => void this.child?.kill("SIGCONT");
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

/** Introduces a node to a cluster. */
export function meet(member: RedisServer, node: RedisServer): void {
  const [, busPort] = node.cli("CONFIG", "GET", "cluster-port").split("\n");
  member.cli("CLUSTER", "MEET", HOST, node.port, busPort);
}

/** Masters, which share the slots. */
export async function startCluster(count = 3, ...settings: string[]): Promise<RedisServer[]> {
  const nodes: RedisServer[] = [];
  while (nodes.length < count) {
    nodes.push(await RedisServer.start("--cluster-enabled", "yes", ...settings));
  }
  const firstSlot = (i: number): number => Math.ceil((16_384 * i) / count);
  for (const [i, node] of nodes.entries()) {
    node.cli("CLUSTER", "ADDSLOTSRANGE", firstSlot(i), firstSlot(i + 1) - 1);
    node.cli("CLUSTER", "SET-CONFIG-EPOCH", i + 1);
  }
  for (const node of nodes.slice(1)) meet(nodes[0], node);
  await until(
    () => nodes.every((node) => node.cli("CLUSTER", "INFO").includes("cluster_state:ok")),
    "the cluster to form",
  );
  return nodes;
}

/** Makes a certificate for "localhost" alone. Gives its path, and a server's settings for using it. */
export function certifyLocalhost(directory: string): { path: string; settings: string[] } {
  const [path, key] = ["cert.pem", "key.pem"].map((name) => join(directory, name));
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", path], { stdio: "pipe" });
  const files = ["--tls-cert-file", path, "--tls-key-file", key, "--tls-ca-cert-file", path];
  return { path, settings: [...files, "--tls-auth-clients", "no"] };
}
