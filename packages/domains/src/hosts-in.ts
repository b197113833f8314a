import { browserHost } from "./browser-host.js";

// Finds the hosts in some text.

/** Browsers take any slashes, or none, after a web scheme. Others may nest, as in `blob:https://`. */
const SCHEME = /^(?:(?:https?|ftp|wss?):[/\\]*|(?:[a-z][a-z\d+.:-]*:)?\/\/)/i;
const SEPARATOR = /[\s"'<>,;|]/;
/** A URL, whose path may have any punctuation, or a word between punctuation. */
const WORD =
  /(?:(?:https?|ftp|wss?):|(?:[a-z][a-z\d+.:-]*:)?\/\/)[^ \t\r\n"<>]*|[^\s"'<>,;|=()[\]{}]+/gi;
/** A name with a dot in it, or an IP address. */
const UNMISTAKABLE = /[^.][.\u3002\uff0e\uff61][^.]|:.*:/;
const IPV4 = /(?<![\d.])(?:\d{1,3}\.){3}\d{1,3}(?!\d)/g;

function hostOfAuthority(authority: string): string {
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (host.startsWith("[")) return host.slice(1).split("]", 1)[0];
  const [bare] = host.split(/[\s',;|)\]]/, 1);
  const isIpv6 = bare.indexOf(":") < bare.lastIndexOf(":") && !/^[^:]*\./.test(bare);
  return isIpv6 ? bare : bare.split(":", 1)[0];
}

/** `a.b/c@d.example` has two hosts, as it may be a URL or an e-mail address. */
function hostsOfWord(word: string): string[] {
  const rest = word.replace(SCHEME, "");
  const [authority] = rest.split(/[/\\?#]/, 1);
  const mayBeMail = rest === word && rest !== authority && /^[^@=]*[^@=/]@[^/]+$/.test(rest);
  return (mayBeMail ? [authority, rest] : [authority]).map(hostOfAuthority);
}

/** The hosts in the words of a line, as they are written there. */
function hostsOfWords(words: string[]): string[] {
  const isMarked = (word: string): boolean => SCHEME.test(word) || /.@./.test(word);
  // A first word with no dot may be a host, but beside a URL or a mailbox it is a label or a name.
  const isFirstHost = !words.some(isMarked);
  return words.flatMap((word, i) => {
    if (isMarked(word)) return hostsOfWord(word);
    // Logs put a label or a status before an address, and a colon or a port after it.
    const bare = word.replace(/(?<!:):$/, "");
    const unlabelled = bare.replace(/^(?![\da-f]{1,4}:.*:)[a-z_-]+:/i, "");
    const hosts = [...hostsOfWord(bare), ...hostsOfWord(unlabelled), ...(word.match(IPV4) ?? [])];
    return hosts.filter((host, n) => UNMISTAKABLE.test(host) || (i + n === 0 && isFirstHost));
  });
}

/** The hosts that a reader would see, and the words that they are in, if there are several. */
function hostsAsWritten(text: string): [hosts: string[], words: string[]] {
  if (!SEPARATOR.test(text)) return [hostsOfWord(text), []];
  const words = text.match(WORD) ?? [];
  return [hostsOfWords(words), words];
}

/** The host of a URL or an address, or of every one in a line that has more in it, as a log's lines do. */
export function hostsIn(text: string): string[] {
  const [hosts, words] = hostsAsWritten(text.trim());
  // It is a space to JavaScript, but a browser's address bar drops it.
  const others = text.includes("\ufeff") ? [text.replaceAll("\ufeff", "").trim()] : [];
  for (const url of [text, ...words]) {
    const host = browserHost(url);
    if (!host) continue;
    hosts.push(host);
    if (SEPARATOR.test(host)) others.push(host);
  }
  return others.length === 0
    ? hosts
    : hosts.concat(others.flatMap((other) => hostsAsWritten(other)[0]));
}
