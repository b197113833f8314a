export * from "./fixed-suite.ts";
export * from "./forge.ts";
export * from "./keys.ts";
export * from "./machine.ts";
export * from "./membership-suite.ts";
export * from "./rates.ts";
export * from "./reference-reader.ts";
export * from "./storage-suite.ts";
