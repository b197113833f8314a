import { createHash } from "node:crypto";
import { isBytes } from "@bloomkit/core/internal/checks";
import { Gate, type Lines } from "@bloomkit/core/internal/turns";
import { driverFor } from "./clients/choose.js";
import type { Argument, Driver, RedisClient, Reply } from "./clients/driver.js";
import { WrongReplyError } from "./errors.js";
import { Tickets } from "./tickets.js";
import { Watchdog } from "./watchdog.js";

const connections = /* @__PURE__ */ new WeakMap<RedisClient, Connection>();

/** The way to Redis through one client. */
export class Connection {
  readonly uploads: Lines = new Map();
  private readonly tickets = new Tickets();
  /** The digest of each script that has been sent whole, or "" if it always must be. */
  private readonly digests = new Map<string, string>();
  private readonly longSteps = new Gate(1);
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

  /**
   * Runs a script. Once this has failed, one that the client still holds will do nothing. The script is sent
   * whole, which costs little beside a batch, and cannot be reordered by a retry when Redis has forgotten it.
   */
  run(script: string, key: string, ...args: Argument[]): Promise<Reply> {
    return this.tickets.with(key, (ticket) => this.evaluate("eval", script, key, ticket, args));
  }

  /** As `run`, but by the script's digest where Redis knows it. A later command may overtake it. */
  async runAlone(script: string, key: string, ...args: Argument[]): Promise<Reply> {
    const digest = this.digests.get(script);
    if (digest === undefined)
      this.digests.set(script, createHash("sha1").update(script).digest("hex"));
    if (!digest) return this.run(script, key, ...args);
    return this.tickets.with(key, (ticket) =>
      this.evaluate("evalsha", digest, key, ticket, args).catch((error: Error) => {
        const isForbidden = /^NOPERM.*evalsha|unknown command/i.test(error.message);
        if (!isForbidden && !/^NOSCRIPT/i.test(error.message)) throw error;
        if (isForbidden) this.digests.set(script, "");
        return this.evaluate("eval", script, key, ticket, args);
      }),
    );
  }

  /** Runs steps that each hold the server for a while one at a time, so that other clients get their turns between them. */
  oneAtATime<T>(step: () => Promise<T>): Promise<T> {
    return this.longSteps.through(step);
  }

  private async evaluate(
    name: string,
    script: string,
    key: string,
    ticket: Buffer,
    args: Argument[],
  ): Promise<Reply> {
    const reply = await this.watched(
      this.driver.send(name, [script, "1", key, ticket, ...args], 2),
    );
    if (Array.isArray(reply) && isBytes(reply[0]) && ticket.equals(reply[0])) return reply[1];
    throw new WrongReplyError();
  }

  private watched(reply: Promise<Reply>): Promise<Reply> {
    return this.watchdog ? this.watchdog.watch(reply) : reply;
  }
}
