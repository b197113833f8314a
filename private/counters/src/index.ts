export * from "./options.js";
export * from "./wide-cells.js";
