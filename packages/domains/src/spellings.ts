// The ways in which one host can be written. The runtime's `URL` is the authority on them.

const FINAL_DOT = /[.\u3002\uff0e\uff61]$/;
/** Most hosts are already as `URL` would give them, and it is slow. */
const PLAIN_NAME = /^(?!.*--)(?:[a-z\d._-]*\.)?[a-z][a-z\d_-]*$/;
const FOUR_NUMBERS = /^\d{1,3}(?:\.\d{1,3}){3}$/;
const IPV4_IN_IPV6 = /^::ffff:([\da-f]{1,4}):([\da-f]{1,4})$/;

export const withoutFinalDot = (host: string): string => host.replace(FINAL_DOT, "");

export const isIpAddress = (host: string): boolean => /^[\d.]+$|:/.test(host);

/** DNS allows 253 bytes, so a longer host can match only by its parents. Unicode may take more. */
export const LONGEST_NAME = 1024;
const NUMBERS = /^(?:(?:0x[\da-f]*|\d+)(?:[.\u3002]|$)){1,4}$/i;

/** As many of a host's last labels as fit in a length. */
export const tailOf = (host: string, length: number): string =>
  host.length > length ? host.slice(-length).replace(/^[^.\u3002]*.?/, "") : host;

function decoded(host: string): string {
  try {
    return decodeURIComponent(host);
  } catch {
    return host;
  }
}

/** A host that `URL` reads quickly, and that has the same keys. A long one may be a short one with padding. */
export function shortened(host: string): string {
  if (host.length <= LONGEST_NAME) return host;
  const visible = decoded(host)
    // Invisible characters go, but for the two joiners, which are part of a name.
    .replace(/(?!\u200c|\u200d)\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\P{ASCII}/gu, (character) => character.normalize("NFKC"));
  return NUMBERS.test(visible) ? visible : tailOf(visible, 2 * LONGEST_NAME);
}

/** A host as a browser sends it, without a final dot or brackets. None if a browser would refuse it. */
export function asSent(host: string): string | undefined {
  if (PLAIN_NAME.test(host)) return host;
  // These would end the host, and the rest would go unnoticed.
  if (/[/\\?#@[\] \t\n\r]/.test(host)) return undefined;
  try {
    return host.includes(":")
      ? new URL(`http://[${host.split("%", 1)[0]}]`).hostname.slice(1, -1)
      : withoutFinalDot(new URL(`http://${host}`).hostname);
  } catch {
    return undefined;
  }
}

/**
 * The IPv4 address that a list or a log means by a host. They pad decimal numbers with zeros, which
 * a browser takes for octal, and a server that listens on IPv6 gives its IPv4 peers as `::ffff:…`.
 */
export function meantIpv4(host: string, sent: string | undefined): string | undefined {
  const halves = IPV4_IN_IPV6.exec(sent ?? "")?.slice(1);
  if (halves) {
    const words = halves.map((half) => Number.parseInt(half, 16));
    return words.flatMap((word) => [word >> 8, word & 255]).join(".");
  }
  const numbers = FOUR_NUMBERS.test(host) ? host.split(".").map(Number) : undefined;
  return numbers?.every((number) => number < 256) ? numbers.join(".") : undefined;
}

export function checkText(name: string, value: unknown): void {
  if (typeof value === "string") return;
  const hint = value instanceof URL ? "a URL object: give its href" : typeof value;
  throw new TypeError(`${name} must be a string, got ${value === null ? "null" : hint}`);
}
