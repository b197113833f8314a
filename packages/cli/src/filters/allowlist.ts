import type { Normalization } from "@bloomkit/core";
import { normalKey } from "@bloomkit/core/internal/keys";
import { domainKey, domainsOf } from "@bloomkit/domains";
import { bytesOfKeyAt, type KeyList, keyAt, lengthOf, type Rows } from "@bloomkit/lists/internal";
import { BloomFilter } from "@bloomkit/standard";
import { plural } from "@bloomkit/tools/wording";
import type { InputOptions } from "../input/options.js";
import { nameOf, readRows } from "../input/read-rows.js";
import { answersByRow, without } from "../input/rows.js";
import { refuseIfPastBound } from "../system/memory.js";
import { report, warn } from "../terminal/messages.js";
import { isSameList } from "./guards.js";
import { KeyPile, KeySet } from "./key-set.js";

/** A key's slots in the two sets, and its bits in the sieve. */
const INDEX_BYTES_A_KEY = 27;
const TOO_MANY = "the keys of --allow are held in memory";

/** The keys of one list. If it has rules that allow, or `isBuiltToo`, its rules that block are not meant. */
async function keysIn(list: string, options: InputOptions, isBuiltToo: boolean): Promise<KeyPile> {
  const [allowing, others] = [new KeyPile(), new KeyPile()];
  let takesOthers = !isBuiltToo;
  const purpose = { unnamed: "build", isAside: true } as const;
  // Whether each name in a rule with `$important` is allowed. Such a rule beats a plain exception, for a subdomain too.
  const decided = new Map<string, boolean>();
  for await (const { keys, allowed, firm = [] } of readRows([list], options, purpose)) {
    for (let i = 0; i < lengthOf(keys); i++)
      (allowed?.has(i) ? allowing : others).add(bytesOfKeyAt(keys, i));
    for (const i of firm)
      decided.set(keyAt(keys, i), decided.get(keyAt(keys, i)) || !!allowed?.has(i));
    takesOthers &&= allowed === undefined;
    refuseIfPastBound(TOO_MANY);
  }
  if (!takesOthers && others.size > 0) {
    report(
      `${nameOf(list)}: took its rules that allow, and left out ${plural(others.size, "key")} from other lines`,
    );
  }
  if (takesOthers || decided.size === 0) return takesOthers ? others : allowing;
  const kept = new KeyPile();
  for (const place of allowing.places()) {
    const name = String(allowing.at(place));
    const firmRules = [name, ...domainsOf(name)].flatMap((each) => decided.get(each) ?? []);
    if (firmRules.length === 0 || firmRules.includes(true)) kept.add(allowing.at(place));
  }
  return kept;
}

/** The keys to take out of the lists before a filter is built. */
export class Allowlist {
  private readonly keys: KeySet;
  /** The names and addresses among them that have other spellings, as `domainKey` spells them. */
  private readonly respelt: KeySet;
  /** Spares nearly all keys a search of those. */
  private readonly sieve: BloomFilter;

  private constructor(
    piles: KeyPile[],
    private readonly normalize: Normalization,
  ) {
    const count = piles.reduce((sum, { size }) => sum + size, 0);
    refuseIfPastBound(TOO_MANY, count * INDEX_BYTES_A_KEY);
    [this.keys, this.respelt] = [new KeySet(count), new KeySet(count)];
    this.sieve = new BloomFilter({ capacity: 3 * count + 1, errorRate: 1e-3, normalize });
    let added = 0;
    for (const pile of piles) {
      for (const place of pile.places()) {
        this.add(pile.at(place));
        if (++added % 4096 === 0) refuseIfPastBound(TOO_MANY);
      }
    }
  }

  static async read(
    lists: string[],
    built: string[],
    options: InputOptions & { normalize?: Normalization },
  ): Promise<Allowlist> {
    const kept: KeyPile[] = [];
    const isBuilt = (list: string): boolean => built.some((other) => isSameList(list, other));
    for (const list of lists) kept.push(await keysIn(list, options, isBuilt(list)));
    if (kept.every(({ size }) => size === 0)) warn("--allow has no keys");
    return new Allowlist(kept, options.normalize ?? "none");
  }

  /** Its keys, for a filter that keeps them. A name comes as `domainKey` spells it too. */
  *[Symbol.iterator](): Generator<Buffer | string> {
    yield* this.keys;
    yield* this.respelt;
  }

  /** The keys of some rows that are not allowed, and how many others are. The spellings of a name in one line are one. */
  sift(rows: Rows): [kept: KeyList, takenOut: number] {
    const { keys, owners, areNames } = rows;
    const suspects = answersByRow(rows, this.sieve.hasEach(keys));
    if (!suspects.includes(1)) return [keys, 0];
    const isAllowed = new Uint8Array(lengthOf(keys));
    let last: string | undefined;
    let takenOut = 0;
    for (let i = 0; i < isAllowed.length; i++) {
      const row = owners?.[i] ?? i;
      if (!suspects[row]) continue;
      // Only a format for domains says that letter case means nothing.
      const name = areNames ? domainKey(keyAt(keys, i)) : undefined;
      if (!this.keys.has(this.folded(bytesOfKeyAt(keys, i))) && !(name && this.hasName(name)))
        continue;
      isAllowed[i] = 1;
      const counted = `${row} ${name ?? i}`;
      if (counted !== last) takenOut++;
      last = counted;
    }
    return [without(keys, isAllowed), takenOut];
  }

  private add(bytes: Buffer): void {
    this.keys.add(this.folded(bytes));
    this.sieve.add(bytes);
    const text = bytes.toString();
    const name = domainKey(text);
    if (name === undefined || (name === text && !name.includes("xn--"))) return;
    this.respelt.add(Buffer.from(name));
    for (const spelling of domainsOf(name))
      if (domainKey(spelling) === name) this.sieve.add(spelling);
  }

  private hasName(name: string): boolean {
    const bytes = Buffer.from(name);
    return this.keys.has(bytes) || this.respelt.has(bytes);
  }

  private folded(bytes: Buffer): Buffer {
    const key = normalKey(bytes, this.normalize);
    return typeof key === "string" ? Buffer.from(key) : bytes;
  }
}
