import { addDomains } from "./domains-of.js";
import { hostsIn } from "./hosts-in.js";
import { asSent, checkText } from "./spellings.js";

/** What `matchDomain` asks: any filter in memory, a feed, or a `Set`. */
export interface DomainList {
  /** Whether a name is listed. */
  has(key: string): boolean;
  /** The labels of a listed name. */
  labelsOf?(key: string): string[];
  /** Whether a name is allowed. */
  allows?(key: string): boolean;
}

/** Why an address is blocked. */
export interface DomainMatch {
  /** The most specific listed name that covers it. */
  key: string;
  /** That name's labels, if the filter has any. */
  labels: string[];
}

/** The same for each spelling of a name. It ends in the same for each of the name's parents. */
const pathOf = (key: string): string => `.${asSent(key) ?? key}`;

/**
 * Finds the listed name that covers an address, among those that `domainsOf` gives. The most specific name wins:
 * an allowed host under a listed domain passes, and a listed host under that one is blocked again. A name that is
 * both listed and allowed passes. A line with several hosts matches if any of them does.
 *
 * @param filter - Anything with a synchronous `has`.
 * @param address - A URL, an e-mail address, a host or an IP address.
 * @example
 * matchDomain(blocked, "https://www.scam.example/login"); // { key: "scam.example", labels: ["scam"] }
 */
export function matchDomain(filter: DomainList, address: string): DomainMatch | undefined {
  checkText("address", address);
  for (const host of hostsIn(address)) {
    const keys = [...addDomains(new Set(), host)];
    const listed = keys.filter((key) => {
      const answer = filter?.has?.(key);
      // A promise would pass for a yes.
      if (answer !== !!answer)
        throw new TypeError("filter must have a has that gives true or false at once");
      return (
        answer && !keys.some((own) => filter.allows?.(own) && pathOf(own).endsWith(pathOf(key)))
      );
    });
    const [key] = listed.sort((a, b) => pathOf(b).length - pathOf(a).length);
    if (key) return { key, labels: filter.labelsOf?.(key) ?? [] };
  }
}
