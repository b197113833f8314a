// What the manual's playground draws. It is no public API, and changes between releases.

export { eachEntry } from "../entries.js";
export { rowOf } from "../lookup.js";
