import { driverFor } from "./clients/choose.js";
import type { Argument, Driver, RedisClient, Reply } from "./clients/driver.js";
import { Tickets } from "./tickets.js";
import { Watchdog } from "./watchdog.js";

const connections = /* @__PURE__ */ new WeakMap<RedisClient, Connection>();

/** The way to Redis through one client. */
export class Connection {
  private readonly tickets = new Tickets();
  private withoutPrefix: Connection | undefined = undefined;

  private constructor(
    private readonly driver: Driver,
    private readonly watchdog: Watchdog | undefined,
  ) {}

  static of(client: RedisClient): Connection {
    let connection = connections.get(client);
    if (!connection) {
      const driver = driverFor(client);
      connection = new Connection(driver, new Watchdog(driver));
      connections.set(client, connection);
    }
    return connection;
  }

  /** The same without the client's key prefix, where an earlier release ignored that prefix. */
  get unprefixed(): Connection | undefined {
    const { unprefixed } = this.driver;
    this.withoutPrefix ??= unprefixed && new Connection(unprefixed, this.watchdog);
    return this.withoutPrefix;
  }

  get keepsOrder(): boolean {
    return this.driver.keepsOrder;
  }

  /** The same, with commands that wait for as long as the client keeps them. */
  patient(): Connection {
    return new Connection(this.driver, undefined);
  }

  /** Sends a command that does no harm if it runs twice, or late. Its first argument is its key. */
  send(name: string, args: Argument[]): Promise<Reply> {
    return this.watched(this.driver.send(name, args, 0));
  }

  /** Runs a script. Once this has failed, one that the client still holds will do nothing. */
  run(script: string, key: string, ...args: Argument[]): Promise<Reply> {
    return this.tickets.with(key, (ticket) =>
      this.watched(this.driver.send("eval", [script, "1", key, ticket, ...args], 2)),
    );
  }

  private watched(reply: Promise<Reply>): Promise<Reply> {
    return this.watchdog ? this.watchdog.watch(reply) : reply;
  }
}
