import { digestOf } from "../../hash/hash-key.js";
import type { Hashing, Key } from "../../keys/key.js";
import { segmentIndex } from "../../storage/table.js";
import { BatchPart } from "../answers.js";
import type { Answers, Batch, DigestOperation } from "../engine.js";

/** An operation on a table too large for one memory. Each key goes to the bank with its segment. */
export class RoutedOperation implements DigestOperation {
  private readonly parts: BatchPart[];

  constructor(
    private readonly banks: readonly DigestOperation[],
    private readonly segments: number,
    private readonly segmentsInBank: number,
    private readonly hashing: Hashing,
  ) {
    this.parts = banks.map(() => new BatchPart());
  }

  ofKey(key: Key): number {
    return this.ofDigest(digestOf(key, this.hashing), 0);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return this.banks[this.bankOf(digests[at | 3])].ofDigest(digests, at);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { parts, banks } = this;
    for (let i = 0; i < batch.size; i++) {
      parts[this.bankOf(batch.digests[4 * i + 3])].take(batch.digests, i);
    }
    for (let bank = 0; bank < banks.length; bank++) parts[bank].ask(banks[bank], out, at);
  }

  private bankOf(h4: number): number {
    return (segmentIndex(this.segments, h4) / this.segmentsInBank) | 0;
  }
}
