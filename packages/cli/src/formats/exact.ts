import type { Chunks } from "../input/bytes.js";
import { lineRuns } from "../input/line-runs.js";
import type { Rows } from "../input/rows.js";
import type { Reading } from "./format.js";

const CR = 0x0d;

/**
 * Each line's key is its bytes, as they are. Unless `isLookedUp`, keys meet only those of the same
 * list, so a stray CR does no harm and only the first line is looked at for one.
 */
export async function* readExact(
  bytes: Chunks,
  reading: Reading,
  isLookedUp: boolean,
): AsyncGenerator<Rows> {
  const { crlf, zeroTerminated } = reading.options;
  let mayWarn = !crlf && !zeroTerminated;
  for await (const keys of lineRuns(bytes, zeroTerminated ? "zero" : crlf ? "crlf" : "lf")) {
    const { bytes: text, starts, ends, firstLine } = keys;
    const line = mayWarn && text.includes(CR) ? ends.findIndex((end) => text[end - 1] === CR) : -1;
    mayWarn &&= isLookedUp && line < 0;
    if (isLookedUp ? line >= 0 : line === 0) {
      reading.warn(
        `has a CR at the end of line ${firstLine + line}, which --raw keeps in the key: if its lines end in CRLF, as on Windows, give --crlf`,
      );
    }
    yield { keys, text, starts, ends };
  }
}
