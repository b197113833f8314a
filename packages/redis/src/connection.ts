import { randomBytes } from "node:crypto";
import { type Argument, type Driver, driverFor, type RedisClient, type Reply } from "./client.js";
import { ConnectionLostError } from "./errors.js";

/** Both clients can queue a command for ever while they reconnect, so calls are watched here. */
const CHECK_MS = 2000;
const SILENCE_MS = 20_000;

/** How many commands a batch keeps in flight, and how many writes a client does. */
export const PIPELINE_DEPTH = 64;

/** A lane carries one write at a time, so Redis need only remember its last number to spot a repeat. */
interface Lane {
  readonly id: Buffer;
  writes: number;
}

const connections = /* @__PURE__ */ new WeakMap<RedisClient, Connection>();

export class Connection {
  private readonly freeLanes: Lane[] = Array.from({ length: PIPELINE_DEPTH }, () => ({
    id: randomBytes(8),
    writes: 0,
  }));
  private readonly waiting = new Set<{ resolve(lane: Lane): void; reject(error: Error): void }>();

  private constructor(private readonly driver: Driver) {}

  static of(client: RedisClient): Connection {
    const connection = connections.get(client) ?? new Connection(driverFor(client));
    connections.set(client, connection);
    return connection;
  }

  /** Runs a script that does no harm if it runs twice. */
  run(script: string, key: string, ...args: Argument[]): Promise<Reply> {
    return this.watched(this.driver.evaluate(script, key, args));
  }

  /** Runs a script whose first argument is a ticket, by which it knows a write that was resent. */
  async runOnce(script: string, key: string, ...args: Argument[]): Promise<Reply> {
    const lane = await this.takeLane();
    const ticket = Buffer.alloc(14);
    lane.id.copy(ticket);
    ticket.writeUIntBE(++lane.writes, 8, 6);
    try {
      return await this.run(script, key, ticket, ...args);
    } finally {
      // A client that still holds the command will now send it with a ticket that Redis refuses.
      ticket.fill(0);
      this.releaseLane(lane);
    }
  }

  private async takeLane(): Promise<Lane> {
    return (
      this.freeLanes.pop() ??
      new Promise((resolve, reject) => this.waiting.add({ resolve, reject }))
    );
  }

  private releaseLane(lane: Lane): void {
    const [next] = this.waiting;
    if (next && this.waiting.delete(next)) next.resolve(lane);
    else this.freeLanes.push(lane);
  }

  private watched(reply: Promise<Reply>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      // Ticks, not the clock, so that a busy event loop is not taken for a silent server.
      let waited = 0;
      const timer = setInterval(() => {
        waited += CHECK_MS;
        if (this.driver.isConnected() && waited < SILENCE_MS) return;
        clearInterval(timer);
        const error = new ConnectionLostError(
          `the connection to Redis was lost: no answer came in ${waited / 1000} s`,
        );
        for (const waiter of [{ reject }, ...this.waiting]) waiter.reject(error);
        this.waiting.clear();
      }, CHECK_MS);
      reply.then(resolve, reject).finally(() => clearInterval(timer));
    });
  }
}
