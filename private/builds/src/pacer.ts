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
