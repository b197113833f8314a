import { constants } from "node:os";
import { report } from "../terminal/messages.js";

const INTERVAL_MS = 10_000;
/** How long a command that is told to stop waits for its reader to take what it is printing. */
const PATIENCE_MS = 2000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Saves a state now and then, and when the command is stopped, for an input that may never end. */
export class Checkpoints {
  /** Steps and saves take turns, so that no line is saved as seen before it has been printed. */
  private turn: Promise<unknown> = Promise.resolve();
  private isChanged = false;
  private isStepping = false;
  private readonly timer = setInterval(() => void this.saveChanges(), INTERVAL_MS).unref();

  /** `ifCutShort` says what follows from leaving a step unfinished. */
  constructor(
    private readonly save: () => Promise<void>,
    private readonly ifCutShort: string,
  ) {
    for (const signal of SIGNALS) {
      process.once(signal, () => this.stop(128 + constants.signals[signal]));
    }
  }

  /** Runs a step that changes the state, and prints what it must. */
  step(work: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      this.isChanged = true;
      this.isStepping = true;
      await work();
      this.isStepping = false;
    });
  }

  finish(): Promise<void> {
    clearInterval(this.timer);
    return this.inTurn(this.save);
  }

  private async stop(status: number): Promise<void> {
    setInterval(() => {
      if (!this.isStepping) return;
      report(`the output is not being read, so ${this.ifCutShort}`);
      process.exit(status);
    }, PATIENCE_MS);
    await this.saveChanges();
    process.exit(status);
  }

  private saveChanges(): Promise<void> {
    return this.inTurn(async () => {
      if (this.isChanged) await this.save();
      this.isChanged = false;
    });
  }

  /** After a failure, nothing more runs. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done;
    return done;
  }
}
