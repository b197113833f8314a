import { randomBytes } from "node:crypto";
import {
  CHECKSUM_BYTES,
  ChecksumChain,
  damaged,
  decodeHeader,
  encodeHeader,
  type Header,
  measureHeader,
} from "@bloomkit/core/internal/format";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";
import { type Argument, type Reply, unusable } from "./clients/driver.js";
import { nextEcho } from "./echo.js";
import { FilterLostError, WrongReplyError } from "./errors.js";
import type { RedisForm } from "./generation.js";
import { Generation } from "./generation.js";
import type { Mark } from "./marker.js";
import { keyOf, mendedAfterFailure, type Place } from "./place.js";
import {
  EXPIRE_IF_CURRENT,
  FORGET_NEXT,
  ID_DIGITS,
  NEXT_BYTES,
  PUBLISH,
  RETIRE,
} from "./scripts/catalog.js";
import { LOST } from "./scripts/script.js";
import { everySegment, stage, unlinkAll, unlinkSegments } from "./segments.js";

// A filter's catalog is one Redis hash. `current` names the live generation and `header` is its
// header. `lineage` lasts through uploads, and so tells a replaced filter from one that was lost
// and made again. `staged:<id>` and `retired:<id>` count the segments of other generations.
// A rebuild adds `next`, `rebuilder` and `earlier`. apps/docs/format.md is the specification.

/** Ends the lineage of a filter whose keys have its maker's key prefix, if that had one. */
const PREFIX_HONOURED = "+";

/** Comes before that in a lineage that an upload began. */
const UPLOADED = "u";
/** What PTTL says of one. */
const NO_SUCH_KEY = -2;

export interface Entry {
  readonly generation: Generation;
  readonly lineage: string;
}

/** A lineage starts with the ID of its first generation, and every later one is an upload or a rebuild. */
export const isUploaded = ({ generation, lineage }: Entry): boolean =>
  !lineage.startsWith(generation.id) || lineage.startsWith(generation.id + UPLOADED);

export function catalogLost({ name }: Place): FilterLostError {
  return new FilterLostError(name, "the catalog");
}

export function send(
  { connection, name }: Place,
  command: string,
  ...args: string[]
): Promise<Reply> {
  return connection.send(command, [keyOf(name, "bloomkit"), ...args]);
}

async function run(place: Place, script: string, ...args: Argument[]): Promise<number> {
  return Number(await place.connection.run(script, keyOf(place.name, "bloomkit"), ...args));
}

/** Some fields of the catalog. Its echo is how many others it asks for, which do not exist. */
export async function fieldsOf(
  place: Place,
  ...fields: string[]
): Promise<(Uint8Array | string | null)[]> {
  const padded = [...fields, ...new Array<string>(nextEcho(97)).fill("")];
  const reply = await send(place, "hmget", ...padded);
  const isOurs =
    Array.isArray(reply) &&
    reply.length === padded.length &&
    reply.every((value, i) => value === null || (i < fields.length && typeof value !== "number"));
  if (!isOurs) throw new WrongReplyError();
  return reply.slice(0, fields.length) as (Uint8Array | string | null)[];
}

async function isCurrent(place: Place, id: string): Promise<boolean> {
  return String(await fieldsOf(place, "current")) === id;
}

/** Deletes the generations that are listed as retired. */
export async function sweep(place: Place): Promise<void> {
  for (const field of ((await send(place, "hkeys")) as Reply[]).map(String)) {
    const [state, id] = field.split(":");
    if (state !== "retired") continue;
    await unlinkSegments(place, id, Number(String(await fieldsOf(place, field))));
    await send(place, "hdel", field);
  }
}

/** Who made the filter here: no one, a release that may have ignored a key prefix, or a later one. */
export async function makerOf(place: Place): Promise<"none" | "earlier" | "later"> {
  const [lineage] = await fieldsOf(place, "lineage");
  if (lineage === null) return "none";
  return String(lineage).endsWith(PREFIX_HONOURED) ? "later" : "earlier";
}

export const headerBlock = (header: Header): Uint8Array =>
  Buffer.from(new ChecksumChain().seal(encodeHeader(header)));

function headerIn(block: Uint8Array, variant: RedisForm): Header {
  const length = measureHeader(block);
  if (length !== block.length) {
    throw damaged(`its header has ${block.length} bytes, where it needs ${length}`);
  }
  return decodeHeader(new ChecksumChain().open(block), variant);
}

/** Marks only ever change in this order, so a search that follows it cannot miss. */
const BEING_FILLED: Mark[] = ["filling", "whole"];
const BEING_REPLACED: Mark[] = ["sealed", ...BEING_FILLED, "sealed"];

/** The generations that the field `next` lists. */
function rebuildsIn(place: Place, list: Uint8Array, variant: RedisForm): Generation[] {
  const found: Generation[] = [];
  for (let at = ID_DIGITS; at < list.length; at += NEXT_BYTES) {
    const id = String(list.subarray(at, at + ID_DIGITS));
    const header = headerIn(list.subarray(at + ID_DIGITS, at + NEXT_BYTES), variant);
    const marks = at + NEXT_BYTES < list.length ? BEING_REPLACED : BEING_FILLED;
    found.push(new Generation(place, id, header, variant, marks));
  }
  return found;
}

