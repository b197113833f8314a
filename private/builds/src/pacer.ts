import { refusal } from "@bloomkit/core/internal/checks";

/** The longest that work goes on before other tasks get a turn, give or take one step. */
const SLICE_MS = 20;

/** Lets the event loop turn during long work. */
export class Pacer {
  private turnedAt = Date.now();

  get isDue(): boolean {
    // The clock may step either way.
    return Math.abs(Date.now() - this.turnedAt) >= SLICE_MS;
  }

  async turn(): Promise<void> {
    await new Promise<void>((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    this.turnedAt = Date.now();
  }
}

/** A pacer for work that a signal stops, at a turn or while it waits. */
export class StoppablePacer extends Pacer {
  constructor(private readonly signal: AbortSignal | undefined) {
    super();
    if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
      throw refusal("signal", "an AbortSignal", signal);
    signal?.throwIfAborted();
  }

  override async turn(): Promise<void> {
    await super.turn();
    this.signal?.throwIfAborted();
  }

  /** What a promise gives, unless the work is stopped first. So a source that has stalled holds up no abort. */
  async unlessStopped<T>(promise: Promise<T>): Promise<T> {
    const { signal } = this;
    signal?.throwIfAborted();
    let stop = (): void => {};
    try {
      return await new Promise((resolve, reject) => {
        stop = () => reject(signal?.reason);
        signal?.addEventListener("abort", stop);
        promise.then(resolve, reject);
      });
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  }
}
