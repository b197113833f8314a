import { ConnectionLostError } from "../errors.js";
import { type Argument, type Driver, type Reply, unusable } from "./driver.js";

interface Command {
  args: Argument[];
  promise: Promise<Reply>;
  toWritable(socket: object): unknown;
}

/** ioredis, or its fork iovalkey. */
export interface IoRedis {
  status: string;
  isPipeline?: boolean;
  options: { keyPrefix?: Argument; scaleReads?: unknown; autoResendUnfulfilledCommands?: boolean };
  on(event: "close", listener: () => void): unknown;
  callBuffer(name: string, args: Argument[]): unknown;
  sendCommand(command: Command): unknown;
}

interface Cluster extends IoRedis {
  nodes(role: "slave"): { stream?: object }[];
  refreshSlotsCache(done: () => void): void;
}

const MOST_TRIES = 3;

/**
 * Has the client make a command without sending it. Sent by itself it escapes auto-pipelining, which
 * in a cluster groups scripts by their text and not their key, and fails when a slot moves.
 */
function commandOf(client: IoRedis, name: string, args: Argument[]): Command {
  const { keyPrefix } = client.options;
  const stand = { options: { keyPrefix }, sendCommand: (command: Command) => command };
  if (name !== "bitfield_ro") return client.callBuffer.call(stand, name, args) as Command;
  // Its many arguments are all text, and letting ioredis convert them would double a query's time.
  const command = client.callBuffer.call(stand, name, [args[0]]) as Command;
  command.args = command.args.concat(args.slice(1));
  return command;
}

/** A replica may lack an add that has been acknowledged, so reads go where writes do. */
function sendToMaster(cluster: Cluster, command: Command): void {
  const { options } = cluster;
  const { scaleReads } = options;
  options.scaleReads = "master";
  try {
    cluster.sendCommand(command);
  } finally {
    options.scaleReads = scaleReads;
  }
}

/**
 * Once its connections to the masters have closed, ioredis 5 sends everything to a replica. Whatever
 * that says is ignored, and it can have written nothing, so the command is simply sent again.
 */
async function sendInCluster(cluster: Cluster, name: string, args: Argument[]): Promise<Reply> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const command = commandOf(cluster, name, args);
    const { toWritable } = command;
    let wentToReplica = false;
    command.toWritable = (socket) => {
      wentToReplica = cluster.nodes("slave").some(({ stream }) => stream === socket);
      return toWritable.call(command, socket);
    };
    sendToMaster(cluster, command);
    await command.promise.catch(() => {});
    if (!wentToReplica) return command.promise;
    await new Promise<void>((resolve) => cluster.refreshSlotsCache(() => resolve()));
  }
  throw new Error("the cluster client reaches only a replica, which may lack the latest keys");
}

/** With resending off, ioredis drops the commands that were in flight at a lost connection, and never settles them. */
function failingOnClose(client: IoRedis): (reply: Promise<Reply>) => Promise<Reply> {
  const inFlight = new Set<(error: Error) => void>();
  client.on("close", () => {
    for (const reject of inFlight)
      reject(
        new ConnectionLostError(
          "the connection to Redis was lost: it closed before the answer came",
        ),
      );
    inFlight.clear();
  });
  return (reply) =>
    new Promise((resolve, reject) => {
      inFlight.add(reject);
      reply.then(resolve, reject).then(() => inFlight.delete(reject));
    });
}

export function ioredisDriver(client: IoRedis): Driver {
  if (client.isPipeline) throw unusable("a pipeline or a transaction", "pass the client itself");
  const isConnected = (): boolean => client.status === "ready";
  if ("refreshSlotsCache" in client) {
    const send: Driver["send"] = (name, args) => sendInCluster(client as Cluster, name, args);
    return { send, isConnected, keepsOrder: false };
  }
  const settling =
    client.options.autoResendUnfulfilledCommands === false ? failingOnClose(client) : undefined;
  return {
    send(name, args) {
      const command = commandOf(client, name, args);
      client.sendCommand(command);
      return settling?.(command.promise) ?? command.promise;
    },
    isConnected,
    keepsOrder: true,
  };
}
