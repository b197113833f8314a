import { once } from "../bytes/chunks.js";
import { keyAt, lengthOf } from "../keys/rows.js";
import type { Settings } from "../options.js";
import { hasFormat, readFlagged } from "./named.js";

const nothing = (): void => {};
const SILENT = { notify: nothing, warn: nothing, onFormat: nothing };

/** The first key that some options find in the start of a list, or "". No advice is given without this test. */
export async function keyWith(options: Settings, head: Buffer, isAside?: boolean): Promise<string> {
  const input = { chunks: once(Buffer.from(head)), encoding: "UTF-8" };
  const named: Settings = hasFormat(options) ? options : { ...options, format: "lines" };
  try {
    for await (const { keys } of readFlagged(input, { ...SILENT, options: named, isAside }))
      if (lengthOf(keys) > 0) return keyAt(keys, 0);
  } catch {
    // They do not suit the list.
  }
  return "";
}
