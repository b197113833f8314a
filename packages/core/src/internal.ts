// For the @bloomkit packages alone, which pin core to their own version. Not a public API.

export * from "./errors.js";
export * from "./filter/fixed-filter.js";
export * from "./filter/membership-filter.js";
export * from "./filter/state.js";
export * from "./filter/stored-filter.js";
export * from "./format/header.js";
export * from "./format/layout.js";
export * from "./format/read.js";
export * from "./format/write.js";
export * from "./guards.js";
export * from "./hash/batch.js";
export * from "./hash/hash-key.js";
export * from "./hash/positions.js";
export * from "./keys/collection.js";
export * from "./keys/key.js";
export * from "./limits.js";
export * from "./sizing/model.js";
export * from "./sizing/options.js";
export * from "./sizing/plan.js";
export * from "./sizing/search.js";
export * from "./storage/bits.js";
export * from "./storage/shape.js";
export * from "./storage/statistics.js";
export * from "./storage/table.js";
export * from "./storage/words.js";
