import { access, constants } from "node:fs/promises";
import { dirname } from "node:path";
import { fileToReplace, removeLeftovers, replaceFile } from "@bloomkit/core/internal/files";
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

export function checkRoomFor(target: string, { tables, parameters }: Header): void {
  checkRoom(dirname(target), storedLength(tables, parameters.length), PURPOSE);
}

/**
 * Writes a filter a segment at a time, and renames it into place. `cellsOf` gives each in turn, which need
 * be valid only until it is called again. It may await `pause` as it works.
 */
export async function writeFilter(
  target: string,
  header: Header,
  job: Job,
  cellsOf: (
    table: number,
    segment: number,
    pause: () => Promise<void>,
  ) => Uint8Array | Promise<Uint8Array>,
): Promise<void> {
  checkRoomFor(target, header);
  const total = storedLength(header.tables, header.parameters.length);
  const chain = new ChecksumChain();
  const pause = (): Promise<void> => job.pause({ phase: "writing", done: chain.length, total });
  try {
    await replaceFile(target, async (file) => {
      await file.writeFile(chain.seal(encodeHeader(header)));
      let cells: Uint8Array = new Uint8Array();
      for (const { table, segment, start, length } of piecesOf(header.tables)) {
        if (start === 0) cells = await cellsOf(header.tables.indexOf(table), segment, pause);
        await file.writeFile(chain.seal(cells.subarray(start, start + length)));
        if (job.isDue) await pause();
      }
      // The sync may take minutes, and an abort meanwhile must still leave the old file.
      await file.sync();
      await pause();
    });
  } catch (error) {
    throw explained(error, dirname(target), total, PURPOSE);
  }
}

/** A file that is being written is touched all the time, so one that is silent this long has no writer. */
const SILENT_MS = 600_000;

/** The file that `path` leads to. It fails now if the write would, and clears away what killed builds left. */
export async function prepareTarget(path: string, job: Job): Promise<string> {
  const { target } = await fileToReplace(path);
  for (const directory of new Set([dirname(target), job.tempDir ?? dirname(target)])) {
    await access(directory, constants.W_OK);
    removeLeftovers(directory, target, SILENT_MS);
  }
  return target;
}
