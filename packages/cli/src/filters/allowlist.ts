import type { Normalization } from "@bloomkit/core";
import { normalKey } from "@bloomkit/core/internal/keys";
import { domainKey, domainsOf } from "@bloomkit/domains";
import { BloomFilter } from "@bloomkit/standard";
import { plural } from "@bloomkit/tools/wording";
import type { InputOptions } from "../input/options.js";
import { nameOf, readRows } from "../input/read-rows.js";
import {
  answersByRow,
  bytesOfKeyAt,
  type KeyList,
  keyAt,
  lengthOf,
  type Rows,
  without,
} from "../input/rows.js";
import { report, warn } from "../terminal/messages.js";
import { isSameList } from "./guards.js";
import { refuseIfPastBound } from "./memory.js";

// Keys are kept as their bytes in Latin-1, so that those which are not text stay apart.
const bytesOf = (kept: string): Buffer => Buffer.from(kept, "latin1");

/** The keys of one list. If it has rules that allow, or `isBuiltToo`, its rules that block are not meant. */
async function keysIn(list: string, options: InputOptions, isBuiltToo: boolean): Promise<string[]> {
  const [allowing, others]: string[][] = [[], []];
  let takesOthers = !isBuiltToo;
  const purpose = { unnamed: "build", isAside: true } as const;
  for await (const { keys, allowed } of readRows([list], options, purpose)) {
    for (let i = 0; i < lengthOf(keys); i++)
      (allowed?.has(i) ? allowing : others).push(bytesOfKeyAt(keys, i).toString("latin1"));
    takesOthers &&= allowed === undefined;
    refuseIfPastBound("the keys of --allow are held in memory");
  }
  if (!takesOthers && others.length > 0) {
    report(
      `${nameOf(list)}: took its rules that allow, and left out ${plural(others.length, "key")} from other lines`,
    );
  }
  return takesOthers ? others : allowing;
}

/** The keys to take out of the lists before a filter is built. */
export class Allowlist {
  /** How many keys the last pass over the lists has lost. The spellings of a name in one line are one. */
  takenOut = 0;
  private readonly keys = new Set<string>();
  /** Those that are domain names or addresses, as `domainKey` spells them. */
  private readonly names = new Set<string>();
  /** Spares nearly all keys the making of a string. */
  private readonly sieve: BloomFilter;

  private constructor(
    kept: string[],
    private readonly normalize: Normalization,
  ) {
    this.sieve = new BloomFilter({ capacity: 3 * kept.length + 1, errorRate: 1e-3, normalize });
    for (const bytes of kept.map(bytesOf)) {
      this.keys.add(this.folded(bytes));
      this.sieve.add(bytes);
      const name = domainKey(bytes.toString());
      if (name === undefined) continue;
      this.names.add(name);
      for (const spelling of domainsOf(name))
        if (domainKey(spelling) === name) this.sieve.add(spelling);
    }
  }

  static async read(
    lists: string[],
    built: string[],
    options: InputOptions & { normalize?: Normalization },
  ): Promise<Allowlist> {
    const kept: string[][] = [];
    for (const list of lists)
      kept.push(
        await keysIn(
          list,
          options,
          built.some((other) => isSameList(list, other)),
        ),
      );
    if (kept.flat().length === 0) warn("--allow has no keys");
    return new Allowlist(kept.flat(), options.normalize ?? "none");
  }

  /** The keys of some rows that are not allowed. */
  sift(rows: Rows): KeyList {
    const { keys, owners, areNames } = rows;
    const suspects = answersByRow(rows, this.sieve.hasEach(keys));
    if (!suspects.includes(1)) return keys;
    const isAllowed = new Uint8Array(lengthOf(keys));
    let last: string | undefined;
    for (let i = 0; i < isAllowed.length; i++) {
      const row = owners?.[i] ?? i;
      if (!suspects[row]) continue;
      // Only a format for domains says that letter case means nothing.
      const name = areNames ? domainKey(keyAt(keys, i)) : undefined;
      if (!this.keys.has(this.folded(bytesOfKeyAt(keys, i))) && !(name && this.names.has(name)))
        continue;
      isAllowed[i] = 1;
      const counted = `${row} ${name ?? i}`;
      if (counted !== last) this.takenOut++;
      last = counted;
    }
    return without(keys, isAllowed);
  }

  private folded(bytes: Buffer): string {
    return Buffer.from(normalKey(bytes, this.normalize)).toString("latin1");
  }
}
