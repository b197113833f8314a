import { type Argument, type Driver, persistently, type Reply, unusable } from "./driver.js";

interface Sender {
  sendCommand(...args: unknown[]): Promise<Reply>;
}

/** A client, a pool, a cluster, a Sentinel or a lease from one. */
export interface NodeRedis extends Sender {
  isOpen?: boolean;
  isReady?: boolean;
  options?: { legacyMode?: boolean };
  /** In the legacy mode of version 4, the commands that give promises. */
  v4: Sender;
  /** From version 6. Every kind of client has it under this name, and `sendCommand` ignores it. */
  _keyPrefix?: Argument;
}

const BLOB_STRING = 36;
/** How version 4, and then 5 and later, are asked for binary replies. */
const BINARY = { returnBuffers: true, typeMapping: { [BLOB_STRING]: Buffer } };
/** Whether a command may go to a replica, which may lack an add that has been acknowledged. */
const TO_REPLICA = false;

function senderOf(client: NodeRedis): (command: Argument[], key: Argument) => Promise<Reply> {
  if ("masters" in client) {
    // While a slot moves, version 4 sends ASKING apart from its command, so commands use up each other's.
    return (command, key) =>
      persistently(() => client.sendCommand(key, TO_REPLICA, command, BINARY));
  }
  if ("getMasterNode" in client || "release" in client) {
    return (command) => client.sendCommand(TO_REPLICA, command, BINARY);
  }
  const sender = client.options?.legacyMode ? client.v4 : client;
  return (command) => sender.sendCommand(command, BINARY);
}

function prefixed(prefix: Argument | undefined, key: Argument): Argument {
  if (prefix === undefined) return key;
  return typeof prefix === "string" ? prefix + key : Buffer.concat([prefix, Buffer.from(key)]);
}

export function isNodeRedis(client: object): boolean {
  return "isOpen" in client || "getSlotMaster" in client || "HGETALL" in client;
}

export function nodeRedisDriver(client: NodeRedis): Driver {
  if ("getSlotMaster" in client && !("masters" in client)) {
    throw unusable("a cluster client of node-redis before 4.6", "upgrade node-redis");
  }
  if (client.isOpen === undefined) {
    throw unusable(
      "node-redis with callbacks, as from legacy() or version 3",
      "pass one that gives promises",
    );
  }
  const send = senderOf(client);
  const driverWith = (prefix?: Argument): Driver => ({
    send(name, args, keyAt) {
      const key = prefixed(prefix, args[keyAt]);
      const command = [name as Argument].concat(args);
      command[keyAt + 1] = key;
      return send(command, key);
    },
    isConnected: () => !!(client.isReady ?? client.isOpen),
    // Only a client of one connection can choose that connection's database.
    keepsOrder: "SELECT" in client,
  });
  const prefix = client._keyPrefix;
  return prefix?.length ? { ...driverWith(prefix), unprefixed: driverWith() } : driverWith();
}
