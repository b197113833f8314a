/** @module @bloomkit/domains */

export { domainKey } from "./domain-key.js";
export { domainsOf } from "./domains-of.js";
