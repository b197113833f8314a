import { domainsOf } from "@bloomkit/domains";
import { packed, type Rows, RowsBuilder } from "@bloomkit/lists/internal";

// `domainsOf`, without its strings, for the plain hosts and URLs that nearly all lines are.

const [DOT, DASH, COLON, SLASH, QUESTION, HASH, S, ZERO, NINE, A] = Buffer.from(".-:/?#s09a");
const HTTP = Buffer.from("http").readInt32LE();
/** With one of these after it, a URL may not be the only address in its line. */
const WORD_ENDS = Buffer.from(' \t"<>');

const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const ORDINARY = 1;
/** 0 for a byte that no plain host has, and 2 for a dot or a dash. */
const KINDS = tableOf(/[a-z\d._-]/).map((kind, byte) => (byte === DOT || byte === DASH ? 2 : kind));
const ENDS_WORD = tableOf(/[ \t\r\n"<>]/);
/** No name in DNS is longer. */
const LONGEST_HOST = 253;

/** Past `http://` or `https://`, if the key starts so. */
function hostStart(text: Buffer, start: number, end: number): number {
  const four =
    text[start] | (text[start + 1] << 8) | (text[start + 2] << 16) | (text[start + 3] << 24);
  if (end - start < 8 || four !== HTTP) return start;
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

/** Where each parent starts, for the host that was scanned last. */
const parents = new Uint32Array(LONGEST_HOST + 1);
let parentCount = 0;

/** The end of the host that starts here, if it is a name that `domainsOf` would not spell otherwise. Else -1. */
export function plainHostEnd(text: Uint8Array, start: number, end: number): number {
  const limit = Math.min(end, start + LONGEST_HOST);
  let at = start;
  let label = start;
  let count = 0;
  for (; at < limit; at++) {
    const kind = KINDS[text[at]];
    if (kind === ORDINARY) continue;
    if (kind === 0) break;
    if (text[at] === DOT) {
      label = at + 1;
      parents[count++] = label;
    } else if (text[at + 1] === DASH) {
      // It may be Punycode.
      return -1;
    }
  }
  parentCount = count;
  // An IP address, or a final dot, leaves no letter at the start of the last label.
  return label < at && text[label] >= A ? at : -1;
}

/** Gives a key's host and parents as slices of it. False, with nothing given, if it is not so plain. */
function takePlain(rows: RowsBuilder, start: number, end: number, mayHaveWords: boolean): boolean {
  const { text } = rows;
  const host = hostStart(text, start, end);
  const hostEnd = plainHostEnd(text, host, end);
  if (hostEnd < 0) return false;
  if (host === start ? hostEnd < end : !isPlainRest(text, hostEnd, end, mayHaveWords)) return false;
  if (host > start) rows.key(host, hostEnd);
  for (let i = 0; i < parentCount; i++) rows.key(parents[i], hostEnd);
  return true;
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
