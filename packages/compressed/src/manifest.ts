// The files of a published folder, as both ends know them. apps/docs/format.md is the specification.

/** The one file that changes. */
export const MANIFEST = "feed.json";
export const MANIFEST_FORMAT = 1;

export interface Manifest {
  format: number;
  /** It rises with each new list. */
  version: number;
  /** The present list's ID, and then those before it. */
  ids: string[];
  /** For the present list and for the few before it, how many steps of patches lead to it. */
  reach: number[];
}

export const listName = (id: string): string => `${id}.bloom`;
export const patchName = (from: string, to: string): string => `${from}-${to}.patch`;
/** This file has the `version` of a recent list, which a client that saved only its bytes cannot know otherwise. */
export const versionName = (id: string): string => `${id}.json`;

/** IDs become parts of URLs and of paths. */
export const isManifest = (value: Partial<Manifest> | undefined): value is Manifest =>
  value?.format === MANIFEST_FORMAT &&
  /^\d+(,[\da-f]{32})+ [\d,]+$/.test(`${[value.version, value.ids]} ${value.reach}`);
