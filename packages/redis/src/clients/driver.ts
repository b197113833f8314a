import { setTimeout as sleep } from "node:timers/promises";

/** A node-redis, ioredis, iovalkey or valkey-glide client, for one server, a cluster or Sentinel. */
export interface RedisClient {
  sendCommand?(...args: never[]): unknown;
  customCommand?(...args: never[]): unknown;
}

/** Bytes must be Buffers, which is all that the clients take. The type is wider, to need no Node types. */
export type Argument = string | Uint8Array;

/** Numbers may come as text, depending on the client's settings; strings come as Buffers. */
export type Reply = number | string | Uint8Array | null | Reply[];

/** All that this package needs of a client. */
export interface Driver {
  /**
   * Sends a command to the master of its one key, which is `args[keyAt]`. The name is in lower case,
   * and the key has no prefix yet.
   */
  send(name: string, args: Argument[], keyAt: number): Promise<Reply>;
  isConnected(): boolean;
  /** Whether commands run in the order sent, as on one connection. A pool or a redirection reorders them. */
  readonly keepsOrder: boolean;
  /** The same client without its key prefix, where an earlier release ignored that prefix. */
  readonly unprefixed?: Driver;
}

export function unusable(what: string, remedy: string): TypeError {
  return new TypeError(`client is ${what}, which cannot hold a filter: ${remedy}`);
}

/** Pauses that grow by a millisecond up to this last about as long as a command may wait. */
const LONGEST_PAUSE_MS = 200;
/** A client ran out of redirections, or of room for requests. Either way the command has not run. */
const TURNED_AWAY = /^(ASK|MOVED) |maximum inflight requests/;

/** Sends a command, and again for as long as it is turned away. */
export async function persistently(send: () => Promise<Reply>): Promise<Reply> {
  for (let pause = 0; ; pause++) {
    try {
      return await send();
    } catch (error) {
      if (pause > LONGEST_PAUSE_MS || !TURNED_AWAY.test((error as Error).message)) throw error;
    }
    await sleep(pause);
  }
}
