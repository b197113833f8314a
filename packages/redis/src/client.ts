import { refusal } from "@bloomkit/core/internal";

/** A node-redis or ioredis client, for one server or a cluster. */
export interface RedisClient {
  sendCommand(...args: never[]): unknown;
}

/** Bytes must be Buffers, which is all that the clients take. The type is wider, to need no Node types. */
export type Argument = string | Uint8Array;

/** Numbers may come as text, depending on the client's settings; strings come as Buffers. */
export type Reply = number | string | Uint8Array | null | Reply[];

/** All that this package needs of a client: a script on one key, which a cluster can always route. */
export interface Driver {
  evaluate(script: string, key: string, args: Argument[]): Promise<Reply>;
  isConnected(): boolean;
}

interface IoRedis {
  status: string;
  evalBuffer(script: string, keys: number, key: string, ...args: Argument[]): Promise<Reply>;
}

interface NodeRedis {
  isOpen: boolean;
  isReady?: boolean;
  sendCommand(...args: unknown[]): Promise<Reply>;
}

const BLOB_STRING = 36;
/** How node-redis 4, and then 5 and later, are asked for binary replies. */
const BINARY = { returnBuffers: true, typeMapping: { [BLOB_STRING]: Buffer } };

export function driverFor(client: RedisClient): Driver {
  if (typeof client?.sendCommand === "function" && "evalBuffer" in client) {
    const ioredis = client as unknown as IoRedis;
    return {
      // `callBuffer` would break under auto-pipelining.
      evaluate: (script, key, args) => ioredis.evalBuffer(script, 1, key, ...args),
      isConnected: () => ioredis.status === "ready",
    };
  }
  if (typeof client?.sendCommand === "function" && "isOpen" in client) {
    const redis = client as unknown as NodeRedis;
    const route = (key: string): unknown[] => {
      if ("masters" in client) return [key, false];
      return "getMasterNode" in client ? [false] : [];
    };
    return {
      evaluate: (script, key, args) =>
        redis.sendCommand(...route(key), ["EVAL", script, "1", key, ...args], BINARY),
      isConnected: () => redis.isReady ?? redis.isOpen,
    };
  }
  throw refusal("client", "a node-redis or ioredis client", client);
}
