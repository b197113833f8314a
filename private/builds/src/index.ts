export * from "./batches.js";
export * from "./builder.js";
export * from "./pacer.js";
export * from "./seen.js";
