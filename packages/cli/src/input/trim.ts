import type { LineRun } from "./line-runs.js";
import type { Rows } from "./rows.js";

/** Whether a byte could begin or end white space. All the kinds beyond ASCII begin C2, E1 to E3, or EF. */
function isSuspect(bytes: Buffer, start: number, end: number): boolean {
  const leads = (byte: number): boolean =>
    byte === 0xc2 || (byte >= 0xe1 && byte <= 0xe3) || byte === 0xef;
  const [first, last] = [bytes[start], bytes[end - 1]];
  if (first <= 0x20 || last <= 0x20) return true;
  return (first | last) >= 0x80 && (leads(first) || leads(bytes[end - 2]) || leads(bytes[end - 3]));
}

/** Each line's key is the line without the white space around it. A blank line has none. */
export function trimmedRows({ bytes, starts, ends }: LineRun): Rows {
  const keyStarts = new Uint32Array(starts.length);
  const keyEnds = new Uint32Array(starts.length);
  let count = 0;
  for (let i = 0; i < starts.length; i++) {
    let start = starts[i];
    let end = ends[i];
    if (start < end && isSuspect(bytes, start, end)) {
      const text = bytes.toString("utf8", start, end).trimStart();
      start = end - Buffer.byteLength(text);
      end = start + Buffer.byteLength(text.trimEnd());
    }
    if (start === end) continue;
    keyStarts[count] = start;
    keyEnds[count] = end;
    starts[count] = starts[i];
    ends[count++] = ends[i];
  }
  const kept = (offsets: Uint32Array): Uint32Array => offsets.subarray(0, count);
  return {
    keys: { bytes, starts: kept(keyStarts), ends: kept(keyEnds) },
    text: bytes,
    starts: kept(starts),
    ends: kept(ends),
  };
}
