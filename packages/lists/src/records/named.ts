import { quoted } from "@bloomkit/tools/wording";
import { type Chunks, peek } from "../bytes/chunks.js";
import { RANGE_REMEDY, rangeAmong } from "../keys/domain-names.js";
import { keyAt, lengthOf, type Rows } from "../keys/rows.js";
import type { ListFormat, Settings } from "../options.js";
import { adblock } from "./adblock.js";
import { dnsmasq } from "./dnsmasq.js";
import { domains } from "./domains.js";
import type { Format, Input, Reading, Recognisable } from "./format.js";
import { hosts } from "./hosts.js";
import { hunspell } from "./hunspell.js";
import { isOneDocument, json } from "./json.js";
import { jsonl } from "./jsonl.js";
import { lines } from "./lines.js";
import { rpz } from "./rpz.js";
import { SAMPLE_BYTES } from "./sample.js";
import { table } from "./table.js";
import { unbound } from "./unbound.js";

/** The formats that are known by their lines, in the order in which they are tried. */
const BY_LINES = { hosts, adblock, dnsmasq, rpz, unbound, hunspell, domains };
export const LINE_FORMATS = Object.entries(BY_LINES) as [ListFormat, Recognisable][];
export const FORMATS: Record<ListFormat, Format> = { lines, ...BY_LINES, json, jsonl };
export const FORMAT_NAMES = Object.keys(FORMATS);

export const hasFormat = ({ format, column }: Settings): boolean =>
  format !== undefined || column !== undefined;

/** What a list is that has a `column` and no `format`: a table, unless it is plainly JSON. */
async function withColumn(input: Input, options: Settings): Promise<[ListFormat, Chunks]> {
  const { column = "", delimiter, quotes, comments } = options;
  const startOf = (head: Buffer): string => {
    const start = head.toString("latin1", 0, 4096);
    return comments ? start.replace(/^(\s*#.*\n)+/, "") : start;
  };
  const isOpen = (head: Buffer): boolean =>
    (head.length < 4096 && /^\s*[[{]?\s*$/.test(startOf(head))) ||
    (head.length < SAMPLE_BYTES && /^\s*\{/.test(startOf(head)) && !head.includes(0x0a));
  const [head, chunks] = await peek(input.chunks, isOpen);
  const start = delimiter === undefined && quotes !== false ? startOf(head) : "";
  const isNumber = /^\d+$/.test(column);
  if (isNumber && /^\s*\[\s*".*\]\s*(\n|$)/.test(start)) return ["jsonl", chunks];
  if ((isNumber ? /^\s*\[\s*\[\s*["\d]/ : /^\s*\[\s*\{/).test(start)) return ["json", chunks];
  if (isNumber || !/^\s*\{\s*["}]/.test(start)) return ["lines", chunks];
  return [isOneDocument(head.subarray(0, SAMPLE_BYTES), column) ? "json" : "jsonl", chunks];
}

/** Reads a list that has a `format` or a `column`. With a column, lines are a table's rows. */
export async function* readFlagged(input: Input, reading: Reading): AsyncGenerator<Rows> {
  const { format, column } = reading.options;
  const [name, chunks] = format ? [format, input.chunks] : await withColumn(input, reading.options);
  const isTable = name === "lines" && column !== undefined;
  reading.onFormat(isTable ? "table" : name);
  let isJudged = column === undefined;
  for await (const rows of (isTable ? table : FORMATS[name]).read({ ...input, chunks }, reading)) {
    // A range looks like a good key, even to one who sees it.
    const length: number = isJudged ? 0 : Math.min(lengthOf(rows.keys), 100);
    const keys = Array.from({ length }, (_, i) => keyAt(rows.keys, i));
    const range = keys[rangeAmong(keys)];
    if (range) reading.warn(`there are keys such as ${quoted(range)}: ${RANGE_REMEDY}`);
    isJudged ||= length > 0;
    yield rows;
  }
}
