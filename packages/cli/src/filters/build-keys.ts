import { type KeyList, keyAt, lengthOf, type Spellings } from "@bloomkit/lists/internal";
import { formatCount, plural, quoted } from "@bloomkit/tools/wording";
import { isRegularFile } from "../input/bytes.js";
import { type InputOptions, isExact } from "../input/options.js";
import { inputsOf, type Purpose, readRows } from "../input/read-rows.js";
import { about, redact } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import type { Allowlist } from "./allowlist.js";

/** The keys that go into a filter file: those of the lists, less any that are allowed. */
export class BuildKeys {
  /** The first two keys and the last, as the latest pass gave them. */
  private readonly examples: string[] = [];
  /** How many keys the allowlist took out of the latest pass. */
  takenOut = 0;

  constructor(
    readonly lists: string[],
    private readonly options: InputOptions & { minKeys?: number },
    private readonly allowlist?: Allowlist,
  ) {}

  /** The number of keys, unless one of the lists can be read only once. */
  async count(): Promise<number | undefined> {
    for (const list of inputsOf(this.lists)) {
      if (!(await about(list, async () => isRegularFile(list)))) return undefined;
    }
    let count = 0;
    for await (const keys of this.pass({ unnamed: "build", counting: true }))
      count += lengthOf(keys);
    return count || 1;
  }

  /** Ends in an error if there are too few, so that nothing is saved. */
  async *batches(spellings?: Spellings): AsyncGenerator<KeyList> {
    const { minKeys = 0 } = this.options;
    let count = 0;
    for await (const keys of this.pass({ unnamed: "build", spellings })) {
      const length = lengthOf(keys);
      for (const i of new Set([0, 1, length - 1]))
        if (i >= 0 && i < length) this.examples[Math.min(count + i, 2)] = keyAt(keys, i);
      count += length;
      yield keys;
    }
    if (count >= minKeys) return;
    throw new Error(
      `the lists have ${plural(count, "key")}, but --min-keys asks for ${formatCount(minKeys)}, so nothing was written`,
    );
  }

  /** Shows a few of the keys that went in, unless they are taken as bytes, and so may be secrets. */
  async printExamples(subject: string): Promise<void> {
    if (isExact(this.options) || this.examples.length === 0) return;
    const examples = [...new Set(this.examples)].map(quoted).join(", ");
    await print(redact(`${subject} include ${examples}.`));
  }

  private async *pass(purpose: Purpose): AsyncGenerator<KeyList> {
    this.takenOut = 0;
    for await (const rows of readRows(this.lists, this.options, {
      ...purpose,
      keepsNoRows: true,
    })) {
      const [kept, takenOut] = this.allowlist?.sift(rows) ?? [rows.keys, 0];
      this.takenOut += takenOut;
      yield kept;
    }
  }
}
