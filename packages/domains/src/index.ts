/** @module @bloomkit/domains */

export { domainKey } from "./domain-key.js";
export { domainsOf } from "./domains-of.js";
export { type DomainList, type DomainMatch, matchDomain } from "./match-domain.js";
