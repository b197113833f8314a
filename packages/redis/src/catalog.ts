import { randomBytes } from "node:crypto";
import {
  checksum,
  damaged,
  decodeHeader,
  encodeHeader,
  type Header,
  measureHeader,
  type Variant,
} from "@bloomkit/core/internal";
import { Generation, keyOf, type Place, unlinkSegments } from "./generation.js";
import { COMMAND } from "./scripts.js";

// A filter's catalog is one Redis hash. `current` names the live generation and `header` is its
// header. `lineage` lasts through uploads, and so tells a replaced filter from one that was lost
// and made again. `staged:<id>` and `retired:<id>` count the segments of other generations.

const PUBLISH = `
local key, id, header, segments, replace = KEYS[1], unpack(ARGV)
local current = redis.call('HGET', key, 'current')
if current == id or (current and replace == '') then return 0 end
if redis.call('HDEL', key, 'staged:' .. id) == 0 then return -1 end
if current then redis.call('HSET', key, 'retired:' .. current, redis.call('HGET', key, 'segments')) end
redis.call('HSET', key, 'current', id, 'header', header, 'segments', segments)
redis.call('HSETNX', key, 'lineage', id)
redis.call('PERSIST', key)
return 1`;

/** A script's HGETALL is a flat list under every protocol and client. */
async function readFields({ connection, name }: Place): Promise<Map<string, Buffer>> {
  const flat = (await connection.run(COMMAND, keyOf(name, "bloomkit"), "HGETALL")) as Buffer[];
  return new Map(
    flat.flatMap((field, i) => (i % 2 ? [] : [[String(field), flat[i + 1]] as const])),
  );
}

export function onCatalog({ connection, name }: Place, ...command: string[]): Promise<unknown> {
  return connection.run(COMMAND, keyOf(name, "bloomkit"), ...command);
}

export interface Entry {
  readonly generation: Generation;
  readonly lineage: string;
}

/** Deletes those of the staged and retired generations that are `wanted`. */
async function sweep(
  place: Place,
  fields: Map<string, Buffer>,
  wanted: (state: string, id: string) => boolean,
): Promise<void> {
  for (const [field, segments] of fields) {
    const [state, id] = field.split(":");
    if (!id || !wanted(state, id)) continue;
    await unlinkSegments(place, id, Number(segments));
    await onCatalog(place, "HDEL", field);
  }
}

/** The live generation, if there is one. */
export async function lookUp(place: Place, variant: Variant): Promise<Entry | undefined> {
  const fields = await readFields(place);
  const bytes = fields.get("header");
  if (!bytes) return undefined;
  if (measureHeader(bytes) !== bytes.length) throw damaged("bad header");
  checksum(bytes, 0);
  const generation = new Generation(
    place,
    String(fields.get("current")),
    decodeHeader(bytes, variant),
  );
  // An upload that died just after its switch left its predecessor. A read-only client leaves it too.
  await sweep(place, fields, (state) => state === "retired").catch(() => {});
  return { generation, lineage: String(fields.get("lineage")) };
}

/** Makes a generation's empty segments, out of readers' sight. */
export async function stage(place: Place, header: Header): Promise<Generation> {
  const generation = new Generation(place, randomBytes(8).toString("hex"), header);
  await onCatalog(place, "HSET", `staged:${generation.id}`, String(generation.shape.segments));
  await generation.stage();
  return generation;
}

/** Makes a staged generation the live one, in one step: in place of any other, or only if none is. */
export async function publish(generation: Generation, replace: boolean): Promise<void> {
  const { place, id, header, shape } = generation;
  const bytes = Buffer.from(encodeHeader(header));
  checksum(bytes, 0, true);
  await generation.everySegment("PERSIST");
  const args = [id, bytes, String(shape.segments), replace ? "yes" : ""];
  if (Number(await place.connection.run(PUBLISH, keyOf(place.name, "bloomkit"), ...args)) < 0) {
    await unlinkSegments(place, id, shape.segments);
    throw new Error(
      `the filter ${JSON.stringify(place.name)} was dropped or expired while it was being written`,
    );
  }
  await tidy(generation);
}

/** Deletes retired generations, and this one if it is still only staged. */
export async function tidy({ place, id }: Generation): Promise<void> {
  await sweep(
    place,
    await readFields(place),
    (state, other) => state === "retired" || other === id,
  );
}

/** Deletes every key of a filter. The catalog goes last, so an interrupted drop can be run again. */
export async function dropAll(place: Place): Promise<void> {
  const fields = await readFields(place);
  await sweep(place, fields, () => true);
  const current = fields.get("current");
  if (current) await unlinkSegments(place, String(current), Number(fields.get("segments")));
  await onCatalog(place, "UNLINK");
}
