import { domainToASCII, domainToUnicode } from "node:url";
import { keyAt, lengthOf, type Rows } from "../input/rows.js";

/** Browsers take any slashes, or none, after a web scheme. */
const SCHEME = /^(?:(?:https?|ftp|wss?):[/\\]*|(?:[a-z][a-z\d+.-]*:)?\/\/)/i;

/** The host of a URL, an e-mail address or a host, as it is written there. */
function hostIn(line: string): string {
  const text = /<([^<>\s]+@[^<>\s]+)>$/.exec(line)?.[1] ?? line;
  const rest = text.replace(SCHEME, "");
  let [authority] = rest.split(/[/\\?#]/, 1);
  // The name in an e-mail address may have those characters too, and a host before a path has a dot.
  if (rest === text && !/[.@:]/.test(authority) && /@[^/]+$/.test(rest)) authority = rest;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (host.startsWith("[")) return host.slice(1).split("]", 1)[0];
  return /:.*:/.test(host) ? host : host.replace(/:\d*$/, "");
}

const withoutFinalDot = (host: string): string => host.replace(/[.\u3002\uff0e\uff61]$/, "");

/** The ways in which a list may spell a host: as browsers send it, in Unicode, and as it came. */
function spellingsOf(host: string): string[] {
  const written = withoutFinalDot(host);
  if (/^[a-z\d._-]*[a-z]$/.test(written) && !/xn--|0x/.test(written)) return [written];
  const ascii = host.includes(":")
    ? domainToASCII(`[${host}]`).slice(1, -1)
    : withoutFinalDot(domainToASCII(host));
  const usual = ascii ? [ascii, domainToUnicode(ascii) || ascii] : [written.toLowerCase()];
  return [...usual, written];
}

/** A line's host and each of its parent domains. An IP address has no parents. */
export function domainsOf(line: string): string[] {
  const spellings = spellingsOf(hostIn(line));
  const isAddress = /^[\d.]+$|:/.test(spellings[0]);
  const domains = new Set<string>();
  for (const spelling of spellings) {
    for (let domain = spelling; domain; ) {
      domains.add(domain);
      const dot = isAddress ? -1 : domain.indexOf(".");
      domain = dot < 0 ? "" : domain.slice(dot + 1);
    }
  }
  return [...domains];
}

/** The same rows, with the domains of each key in its place. */
export function byDomains(rows: Rows): Rows {
  const keys: string[] = [];
  const owners: number[] = [];
  for (let i = 0; i < lengthOf(rows.keys); i++) {
    for (const domain of domainsOf(keyAt(rows.keys, i))) {
      keys.push(domain);
      owners.push(rows.owners?.[i] ?? i);
    }
  }
  return { ...rows, keys, owners: new Uint32Array(owners) };
}
