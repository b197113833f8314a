import { checkField, type StoredForm } from "@bloomkit/core/internal/format";
import { codingOf, MOST_BAND_ROWS, MOST_COLUMN_BITS } from "./coding.js";

/** Its one segment has up to this many words, so that a bit's number fits in 32 bits. */
export const MOST_WORDS = 0x8000000;

const upTo =
  (most: number, least = 0) =>
  (name: string, value: number): void =>
    checkField(name, value, least, most);

/** The cells are words that hold the coded set, and the spill holds the notes. */
export const COMPRESSED_FORM: StoredForm = /* @__PURE__ */ (() => ({
  name: "compressed",
  parameters: {
    keys: upTo(2 ** 32),
    entries: upTo(2 ** 32),
    rows: upTo(MOST_BAND_ROWS, 1),
    width: upTo(MOST_COLUMN_BITS),
  },
  checkTable({ segments, cells, hashes, cellBits, spill }, { parameters }) {
    checkField("segments", segments, 1);
    checkField("hashes", hashes, 1);
    checkField("cellBits", cellBits, 32);
    checkField("spill", spill, 2, MOST_WORDS / 4);
    checkField("cells", cells, codingOf(parameters)[3], MOST_WORDS);
  },
}))();
