import { domainToASCII, domainToUnicode } from "node:url";
import { keyAt, lengthOf, type Rows } from "../input/rows.js";

/** Browsers take any slashes, or none, after a web scheme. Others may nest, as in `blob:https://`. */
const SCHEME = /^(?:(?:https?|ftp|wss?):[/\\]*|(?:[a-z][a-z\d+.-]*:)*\/\/)/i;

/** The URL, address or host in a line that may have quotes, brackets or a name around it. */
function addressIn(line: string): string {
  if (!/[\s"'<>]/.test(line)) return line;
  // A URL's path may have these characters too, but its host has ended before them.
  const words = line.split(/[\s"<>]+/).map((word) => word.replace(/^'|'$/g, ""));
  const first = words.find(Boolean) ?? "";
  return SCHEME.test(first) ? first : (words.find((word) => /.@.|:\/\//.test(word)) ?? first);
}

function hostOfAuthority(authority: string): string {
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (host.startsWith("[")) return host.slice(1).split("]", 1)[0];
  return /:.*:/.test(host) ? host : host.split(":", 1)[0];
}

/** The host of a line, as it is written there. `a.b/c@d.example` has two: it may be a URL or an address. */
function hostsIn(line: string): string[] {
  const text = addressIn(line);
  const rest = text.replace(SCHEME, "");
  const [authority] = rest.split(/[/\\?#]/, 1);
  const mayBeAddress = rest === text && rest !== authority && /^[^@=]*[^@=/]@[^/]+$/.test(rest);
  return (mayBeAddress ? [authority, rest] : [authority]).map(hostOfAuthority);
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
  const domains = new Set<string>();
  for (const spelling of hostsIn(line).flatMap(spellingsOf)) {
    const isAddress = /^[\d.]+$|:/.test(spelling);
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
