import type { Key } from "@bloomkit/core";
import type { Membership } from "@bloomkit/core/internal";
import { atIndex } from "@bloomkit/core/internal/checks";
import {
  type Answers,
  type Batch,
  BatchPart,
  type Cells,
  type DigestOperation,
  type Operation,
} from "@bloomkit/core/internal/engine";
import { digestOf, type Hashing } from "@bloomkit/core/internal/keys";

// These look up the filter's stages at each call, because it may grow in the middle of a batch.

/** What the operations need of a scalable filter. */
export interface Stages {
  readonly hashing: Hashing;
  /** The newest group of stages, and those before it. */
  readonly cells: Cells<Membership>;
  readonly older: readonly Cells<Membership>[];
  readonly room: number;
  countKeys(added: number): void;
  grow(): void;
}

let part: BatchPart | undefined;

/** Puts the keys whose answer so far is 0 to an operation, which answers for them. */
function askTheRest(operation: Operation, batch: Batch, out: Answers, at: number): void {
  part ??= new BatchPart();
  for (let i = 0; i < batch.size; i++) if (out[at + i] === 0) part.take(batch.digests, i);
  part.ask(operation, out, at);
}

function inOlder({ older }: Stages, digests: Int32Array, at: number): number {
  for (let i = older.length - 1; i >= 0; i--)
    if (older[i].operations.has.ofDigest(digests, at) === 1) return 1;
  return 0;
}

function restInOlder({ older }: Stages, batch: Batch, out: Answers, at: number): void {
  for (let i = older.length - 1; i >= 0; i--) askTheRest(older[i].operations.has, batch, out, at);
}

/** A scalable filter's `has`. */
export class Asking implements DigestOperation {
  constructor(private readonly stages: Stages) {}

  ofKey(key: Key): number {
    const { older, cells, hashing } = this.stages;
    return older.length === 0
      ? cells.operations.has.ofKey(key)
      : this.ofDigest(digestOf(key, hashing), 0);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return (
      this.stages.cells.operations.has.ofDigest(digests, at) || inOlder(this.stages, digests, at)
    );
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.stages.cells.operations.has.ofBatch(batch, out, at);
    restInOlder(this.stages, batch, out, at);
  }
}

/** A scalable filter's `add`. Only a key that is in no stage uses up room. */
export class Adding implements DigestOperation {
  constructor(private readonly stages: Stages) {}

  ofKey(key: Key): number {
    const { stages } = this;
    if (stages.older.length > 0 || stages.room === 0) {
      return this.ofDigest(digestOf(key, stages.hashing), 0);
    }
    const fresh = stages.cells.operations.add.ofKey(key);
    stages.countKeys(fresh);
    return fresh;
  }

  ofDigest(digests: Int32Array, at: number): number {
    const { stages } = this;
    if (inOlder(stages, digests, at) === 1) return 0;
    if (stages.room === 0) {
      if (stages.cells.operations.has.ofDigest(digests, at) === 1) return 0;
      stages.grow();
    }
    const fresh = stages.cells.operations.add.ofDigest(digests, at);
    stages.countKeys(fresh);
    return fresh;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { stages } = this;
    if (stages.room < batch.size) {
      this.oneByOne(batch, out, at);
      return;
    }
    if (stages.older.length === 0) stages.cells.operations.add.ofBatch(batch, out, at);
    else this.pastOlder(batch, out, at);
    let added = 0;
    for (let i = 0; i < batch.size; i++) added += out[at + i];
    stages.countKeys(added);
  }

  private oneByOne({ digests, size, first }: Batch, out: Answers, at: number): void {
    let i = 0;
    try {
      for (; i < size; i++) out[at + i] = this.ofDigest(digests, 4 * i);
    } catch (error) {
      throw atIndex(error, first + i);
    }
  }

  /** Adds the keys that no older group has to the newest. */
  private pastOlder(batch: Batch, out: Answers, at: number): void {
    const known = new Uint8Array(batch.size);
    restInOlder(this.stages, batch, known, 0);
    out.set(known, at);
    askTheRest(this.stages.cells.operations.add, batch, out, at);
    for (let i = 0; i < batch.size; i++) out[at + i] -= known[i];
  }
}
