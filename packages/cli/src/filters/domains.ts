import { domainsOf } from "@bloomkit/domains";
import { packed, type Rows } from "../input/rows.js";
import { RowsBuilder } from "../input/rows-builder.js";

// `domainsOf`, without its strings, for the plain hosts and URLs that nearly all lines are.

const [DOT, DASH, COLON, SLASH, QUESTION, HASH, S, ZERO, NINE, A] = Buffer.from(".-:/?#s09a");
const HTTP = Buffer.from("http").readInt32LE();
/** With one of these after it, a URL may not be the only address in its line. */
const WORD_ENDS = Buffer.from(' \t"<>');

const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const IS_PLAIN = tableOf(/[a-z\d._-]/);
const ENDS_WORD = tableOf(/[ \t\r\n"<>]/);
/** No name in DNS is longer. */
const LONGEST_HOST = 253;

/** Past `http://` or `https://`, if the key starts so. */
function hostStart(text: Buffer, start: number, end: number): number {
  if (
    end - start < 8 ||
    (text[start] | (text[start + 1] << 8) | (text[start + 2] << 16) | (text[start + 3] << 24)) !==
      HTTP
  )
    return start;
  const colon = start + (text[start + 4] === S ? 5 : 4);
  const isScheme = text[colon] === COLON && text[colon + 1] === SLASH && text[colon + 2] === SLASH;
  return isScheme ? colon + 3 : start;
}

/** Whether what follows a URL's host is a port and a path, with nothing that could be another address. */
function isPlainRest(text: Buffer, from: number, end: number, mayHaveWords: boolean): boolean {
  let at = from;
  if (at < end && text[at] === COLON)
    do at++;
    while (at < end && text[at] >= ZERO && text[at] <= NINE);
  if (at < end && text[at] !== SLASH && text[at] !== QUESTION && text[at] !== HASH) return false;
  if (mayHaveWords) for (; at < end; at++) if (ENDS_WORD[text[at]]) return false;
  return true;
}

/** Gives a key's host and parents as slices of it. False, with nothing given, if it is not so plain. */
function takePlain(rows: RowsBuilder, start: number, end: number, mayHaveWords: boolean): boolean {
  const { text, keys } = rows;
  const host = hostStart(text, start, end);
  let hostEnd = host;
  while (hostEnd < end && IS_PLAIN[text[hostEnd]]) hostEnd++;
  if (hostEnd === host || hostEnd - host > LONGEST_HOST) return false;
  if (host === start ? hostEnd < end : !isPlainRest(text, hostEnd, end, mayHaveWords)) return false;
  if (host > start) rows.key(host, hostEnd);
  let label = host;
  let mayBePunycode = false;
  for (let at = host; at < hostEnd; at++) {
    const byte = text[at];
    if (byte === DOT) {
      label = at + 1;
      rows.key(label, hostEnd);
    } else if (byte === DASH && text[at + 1] === DASH) mayBePunycode = true;
  }
  // An IP address, or a final dot, leaves no letter at the start of the last label.
  if (!mayBePunycode && label < hostEnd && text[label] >= A) return true;
  rows.keys = keys;
  return false;
}

/** The same rows, with the domains of each key beside it. A feed lists whole URLs, so the key stays too. */
export function byDomains(rows: Rows): Rows {
  const { keys, owners } = rows;
  const { bytes, starts, ends } = packed(keys);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mayHaveWords = !rows.areLines || WORD_ENDS.some((byte) => text.includes(byte));
  const found = new RowsBuilder(text, rows.starts.length, "both", 4 * starts.length);
  for (let i = 0; i < starts.length; i++) {
    found.key(starts[i], ends[i]);
    if (!takePlain(found, starts[i], ends[i], mayHaveWords)) {
      const key = text.toString("utf8", starts[i], ends[i]);
      for (const domain of domainsOf(key)) if (domain !== key) found.keyOfText(domain);
    }
    if (!owners || owners[i + 1] !== owners[i]) found.endRow(0, 0);
  }
  const built = found.build();
  return { ...rows, keys: built.keys, owners: built.owners };
}
