import { hexHashOf } from "./id.js";

// The files of a published folder, as both ends know them. apps/docs/format.md is the specification.

/** The one file that changes. */
export const MANIFEST = "feed.json";
const FORMAT = 1;

export interface Manifest {
  /** Eight hex digits that are chosen when the folder is made. */
  feed: string;
  /** It rises with each new list. */
  version: number;
  /** The present list's ID, and then those before it. */
  ids: string[];
  /** For the present list and for the few before it, how many steps of patches lead to it. */
  reach: number[];
}

export const listName = (id: string): string => `${id}.bloom`;
export const patchName = (from: string, to: string): string => `${from}-${to}.patch`;

/** A published list has this note, so that a client which saved the list knows how new it is. */
export const versionNote = (feed: string, version: number): string => `@${feed} ${version}`;

/** It is 0 for a folder's first list, and for that of another folder. */
export const versionIn = (notes: string[], feed: string): number =>
  Number(notes.find((note) => note.startsWith(`@${feed}`))?.split(" ")[1] ?? 0);

/** One wrong digit in a version would otherwise make every later manifest look stale. */
const checksumOf = ({ feed, version, ids, reach }: Manifest): string =>
  hexHashOf(`${[FORMAT, feed, version, ids, reach]}`);

export const textOf = (manifest: Manifest): string =>
  JSON.stringify({ format: FORMAT, ...manifest, checksum: checksumOf(manifest) });

/** Undefined unless the text is a sound manifest of this format. */
export function manifestIn(text: string): Manifest | undefined {
  try {
    const found = JSON.parse(text);
    return found.checksum === checksumOf(found) ? found : undefined;
  } catch {
    return undefined;
  }
}
