import { replacing } from "@bloomkit/core/internal/files";
import type { Header } from "@bloomkit/core/internal/format";
import { bytesAt, orInto } from "@bloomkit/core/internal/storage";
import { residentBytes, tableOfOne } from "../by-segment.js";
import type { StoredFile } from "../reading/stored-file.js";
import type { Job } from "./job.js";
import { prepare, WRITING_BYTES, writeFilter } from "./write-filter.js";

export const leastToMerge = (header: Header): number => 2 * residentBytes(header) + WRITING_BYTES;

/** Writes the union of local files of one shape, a segment at a time. `blame` says which file an error is about. */
export async function mergeFiles(
  files: readonly StoredFile[],
  path: string,
  job: Job,
  blame: (index: number, error: unknown) => Error,
): Promise<void> {
  const [{ header, definition }] = files;
  job.needs(leastToMerge(header));
  const [ours, theirs] = [0, 1].map(() => tableOfOne(header.tables[0]));
  const { merge = orInto } = definition;
  const withFile = (i: number, step: (file: StoredFile) => void): void => {
    try {
      step(files[i]);
    } catch (error) {
      throw blame(i, error);
    }
  };
  const union = async (_: number, segment: number, pause: () => unknown): Promise<Uint8Array> => {
    for (const i of files.keys()) {
      const [bytes] = (i === 0 ? ours : theirs).data;
      withFile(i, (file) => file.readSegmentNow(file.segments[0][segment], bytes));
      if (i > 0) merge(ours, theirs);
      if (job.isDue) await pause();
    }
    return bytesAt(ours, 0);
  };
  await replacing(path, async (replacement) => {
    await prepare(replacement, job);
    const checkSources = (): void => {
      for (const i of files.keys()) withFile(i, (file) => file.checkUnchanged(true));
    };
    await writeFilter(replacement, header, job, union, { checkSources });
  });
}
