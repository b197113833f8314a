import { accessSync, constants } from "node:fs";
import {
  type BuildOptions,
  filterOver,
  openStoredFile,
  type Progress,
  type StoredFile,
} from "@bloomkit/disk/internal";
import type { Able, AnyClass } from "@bloomkit/tools/variants";
import { plural } from "@bloomkit/tools/wording";
import { collectGarbage, keepWithinBound } from "../system/memory.js";
import { about } from "../terminal/messages.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import type { Rewrite } from "./lock.js";

// Building, adding and merging for filters that do not fit in memory.

export interface MemoryOptions {
  memory?: number;
  tempDir?: string;
}

function describe({ phase, done, total }: Progress, path: string): string {
  if (phase === "solving") return `solving ${path}: ${plural(done, "segment")} begun`;
  return `writing ${path}: ${Math.floor((100 * done) / (total ?? 1))}%`;
}

/** Runs a job of the disk package's under the file's lock, with progress. */
export async function rewriteInFile<T>(
  rewrite: Rewrite,
  name: string,
  settings: MemoryOptions,
  job: (path: string, options: BuildOptions) => Promise<T>,
): Promise<T> {
  const { tempDir } = settings;
  if (tempDir !== undefined)
    await about(tempDir, async () => accessSync(`${tempDir}/.`, constants.W_OK));
  return rewrite(async (path, check) => {
    const onProgress = (progress: Progress): void => {
      check();
      keepWithinBound();
      // The reading of lists shows its own.
      if (progress.phase !== "reading") showProgress(() => describe(progress, name));
    };
    try {
      return await job(path, { ...settings, onProgress });
    } finally {
      clearProgress();
    }
  });
}

/** The filter that was just written, for its statistics. */
export async function written(
  variant: Pick<StoredFile, "Class">,
  path: string,
): Promise<Able<"merge">> {
  collectGarbage();
  return filterOver(await openStoredFile(variant.Class as AnyClass, path));
}
