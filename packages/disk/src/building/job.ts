import { Pacer } from "@bloomkit/builds";
import { refusal } from "@bloomkit/core/internal/checks";
import { checkPath } from "@bloomkit/core/internal/files";
import { checkMemory } from "../memory.js";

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
export class Job extends Pacer {
  readonly memory: number;
  readonly tempDir: string | undefined;
  private readonly signal: AbortSignal | undefined;
  private readonly onProgress: BuildOptions["onProgress"];
  /** Whether the user chose the memory. If not, a job that needs more than the default takes it. */
  private readonly isBounded: boolean;

  constructor({ memory, tempDir, signal, onProgress }: BuildOptions) {
    super();
    this.isBounded = memory !== undefined;
    this.memory = checkMemory(memory ?? DEFAULT_MEMORY, 1);
    this.tempDir = tempDir === undefined ? undefined : checkPath(tempDir, "tempDir");
    if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
      throw refusal("signal", "an AbortSignal", signal);
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw refusal("onProgress", "a function", onProgress);
    this.signal = signal;
    this.onProgress = onProgress;
    signal?.throwIfAborted();
  }

  /** Throws unless the job may use so much memory. */
  needs(bytes: number): void {
    if (this.isBounded) checkMemory(this.memory, bytes);
  }

  async pause(progress: Progress): Promise<void> {
    this.onProgress?.(progress);
    await this.turn();
    this.signal?.throwIfAborted();
  }

  /** What a promise gives, unless the job is stopped first. So a source that has stalled holds up no abort. */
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
