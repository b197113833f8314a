import { randomBytes } from "node:crypto";
import { readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { FilterFormatError } from "@bloomkit/core";
import { type Replacement, replacing } from "@bloomkit/core/internal/files";
import { bytesOf, type Header, readTables } from "@bloomkit/core/internal/format";
import type { Table } from "@bloomkit/core/internal/storage";
import { withNotes } from "../entries.js";
import { COMPRESSED_FORM } from "../form.js";
import { idOf } from "../id.js";
import { notesOf } from "../lookup.js";
import {
  listName,
  MANIFEST,
  type Manifest,
  manifestIn,
  patchName,
  textOf,
  versionNote,
} from "../manifest.js";
import { patchBetween, type Version } from "../patch.js";

/** A cache may serve a manifest this many versions old, and all that it names is still there. */
const STALE_VERSIONS = 4;
/** Each costs every client 35 bytes of the manifest. */
const MOST_STEPS = 64;
/** About what the headers of a request and its reply take. */
const REQUEST_BYTES = 300;
const ID = /^[\da-f]{32}$/;
const OUR_FILES = /^[\da-f]{32}(\.bloom|-[\da-f]{32}\.patch)$/;

function unlessMissing(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  return undefined;
}

/** The manifest of a folder, unless nothing has been published there. */
export async function readManifest(folder: string): Promise<Manifest | undefined> {
  const text = await readFile(join(folder, MANIFEST), "utf8").catch(unlessMissing);
  if (text === undefined) return undefined;
  const manifest = manifestIn(text);
  // IDs become parts of paths, and a checksum does not show who wrote them.
  if (manifest?.ids.every((id) => ID.test(id))) return manifest;
  throw new Error(
    `${join(folder, MANIFEST)} is damaged, or is not a feed that this release reads: remove it to start anew, or choose another folder`,
  );
}

/** The list that a manifest names, unless its file is lost or damaged. */
export async function readPublished(
  folder: string,
  { ids: [id] }: Manifest,
): Promise<Version | undefined> {
  const bytes = await readFile(join(folder, listName(id))).catch(unlessMissing);
  try {
    const filter = bytes && readTables(COMPRESSED_FORM, bytes);
    return filter && idOf(filter) === id ? { ...filter, id } : undefined;
  } catch (error) {
    if (error instanceof FilterFormatError) return undefined;
    throw error;
  }
}

/** How many of the latest patches are there, and together cost a client less than the whole. */
async function reachOf(
  folder: string,
  ids: string[],
  most: number,
  wholeBytes: number,
): Promise<number> {
  let steps = 0;
  for (let bytes = -REQUEST_BYTES; steps < Math.min(most, MOST_STEPS); steps++) {
    const file = await stat(join(folder, patchName(ids[steps + 1], ids[steps]))).catch(
      unlessMissing,
    );
    bytes += (file?.size ?? Infinity) + REQUEST_BYTES;
    if (bytes >= wholeBytes) break;
  }
  return steps;
}

/** Removes those of our files that no recent manifest named. It reads that last, as a publisher that stalls can lose its lock. */
async function prune(folder: string): Promise<void> {
  const names = await readdir(folder);
  const { ids = [], reach = [] } = (await readManifest(folder)) ?? {};
  const kept = new Set([
    ...ids.slice(0, reach.length).map(listName),
    ...reach.flatMap((steps, age) =>
      ids.slice(age, age + steps).map((id, i) => patchName(ids[age + i + 1], id)),
    ),
  ]);
  for (const name of names)
    if (OUR_FILES.test(name) && !kept.has(name)) await rm(join(folder, name), { force: true });
}

/** What is in a folder now. */
export interface Published {
  readonly manifest: Manifest | undefined;
  readonly list: Version | undefined;
}

/** A filter as the list that a manifest names. The first of a folder, which none can be older than, goes as it is. */
function asListOf(
  filter: Header<Table>,
  { feed, version }: Pick<Manifest, "feed" | "version">,
  isFirst: boolean,
): Version {
  const list = isFirst
    ? filter
    : withNotes(filter, [...notesOf(filter), versionNote(feed, version)]);
  return { ...list, id: idOf(list) };
}

/** The folder's list, if that is this filter. */
export function alreadyThere(
  { manifest, list }: Published,
  filter: Header<Table>,
): Version | undefined {
  if (!manifest || !list) return undefined;
  return asListOf(filter, manifest, manifest.ids.length === 1).id === list.id ? list : undefined;
}

/**
 * Adds a version to a folder that is locked. The manifest goes last, so that until then nothing has changed for a
 * reader, and `check` can stop it. Gives the new list, and the size of its patch if clients will use one.
 */
export async function addVersion(
  folder: string,
  { manifest: old, list }: Published,
  filter: Header<Table>,
  replacement: Replacement,
  check: () => void,
): Promise<[Version, number | undefined]> {
  const put = (name: string, content: Uint8Array): Promise<void> =>
    replacing(join(folder, name), (file) => file.write((handle) => handle.writeFile(content)));
  const feed = old?.feed ?? randomBytes(4).toString("hex");
  // By the clock, so that clients go on with a folder that has been made anew, or restored.
  const version = Math.max(Date.now(), (old?.version ?? 0) + 1);
  const next = asListOf(filter, { feed, version }, !old);
  const whole = bytesOf(next);
  const patch = list && patchBetween(list, next);
  const isPatched = list && patch && patch.length < whole.length;
  check();
  // Publishers that were killed may have left files.
  await prune(folder);
  await put(listName(next.id), whole);
  if (isPatched) await put(patchName(list.id, next.id), patch);

  const ids = [next.id, ...(old?.ids ?? [])];
  const steps = isPatched ? await reachOf(folder, ids, 1 + (old?.reach[0] ?? 0), whole.length) : 0;
  const reach = [steps, ...(old?.reach ?? []).slice(0, STALE_VERSIONS)];
  ids.length = 1 + Math.max(...reach.map((steps, age) => age + steps));
  await replacement.write((file) => file.writeFile(textOf({ feed, version, ids, reach })), check);
  await prune(folder);
  return [next, isPatched ? patch.length : undefined];
}
