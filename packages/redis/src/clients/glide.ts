import { Gate } from "@bloomkit/core/internal/turns";
import { type Argument, type Driver, persistently, type Reply } from "./driver.js";

/** A GlideClient or a GlideClusterClient. */
export interface Glide {
  customCommand(args: Argument[], options: object): Promise<Reply>;
}

/** Its `Decoder.Bytes`. */
const BYTES = 0;

/** It rewords the errors that it knows, such as NOSCRIPT. This puts their codes back in front. */
function inRedisWords(error: Error): never {
  const [, kind, detail] =
    /^An error was signalled by the server:? - (\w+?)(?:Error)?: (.*)/s.exec(error.message) ?? [];
  if (!kind) throw error;
  throw new Error(`${kind === "Response" ? "ERR" : kind.toUpperCase()} ${detail}`, {
    cause: error,
  });
}

/** It refuses a request when 1,000 are in flight, by default. The program needs some of those too. */
const MOST_IN_FLIGHT = 256;

export function glideDriver(client: Glide): Driver {
  const inFlight = new Gate(MOST_IN_FLIGHT);
  // Only a client of a cluster can scan one.
  const isCluster = "clusterScan" in client || client.constructor.name.includes("Cluster");
  return {
    send(name, args, keyAt) {
      // Left to itself it may read from a replica, which may lack an add that has been acknowledged.
      const route = isCluster ? { type: "primarySlotKey", key: args[keyAt] } : undefined;
      const send = (): Promise<Reply> =>
        client.customCommand([name, ...args], { decoder: BYTES, route }).catch(inRedisWords);
      return inFlight.through(() => persistently(send));
    },
    // It does not say, and gives up on a command by itself.
    isConnected: () => true,
    keepsOrder: false,
  };
}
