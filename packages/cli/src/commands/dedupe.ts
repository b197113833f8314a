import { statSync } from "node:fs";
import { stateOf } from "@bloomkit/core/internal";
import { FilterNotFoundError, RedisExpiringFilter } from "@bloomkit/redis";
import { parseDuration } from "@bloomkit/tools/numbers";
import { type Able, can, USUAL, variantNamed, variantOf } from "@bloomkit/tools/variants";
import { formatCount, formatDuration, formatRate } from "@bloomkit/tools/wording";
import { type Command, Option } from "commander";
import { thatAdds } from "../filters/abilities.js";
import { Adder, leastCount, SharedAdder, type Target } from "../filters/capacity.js";
import { Checkpoints } from "../filters/checkpoints.js";
import { loadFilter } from "../filters/files.js";
import { GrowingFilter } from "../filters/growing.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { type Marker, markAndPrint } from "../filters/new-rows.js";
import { createFilter, type Recipe, TYPES_THAT_ADD, warnOfUnused } from "../filters/recipe.js";
import { isOtherVariant, openOrCreateRemote, openRemote, remoteType } from "../filters/redis.js";
import { type Client, withRedis } from "../filters/redis-client.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { bytesRead, readRows, sizeOfLists } from "../input/read-rows.js";
import { report, warn } from "../terminal/messages.js";
import { RowPrinter } from "../terminal/output.js";
import { checked, described, redisOption, withRecipe } from "./options.js";

interface Options extends InputOptions, Recipe {
  state?: string;
  redis?: string;
  within?: number;
  repeated?: boolean;
}

const DEFAULT_ERROR_RATE = 1e-6;
/** Under 4 MB. A filter that expires takes more while it needs it. */
const RECENT_CAPACITY = 1e6;

async function printNew(
  marker: Marker,
  lists: string[],
  options: Options,
  checkpoints?: Checkpoints,
): Promise<void> {
  const printer = new RowPrinter(options);
  const [wanted, isShared] = [options.repeated ? 0 : 1, options.redis !== undefined];
  for await (const rows of readRows(lists, options, { unnamed: "lines", keepsNoRows: true })) {
    const step = (): Promise<void> => markAndPrint(rows, marker, printer, wanted, isShared);
    await (checkpoints ? checkpoints.step(step) : step());
  }
}

function recentFilter(ttl: number, options: Options): Able<"add"> {
  const { capacity = RECENT_CAPACITY, errorRate = DEFAULT_ERROR_RATE, normalize } = options;
  return createFilter({ type: USUAL.recent, capacity, errorRate, normalize }, { ttl });
}

async function recentInRedis(
  client: Client,
  name: string,
  ttl: number,
  options: Options,
): Promise<RedisExpiringFilter> {
  const { capacity = RECENT_CAPACITY, errorRate = DEFAULT_ERROR_RATE, normalize } = options;
  try {
    const filter = await RedisExpiringFilter.open(client, name);
    warnOfOtherTtl(name, filter.ttl, ttl);
    warnOfUnused(name, USUAL.recent, filter, options);
    return filter;
  } catch (error) {
    if (isOtherVariant(error))
      throw forgetsNothing(name, remoteType(await openRemote(client, name)));
    if (!(error instanceof FilterNotFoundError)) throw error;
    return RedisExpiringFilter.create(client, name, { ttl, capacity, errorRate, normalize });
  }
}

function forgetsNothing(state: string, type: string): Error {
  return new Error(
    `${state} is a ${type} filter, which forgets nothing: give --within a new state`,
  );
}

function warnOfOtherTtl(name: string, own: number, asked: number): void {
  if (own === asked) return;
  warn(
    `${name} exists, and keeps its own --within of ${formatDuration(own)}, not ${formatDuration(asked)}`,
  );
}

function withoutState(lists: string[], options: Options): Promise<void> {
  const { errorRate = DEFAULT_ERROR_RATE, within } = options;
  if (within) return printNew(recentFilter(within, options), lists, options);
  // A filter that nobody keeps may as well be the fastest, down to where its extra bits get dear.
  const { type = errorRate >= DEFAULT_ERROR_RATE ? USUAL.fastest : USUAL.sized } = options;
  const recipe = { ...options, type, errorRate };
  if (variantNamed(type).can.includes("grow"))
    return printNew(createFilter(recipe), lists, options);
  const shareRead = (): number => Math.min(1, bytesRead / (sizeOfLists(lists) || Infinity));
  return printNew(new GrowingFilter(recipe, shareRead), lists, options);
}

async function withState(
  name: string,
  filter: Target,
  lists: string[],
  options: Options,
  checkpoints?: Checkpoints,
): Promise<void> {
  const { errorRate } = filter;
  if (errorRate > DEFAULT_ERROR_RATE) {
    const lines = formatCount(Math.ceil(1e6 * errorRate));
    report(
      `${name} has an error rate of ${formatRate(errorRate)}, so up to ${lines} of every million new lines may be dropped`,
    );
  }
  const isShared = options.redis !== undefined;
  const adder = new (isShared ? SharedAdder : Adder)(filter, await leastCount(filter));
  await printNew(adder, lists, options, checkpoints);
  await adder.finish();
  if (adder.isOverfull && !isShared)
    report("new lines were dropped at that rate: start a state with a larger --capacity");
}

