import { quoted } from "@bloomkit/tools/wording";
import { peek } from "../input/bytes.js";
import type { FormatName, InputOptions } from "../input/options.js";
import { keyAt, lengthOf, type Rows } from "../input/rows.js";
import { adblock } from "./adblock.js";
import { dnsmasq } from "./dnsmasq.js";
import { RANGE_REMEDY } from "./domain-names.js";
import { domains } from "./domains.js";
import type { Format, Input, Reading } from "./format.js";
import { hosts } from "./hosts.js";
import { hunspell } from "./hunspell.js";
import { isOneDocument, json } from "./json.js";
import { jsonl } from "./jsonl.js";
import { lines } from "./lines.js";
import { rpz } from "./rpz.js";
import { SAMPLE_BYTES } from "./sample.js";
import { asRanges } from "./structure.js";
import { table } from "./table.js";
import { unbound } from "./unbound.js";

export const FORMATS = {
  lines,
  hosts,
  adblock,
  dnsmasq,
  domains,
  rpz,
  unbound,
  hunspell,
  json,
  jsonl,
} satisfies Record<FormatName, Format>;

/** The formats that are known by their lines, in the order in which they are tried. */
export const BY_LINES = [
  "hosts",
  "adblock",
  "dnsmasq",
  "rpz",
  "unbound",
  "hunspell",
  "domains",
] as const;

const JUDGED_KEYS = 100;

export const hasFormat = ({ format, column }: InputOptions): boolean =>
  format !== undefined || column !== undefined;

/** Reads a list that has a `--format` or a `--column`. */
export function readFlagged(input: Input, reading: Reading): AsyncIterable<Rows> {
  const { format, column } = reading.options;
  if (format && column === undefined) return FORMATS[format].read(input, reading);
  const source = format
    ? (format === "lines" ? table : FORMATS[format]).read(input, reading)
    : readWithColumn(input, reading);
  return warningOfKeys(source, reading);
}

/** Feeds of names and addresses come as tables and as JSON too, whose keys are taken as they are written. */
async function* warningOfKeys(source: AsyncIterable<Rows>, reading: Reading): AsyncGenerator<Rows> {
  let isJudged = false;
  for await (const rows of source) {
    const length: number = isJudged ? 0 : Math.min(lengthOf(rows.keys), JUDGED_KEYS);
    const keys = Array.from({ length }, (_, i) => keyAt(rows.keys, i));
    const { example = 0, remedy } = asRanges(keys) ?? {};
    if (remedy) reading.warn(`has keys such as ${quoted(keys[example])}: ${RANGE_REMEDY}`);
    const unusual =
      remedy || !reading.spellings ? undefined : keys.find((key) => domains.claims?.(key));
    if (unusual)
      reading.warn(
        `has keys such as ${quoted(unusual)}, which --domains will not find: pipe that column in, as from cut or jq, with --format domains`,
      );
    isJudged ||= length > 0;
    yield rows;
  }
}

/** Reads a list that has a `--column` and no `--format`: a table, unless it is plainly JSON. */
async function* readWithColumn(input: Input, reading: Reading): AsyncGenerator<Rows> {
  const { column = "", delimiter, quotes, comments } = reading.options;
  const startOf = (head: Buffer): string => {
    const start = head.toString("latin1", 0, 4096);
    return comments ? start.replace(/^(\s*#.*\n)+/, "") : start;
  };
  const [head, chunks] = await peek(
    input.chunks,
    (bytes) =>
      (bytes.length < 4096 && /^\s*[[{]?\s*$/.test(startOf(bytes))) ||
      (bytes.length < SAMPLE_BYTES && /^\s*\{/.test(startOf(bytes)) && !bytes.includes(0x0a)),
  );
  let format = table;
  const start = delimiter === undefined && quotes !== false ? startOf(head) : "";
  if (/^\d+$/.test(column)) {
    if (/^\s*\[\s*\[\s*["\d]/.test(start)) format = json;
    if (/^\s*\[\s*".*\]\s*(\n|$)/.test(start)) format = jsonl;
  } else {
    if (/^\s*\{\s*["}]/.test(start)) format = isOneDocument(head, column) ? json : jsonl;
    if (/^\s*\[\s*\{/.test(start)) format = json;
  }
  yield* format.read({ ...input, chunks }, reading);
}
