/** @module @bloomkit/lists */

export type { Keys, PackedKeys } from "@bloomkit/core";
export type { ListFormat, ListOptions } from "./options.js";
export { type List, readList } from "./read-list.js";
