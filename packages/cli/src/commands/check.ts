import { existsSync } from "node:fs";
import { canAskInPlace } from "@bloomkit/disk/internal";
import { type Rows, rowsOfText } from "@bloomkit/lists/internal";
import { USUAL } from "@bloomkit/tools/variants";
import { type Command, Option } from "commander";
import { asPresenceTest } from "../filters/abilities.js";
import { answerInBulk } from "../filters/bulk-asker.js";
import { countOnes, type Target } from "../filters/capacity.js";
import { byDomains } from "../filters/domains.js";
import { fileAt, loadFilter, openLarge } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import type { MemoryOptions } from "../filters/in-file.js";
import { answerInPlace, isBetterInPlace } from "../filters/in-place.js";
import { answerLabelled } from "../filters/labelled.js";
import { openRemote } from "../filters/redis.js";
import { type Client, withRedis } from "../filters/redis-client.js";
import { STDIN } from "../input/bytes.js";
import { type InputOptions, isExact, TEXT_OPTIONS, withInputs } from "../input/options.js";
import { readRows, sizeOfLists } from "../input/read-rows.js";
import { type Answered, answersByRow } from "../input/rows.js";
import { boundMemory } from "../system/memory.js";
import { print, RowPrinter } from "../terminal/output.js";
import { collect, described, redisOption, withMemory } from "./options.js";

interface Options extends InputOptions, MemoryOptions {
  verify: boolean;
  key?: string[];
  domains?: boolean;
  labels?: boolean;
  invert?: boolean;
  count?: boolean;
  quiet?: boolean;
  redis?: string;
}

async function* rowsToCheck(
  lists: string[],
  options: Options,
  keepsNoRows: boolean,
): AsyncGenerator<Rows> {
  const given = options.key?.map((text) => ({
    text,
    keys: [isExact(options) ? text : text.trim()],
  }));
  for await (const rows of given
    ? [rowsOfText(given)]
    : readRows(lists, options, { unnamed: "check", keepsNoRows })) {
    yield options.domains ? byDomains(rows) : rows;
  }
}

async function* answerAtOnce(
  filter: Pick<Target, "hasEach">,
  source: AsyncIterable<Rows>,
): Answered {
  for await (const rows of source) yield [rows, await filter.hasEach(rows.keys)];
}

async function answerFromFile(path: string, lists: string[], options: Options): Promise<Answered> {
  boundMemory(options.memory, canAskInPlace);
  const file = await openLarge(path);
  const listBytes = file && (options.key ? 0 : sizeOfLists(lists));
  if (file && !options.labels && isBetterInPlace(file, listBytes)) {
    return answerInPlace(file, path, rowsToCheck(lists, options, false), {
      verify: options.verify,
      isPipe: listBytes === undefined,
    });
  }
  const filter = await loadFilter(path);
  if ("labelsOf" in filter && (options.labels || options.domains))
    return answerLabelled(
      filter,
      rowsToCheck(lists, { ...options, domains: false }, true),
      options,
    );
  if (options.labels)
    throw new Error(`${path}: --labels needs a published folder, or a ${USUAL.shipped} filter`);
  // A pipe's lines, and the first that is selected, must not wait for others.
  return listBytes && !options.quiet
    ? answerInBulk(filter, rowsToCheck(lists, options, false))
    : answerAtOnce(asPresenceTest(filter), rowsToCheck(lists, options, true));
}

/** Prints the keys or rows that are selected, unless only counting. Returns their count, or without `--count` 1 for any. */
async function select(answered: Answered, options: Options): Promise<number> {
  const wanted = options.invert ? 0 : 1;
  const printer = new RowPrinter(options);
  let selected = 0;
  for await (const [rows, ofKeys] of answered) {
    const answers = answersByRow(rows, ofKeys);
    if (options.count)
      selected += wanted ? countOnes(answers) : answers.length - countOnes(answers);
    else selected ||= Number(answers.includes(wanted));
    // As grep does, without waiting for the end of a stream that may have none.
    if (options.quiet && selected > 0) process.exit(0);
    if (!options.count && !options.quiet) await printer.print(rows, answers, wanted);
  }
  return selected;
}

/** A file's name has a path or one of these endings. Anything else may be a key. */
const LIST_NAME = /^[^:]*\/|\.(txt|[ct]sv|jsonl?|ndjson|gz|dic|log|list|lst|conf|hosts)$/i;

function refuseKeysAsLists(lists: string[]): void {
  const key = lists.find((list) => list !== STDIN && !LIST_NAME.test(list) && !existsSync(list));
  if (key !== undefined)
    throw new Error(`${key}: no such file; to check it as a key, put --key before it`);
}

async function run(path: string, lists: string[], options: Options): Promise<void> {
  if (options.key && lists.length > 0) throw new Error("give --key or lists, not both");
  refuseKeysAsLists(lists);
  if (!options.key) refuseOverwritingLists(lists);
  const inRedis = async (client: Client): Promise<number> =>
    select(
      answerAtOnce(await openRemote(client, path), rowsToCheck(lists, options, true)),
      options,
    );
  const selected = await (options.redis === undefined
    ? select(await answerFromFile(await fileAt(path), lists, options), options)
    : withRedis(options.redis, inRedis));
  if (options.count && !options.quiet) await print(String(selected));
  process.exitCode = selected > 0 ? 0 : 1;
}

export function defineCheck(command: Command): void {
  const examples = [
    "bloomkit check list.bloom urls.txt",
    "bloomkit check list.bloom --key example.com",
    "bloomkit check blocked.bloom urls.txt --domains",
  ];
  const notes = "Exits as grep does: 0 if any line is selected, 1 if none is, and 2 for an error.";
  described(command, "Print the lines that may be in a filter.", examples, notes)
    .argument("<filter>", "the filter file, a published folder, or its name in Redis")
    .addOption(redisOption("use a filter in this Redis"))
    .addOption(
      new Option("--key <key>", "check this key in place of a list; may be repeated")
        .argParser(collect)
        .conflicts(TEXT_OPTIONS),
    )
    .addOption(
      new Option(
        "--domains",
        "select a URL, address or host if it, its host or any parent domain is in the filter",
      ).conflicts("raw"),
    )
    .addOption(
      new Option("--labels", "print a tab and its labels after each line").conflicts([
        "invert",
        "redis",
      ]),
    )
    .option("-v, --invert", "print the lines that are certainly absent")
    .option("-c, --count", "print only the number of lines selected")
    .option("-q, --quiet", "print nothing, and stop at the first line selected")
    .option(
      "--no-verify",
      "trust the parts of a large filter that are read, which is faster but unsafe if it is damaged",
    );
  withInputs(withMemory(command)).action(run);
}
