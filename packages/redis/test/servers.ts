import { readFileSync } from "node:fs";
import { meet, RedisServer, startCluster, until } from "@bloomkit/testkit/redis-server";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { close } from "./clients.mjs";

/** A server for the length of one test. */
export async function serve(...settings) {
  const server = await RedisServer.start(...settings);
  onTestFinished(() => server.stop());
  return server;
}

/** A client for the length of one test. */
export async function using(connecting) {
  const client = await connecting;
  onTestFinished(() => close(client).catch(() => {}));
  return client;
}

export const keysOf = (server, pattern = "*") =>
  server.cli("KEYS", pattern).split("\n").filter(Boolean).sort();

export const AT_ONCE = ["--repl-diskless-sync-delay", "0"];

export const inStep = (replica) =>
  until(() => replica.cli("INFO").includes("master_link_status:up"), "the replica to catch up");

export async function replicaInCluster(master) {
  const replica = await serve("--cluster-enabled", "yes");
  meet(master, replica);
  const id = master.cli("CLUSTER", "MYID");
  await until(() => replica.cli("CLUSTER", "REPLICATE", id) === "OK", "the nodes to meet");
  await inStep(replica);
  await until(() => {
    // A replica is listed once it has been sent something.
    master.cli("SET", "nudge", "", "PX", 1);
    return [master, replica].every(
      (node) =>
        node.cli("CLUSTER", "SLOTS").split("\n").includes(String(replica.port)) &&
        node.cli("CLUSTER", "INFO").includes("cluster_state:ok"),
    );
  }, "the replica to be listed");
  return replica;
}

/** Leaves a replica behind its master, as a broken link does. */
export function cutLink(master, replica) {
  replica.cli("CONFIG", "SET", "masterauth", "wrong");
  replica.cli("CONFIG", "SET", "masteruser", "nobody");
  master.cli("CLIENT", "KILL", "TYPE", "replica");
}

/** The steps that move a key's slot to another node, each of which says OK. */
export function movesOf(nodes, key) {
  const slot = nodes[0].cli("CLUSTER", "KEYSLOT", key);
  const from = nodes.find((node) => !node.cli("EXISTS", key).startsWith("MOVED"));
  const to = nodes.find((node) => node !== from);
  const [fromId, toId] = [from, to].map((node) => node.cli("CLUSTER", "MYID"));
  const keys = () => from.cli("CLUSTER", "GETKEYSINSLOT", slot, 10).split("\n");
  return [
    () => to.cli("CLUSTER", "SETSLOT", slot, "IMPORTING", fromId),
    () => from.cli("CLUSTER", "SETSLOT", slot, "MIGRATING", toId),
    () =>
      keys()[0] ? from.cli("MIGRATE", "127.0.0.1", to.port, "", 0, 5000, "KEYS", ...keys()) : "OK",
    () => [to, ...nodes].map((node) => node.cli("CLUSTER", "SETSLOT", slot, "NODE", toId)).at(-1),
  ];
}

/** Moves the clock on by this much for the rest of a test. Handles go by it to decide when to read the catalog. */
export function passTime(ms) {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + ms);
  onTestFinished(() => clock.mockRestore());
}

/** Has every command of a node-redis client go through `tap.send(command, passOn)`. */
export function tapOn(client) {
  const tap = { send: (_, passOn) => passOn() };
  const sendCommand = client.sendCommand.bind(client);
  client.sendCommand = (...args) => tap.send(args.find(Array.isArray), () => sendCommand(...args));
  return tap;
}

/** A cluster for the length of the calling suite. */
export function clusterForSuite() {
  const nodes = [];
  beforeAll(async () => void nodes.push(...(await startCluster())));
  afterAll(() => Promise.all(nodes.map((node) => node.stop())));
  return nodes;
}

/** Puts back the keys of a frozen fixture. */
export async function restore(client, name) {
  const stored = JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url)));
  const bytesIn = (part) =>
    Object.fromEntries(
      Object.entries(part).map(([key, value]) => [key, Buffer.from(value, "base64")]),
    );
  const [catalog, segments] = [stored.catalog, stored.segments].map(bytesIn);
  await client.hset("f#bloomkit", catalog);
  await client.mset(segments);
  return { catalog, segments };
}
