import { addUntilRefused, blocksBySegment, copiesOf, REFUSED, SLOTS } from "@bloomkit/buckets";
import { FilterFullError, type Key } from "@bloomkit/core";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import { atIndex } from "@bloomkit/core/internal/checks";
import type { Answers, Batch, CellOptions, DigestOperation } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { digestOf } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";
import type { Cuckoo } from "./rule.js";

const MOST_COPIES = 2 * SLOTS;

/** Why the key of this hash was refused. */
function refusalOf(
  { tables: [table], size }: CuckooState,
  digests: Int32Array,
  at: number,
): FilterFullError {
  if (copiesOf(table, digests, at) === MOST_COPIES) {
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

class Adding implements DigestOperation {
  constructor(private readonly state: CuckooState) {}

  ofKey(key: Key): number {
    const { state } = this;
    const answer = state.cells.operations.add.ofKey(key);
    if (answer === REFUSED) throw refusalOf(state, digestOf(key, state.hashing), 0);
    state.size++;
    return answer;
  }

  ofDigest(digests: Int32Array, at: number): number {
    const { state } = this;
    const answer = state.cells.operations.add.ofDigest(digests, at);
    if (answer === REFUSED) throw refusalOf(state, digests, at);
    state.size++;
    return answer;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { state } = this;
    const added = addUntilRefused(state.cells, batch, out, at);
    state.size += added;
    if (added < batch.size) {
      throw atIndex(refusalOf(state, batch.digests, 4 * added), batch.first + added);
    }
  }
}

class Removing implements DigestOperation {
  constructor(private readonly state: CuckooState) {}

  ofKey(key: Key): number {
    const removed = this.state.cells.operations.remove.ofKey(key);
    this.state.size -= removed;
    return removed;
  }

  ofDigest(digests: Int32Array, at: number): number {
    const removed = this.state.cells.operations.remove.ofDigest(digests, at);
    this.state.size -= removed;
    return removed;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { state } = this;
    state.cells.operations.remove.ofBatch(batch, out, at);
    for (let i = 0; i < batch.size; i++) state.size -= out[at + i];
  }
}

class Operations {
  readonly add: Adding;
  readonly remove: Removing;
  private readonly ofCells: CuckooState["cells"]["operations"];

  constructor(state: CuckooState) {
    this.add = new Adding(state);
    this.remove = new Removing(state);
    this.ofCells = state.cells.operations;
  }

  /** It changes if the cells move into the engine. */
  get has(): DigestOperation {
    return this.ofCells.has;
  }
}

/** A cuckoo filter's cells, and how many entries they have. */
export class CuckooState extends FilterState<Cuckoo> {
  /** It is not stored, so that a stream cannot disagree with it. */
  size = 0;

  constructor(definition: Definition<object, CuckooState>, header: Header, options: CellOptions) {
    super(definition, header, options);
    this.operations = new Operations(this);
  }

  override clear(): void {
    super.clear();
    this.size = 0;
  }

  override copyFrom(original: CuckooState): void {
    super.copyFrom(original);
    this.size = original.size;
  }

  protected override blocksAfter(header: Header<Table>): Generator<Uint8Array, void> {
    return blocksBySegment(header);
  }
}