function checkSuits(path: string, saved: Able<"add">, { within }: Options): void {
  const { name, can: abilities } = variantOf(saved);
  if (abilities.includes("refuse")) {
    throw new Error(`${path}: a ${name} filter stores each repeat again, so it cannot be a state`);
  }
  if (within === undefined) return;
  if (!can(saved, "expire")) throw forgetsNothing(path, name);
  warnOfOtherTtl(path, saved.ttl, within);
}

/** A filter's time stands still until the clock has caught up with it. */
function warnIfAhead(path: string, filter: Able<"expire">): void {
  const time = variantOf(filter).timeOf?.(stateOf(filter)) ?? 0;
  if (time <= Date.now() + filter.ttl) return;
  const seconds = formatCount(Math.round((time - Date.now()) / 1000));
  warn(
    `${path} was saved by a clock ${seconds} seconds ahead of this one, and forgets no line until then: delete it to start afresh`,
  );
}

async function openState(path: string, options: Options): Promise<Able<"add">> {
  if (statSync(path, { throwIfNoEntry: false })?.size) {
    const saved = thatAdds(await loadFilter(path), path);
    checkSuits(path, saved, options);
    if (can(saved, "expire")) warnIfAhead(path, saved);
    warnOfUnused(path, variantOf(saved).name, saved, options);
    return saved;
  }
  if (options.within) return recentFilter(options.within, options);
  if (options.capacity === undefined && options.type === undefined) {
    report(
      `with no --capacity, the state is a ${USUAL.unsized} filter: give one to go faster in less memory`,
    );
  }
  return createFilter({ errorRate: DEFAULT_ERROR_RATE, ...options });
}

async function run(lists: string[], options: Options): Promise<void> {
  const { state, redis } = options;
  refuseOverwritingLists(lists);
  if (redis !== undefined) {
    if (state === undefined) throw new Error("--redis needs --state with the filter's name");
    return withRedis(redis, async (client) => {
      // Redis needs no saves, but a signal must wait for the lines that it has marked.
      const steps = new Checkpoints(
        async () => {},
        "the last lines that were read may be marked as seen",
      );
      if (options.within) {
        const recent = await recentInRedis(client, state, options.within, options);
        return printNew(recent, lists, options, steps);
      }
      const type = options.capacity === undefined ? USUAL.unsized : USUAL.sized;
      const defaults = { type, errorRate: DEFAULT_ERROR_RATE };
      const filter = await openOrCreateRemote(client, state, options, defaults);
      await withState(state, filter, lists, options, steps);
    });
  }
  if (state === undefined) return withoutState(lists, options);
  refuseOverwritingLists(lists, state);
  await withLock(state, async (save) => {
    const filter = await openState(state, options);
    const checkpoints = can(filter, "expire")
      ? new Checkpoints(() => save(filter), "the lines since the last save are not marked as seen")
      : undefined;
    await withState(state, filter, lists, options, checkpoints);
    await (checkpoints ? checkpoints.finish() : save(filter));
  });
}

export function defineDedupe(command: Command): void {
  const examples = [
    "bloomkit dedupe urls.txt --capacity 10M",
    "bloomkit dedupe today.txt --state seen.bloom",
    "tail -f app.log | bloomkit dedupe --within 10m",
  ];
  const notes = `A repeat is never printed, but a new line is wrongly dropped at the error rate:
up to one in a million by default (1e-6).
Without a state it grows as needed, even past --capacity, and keeps that rate.
A state file is saved once all the output has been written. If that fits in a pipe,
it is saved even when the reader, such as head, takes only part of it.
With --within, it is also saved every ten seconds, and when the command is stopped.
In Redis, lines are marked as they are read.`;
  described(command, "Print the first occurrence of each line, in order.", examples, notes);
  const defaults = {
    type: `${USUAL.fastest}; for a state ${USUAL.sized}, or ${USUAL.unsized} with no --capacity`,
    capacity: "it grows",
    errorRate: "1e-6",
  };
  const types = TYPES_THAT_ADD.filter((type) => !variantNamed(type).can.includes("refuse"));
  const within = new Option(
    "--within <time>",
    "print a line again if it has not been seen for this long, such as 10m",
  );
  withInputs(withRecipe(command, types, defaults), "lines")
    .addOption(within.argParser(checked(parseDuration)).conflicts("type"))
    .option("--repeated", "print the lines that would be dropped, and no others")
    .option("--state <file>", "remember the lines in this filter file, from run to run")
    .addOption(redisOption("share the state through this Redis, under the name given to --state"))
    .action(run);
}
