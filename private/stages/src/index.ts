export * from "./draws.js";
export * from "./growth.js";
export * from "./outline.js";
