// White space around a stretch of UTF-8, as `String.prototype.trim` sees it.

/** All the kinds of white space beyond ASCII begin with C2, E1 to E3, or EF. */
const mayLeadSpace = (byte: number): boolean =>
  byte === 0xc2 || (byte >= 0xe1 && byte <= 0xe3) || byte === 0xef;

export const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x09;

const isAsciiSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

export function trimmedStart(text: Buffer, from: number, end: number): number {
  let start = from;
  while (start < end && isAsciiSpace(text[start])) start++;
  if (start === end || !mayLeadSpace(text[start])) return start;
  return end - Buffer.byteLength(text.toString("utf8", start, end).trimStart());
}

export function trimmedEnd(text: Buffer, start: number, to: number): number {
  let end = to;
  while (end > start && isAsciiSpace(text[end - 1])) end--;
  if (start === end || text[end - 1] < 0x80) return end;
  if (!mayLeadSpace(text[end - 2]) && !mayLeadSpace(text[end - 3])) return end;
  return start + Buffer.byteLength(text.toString("utf8", start, end).trimEnd());
}
