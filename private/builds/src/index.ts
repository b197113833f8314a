export * from "./batch-source.js";
export * from "./batches.js";
export * from "./builder.js";
export * from "./exceptions.js";
export * from "./key-set.js";
export * from "./pacer.js";
export * from "./seen.js";
