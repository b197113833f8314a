// One built file serves all the internal entries, which differ only in their types. With a file for
// each, core was split into twice as many chunks, and every program had to load them all.

export * from "../internal.js";
export * from "./checks.js";
export * from "./engine.js";
export * from "./format.js";
export * from "./keys.js";
export * from "./sizing.js";
export * from "./storage.js";
export * from "./turns.js";
