import { clearInterval, setInterval } from "node:timers";
import type { Driver, Reply } from "./clients/driver.js";
import { ConnectionLostError, WrongReplyError } from "./errors.js";

const TICK_MS = 500;
const DISCONNECTED_MS = 2000;
const SILENCE_MS = 20_000;
/** An error has no echo. But no command of ours has a subcommand, so this one was for a client's own greeting. */
const GREETING_REFUSED = /unknown subcommand|'client\|\w+'/i;

interface Waiter {
  /** Counted in ticks, not by the clock, so that a busy event loop is not taken for a silent server. */
  waited: number;
  /** Its place among the commands, in the order sent. */
  readonly turn: number;
  reject(error: Error): void;
}

/** Clients can queue a command for ever while they reconnect, so one timer watches all of a client's. */
export class Watchdog {
  private readonly waiters = new Set<Waiter>();
  private timer: ReturnType<typeof setInterval> | undefined = undefined;

  private turns = 0;
  /** The earliest command that was answered since the last tick. Those behind it were only waiting their turn. */
  private answered = Infinity;

  constructor(private readonly driver: Driver) {}

  watch(reply: Promise<Reply>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const waiter = { waited: 0, turn: this.turns++, reject };
      this.waiters.add(waiter);
      this.timer ??= setInterval(() => this.tick(), TICK_MS);
      this.timer.ref();
      reply.then(
        (value) => {
          this.answered = Math.min(this.answered, waiter.turn);
          this.forget(waiter);
          resolve(value);
        },
        (error) => {
          this.forget(waiter);
          reject(GREETING_REFUSED.test(error?.message) ? new WrongReplyError() : error);
        },
      );
    });
  }

  private forget(waiter: Waiter): void {
    this.waiters.delete(waiter);
    if (this.waiters.size === 0) this.timer?.unref();
  }

  private tick(): void {
    const limit = this.driver.isConnected() ? SILENCE_MS : DISCONNECTED_MS;
    for (const waiter of this.waiters) {
      waiter.waited = waiter.turn > this.answered ? 0 : waiter.waited + TICK_MS;
      if (waiter.waited < limit) continue;
      this.waiters.delete(waiter);
      const cause = `no answer came in ${waiter.waited / 1000} s`;
      waiter.reject(new ConnectionLostError(`the connection to Redis was lost: ${cause}`));
    }
    this.answered = Infinity;
    if (this.waiters.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
