import { shortened } from "./spellings.js";

// The host that a browser goes to. Punctuation that ends a word in a log does not end it.

const DROPPED = /[\t\n\r]/g;
/** The URL standard's ways for a scheme to be followed by a host: a web scheme's, a file's and any other's. */
const AUTHORITY =
  /^[\0- ]*(?:(https?|ftp|wss?):[/\\]*([^/\\?#]*)|(file):[/\\]{2}([^/\\?#]*)|([a-z][a-z\d+.-]*):\/\/([^/?#]*))/i;
/** Nearly all texts have no scheme, or a host that every reader sees alike. */
const PLAIN = /^(?:[^:]*$|https?:\/\/(?:[\w.-]|[^\0-\x7f\s])+(?::\d+)?(?:[/?#]|$))/;

function withoutFinalControls(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(0, end);
}

/**
 * The host of `new URL(text)`, unless it has none or is plain to see. `URL` gets just the host, as it
 * takes minutes over one of a million characters, which must be shortened first.
 */
export function browserHost(text: string): string | undefined {
  if (PLAIN.test(text)) return undefined;
  const parts = AUTHORITY.exec(withoutFinalControls(text).replace(DROPPED, ""));
  if (!parts) return undefined;
  const [scheme, authority] = parts.slice(1).filter((part) => part !== undefined);
  const [host] = /^\[[^\]]*\]|^[^:]*/.exec(authority.slice(authority.lastIndexOf("@") + 1)) ?? [""];
  // The host of any other scheme is kept as it is written, which takes no time.
  const isOpaque = parts[5] !== undefined;
  try {
    return new URL(`${scheme}://${isOpaque ? host : shortened(host)}/`).hostname.replace(
      /^\[|\]$/g,
      "",
    );
  } catch {
    return undefined;
  }
}
