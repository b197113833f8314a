import { type Encoding, getDecoder } from "iconv-lite";
import { type Chunks, peek, resumed, startsWith } from "../bytes/chunks.js";

/** Longest first: UTF-32LE's mark starts with UTF-16LE's. */
const BYTE_ORDER_MARKS: [Buffer, string][] = [
  [Buffer.from("fffe0000", "hex"), "utf-32le"],
  [Buffer.from("0000feff", "hex"), "utf-32be"],
  [Buffer.from("efbbbf", "hex"), "utf-8"],
  [Buffer.from("fffe", "hex"), "utf-16le"],
  [Buffer.from("feff", "hex"), "utf-16be"],
];

/** Never valid UTF-8. It stands for what could not be decoded, so that its line gets the blame. */
const UNDECODABLE = Buffer.from([0xff, 0x0a]);

/**
 * Text has no zero bytes, except as UTF-16, where ASCII has them all on one side. Short keys that end in
 * zero bytes can look the same, but have no line ending and do not start as JSON does.
 */
function unmarkedUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 1024);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < sample.length / 4 || Math.min(...zeros) > sample.length / 32)
    return undefined;
  const isLittle = zeros[1] > zeros[0];
  // A pipe may have given half of the last character so far.
  const units = Buffer.concat([head], head.length + (head.length % 2));
  if (!/[\r\n]|^[[{]/.test((isLittle ? units : units.swap16()).toString("utf16le")))
    return undefined;
  return isLittle ? "utf-16le" : "utf-16be";
}

async function* transcode(source: Chunks, encoding: string): Chunks {
  const decoder = getDecoder(encoding as Encoding);
  const isUtf16 = /^(utf-?16|ucs-?2)/i.test(encoding);
  const fault = isUtf16 ? /\p{Cs}/u : /\ufffd/;
  const encode = (text: string): Buffer => {
    const at = text.search(fault);
    return at < 0
      ? Buffer.from(text)
      : Buffer.concat([Buffer.from(text.slice(0, at)), UNDECODABLE]);
  };
  let length = 0;
  let halfPair = "";
  for await (const chunk of source) {
    length += chunk.length;
    const text = halfPair + decoder.write(chunk);
    halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    yield encode(text.slice(0, text.length - halfPair.length));
  }
  const last = encode(halfPair + (decoder.end() ?? ""));
  yield isUtf16 && length % 2 ? UNDECODABLE : last;
}

/** A source as UTF-8, and what it was. A byte-order mark outranks the `stated` encoding. */
export async function toUtf8(
  source: Chunks,
  stated?: string,
): Promise<[text: Chunks, encoding: string]> {
  // It waits only while more bytes could make a mark, so a short first line is not held up.
  const [head, , rest] = await peek(source, (head) =>
    BYTE_ORDER_MARKS.some(([mark]) => mark.length > head.length && startsWith(mark, head)),
  );
  const [mark, marked] = BYTE_ORDER_MARKS.find(([bytes]) => startsWith(head, bytes)) ?? [];
  const encoding = marked ?? stated ?? unmarkedUtf16(head) ?? "utf-8";
  const body = resumed([head.subarray(mark?.length)], rest);
  return /^utf-?8$/i.test(encoding) ? [body, "UTF-8"] : [transcode(body, encoding), encoding];
}
