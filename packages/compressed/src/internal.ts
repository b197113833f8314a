// What the command builds on. It is no public API, and changes between releases.

export { Build } from "./build.js";
export { listName, MANIFEST } from "./manifest.js";
export { readManifest } from "./publishing/folder.js";
export { publishKeys } from "./publishing/publish.js";
