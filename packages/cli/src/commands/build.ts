import { runInTurns } from "@bloomkit/builds";
import { Build } from "@bloomkit/compressed/internal";
import { FilterFullError } from "@bloomkit/core";
import { checkWhole } from "@bloomkit/core/internal/checks";
import { bytesOf, storedLength, streamOf } from "@bloomkit/core/internal/format";
import { MAX_SEGMENTS } from "@bloomkit/core/internal/sizing";
import { buildFromKeys, canBuildInFile, type Progress } from "@bloomkit/disk/internal";
import { spellingsToAdd } from "@bloomkit/lists/internal";
import { parseCount } from "@bloomkit/tools/numbers";
import { isBuiltWhole, namesOf, USUAL, variantNamed, variantOf } from "@bloomkit/tools/variants";
import { formatBytes, formatRate, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { Allowlist } from "../filters/allowlist.js";
import { BuildKeys } from "../filters/build-keys.js";
import { type BuildPlan, planBuild, wantsCount } from "../filters/build-plan.js";
import { BulkAdder } from "../filters/bulk-adder.js";
import { warnIfOverfull } from "../filters/capacity.js";
import { Exceptions } from "../filters/exceptions.js";
import {
  refuseOverwritingLists,
  refuseOverwritingStranger,
  refuseSharedInput,
} from "../filters/guards.js";
import { type MemoryOptions, rewriteInFile, written } from "../filters/in-file.js";
import { type Rewrite, type Save, withLock } from "../filters/lock.js";
import { createFilter, type Recipe, TYPES_THAT_ADD } from "../filters/recipe.js";
import { storageFor } from "../filters/threaded-sweep.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf, sizeOfLists } from "../input/read-rows.js";
import {
  boundMemory,
  fitsInMemory,
  isBounded,
  memoryForWork,
  refuseIfPastBound,
  refuseIfTooLarge,
} from "../system/memory.js";
import { report, warn } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import {
  allowOption,
  checked,
  described,
  exceptOption,
  minKeysOption,
  withMemory,
  withRecipe,
} from "./options.js";

interface Options extends InputOptions, Recipe, MemoryOptions {
  allow?: string[];
  except?: string[];
  minKeys?: number;
  output: string;
}

const TYPES_WITH_EXCEPTIONS = namesOf(({ options }) => options.includes("except")).join(" or ");

/** What is said of a filter that has been written. */
interface Made {
  type: string;
  keys: number;
  byteLength: number;
  errorRate: number;
  exceptions?: number;
}

async function makeInMemory(
  { variant, capacity }: BuildPlan,
  source: BuildKeys,
  options: Options,
  save: Save,
): Promise<Made> {
  const { name, withRoomFor } = variant;
  if (!capacity && options.type === undefined) {
    report(
      `a pipe cannot be counted first, so this is a ${USUAL.unsized} filter: give --capacity, or --type ${USUAL.fixedList}, for a smaller one`,
    );
  }
  // Lists that were not counted are taken to have lines as long as URLs.
  const likelyKeys = options.capacity ? (sizeOfLists(source.lists) ?? 0) / 64 : (capacity ?? 0);
  const attempt = async (room?: number): Promise<Made> => {
    if (room !== capacity)
      report(`a ${name} filter stores each repeat of a key again: starting over with more room`);
    const filter = createFilter({ ...options, capacity: room }, {}, storageFor(likelyKeys));
    const adder = new BulkAdder(filter, 0, options.capacity === undefined);
    for await (const keys of source.batches(spellingsToAdd(filter))) await adder.addAll(keys);
    await adder.finish();
    await save(filter);
    const { byteLength, errorRate } = filter;
    return { type: variantOf(filter).name, keys: adder.seen, byteLength, errorRate };
  };
  if (!capacity || !withRoomFor) return attempt(capacity);
  return (options.capacity ? attempt(capacity) : withRoomFor(capacity, attempt)).catch((error) => {
    if (!(error instanceof FilterFullError)) throw error;
    const cause = options.capacity
      ? "If the lists repeat keys,"
      : "The lists repeat keys too often, so";
    throw new Error(`${error.message}. ${cause} take the repeats out first, as with sort -u`);
  });
}

async function makeInFile(
  { variant, capacity, inFile }: BuildPlan,
  source: BuildKeys,
  options: Options,
  rewrite: Rewrite,
): Promise<Made> {
  const { output, except, errorRate, segments, normalize = "none", tempDir } = options;
  const { least = 0, whole } = inFile ?? {};
  const exceptions = except && (await Exceptions.read(except, options));
  const forExceptions = exceptions?.bytesInBuild ?? 0;
  const memory = memoryForWork(least + forExceptions, whole) - forExceptions;
  const own = variant.build ? { except: exceptions?.keys } : { capacity, segments };
  const keys = source.batches(spellingsToAdd({ normalize }));
  const result = await rewriteInFile(rewrite, output, { memory, tempDir }, (path, job) => {
    const onProgress = (progress: Progress): void => {
      if (progress.phase === "writing") exceptions?.refuseMembers();
      job.onProgress?.(progress);
    };
    const settings = { ...job, ...own, errorRate, normalize, onProgress };
    const onMember = (index: number): void => exceptions?.noteMember(index);
    return buildFromKeys(variant.Class, path, keys, settings, { onMember, isRough: true });
  }).catch((error) => {
    // That one is about the lists, and not about the file.
    exceptions?.refuseMembers();
    throw error;
  });
  if (result.added > result.capacity)
    await warnIfOverfull(await written(variant, output), result.added);
  const count = variant.build ? result.added : result.keys;
  return { ...result, type: variant.name, keys: count, exceptions: exceptions?.count };
}

/** What a compressed build takes beside its keys' hashes: its entries, and four copies of its bytes. */
const bytesToSolve = ({ keysRead, errorRate }: Build): number =>
  keysRead * (12 + (Math.log2(1 / errorRate) + 2) / 2);

/** A compressed filter is for clients to hold, and so is always made in memory. */
async function makeCompressed(
  source: BuildKeys,
  allow: Allowlist | undefined,
  options: Options,
  save: Save,
): Promise<Made> {
  const { capacity, errorRate, normalize = "none" } = options;
  const exceptions = options.except && (await Exceptions.read(options.except, options));
  const build = new Build([""], {
    capacity,
    errorRate,
    normalize,
    allow,
    except: exceptions?.keys,
  });
  for await (const keys of source.batches(spellingsToAdd({ normalize }))) {
    build.add("", keys);
    refuseIfPastBound(`a ${USUAL.shipped} filter is built in memory`, bytesToSolve(build));
  }
  refuseIfTooLarge(bytesToSolve(build));
  await runInTurns(build.close());
  const filter = await runInTurns(build.solve(undefined, (index) => exceptions?.noteMember(index)));
  exceptions?.refuseMembers();
  const byteLength = storedLength(filter.tables, filter.parameters.length);
  await save({ byteLength, toStream: () => streamOf([bytesOf(filter)].values()) });
  const made = { keys: build.size, byteLength, errorRate: build.errorRate };
  return { ...made, type: filter.variant, exceptions: exceptions?.count };
}

async function make(
  source: BuildKeys,
  options: Options,
  save: Save,
  rewrite: Rewrite,
): Promise<Made> {
  const room = { isBounded: isBounded(), fits: fitsInMemory };
  const isShort = (sizeOfLists(source.lists) ?? Infinity) < 2 ** 27;
  const count = wantsCount(options, room, isShort) ? await source.count() : undefined;
  const plan = planBuild(options, room, count);
  return plan.inFile
    ? makeInFile(plan, source, options, rewrite)
    : makeInMemory(plan, source, options, save);
}

function checkTogether(
  lists: string[],
  { type = USUAL.sized, allow = [], except, capacity, segments }: Options,
): void {
  const { options, build } = variantNamed(type);
  if (except && !options.includes("except")) {
    throw new Error(`--except needs --type ${TYPES_WITH_EXCEPTIONS}`);
  }
  if (segments !== undefined) {
    if (!options.includes("segments"))
      throw new Error(
        `a ${type} filter chooses its own segments, so --segments does not go with it`,
      );
    checkWhole("segments", segments, 1, MAX_SEGMENTS);
  }
  if (build && capacity !== undefined) {
    throw new Error(`a ${type} filter is sized by its keys, so --capacity does not go with it`);
  }
  refuseSharedInput([
    ["a list", inputsOf(lists)],
    ["--allow", allow],
    ["--except", except],
  ]);
}

async function run(lists: string[], options: Options): Promise<void> {
  const { output, allow, except = [] } = options;
  checkTogether(lists, options);
  refuseOverwritingLists([...inputsOf(lists), ...(allow ?? []), ...except], output);
  refuseOverwritingStranger(output);
  boundMemory(options.memory, (variant) => canBuildInFile(variant) || variant.build);
  await withLock(output, async (save, rewrite) => {
    const allowlist = allow && (await Allowlist.read(allow, inputsOf(lists), options));
    const source = new BuildKeys(lists, options, allowlist);
    const { type, keys, byteLength, errorRate, exceptions } = await (options.type === USUAL.shipped
      ? makeCompressed(source, allowlist, options, save)
      : make(source, options, save, rewrite));
    if (allowlist) report(`--allow took out ${plural(source.takenOut, "key")}`);
    if (keys === 0) warn("the lists have no keys, so this filter finds nothing");
    const more = exceptions === undefined ? "" : `, with ${plural(exceptions, "exception")}`;
    await print(
      `Wrote ${output}: ${plural(keys, "key")} in a ${type} filter of ${formatBytes(byteLength)}, sized for ${formatRate(errorRate)}${more}.`,
    );
    await source.printExamples("Its keys");
  });
}

export function defineBuild(command: Command): void {
  described(command, "Make a filter file from lists of keys.", [
    "bloomkit build list.txt -o list.bloom --error-rate 0.1%",
    "bloomkit build hosts.txt --type fuse --except popular.txt -o blocked.bloom",
    "bloomkit build users.csv --column email --normalize lowercase -o users.bloom",
  ]).requiredOption("-o, --output <file>", "the filter file to write");
  const defaults = {
    type: `${USUAL.sized}, or ${USUAL.unsized} on a pipe`,
    capacity: "the lists are counted",
    errorRate: "1%",
  };
  withRecipe(command, [...TYPES_THAT_ADD, ...namesOf(isBuiltWhole)], defaults)
    .option(
      "--segments <parts>",
      "split the filter into at least this many parts, so that a key fetched over HTTP costs less",
      checked(parseCount),
    )
    .addOption(allowOption())
    .addOption(exceptOption(`for a ${TYPES_WITH_EXCEPTIONS} filter: keys that must never match`))
    .addOption(
      minKeysOption("fail, and leave the old file, if the lists have fewer keys than this"),
    );
  withInputs(withMemory(command, true)).action(run);
}
