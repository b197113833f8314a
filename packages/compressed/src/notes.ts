import type { Key, Normalization } from "@bloomkit/core";
import { decodeText, keyBytes, normalKey } from "@bloomkit/core/internal/keys";

// What a filter keeps beside its entries, as lines of text: its labels, its allowed keys, those of its
// exceptions that would match, and its version if it was published.

export const LABEL = "#";

/** An allowed key is kept whole, as a false "allowed" would unblock a listed name. */
export const allowedNote = (key: Key, normalize: Normalization): string =>
  keyBytes(normalKey(key, normalize)).reduce(
    (note, byte) => note + escape(String.fromCharCode(byte)),
    "+",
  );

/** These are all the words by which a build tells keys apart, so no member has the same. */
export const exceptionNote = (s: number, h1: number, h2: number): string => `${h1} ${h2} ${s}`;

/** What follows the last line is padding. */
export const notesIn = (bytes: Uint8Array): string[] => decodeText(bytes).split("\n").slice(0, -1);
