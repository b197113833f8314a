import { peek } from "../input/bytes.js";
import type { FormatName } from "../input/options.js";
import type { Rows } from "../input/rows.js";
import { adblock } from "./adblock.js";
import { dnsmasq } from "./dnsmasq.js";
import type { Format, Input, Reading } from "./format.js";
import { hosts } from "./hosts.js";
import { hunspell } from "./hunspell.js";
import { json } from "./json.js";
import { jsonl } from "./jsonl.js";
import { lines } from "./lines.js";
import { table } from "./table.js";

export const FORMATS = { lines, hosts, adblock, dnsmasq, hunspell, json, jsonl } satisfies Record<
  FormatName,
  Format
>;

export function readNamed(name: FormatName, input: Input, reading: Reading): AsyncIterable<Rows> {
  const isTable = name === "lines" && reading.options.column !== undefined;
  return (isTable ? table : FORMATS[name]).read(input, reading);
}

/** Reads a list that has a `--column` and no `--format`: a table, unless it is plainly JSON. */
export async function* readWithColumn(input: Input, reading: Reading): AsyncGenerator<Rows> {
  const { column = "", delimiter, quotes, comments } = reading.options;
  const startOf = (head: Buffer): string => {
    const start = head.toString("latin1", 0, 4096);
    return comments ? start.replace(/^(\s*#.*\n)+/, "") : start;
  };
  const [head, chunks] = await peek(
    input.chunks,
    (bytes) => bytes.length < 4096 && /^\s*[[{]?\s*$/.test(startOf(bytes)),
  );
  let format = table;
  const start = delimiter === undefined && quotes !== false ? startOf(head) : "";
  if (/^\d+$/.test(column)) {
    if (/^\s*\[\s*\[\s*["\d]/.test(start)) format = json;
    if (/^\s*\[\s*".*\]\s*(\n|$)/.test(start)) format = jsonl;
  } else {
    if (/^\s*\{\s*["}]/.test(start)) format = jsonl;
    if (/^\s*\[\s*\{/.test(start)) format = json;
  }
  yield* format.read({ ...input, chunks }, reading);
}
