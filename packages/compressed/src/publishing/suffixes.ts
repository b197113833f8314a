import type { Key, Keys } from "@bloomkit/core";
import { decodeText, eachKey, plainKey } from "@bloomkit/core/internal/keys";
import type { parse } from "tldts";

const SHOWN_NAMES = 5;
/** Hosts such as github.io count too, as strangers have sites beneath them. */
const SETTINGS = { allowPrivateDomains: true, extractHostname: false, mixedInputs: false };

/** It is handed in, so that the command can leave its large table unread until it publishes. */
export type ParseHost = typeof parse;

/** Finds the listed names under which anyone may have a site, such as `edu.pl`. */
export class PublicSuffixes {
  private readonly found = new Set<string>();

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

  /** What to say of those that are not allowed, if there are any. */
  warning(allows: (name: string) => boolean): string | undefined {
    const names = [...this.found].filter((name) => !allows(name)).sort();
    if (names.length === 0) return undefined;
    const shown = names.slice(0, SHOWN_NAMES).map((name) => JSON.stringify(name));
    const more = names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : "";
    const [are, them] =
      names.length === 1 ? ["is a public suffix", "it"] : ["are public suffixes", "them"];
    return `${shown.join(", ")}${more} ${are}, so every site beneath ${them} is blocked: allow ${them} if that is not meant`;
  }

  private look(key: Key): void {
    if (typeof key !== "string" && !ArrayBuffer.isView(key)) return;
    const plain = plainKey(key);
    if (plain.length > 253) return;
    const name = typeof plain === "string" ? plain : decodeText(plain);
    const { publicSuffix, isIcann, isPrivate } = this.parseHost(name.toLowerCase(), SETTINGS);
    if ((isIcann || isPrivate) && publicSuffix === name.toLowerCase()) this.found.add(name);
  }
}