/** The live generation, if there is one. */
export async function lookUp(place: Place, variant: RedisForm): Promise<Entry | undefined> {
  const [fields] = await Promise.all([
    fieldsOf(place, "current", "header", "lineage", "next"),
    // An upload or a drop that died part-way left segments. A read-only user leaves them too.
    sweep(place).catch(() => {}),
  ]);
  const [id, bytes, lineage, list] = fields;
  const isRebuilding = list && String(list).startsWith(String(id));
  if (list && !isRebuilding)
    await run(place, FORGET_NEXT)
      .then(() => sweep(place))
      .catch(() => {});
  if (!bytes) return undefined;
  if (typeof bytes === "string") throw unusable("one that gives no binary replies", "upgrade it");
  const header = headerIn(bytes, variant);
  const next = isRebuilding ? rebuildsIn(place, list as Uint8Array, variant) : [];
  const marks = isRebuilding ? BEING_REPLACED : undefined;
  return {
    generation: new Generation(place, String(id), header, variant, marks, next),
    lineage: String(lineage),
  };
}

/** What stands for a header in the field `earlier`: its checksum, in hex. */
export const traceOf = (header: Header): string =>
  Buffer.from(headerBlock(header).subarray(-CHECKSUM_BYTES)).toString("hex");

/** The traces of the headers that a generation had before it was rebuilt, oldest first. */
export async function earlierTraces({ place, id }: Generation): Promise<string[]> {
  const [owner, ...traces] = String(await fieldsOf(place, "earlier")).split(" ");
  return owner === id ? traces : [];
}

/** Makes a staged generation the live one, in one step: in place of any other, or only if none is. */
async function publish(generation: Generation, replace: boolean): Promise<void> {
  const { place, id, header, shape } = generation;
  await everySegment(generation, "PERSIST");
  const args = [
    id,
    headerBlock(header),
    String(shape.segments),
    id + (replace ? UPLOADED : "") + PREFIX_HONOURED,
    replace ? "yes" : "",
  ];
  if ((await run(place, PUBLISH, ...args)) === LOST) {
    throw new Error(
      `the filter ${JSON.stringify(place.name)} was dropped or expired while it was being written`,
    );
  }
}

/** Deletes this generation unless it is the live one, and any that are retired. */
async function tidy(place: Place, { id, shape }: Generation): Promise<void> {
  // First, so that a publish that is still on its way cannot make it live after the check.
  await send(place, "hdel", `staged:${id}`);
  if (!(await isCurrent(place, id))) await unlinkSegments(place, id, shape.segments);
  await sweep(place);
}

/** ElastiCache does not migrate a slot that has a larger item. */
const MOVABLE_BYTES = 256e6;

function warnIfUnmovable(name: string, shape: Shape): void {
  const bytes = segmentBytes(shape);
  if (bytes <= MOVABLE_BYTES) return;
  // The receipts need a little room too.
  const segments = Math.ceil((shape.segments * bytes) / (0.99 * MOVABLE_BYTES));
  process.emitWarning(
    `Each segment of the filter ${JSON.stringify(name)} has ${Math.round(bytes / 1e6)} MB, and ElastiCache does not move a key of over 256 MB when it reshards. To avoid that, make it with segments: ${segments}.`,
    { code: "BLOOMKIT_LARGE_SEGMENT" },
  );
}

export const newId = (): string => randomBytes(ID_DIGITS / 2).toString("hex");

/** A generation in the making, out of readers' sight. */
export class Draft {
  readonly generation: Generation;

  constructor(place: Place, header: Header, form: RedisForm, id = newId(), mark: Mark = "whole") {
    this.generation = new Generation(place, id, header, form, [mark]);
  }

  async stage(toBeWritten: boolean): Promise<void> {
    const { place, id, shape } = this.generation;
    warnIfUnmovable(place.name, shape);
    await send(place, "hset", `staged:${id}`, String(shape.segments));
    await stage(this.generation, toBeWritten);
  }

  /** Publishes it once it is `filled`. Whatever happens, no segment is left that is not live. */
  async finish(filled: Promise<unknown>, replace: boolean): Promise<void> {
    const { generation } = this;
    const tidyAt = (place: Place): Promise<void> => tidy(place, generation);
    const tidied = (): Promise<void> =>
      mendedAfterFailure(generation.place, () => tidyAt(generation.place), tidyAt);
    try {
      await filled;
      await publish(generation, replace);
    } catch (error) {
      await tidied().catch(() => {});
      throw error;
    }
    await tidied();
  }
}

/** The catalog goes first, so that the name is free again no later than the segments vanish. */
export function expireAll(generation: Generation, seconds: string): Promise<void> {
  const { place, id } = generation;
  const expire = async (): Promise<void> => {
    if ((await run(place, EXPIRE_IF_CURRENT, id, seconds)) === LOST) throw catalogLost(place);
    await everySegment(generation, "EXPIRE", seconds);
  };
  return mendedAfterFailure(place, expire, (patient) =>
    followCatalogExpiry(generation.at(patient)),
  );
}

/** Has a filter's segments expire when its catalog does. */
export async function followCatalogExpiry(generation: Generation): Promise<void> {
  const left = Number(await send(generation.place, "pttl"));
  // Without their catalog, nothing else could find the segments.
  if (left === NO_SUCH_KEY) return unlinkAll(generation);
  if (left < 0 || !(await isCurrent(generation.place, generation.id))) return;
  await everySegment(generation, "PEXPIRE", String(left));
}

/** Deletes every key of a filter. Each generation stays listed until it is gone, so a drop can be rerun. */
export function dropAll(place: Place): Promise<void> {
  const drop = async (): Promise<void> => {
    await run(place, RETIRE, String((await fieldsOf(place, "lineage"))[0] ?? ""));
    await sweep(place);
  };
  return mendedAfterFailure(place, drop, sweep);
}
