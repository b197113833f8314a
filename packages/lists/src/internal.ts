// What the command builds on. It is no public API, and changes between releases.

export { CHUNK_BYTES, type Chunks, peek } from "./bytes/chunks.js";
export { isDomain, spellingsToAdd } from "./keys/domain-names.js";
export * from "./keys/rows.js";
export * from "./keys/rows-builder.js";
export { type Settings, settingsOf } from "./options.js";
export { rowsOf } from "./read-rows.js";
export type { Unnamed } from "./records/format.js";
export { FORMAT_NAMES } from "./records/named.js";
export { trimmedEnd, trimmedStart } from "./text/trim.js";
