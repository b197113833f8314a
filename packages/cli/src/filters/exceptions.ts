import type { Key } from "@bloomkit/core";
import { domainsOf } from "@bloomkit/domains";
import { plural, quoted } from "@bloomkit/tools/wording";
import { DOMAIN } from "../formats/domain-names.js";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { bytesOfKeyAt, lengthOf, type Rows } from "../input/rows.js";
import { trimmedEnd, trimmedStart } from "../input/trim.js";
import { warn } from "../terminal/messages.js";
import { refuseIfPastBound } from "./memory.js";

const SHOWN_KEYS = 10;
// Keys are kept as their bytes in Latin-1, which is the cheapest way to keep millions.
const kept = (text: string): string => Buffer.from(text).toString("latin1");
const bytesOf = (key: string): Buffer => Buffer.from(key, "latin1");

/** The keys that a filter must never match. */
export class Exceptions {
  private readonly named: string[] = [];
  /** What else `check` asks about for a named key: its whole line, `www.`, its parent domains and its front page. */
  private readonly implied: string[] = [];
  /** Those that are implied already, as millions of names share each. */
  private readonly topLevels = new Set<string>();
  /** The named keys that are in the lists too. */
  private readonly listed = new Set<string>();

  static async read(lists: string[], options: InputOptions): Promise<Exceptions> {
    const exceptions = new Exceptions();
    // With a column named, `check` asks for no whole rows.
    const asksLines = options.column === undefined;
    for await (const rows of readRows(lists, options, { unnamed: "build", isAside: true })) {
      exceptions.take(rows, asksLines);
      refuseIfPastBound("the keys of --except are held in memory");
    }
    if (exceptions.count === 0) warn("--except has no keys");
    return exceptions;
  }

  get count(): number {
    return this.named.length;
  }

  /** What the build takes for their hashes, and to sort them. */
  get bytesInBuild(): number {
    return 48 * (this.named.length + this.implied.length);
  }

  *keys(): Generator<Key> {
    for (const group of [this.named, this.implied]) for (const key of group) yield bytesOf(key);
  }

  /** The key at this index of `keys()` is in the lists too. An implied one is then just left out. */
  noteMember(index: number): void {
    if (index < this.count) this.listed.add(this.named[index]);
  }

  refuseMembers(): void {
    if (this.listed.size > 0) throw onBothSides([...this.listed]);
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
    const host = kept(name.toLowerCase());
    this.implied.push(`https://${host}/`, `https://www.${host}/`);
    for (const domain of domainsOf(`www.${name}`)) {
      if (domain === name || this.topLevels.has(domain)) continue;
      if (!domain.includes(".")) this.topLevels.add(domain);
      this.implied.push(kept(domain));
    }
  }
}

function onBothSides(keys: string[]): Error {
  const shown = keys.slice(0, SHOWN_KEYS).map((key) => quoted(bytesOf(key).toString()));
  const others = keys.length - shown.length;
  const all = shown.join(", ") + (others > 0 ? ` and ${plural(others, "other key")}` : "");
  return new Error(
    keys.length === 1
      ? `${all} is in the lists and in --except too: take it out of one of them, as --allow does`
      : `${all} are in the lists and in --except too: take each out of one of them, as --allow does`,
  );
}
