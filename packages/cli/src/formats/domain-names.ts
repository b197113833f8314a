import type { Normalization } from "@bloomkit/core";
import type { RowsBuilder, Spellings } from "../input/rows-builder.js";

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
  if (kinds & FOLDABLE || text[at - 1] === DOT) {
    const written = text.toString("utf8", start, at);
    const usual = written.toLowerCase().replace(/\.$/, "");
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

export const IPV4 = /^(\d{1,3}\.){3}\d{1,3}$/;

/** A name with a dot and a top level of letters, which is hard to mistake for anything else. */
export const DOMAIN = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}._-]*\.\p{L}[\p{L}\p{M}\p{N}-]+\.?$/u;
