/** @module @bloomkit/compressed/node */

export { type PublishOptions, type PublishResult, publish } from "./publishing/publish.js";
