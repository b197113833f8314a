/** @module @bloomkit/compressed/feed */

import { checkBytes, checkOptions, refusal } from "@bloomkit/core/internal/checks";
import {
  type Bytes,
  bytesOf,
  damaged,
  type Header,
  readTables,
} from "@bloomkit/core/internal/format";
import { decodeText } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";
import { withChanges } from "./changes.js";
import { COMPRESSED_FORM } from "./form.js";
import { idOf } from "./id.js";
import { lookupOf, notesOf, type ReadOnlyList } from "./lookup.js";
import { listName, MANIFEST, manifestIn, patchName, versionIn } from "./manifest.js";

export { FilterFormatError, type Key } from "@bloomkit/core";

/** The options of `subscribe`. */
export interface SubscribeOptions {
  /** What `toBytes()` gave earlier, however long ago. Bytes that are damaged are passed over. */
  saved?: Uint8Array | ArrayBuffer | null;
  /** What makes each request, in place of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Stops all the feed's requests, those of later updates too. */
  signal?: AbortSignal;
}

/** A published list, which stays as it is until `update` is called. */
export interface Feed extends ReadOnlyList {
  /** Names the present list. */
  readonly id: string;
  /** The present list as a saved `CompressedBloomFilter`, to be stored and given as `saved`. */
  toBytes(): Bytes;
  /**
   * Fetches what has changed, and gives true if the list did. Calls that overlap share one. After an error, or a
   * reply that is older than the list, the list is as it was.
   */
  update(): Promise<boolean>;
}

/**
 * Follows the list in a folder that `publish` writes. With `saved` it resolves even if the folder cannot be
 * reached, and `update` then says why.
 *
 * @param url - The folder's address. A query in it goes with every request.
 * @example
 * const blocked = await subscribe("https://lists.example/blocked/");
 * setInterval(() => blocked.update().catch(console.error), 3_600_000);
 */
export async function subscribe(url: string | URL, options: SubscribeOptions = {}): Promise<Feed> {
  checkOptions(options, ["saved", "fetch", "signal"]);
  const { saved, fetch: request = fetch, signal } = options;
  if (url === undefined) throw refusal("url", "a string or a URL", url);
  if (typeof request !== "function") throw refusal("fetch", "a function", request);
  let filter: Header<Table>;
  let list: ReadOnlyList;
  let id = "";
  /** It is 0 while it is not known, as for a saved list. */
  let version = 0;
  /** One bad patch may be chance, but one that stays bad must not hold the list back for ever. */
  let skipsBadPatch = true;
  let updating: Promise<boolean> | undefined;

  const get = async (name: string): Promise<Uint8Array> => {
    const address = `${url}`.replace(/\/*(?=[?#]|$)/, `/${name}`);
    const response = await request(address, { signal, cache: "no-store" });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.ok) return bytes;
    // The query may be a secret.
    throw new Error(`${address.split("?")[0]} got HTTP status ${response.status}`);
  };

  /** Nothing changes unless the list proves sound. */
  const take = (next: Header<Table>, expected?: string): void => {
    const found = idOf(next);
    if (found !== (expected ?? found)) throw damaged(`it is not the one that ${MANIFEST} names`);
    [[list], filter, id] = [lookupOf(next), next, found];
  };

  /** False if the whole list is to be fetched in their place. */
  const takePatches = async (ids: string[], behind: number): Promise<boolean> => {
    try {
      let next = filter;
      for (let age = behind; age > 0; age--)
        next = withChanges(next, await get(patchName(ids[age], ids[age - 1])));
      take(next, ids[0]);
      return true;
    } catch (error) {
      if (skipsBadPatch) return false;
      skipsBadPatch = true;
      throw error;
    }
  };

  const advance = async (): Promise<boolean> => {
    const manifest = manifestIn(decodeText(await get(MANIFEST)));
    if (!manifest)
      throw new Error(`${MANIFEST} is damaged, or is not a feed that this release reads`);
    const { ids, reach } = manifest;
    const behind = ids.indexOf(id);
    if (id) version ||= versionIn(notesOf(filter), manifest.feed);
    const isNew = behind !== 0 && manifest.version >= version;
    if (isNew && !(behind > 0 && behind <= reach[0] && (await takePatches(ids, behind))))
      take(readTables(COMPRESSED_FORM, await get(listName(ids[0]))), ids[0]);
    version = Math.max(version, manifest.version);
    skipsBadPatch = false;
    return isNew;
  };

  if (saved) {
    const bytes = checkBytes("saved", saved);
    try {
      take(readTables(COMPRESSED_FORM, bytes));
    } catch {
      // The whole list is fetched in its place.
    }
  }
  await advance().catch((error) => {
    if (!id || signal?.aborted) throw error;
  });
  return {
    get id() {
      return id;
    },
    has: (key) => list.has(key),
    labelsOf: (key) => list.labelsOf(key),
    allows: (key) => list.allows(key),
    toBytes: () => bytesOf(filter),
    update: () => {
      updating ??= advance().finally(() => {
        updating = undefined;
      });
      return updating;
    },
  };
}
