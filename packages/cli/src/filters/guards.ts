import { fstatSync, type Stats, statSync } from "node:fs";
import { FilterFormatError } from "@bloomkit/core";
import { measureHeader } from "@bloomkit/core/internal/format";
import { STDIN } from "../input/bytes.js";
import { inputsOf, nameOf } from "../input/read-rows.js";
import { headOf } from "./files.js";

// Refusals that keep a slip on the command line from destroying a file.

function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return !!a?.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

const statsOf = (list: string): Stats | undefined =>
  list === STDIN ? fstatSync(0) : statSync(list, { throwIfNoEntry: false });

export const isSameList = (a: string, b: string): boolean => isSameFile(statsOf(a), statsOf(b));

/** Refuses an output, or standard output, that is one of the lists, by any name or link. */
export function refuseOverwritingLists(lists: string[], output?: string): void {
  const target = output === undefined ? fstatSync(1) : statSync(output, { throwIfNoEntry: false });
  for (const list of inputsOf(lists)) {
    if (isSameFile(target, statsOf(list))) {
      throw new Error(`${nameOf(list)} is a list being read, so it cannot be the output too`);
    }
  }
}

/** Refuses to replace a file that holds something other than a filter. A damaged filter may go. */
export function refuseOverwritingStranger(output: string): void {
  if (output === STDIN) throw new Error("a filter is written to a file, not to standard output");
  const old = statSync(output, { throwIfNoEntry: false });
  if (!old?.isFile() || old.size === 0) return;
  const head = headOf(output);
  try {
    measureHeader(head);
  } catch (error) {
    if (error instanceof FilterFormatError && error.reason !== "not-a-filter") return;
    throw new Error(
      `${output} exists and is not a filter: remove it first, or choose another name`,
    );
  }
}

/** Refuses standard input for more than one of the readers, which are named as a message names them. */
export function refuseSharedInput(readers: [string, string[] | undefined][]): void {
  const names = readers.flatMap(([name, paths]) => (paths?.includes(STDIN) ? name : []));
  if (names.length > 1) throw new Error(`standard input cannot be both ${names.join(" and ")}`);
}
