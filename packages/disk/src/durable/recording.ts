import type { Key } from "@bloomkit/core";
import type { FilterState } from "@bloomkit/core/internal";
import type { Answers, Batch, DigestOperation, Operation } from "@bloomkit/core/internal/engine";
import { digestOf, type Hashing } from "@bloomkit/core/internal/keys";
import { type Change, KINDS } from "./frames.js";
import type { Journal } from "./journal.js";
import type { PendingChanges } from "./pending.js";

/** An operation that notes each change that it makes. */
class Recording implements Operation {
  private readonly pending: PendingChanges;

  /** A key is a change if its answer is at least `least`. */
  constructor(
    private readonly operation: DigestOperation,
    private readonly hashing: Hashing,
    private readonly journal: Journal,
    private readonly kind: number,
    private readonly least: number,
  ) {
    this.pending = journal.pending;
  }

  ofKey(key: Key): number {
    this.journal.makeRoom(1);
    const digest = digestOf(key, this.hashing);
    const answer = this.operation.ofDigest(digest, 0);
    if (answer >= this.least) this.pending.push(this.kind, digest, 0);
    return answer;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.journal.makeRoom(batch.size);
    try {
      this.operation.ofBatch(batch, out, at);
    } catch (error) {
      // The keys before a refused one are in.
      const { index = batch.first } = error as { index?: number };
      this.note(batch.digests, index - batch.first, out, at);
      throw error;
    }
    this.note(batch.digests, batch.size, out, at);
  }

  private note(digests: Int32Array, count: number, out: Answers, at: number): void {
    const { pending, kind, least } = this;
    for (let i = 0; i < count; i++) if (out[at + i] >= least) pending.push(kind, digests, 4 * i);
  }
}

/** Has all that changes a filter go through its journal. Its queries stay as they are. */
export function recordChanges(state: FilterState<string>, journal: Journal): void {
  const { definition, operations, hashing } = state;
  // Where keys can be deleted, a repeat is a change too.
  const leastAnswers = { add: definition.can.includes("delete") ? 0 : 1, remove: 1 };
  const recorded = Object.keys(definition.rule.probes).map((name) => {
    const operation = operations[name] as DigestOperation;
    if (!(name in leastAnswers)) return [name, operation];
    const change = name as Change;
    return [name, new Recording(operation, hashing, journal, KINDS[change], leastAnswers[change])];
  });
  state.operations = Object.fromEntries(recorded);
  state.guard = (change) => {
    throw new TypeError(
      `a durable filter cannot ${change}: close it, and change its file with loadFile and saveFile`,
    );
  };
}
