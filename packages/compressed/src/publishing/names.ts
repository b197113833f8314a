import type { Key, Keys } from "@bloomkit/core";
import { decodeText, eachKey, plainKey } from "@bloomkit/core/internal/keys";
import type { ReadOnlyList } from "../lookup.js";

const SHOWN_NAMES = 30;
/** Hosts such as github.io count too, as strangers have sites beneath them. */
const SETTINGS = { allowPrivateDomains: true, extractHostname: false, mixedInputs: false };
const usualForm = (name: string): string | undefined =>
  /^(?:\*?\.)?((?:[\p{L}\p{N}_-]+\.)*[\p{L}\p{N}-]+)\.?$/u.exec(name)?.[1].toLowerCase();
const LONGEST_NAME = 253;
/** A list may be all in capitals, and its first so many such names are enough to tell. */
const MOST_ODD_NAMES = 10_000;

/**
 * The `parse` of tldts, which is bundled, and so cannot be named in our types. It is handed in, so that the
 * command can leave its large table unread until it publishes.
 */
export type ParseHost = (
  host: string,
  settings: typeof SETTINGS,
) => { publicSuffix: string | null; isIcann: boolean | null; isPrivate: boolean | null };

function listed(names: string[], most: number): string {
  const shown = names.slice(0, most).map((name) => JSON.stringify(name));
  return shown.join(", ") + (names.length > most ? " and more" : "");
}

/** Finds the listed domain names that would block too much, or nothing. */
export class DoubtfulNames {
  /** Those under which anyone may have a site, such as `edu.pl`. */
  private readonly suffixes = new Set<string>();
  /** Those that no browser spells so, each with its usual spelling. */
  private readonly odd = new Map<string, string>();

  constructor(private readonly parseHost: ParseHost) {}

  /** The same keys, which are looked at as they are read. */
  watched(keys: Keys): Keys {
    const look = (key: Key): void => this.look(key);
    return {
      *[Symbol.iterator]() {
        for (const key of eachKey(keys)) {
          yield key;
          look(key);
        }
      },
    };
  }

  /** What to say of them, now that they are in a list. */
  *warnings({ has, allows }: ReadOnlyList): Generator<string> {
    const suffixes = [...this.suffixes].filter((name) => has(name) && !allows(name)).sort();
    if (suffixes.length > 0) {
      const [are, them] =
        suffixes.length === 1 ? ["is a public suffix", "it"] : ["are public suffixes", "them"];
      yield `${listed(suffixes, SHOWN_NAMES)} ${are}, so every site beneath ${them} is blocked: allow ${them} if that is not meant`;
    }
    const odd = [...this.odd].flatMap(([name, usual]) => (has(usual) ? [] : name));
    if (odd.length > 0)
      yield `the sites of ${listed(odd, 3)} will not be matched, as a browser writes a host with no capitals, wildcard or final dot: read that list in the format "domains", or pass its names through domainKey`;
  }

  private look(key: Key): void {
    if (typeof key !== "string" && !ArrayBuffer.isView(key)) return;
    const plain = plainKey(key);
    if (plain.length > LONGEST_NAME) return;
    const name = typeof plain === "string" ? plain : decodeText(plain);
    const usual = usualForm(name);
    if (!usual) return;
    const { publicSuffix, isIcann, isPrivate } = this.parseHost(usual, SETTINGS);
    if ((isIcann || isPrivate) && publicSuffix === usual) this.suffixes.add(usual);
    if (usual !== name && usual.includes(".") && this.odd.size < MOST_ODD_NAMES)
      this.odd.set(name, usual);
  }
}
