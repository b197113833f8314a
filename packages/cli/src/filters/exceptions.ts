import type { Key, Normalization } from "@bloomkit/core";
import { BloomFilter } from "@bloomkit/standard";
import { DOMAIN } from "../formats/domain-names.js";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { bytesOfKeyAt, type KeyList, lengthOf, type Rows } from "../input/rows.js";
import { trimmedEnd, trimmedStart } from "../input/trim.js";
import { plural, quoted } from "../terminal/format.js";
import { warn } from "../terminal/messages.js";
import { domainsOf } from "./domains.js";

const COLUMN_HINT =
  "Flags apply to every list, so to take a column of this one alone, give --except <(cut -d, -f2 FILE)";
const SHOWN_KEYS = 10;
/** So low that no key is ever taken for another. */
const EXACT = 1e-15;

// Keys are kept as their bytes in Latin-1, which is the cheapest way to keep millions.
const kept = (text: string): string => Buffer.from(text).toString("latin1");
const bytesOf = (key: string): Buffer => Buffer.from(key, "latin1");

function* asKeys(...groups: Iterable<string>[]): Generator<Key> {
  for (const group of groups) for (const key of group) yield bytesOf(key);
}

/** The keys that a fuse filter must never match. Read them, show them every member, and then take them. */
export class Exceptions {
  private readonly named: string[] = [];
  /** What else `check` asks about for a named key: its whole line, `www.` and its parent domains. */
  private readonly implied: string[] = [];
  /** Those that are implied already, as millions of names share each. */
  private readonly topLevels = new Set<string>();
  /** The members that are among those. */
  private readonly listed = new Set<string>();
  private all: BloomFilter | undefined;

  private constructor(private readonly normalize: Normalization | undefined) {}

  static async read(
    lists: string[],
    options: InputOptions & { normalize?: Normalization },
  ): Promise<Exceptions> {
    const exceptions = new Exceptions(options.normalize);
    // With a format or a column named, `check` asks for no whole lines.
    const asksLines = options.format === undefined && options.column === undefined;
    for await (const rows of readRows(lists, options, { unnamed: "build", hint: COLUMN_HINT })) {
      exceptions.take(rows, asksLines);
    }
    if (exceptions.count === 0) warn("--except has no keys");
    return exceptions;
  }

  get count(): number {
    return this.named.length;
  }

  note(members: KeyList): void {
    this.all ??= this.filterOf(this.count + this.implied.length, this.named, this.implied);
    this.all.hasEach(members).forEach((isFound, i) => {
      if (isFound) this.listed.add(bytesOfKeyAt(members, i).toString("latin1"));
    });
  }

  /** Throws if a named key is a member. An implied one that is a member is just left out. */
  *keys(): Generator<Key> {
    const listed = this.filterOf(this.listed.size, this.listed);
    const both = new Set(this.named.filter((key) => listed.has(bytesOf(key))));
    if (both.size > 0) throw onBothSides([...both]);
    yield* asKeys(this.named);
    for (const key of asKeys(this.implied)) if (!listed.has(key)) yield key;
  }

  private take({ keys, owners, text, starts, ends }: Rows, asksLines: boolean): void {
    for (let i = 0; i < lengthOf(keys); i++) {
      const bytes = bytesOfKeyAt(keys, i);
      this.named.push(bytes.toString("latin1"));
      this.implyDomains(bytes.toString());
      if (!asksLines) continue;
      const row = owners?.[i] ?? i;
      const start = trimmedStart(text, starts[row], ends[row]);
      const end = trimmedEnd(text, start, ends[row]);
      if (end - start !== bytes.length) this.implied.push(text.toString("latin1", start, end));
    }
  }

  private implyDomains(name: string): void {
    if (!DOMAIN.test(name)) return;
    for (const domain of domainsOf(`www.${name}`)) {
      if (domain === name || this.topLevels.has(domain)) continue;
      if (!domain.includes(".")) this.topLevels.add(domain);
      this.implied.push(kept(domain));
    }
  }

  private filterOf(count: number, ...groups: Iterable<string>[]): BloomFilter {
    const { normalize } = this;
    return BloomFilter.from(asKeys(...groups), {
      capacity: count || 1,
      errorRate: EXACT,
      normalize,
    });
  }
}

function onBothSides(keys: string[]): Error {
  const shown = keys.slice(0, SHOWN_KEYS).map((key) => quoted(bytesOf(key).toString()));
  const others = keys.length - shown.length;
  const all = shown.join(", ") + (others > 0 ? ` and ${plural(others, "other key")}` : "");
  return new Error(
    keys.length === 1
      ? `${all} is in the lists and in --except too: take it out of one of them`
      : `${all} are in the lists and in --except too: take each out of one of them`,
  );
}
