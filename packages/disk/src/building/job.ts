import { fileURLToPath } from "node:url";
import { refusal } from "@bloomkit/core/internal/checks";
import { checkMemory } from "../memory.js";
import { Pacer } from "../pacer.js";

/** How far a build has come. */
export interface Progress {
  /** `"reading"` counts keys, `"solving"` counts segments of a filter that is worked out whole, and `"writing"` counts bytes. */
  phase: "reading" | "solving" | "writing";
  /** How many are done in this phase. */
  done: number;
  /** How many there are in all, where that is known. */
  total?: number;
}

/** How a file is built. */
export interface BuildOptions {
  /** The bytes that it may use, beside the batch of keys that it is reading. The default is 256 MiB. */
  memory?: number;
  /**
   * The folder for the hashes that do not fit in memory, which take 16 bytes a key. The default is the
   * file's own, as the system's temporary folder may itself be in memory.
   */
  tempDir?: string | URL;
  /** Stops the build, which then throws the signal's reason and leaves the old file whole. */
  signal?: AbortSignal;
  /** It is called many times a second, and at the end of each phase. */
  onProgress?(progress: Progress): void;
}

export const JOB_OPTIONS = ["memory", "tempDir", "signal", "onProgress"];
const DEFAULT_MEMORY = 2 ** 28;

/** One build's settings, and the points at which it reports, pauses and can be stopped. */
export class Job {
  readonly memory: number;
  readonly tempDir: string | undefined;
  private readonly signal: AbortSignal | undefined;
  private readonly onProgress: BuildOptions["onProgress"];
  private readonly pacer = new Pacer();
  /** Whether the user chose the memory. If not, a job that needs more than the default takes it. */
  private readonly isBounded: boolean;

  constructor({ memory, tempDir, signal, onProgress }: BuildOptions) {
    this.isBounded = memory !== undefined;
    this.memory = checkMemory(memory ?? DEFAULT_MEMORY, 1);
    this.tempDir = tempDir instanceof URL ? fileURLToPath(tempDir) : tempDir;
    if (typeof (this.tempDir ?? "") !== "string")
      throw refusal("tempDir", "a string or a file URL", tempDir);
    if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
      throw refusal("signal", "an AbortSignal", signal);
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw refusal("onProgress", "a function", onProgress);
    this.signal = signal;
    this.onProgress = onProgress;
    signal?.throwIfAborted();
  }

  get isDue(): boolean {
    return this.pacer.isDue;
  }

  /** Throws unless the job may use so much memory. */
  needs(bytes: number): void {
    if (this.isBounded) checkMemory(this.memory, bytes);
  }

  async pause(progress: Progress): Promise<void> {
    this.onProgress?.(progress);
    await this.pacer.turn();
    this.signal?.throwIfAborted();
  }

  /** The items of a source. One that has stalled does not hold up an abort. */
  async *itemsOf<T>(source: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T, void> {
    const { signal } = this;
    const items =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    let stop: ((reason: unknown) => void) | undefined;
    const onAbort = (): void => stop?.(signal?.reason);
    signal?.addEventListener("abort", onAbort);
    let isDone = false;
    try {
      for (;;) {
        signal?.throwIfAborted();
        const step = await new Promise<IteratorResult<T>>((resolve, reject) => {
          stop = reject;
          Promise.resolve(items.next()).then(resolve, reject);
        });
        isDone = step.done === true;
        if (isDone) return;
        yield step.value;
      }
    } finally {
      signal?.removeEventListener("abort", onAbort);
      const closing = isDone ? undefined : Promise.resolve(items.return?.()).catch(() => {});
      if (!signal?.aborted) await closing;
    }
  }
}
