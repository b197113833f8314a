import { type HashingOptions, IncompatibleFilterError } from "@bloomkit/core";
import { headerFor } from "@bloomkit/core/internal";
import { refusal } from "@bloomkit/core/internal/checks";
import type { Header } from "@bloomkit/core/internal/format";
import { totalCells } from "@bloomkit/core/internal/storage";
import { Draft, type Entry, earlierTraces, lookUp, makerOf, traceOf } from "./catalog.js";
import type { RedisClient } from "./clients/driver.js";
import { Connection } from "./connection.js";
import { FilterNotFoundError } from "./errors.js";
import type { RedisForm } from "./generation.js";
import type { Place } from "./place.js";

const warnedOf = /* @__PURE__ */ new WeakMap<Connection, Set<string>>();

function warnOfUnprefixed({ connection, name }: Place): void {
  const names = warnedOf.get(connection) ?? new Set();
  if (names.has(name)) return;
  warnedOf.set(connection, names.add(name));
  process.emitWarning(
    `An earlier release of bloomkit made the filter ${JSON.stringify(name)} without this client's keyPrefix, so clients with other prefixes share it. To move it under the prefix: stop its other users, save what toStream() gives, drop() it, and upload() what you saved.`,
    { code: "BLOOMKIT_UNPREFIXED_FILTER" },
  );
}

/** Where the filter of this name is, or is to be made. */
export async function placeOf(client: RedisClient, name: string): Promise<Place> {
  // A lone surrogate would reach Redis as U+FFFD, and so be another name.
  if (typeof name !== "string" || !name || /\p{Cs}/u.test(name)) {
    throw refusal("name", "text that is not empty", name, "string");
  }
  const place = { connection: Connection.of(client), name };
  const { unprefixed } = place.connection;
  if (!unprefixed || (await makerOf(place)) !== "none") return place;
  const older = { connection: unprefixed, name };
  // A user who may touch only the prefix's keys cannot have made it.
  const maker = await makerOf(older).catch((error: Error) => {
    if (!/^(NOPERM|WRONGTYPE)/.test(error.message)) throw error;
  });
  if (maker !== "earlier") return place;
  warnOfUnprefixed(older);
  return older;
}

export async function liveEntry(place: Place, variant: RedisForm): Promise<Entry> {
  const entry = await lookUp(place, variant);
  if (!entry) throw new FilterNotFoundError(place.name);
  return entry;
}

export const openEntry = async (
  client: RedisClient,
  name: string,
  variant: RedisForm,
): Promise<Entry> => liveEntry(await placeOf(client, name), variant);

function settingsOf(header: Header, variant: RedisForm): Record<string, unknown> {
  const {
    hashing,
    tables: [shape],
    parameters,
  } = header;
  const { capacity, errorRate, cellBits, hashes, segments } = shape;
  return {
    ...variant.ownOptions?.(header),
    capacity,
    errorRate,
    ...Object.fromEntries(
      Object.keys(variant.parameters ?? {}).map((name, i) => [name, parameters[i]]),
    ),
    ...hashing,
    counterBits: cellBits,
    segments,
    bits: totalCells(shape),
    hashes,
  };
}

/** Opens the filter of this name, or makes it. Of several makers at once, one wins and all get its. */
export async function createEntry(
  client: RedisClient,
  name: string,
  variant: RedisForm,
  options: HashingOptions,
): Promise<Entry> {
  const header = headerFor(variant, options);
  const place = await placeOf(client, name);
  let entry = await lookUp(place, variant);
  if (!entry) {
    const draft = new Draft(place, header, variant);
    await draft.finish(draft.stage(false), false);
    entry = await liveEntry(place, variant);
  }
  for (;;) {
    const { generation } = entry;
    const existing = settingsOf(generation.header, variant);
    const [field, wanted] =
      Object.entries(settingsOf(header, variant)).find(
        ([field, wanted]) => existing[field] !== wanted,
      ) ?? [];
    // A service goes on starting with the options that it had before a rebuild.
    if (!field || (await earlierTraces(generation)).includes(traceOf(header))) return entry;
    // Another rebuild may have ended between those two readings.
    entry = await liveEntry(place, variant);
    if (entry.generation.id === generation.id)
      throw new IncompatibleFilterError(field, existing[field], wanted);
  }
}
