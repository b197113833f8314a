import type { Header } from "@bloomkit/core/internal/format";
import { allocateTable, orInto } from "@bloomkit/core/internal/storage";
import type { StoredFile } from "../reading/stored-file.js";
import { residentBytes } from "../resident-cells.js";
import type { Job } from "./job.js";
import { prepareTarget, WRITING_BYTES, writeFilter } from "./write-filter.js";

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
  const [ours, theirs] = [0, 1].map(() => allocateTable({ ...header.tables[0], segments: 1 }));
  const { merge = orInto } = definition;
  await writeFilter(await prepareTarget(path, job), header, job, async (_, segment, pause) => {
    for (const [i, file] of files.entries()) {
      try {
        file.checkUnchanged();
        file.readSegmentNow(file.segments[0][segment], (i === 0 ? ours : theirs).data[0]);
      } catch (error) {
        throw blame(i, error);
      }
      if (i > 0) merge(ours, theirs);
      if (job.isDue) await pause();
    }
    return ours.data[0];
  });
}
