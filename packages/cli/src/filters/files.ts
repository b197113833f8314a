import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { listName, MANIFEST, readManifest } from "@bloomkit/compressed/internal";
import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { measureHeader, PREFIX_BYTES, streamOf, variantName } from "@bloomkit/core/internal/format";
import { filterOver, openStoredFile, type StoredFile, verifyWhole } from "@bloomkit/disk/internal";
import { peek } from "@bloomkit/lists/internal";
import { type AnyFilter, type Variant, variantNamed } from "@bloomkit/tools/variants";
import { guardedMemory, keepWithinBound, refuseIfTooLarge } from "../system/memory.js";
import { about } from "../terminal/messages.js";
import { showProgress, withProgress } from "../terminal/progress.js";

/** Up to this size a file is read at once, as starting a stream takes longer than that. */
const SMALL_BYTES = 2 ** 22;

/** The path of a filter file, or of the present list in a published folder. */
export async function fileAt(path: string): Promise<string> {
  if (!(await about(path, async () => statSync(path).isDirectory()))) return path;
  const manifest = await about(path, () => readManifest(path));
  if (manifest) return join(path, listName(manifest.ids[0]));
  throw new Error(
    `${path} is a directory with no ${MANIFEST}, so nothing has been published there`,
  );
}

/** The first bytes of a file, which name its variant. */
export function headOf(path: string): Uint8Array {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  const file = openSync(path, "r");
  try {
    return prefix.subarray(0, readSync(file, prefix));
  } finally {
    closeSync(file);
  }
}

function variantIn(head: Uint8Array): Variant {
  measureHeader(head);
  return variantNamed(variantName(head));
}

/** A filter file's variant, and its bytes from the start. Both come from one open file. */
export async function openStored(
  path: string,
  label: string,
): Promise<[Variant, ReadableStream<Uint8Array>]> {
  const source = createReadStream(path, { highWaterMark: 2 ** 20 });
  const [head, all] = await peek(source, (bytes) => bytes.length < PREFIX_BYTES);
  const variant = variantIn(head);
  const stream = streamOf(all[Symbol.asyncIterator]());
  return [variant, withProgress(stream, `${label} ${path}`, statSync(path).size, keepWithinBound)];
}

async function readFilter(path: string): Promise<AnyFilter> {
  const file = statSync(path);
  refuseIfTooLarge(file.size);
  if (file.isFile() && file.size <= SMALL_BYTES) {
    const bytes = readFileSync(path);
    return variantIn(bytes).Class.fromBytes<AnyFilter>(bytes);
  }
  const [variant, stream] = await openStored(path, "loading");
  return variant.Class.fromStream<AnyFilter>(stream);
}

/** Loads a filter of any variant, verifying its checksums. */
export async function loadFilter(path: string): Promise<AnyFilter> {
  const filter = await about(path, () => readFilter(path));
  stateOf<FilterState>(filter).storage = guardedMemory;
  return filter;
}

/** Opens a file to be read in place, unless it is a pipe, or so small that it and its like are sooner loaded. */
export function openLarge(path: string, copies = 1): Promise<StoredFile | undefined> {
  return about(path, async () => {
    const file = statSync(path);
    if (!file.isFile() || copies * file.size <= SMALL_BYTES) return undefined;
    return openStoredFile(variantIn(headOf(path)).Class, path);
  });
}

/** A filter for its properties and statistics, which never needs the whole in memory. */
export async function inspectFilter(path: string): Promise<AnyFilter> {
  const file = await openLarge(path);
  if (!file) return loadFilter(path);
  const onChecked = (position: number): void =>
    showProgress(() => `verifying ${path}: ${Math.floor((100 * position) / file.byteLength)}%`);
  await about(path, () => verifyWhole(file, undefined, onChecked));
  return about(path, async () => filterOver<AnyFilter>(file, true));
}
