import type { PackedKeys } from "@bloomkit/core";
import {
  keyAt,
  packed,
  type Rows,
  RowsBuilder,
  trimmedEnd,
  trimmedStart,
} from "@bloomkit/lists/internal";
import { plural, quoted } from "@bloomkit/tools/wording";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { joined } from "../input/rows.js";
import { refuseIfPastBound } from "../system/memory.js";
import { warn } from "../terminal/messages.js";
import { Relatives } from "./relatives.js";

const SHOWN_KEYS = 10;

const bytesOf = ({ bytes, starts }: PackedKeys): number => bytes.length + 8 * starts.length;

/** Each row as a key, trimmed. */
function wholeLines({ text, starts, ends }: Rows): PackedKeys {
  const rows = new RowsBuilder(text, starts.length);
  for (let i = 0; i < starts.length; i++) {
    const start = trimmedStart(text, starts[i], ends[i]);
    rows.key(start, trimmedEnd(text, start, ends[i]));
  }
  return packed(rows.build().keys);
}

/** The keys that a filter must never match. */
export class Exceptions {
  /** The named keys that are in the lists too. */
  private readonly listed = new Set<string>();

  /** The first `count` of the keys were named. The rest are what else `check` asks about for those. */
  private constructor(
    readonly keys: PackedKeys,
    readonly count: number,
  ) {}

  static async read(lists: string[], options: InputOptions): Promise<Exceptions> {
    const [named, implied]: PackedKeys[][] = [[], []];
    const relatives = new Relatives();
    for await (const rows of readRows(lists, options, { unnamed: "build", isAside: true })) {
      const keys = packed(rows.keys);
      named.push(keys);
      implied.push(relatives.of(keys));
      // With a column named, `check` asks for no whole rows.
      if (options.column === undefined && (options.comments || !rows.areLines))
        implied.push(wholeLines(rows));
      // They are copied into one list at the end.
      const bytes = [...named, ...implied].reduce((sum, part) => sum + bytesOf(part), 0);
      refuseIfPastBound("the keys of --except are held in memory", bytes);
    }
    const count = named.reduce((sum, keys) => sum + keys.starts.length, 0);
    if (count === 0) warn("--except has no keys");
    return new Exceptions(joined([...named, ...implied]), count);
  }

  /** What the build takes for their hashes, and to sort them. */
  get bytesInBuild(): number {
    return 48 * this.keys.starts.length;
  }

  /** The key at this index is in the lists too. An implied one is then just left out. */
  noteMember(index: number): void {
    if (index < this.count) this.listed.add(keyAt(this.keys, index));
  }

  refuseMembers(): void {
    const { size } = this.listed;
    if (size === 0) return;
    const shown = [...this.listed].slice(0, SHOWN_KEYS).map(quoted).join(", ");
    const others = size > SHOWN_KEYS ? ` and ${plural(size - SHOWN_KEYS, "other key")}` : "";
    const [are, each] = size === 1 ? ["is", "it"] : ["are", "each"];
    throw new Error(
      `${shown}${others} ${are} in the lists and in --except too: take ${each} out of one of them, as --allow does`,
    );
  }
}
