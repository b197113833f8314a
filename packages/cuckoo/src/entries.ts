import { FilterFullError, type Key } from "@bloomkit/core";
import {
  type Answers,
  addUntilRefused,
  allocateCells,
  atIndex,
  type Batch,
  type Cells,
  chosenEngine,
  copiesOf,
  digestOf,
  type Engine,
  type FilterState,
  type Hashing,
  type Header,
  type Operation,
  REFUSED,
  SLOTS,
  type Table,
} from "@bloomkit/core/internal";
import { type Cuckoo, ENTRIES } from "./rule.js";

const MOST_COPIES = 2 * SLOTS;

/** Why the key of this hash was refused. */
function refusalOf({ tables: [table], size }: Entries, h: Int32Array, w: number): FilterFullError {
  if (copiesOf(table, h, w) === MOST_COPIES) {
    return new FilterFullError(
      `this key has been added too many times: a cuckoo filter holds at most ${MOST_COPIES} copies of one key, or of keys that share its fingerprint, and a counting filter holds any number`,
    );
  }
  const full = `the filter is full at ${size} entries, with a capacity of ${table.capacity}`;
  return new FilterFullError(
    size < table.capacity
      ? `${full}, as copies of one key take more room than distinct keys: make one with a larger capacity, or use a counting filter`
      : `${full}: make one with a larger capacity, in which each repeat of a key counts too`,
  );
}

class Adding implements Operation {
  private readonly add: Operation;

  constructor(
    private readonly entries: Entries,
    private readonly cells: Cells<Cuckoo>,
  ) {
    this.add = cells.operations.add;
  }

  ofKey(key: Key): number {
    const { entries } = this;
    const answer = this.add.ofKey(key);
    if (answer === REFUSED) throw refusalOf(entries, digestOf(key, entries.hashing), 0);
    entries.size++;
    return answer;
  }

  ofDigest(h: Int32Array, w: number): number {
    const answer = this.add.ofDigest(h, w);
    if (answer === REFUSED) throw refusalOf(this.entries, h, w);
    this.entries.size++;
    return answer;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const added = addUntilRefused(this.cells, batch, out, at);
    this.entries.size += added;
    if (added < batch.size) {
      throw atIndex(refusalOf(this.entries, batch.digests, 4 * added), batch.first + added);
    }
  }
}

class Removing implements Operation {
  constructor(
    private readonly entries: Entries,
    private readonly remove: Operation,
  ) {}

  ofKey(key: Key): number {
    return this.counted(this.remove.ofKey(key));
  }

  ofDigest(h: Int32Array, w: number): number {
    return this.counted(this.remove.ofDigest(h, w));
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.remove.ofBatch(batch, out, at);
    for (let i = 0; i < batch.size; i++) this.counted(out[at + i]);
  }

  private counted(removed: number): number {
    this.entries.size -= removed;
    return removed;
  }
}

/** The state of a cuckoo filter. Its size is not stored, so that a stream cannot disagree with it. */
export class Entries implements FilterState<Cuckoo> {
  readonly variant = "cuckoo";
  readonly parameters: number[] = [];
  readonly engine: Engine | undefined = chosenEngine();
  readonly hashing: Hashing;
  readonly tables: readonly Table[];
  readonly accelerated: boolean;
  readonly operations: Record<Cuckoo, Operation>;
  size = 0;

  constructor({ hashing, tables: shapes }: Pick<Header, "hashing" | "tables">) {
    const cells = allocateCells({ shapes, firstIndex: 0, rule: ENTRIES, hashing }, this.engine);
    const { has, remove } = cells.operations;
    this.hashing = hashing;
    this.tables = cells.tables;
    this.accelerated = cells.accelerated;
    this.operations = { add: new Adding(this, cells), has, remove: new Removing(this, remove) };
  }
}
