export { REFUSED, SLOTS } from "../assembly/constants.js";
export * from "./adding.js";
export * from "./bucket-pair.js";
export * from "./sizing.js";
export * from "./streaming.js";
