import { access, constants, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { type Replacement, removeLeftovers } from "@bloomkit/core/internal/files";
import {
  ChecksumChain,
  encodeHeader,
  type Header,
  piecesOf,
  storedLength,
} from "@bloomkit/core/internal/format";
import type { Job } from "./job.js";
import { checkRoom, explained } from "./room.js";

const PURPOSE = "the new filter, beside any old one";

/** A few blocks are on their way to the file at any time, or waiting to be collected. */
export const WRITING_BYTES = 2 ** 22;

/** The disk is set to work after each run of this many bytes, which leaves little for the last sync to wait for. */
const FLUSH_BYTES = 2 ** 26;

export function checkRoomFor(target: string, bytes: number): void {
  checkRoom(dirname(target), bytes, PURPOSE);
}

/**
 * Writes a filter a segment at a time, and renames it into place. `cellsOf` gives each in turn, which need
 * be valid only until it is called again. It may await `pause` as it works. `checkSources` throws if a file
 * that the cells come from has changed.
 */
export async function writeFilter(
  replacement: Replacement,
  header: Header,
  job: Job,
  cellsOf: (
    table: number,
    segment: number,
    pause: () => Promise<void>,
  ) => Uint8Array | Promise<Uint8Array>,
  checkSources?: () => void,
): Promise<void> {
  const { target } = replacement;
  const total = storedLength(header.tables, header.parameters.length);
  checkRoomFor(target, total);
  const chain = new ChecksumChain();
  const pause = (): Promise<void> => job.pause({ phase: "writing", done: chain.length, total });
  const fill = async (file: FileHandle): Promise<void> => {
    await file.writeFile(chain.seal(encodeHeader(header)));
    let cells: Uint8Array = new Uint8Array();
    let flush = { from: 0, done: Promise.resolve() };
    for (const { table, segment, start, length } of piecesOf(header.tables)) {
      if (start === 0) cells = await cellsOf(header.tables.indexOf(table), segment, pause);
      await file.writeFile(chain.seal(cells.subarray(start, start + length)));
      if (chain.length >= flush.from + FLUSH_BYTES) {
        flush = { from: chain.length, done: flush.done.then(() => file.datasync()) };
        // It is awaited below: a system may report a lost write to one sync alone.
        flush.done.catch(() => {});
      }
      if (job.isDue) await pause();
    }
    await flush.done;
  };
  try {
    await replacement.write(fill, () => pause().then(checkSources));
  } catch (error) {
    throw explained(error, dirname(target), total, PURPOSE);
  }
}

/** Waits for the job's turn at its file, and fails now if its writes would. */
export async function prepare(replacement: Replacement, job: Job): Promise<void> {
  const { target } = replacement;
  await access(dirname(target), constants.W_OK);
  await job.unlessStopped(replacement.ready());
  if (job.tempDir === undefined) return;
  await access(job.tempDir, constants.W_OK);
  await removeLeftovers(job.tempDir, target);
}
