import { StoppablePacer } from "@bloomkit/builds";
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
export class Job extends StoppablePacer {
  readonly memory: number;
  readonly tempDir: string | undefined;
  private readonly onProgress: BuildOptions["onProgress"];
  /** Whether the user chose the memory. If not, a job that needs more than the default takes it. */
  private readonly isBounded: boolean;

  constructor({ memory, tempDir, signal, onProgress }: BuildOptions) {
    super(signal);
    this.isBounded = memory !== undefined;
    this.memory = checkMemory(memory ?? DEFAULT_MEMORY, 1);
    this.tempDir = tempDir === undefined ? undefined : checkPath(tempDir, "tempDir");
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw refusal("onProgress", "a function", onProgress);
    this.onProgress = onProgress;
  }

  /** Throws unless the job may use so much memory. */
  needs(bytes: number): void {
    if (this.isBounded) checkMemory(this.memory, bytes);
  }

  async pause(progress: Progress): Promise<void> {
    this.onProgress?.(progress);
    await this.turn();
  }
}
