import type { Normalization } from "@bloomkit/core";
import { domainKey, domainsOf } from "@bloomkit/domains";
import type { RowsBuilder, Spellings } from "./rows-builder.js";

const PLAIN = 1;
/** A capital, or a byte of a character beyond ASCII, which may be one. */
const FOLDABLE = 2;
const DOT = 0x2e;

const KINDS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (/[a-z0-9._-]/.test(character)) return PLAIN;
  return byte >= 0x80 || /[A-Z]/.test(character) ? FOLDABLE : 0;
});

export function spellingsToAdd({ normalize }: { normalize: Normalization }): Spellings {
  return normalize === "lowercase" ? "folded" : "both";
}

/**
 * Takes the domain name that starts at `start`, if it ends where `mayEnd` allows. Returns where it
 * ends.
 */
export function takeName(
  rows: RowsBuilder,
  start: number,
  end: number,
  mayEnd: (text: Buffer, start: number, nameEnd: number, end: number) => boolean,
): number {
  const { text } = rows;
  let kinds = 0;
  let at = start;
  for (; at < end && KINDS[text[at]] !== 0; at++) kinds |= KINDS[text[at]];
  if (kinds & FOLDABLE) {
    // It may be a no-break space.
    at = start + Buffer.byteLength(text.toString("utf8", start, at).split(/\s/, 1)[0]);
  }
  if (at === start || text[start] === DOT || !mayEnd(text, start, at, end)) return at;
  rows.areNames = true;
  if (kinds & FOLDABLE || text[at - 1] === DOT) {
    const written = text.toString("utf8", start, at);
    const usual = written.toLowerCase().replace(/\.$/, "");
    // An address is asked for wholly in Punycode and wholly in Unicode, which this may be neither of.
    const key = /xn--|[^\p{ASCII}\p{Ll}\p{Lo}]/u.test(usual) ? domainKey(usual) : undefined;
    if (key && !domainsOf(key).includes(usual)) rows.keyOfText(key);
    if (usual !== written) {
      rows.keyOfText(usual);
      if (rows.spellings === "usual") rows.respelt++;
      if (rows.spellings === "usual" || (rows.spellings === "folded" && text[at - 1] !== DOT))
        return at;
    }
  }
  rows.key(start, at);
  return at;
}

/** Takes a name or an address, as `domainKey` spells it and as it is written. False if it is neither. */
export function takeEntry(rows: RowsBuilder, entry: string): boolean {
  const key = domainKey(entry);
  if (key === undefined) return false;
  rows.areNames = true;
  rows.keyOfText(key);
  const written = entry.replace(/^[*+]*\./, "");
  if (written === key || written.includes("/")) return true;
  if (rows.spellings === "usual") rows.respelt++;
  else if (rows.spellings === "both" || written.toLowerCase() !== key) rows.keyOfText(written);
  return true;
}

/**
 * As `takeEntry`, for formats that give a name in two rules in a row. A second key would cost room in the
 * filter. It gives false for that second rule, as for a comment.
 */
export function takingOnce(needsRows = false): (rows: RowsBuilder, name: string) => boolean {
  let last: string | undefined;
  return (rows, name) => {
    if (name === last && !needsRows) return false;
    last = takeEntry(rows, name) ? name : undefined;
    return true;
  };
}

export const IPV4 = /^(\d{1,3}\.){3}\d{1,3}$/;

/** A name with a dot and a top level of letters, which is hard to mistake for anything else. */
export const isDomain = (name: string): boolean =>
  /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}._-]*\.\p{L}[\p{L}\p{M}\p{N}-]+\.?$/u.test(name);

const isIpv6 = (text: string): boolean =>
  /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text) && domainKey(text) !== undefined;

export const isIpAddress = (text: string): boolean => IPV4.test(text) || isIpv6(text);

export const isUnmistakable = (word: string): boolean => isDomain(word) || isIpAddress(word);

/** Whether some text starts with a range of addresses, such as `192.0.2.0/24` or `192.0.2.0-192.0.2.9`. */
export function startsWithRange(text: string): boolean {
  const [, first = "", bits, last] =
    /^([\da-f:.]+)(?:\/([\d.]+)(?![\w/])|\s*-\s*([\da-f:.]+))/i.exec(text) ?? [];
  if (!isIpAddress(first)) return false;
  return bits ? Number(bits) !== (first.includes(":") ? 128 : 32) : isIpAddress(last);
}

export const RANGE_REMEDY =
  "a filter cannot match the addresses inside a range, but grepcidr or ipset can";

/** The place of the first range, if these are mostly addresses. Otherwise -1. */
export function rangeAmong(keys: readonly string[]): number {
  const firsts = keys.map((key) => key.replace(/^.*:(?=[\d.]+-[\d.]+$)|^(-\s+)?["']?/, ""));
  const range = firsts.findIndex(startsWithRange);
  const isAddress = (key: string): boolean => isIpAddress(key.split(/[\s/,;"'-]/, 1)[0]);
  return range >= 0 && 4 * firsts.filter(isAddress).length >= 3 * keys.filter(Boolean).length
    ? range
    : -1;
}
