import { asSent, checkText, isIpAddress, meantIpv4, withoutFinalDot } from "./spellings.js";

const WILDCARD = /^(?:\*{1,2}|\+)?\./;
/** A range that holds one address. */
const SINGLE = /^([\d.]+)\/32$|^(.*:.*)\/128$/;
const WITH_PORT = /^\[(.*:.*)\](?::\d{1,5})?$|^([^:]*):\d{1,5}$/;
const NAME = /^[a-z\d_-]+(?:\.[a-z\d_-]+)*$/;
/** No name or address is longer, in any spelling that people use. */
const LONGEST_ENTRY = 2048;

function unwrapped(text: string, wrapping: RegExp): string {
  const match = wrapping.exec(text);
  return match ? (match[1] ?? match[2]) : text;
}

/**
 * The key under which to list a domain name or an IP address, so that `domainsOf` finds it. A name is
 * given in lower case and Punycode, without a wildcard, a port or a final dot. An address is given in
 * its usual short form.
 *
 * @param entry - One entry of a list, such as `*.Ads.Example.` or `2001:DB8:0::1`.
 * @returns The key, or `undefined` if the entry is neither a name nor a single address. A URL, a
 * comment and a range of addresses are neither.
 * @example
 * domainKey("*.Bücher.example."); // "xn--bcher-kva.example"
 */
export function domainKey(entry: string): string | undefined {
  checkText("entry", entry);
  const text = entry.trim();
  if (text.length > LONGEST_ENTRY) return undefined;
  const host = unwrapped(unwrapped(text, SINGLE), WITH_PORT).replace(WILDCARD, "");
  const sent = asSent(host);
  const ipv4 = meantIpv4(withoutFinalDot(host), sent);
  if (ipv4 || host.includes(":")) return ipv4 ?? sent;
  // Runtimes differ in the Punycode that they refuse, and a name that one refuses is still listed.
  const name = sent ?? withoutFinalDot(host).toLowerCase();
  // A browser takes 12345 for an address, but a list means no such thing by it.
  return NAME.test(name) && !isIpAddress(name) ? name : undefined;
}
