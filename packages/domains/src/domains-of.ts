import { toUnicode } from "punycode/";
import { hostsIn } from "./hosts-in.js";
import {
  asSent,
  checkText,
  isIpAddress,
  LONGEST_NAME,
  meantIpv4,
  shortened,
  tailOf,
  withoutFinalDot,
} from "./spellings.js";

function inUnicode(name: string): string {
  try {
    return name.includes("xn--") ? toUnicode(name) : name;
  } catch {
    // Some runtimes pass Punycode that stands for nothing.
    return name;
  }
}

/** The ways in which a list may spell a host: as `domainKey` does, in Unicode, and as it came. */
function spellingsOf(host: string): string[] {
  const written = withoutFinalDot(host);
  const sent = asSent(shortened(host));
  const usual = sent ? [sent, inUnicode(sent)] : [written.toLowerCase()];
  return [meantIpv4(written, sent) ?? usual[0], ...usual, written];
}

/** Adds each spelling of a host, and its parents. */
export function addDomains(domains: Set<string>, host: string): Set<string> {
  for (const spelling of new Set(spellingsOf(host))) {
    const hasParents = !isIpAddress(spelling);
    for (let domain = tailOf(spelling, LONGEST_NAME); domain; ) {
      domains.add(domain);
      const dot = hasParents ? domain.indexOf(".") : -1;
      domain = dot < 0 ? "" : domain.slice(dot + 1);
    }
  }
  return domains;
}

/**
 * The keys to ask a blocklist about: the host of an address, and each of its parent domains. Letter
 * case, a port, credentials and a final dot make no difference, and an IP address has no parents. A
 * host that is written unusually gives its other spellings too, so that a list made without
 * `domainKey` is still matched. If `new URL(address)` has a host, its keys are always among them.
 *
 * @param address - A URL, an e-mail address, a host or an IP address. A line that holds several, as
 * a log's does, gives the keys of them all.
 * @example
 * domainsOf("https://WWW.Ads.Example:8443/x"); // "www.ads.example", "ads.example", "example", …
 */
export function domainsOf(address: string): string[] {
  checkText("address", address);
  const domains = new Set<string>();
  for (const host of hostsIn(address)) addDomains(domains, host);
  return [...domains];
}
