import { readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { FilterFormatError } from "@bloomkit/core";
import { type Replacement, replacing } from "@bloomkit/core/internal/files";
import { bytesOf, readTables } from "@bloomkit/core/internal/format";
import { COMPRESSED_FORM } from "../form.js";
import { idOf } from "../id.js";
import {
  listName,
  MANIFEST,
  type Manifest,
  manifestIn,
  patchName,
  textOf,
  versionName,
} from "../manifest.js";
import { patchBetween, type Version } from "../patch.js";

/** A cache may serve a manifest this many versions old, and all that it names is still there. */
const STALE_VERSIONS = 4;
/** Each costs every client 35 bytes of the manifest. */
const MOST_STEPS = 64;
/** About what the headers of a request and its reply take. */
const REQUEST_BYTES = 300;
const ID = /^[\da-f]{32}$/;
const OUR_FILES = /^[\da-f]{32}(\.bloom|\.json|-[\da-f]{32}\.patch)$/;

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

/** Removes those of our files that no recent manifest named. */
async function prune(folder: string, { ids, reach }: Manifest): Promise<void> {
  const kept = new Set([
    ...ids.slice(0, reach.length).map(listName),
    ...ids.map(versionName),
    ...reach.flatMap((steps, age) =>
      ids.slice(age, age + steps).map((id, i) => patchName(ids[age + i + 1], id)),
    ),
  ]);
  for (const name of await readdir(folder))
    if (OUR_FILES.test(name) && !kept.has(name)) await rm(join(folder, name), { force: true });
}

/** What is in a folder now. */
export interface Published {
  readonly manifest: Manifest | undefined;
  readonly list: Version | undefined;
}

/**
 * Adds a version to a folder that is locked. The manifest goes last, so that until then nothing has changed for a
 * reader, and `lastCheck` can stop it. Gives the size of the patch, if clients will use one.
 */
export async function addVersion(
  folder: string,
  { manifest: old, list }: Published,
  next: Version,
  replacement: Replacement,
  lastCheck: () => void,
): Promise<number | undefined> {
  const put = (name: string, content: Uint8Array | string): Promise<void> =>
    replacing(join(folder, name), (file) => file.write((handle) => handle.writeFile(content)));
  const whole = bytesOf(next);
  const patch = list && patchBetween(list, next);
  // By the clock, so that clients go on with a folder that has been made anew.
  const version = Math.max(Date.now(), (old?.version ?? 0) + 1);
  const putVersion = (): Promise<void> =>
    put(versionName(next.id), textOf({ version, ids: [next.id], reach: [0] }));
  // A client that saved this very list earlier would take a new version of it as a reason to stay there.
  const isReturn = old?.ids.includes(next.id);
  const isPatched = list && patch && patch.length < whole.length;
  // Publishers that were killed may have left files.
  if (old) await prune(folder, old);
  await put(listName(next.id), whole);
  if (isPatched) await put(patchName(list.id, next.id), patch);
  if (!isReturn) await putVersion();

  const ids = [next.id, ...(old?.ids ?? [])];
  const steps = isPatched ? await reachOf(folder, ids, 1 + (old?.reach[0] ?? 0), whole.length) : 0;
  const reach = [steps, ...(old?.reach ?? []).slice(0, STALE_VERSIONS)];
  ids.length = 1 + Math.max(...reach.map((steps, age) => age + steps));
  const manifest = { version, ids, reach };
  await replacement.write((file) => file.writeFile(textOf(manifest)), lastCheck);
  if (isReturn) await putVersion();
  await prune(folder, manifest);
  return isPatched ? patch.length : undefined;
}
