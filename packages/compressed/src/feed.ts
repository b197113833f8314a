/** @module @bloomkit/compressed/feed */

import { checkBytes, checkOptions } from "@bloomkit/core/internal/checks";
import {
  type Bytes,
  bytesOf,
  ChecksumChain,
  damaged,
  type Header,
  readTables,
} from "@bloomkit/core/internal/format";
import { decodeText } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";
import { withChanges } from "./changes.js";
import { COMPRESSED_FORM } from "./form.js";
import { idOf } from "./id.js";
import { lookupOf, type ReadOnlyList } from "./lookup.js";
import {
  isManifest,
  listName,
  MANIFEST,
  type Manifest,
  patchName,
  versionName,
} from "./manifest.js";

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
  let [id, version, hasFailed] = ["", 0, true];
  let [filter, list] = [] as unknown as [Header<Table>, ReadOnlyList];
  let updating: Promise<boolean> | undefined;

  /** With `isOptional`, a file that is not there reads as empty. */
  const get = async (name: string, isOptional?: boolean): Promise<Uint8Array> => {
    const address = `${url}`.replace(/\/*(?=[?#]|$)/, `/${name}`);
    const response = await request(address, { signal, cache: "no-store" });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.ok || (isOptional && response.status < 405)) return bytes;
    throw new Error(`the feed's ${name} got HTTP status ${response.status}`);
  };
  const getJson = async (name: string, isOptional?: boolean): Promise<Manifest | undefined> => {
    const text = decodeText(await get(name, isOptional));
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  };
  const take = (next: Header<Table>, expected?: string): void => {
    const found = idOf(next);
    if (found !== (expected ?? found)) throw damaged(`it is not the one that ${MANIFEST} names`);
    [[list], filter, id] = [lookupOf(next), next, found];
  };

  const advance = async (): Promise<boolean> => {
    const manifest = await getJson(MANIFEST);
    if (!isManifest(manifest)) throw new Error(`${MANIFEST} is not a feed that this release reads`);
    const { ids, reach } = manifest;
    let behind = ids.indexOf(id);
    if (behind && id) version ||= (await getJson(versionName(id), true))?.version ?? 0;
    if (manifest.version < version) return false;
    const isNew = behind !== 0;
    const whole = async (): Promise<void> =>
      take(readTables(COMPRESSED_FORM, await get(listName(ids[0]))), ids[0]);
    if (behind < 0 || behind > reach[0]) await whole();
    else if (isNew) {
      try {
        let next = filter;
        while (behind) {
          const patch = await get(patchName(ids[behind], ids[--behind]));
          new ChecksumChain().open(patch);
          next = withChanges(next, patch);
        }
        take(next, ids[0]);
      } catch (error) {
        // One failure may be chance, but a patch that stays bad must not hold the list back for ever.
        if (!hasFailed) {
          hasFailed = true;
          throw error;
        }
        await whole();
      }
    }
    version = manifest.version;
    hasFailed = false;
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
