import type { Key } from "../../keys/key.js";
import { cellBytes } from "../../storage/shape.js";
import { copyCells, type Table } from "../../storage/table.js";
import type {
  Answers,
  Batch,
  CellRequest,
  Cells,
  DigestOperation,
  RunningKernel,
} from "../engine.js";
import { allocateCells, operationsOf } from "../portable.js";
import { priceOf } from "./allowance.js";

/**
 * Cells that start on the portable path, and move into the engine once they have been used enough, so
 * that a filter which is used briefly and dropped never takes a WebAssembly memory. The tables and the
 * record of operations stay the same objects throughout.
 */
export class WaitingCells<Name extends string> implements Cells<Name> {
  readonly tables: readonly Table[];
  readonly operations: Record<Name, DigestOperation>;
  kernel: RunningKernel | undefined = undefined;
  /** How many more keys it takes before it tries to move. */
  keysLeft: number;
  private readonly quota: number;

  constructor(
    request: CellRequest<Name>,
    private readonly allocateInEngine: () => Cells<Name> | undefined,
  ) {
    const { tables, operations } = allocateCells(request, undefined);
    this.tables = tables;
    this.operations = operationsOf(
      request.rule,
      (name) => new WaitingOperation(this, name, operations[name]),
    );
    this.quota = priceOf(cellBytes(tables));
    this.keysLeft = this.quota;
  }

  get accelerated(): boolean {
    return this.kernel !== undefined;
  }

  expect(keys: number): void {
    if (keys >= this.keysLeft) this.moveIn();
  }

  /** True if the cells are now in the engine. After a refusal they wait as long again. */
  moveIn(): boolean {
    if (this.kernel) return true;
    const moved = this.allocateInEngine();
    this.keysLeft = moved ? 0 : this.quota;
    if (!moved) return false;
    copyCells(moved.tables, this.tables);
    for (const [i, table] of this.tables.entries()) Object.assign(table, moved.tables[i]);
    Object.assign(this.operations, moved.operations);
    this.kernel = moved.kernel;
    return true;
  }
}

/** Counts keys for its cells. It still works after their move, for a caller that is holding it. */
class WaitingOperation<Name extends string> implements DigestOperation {
  constructor(
    private readonly cells: WaitingCells<Name>,
    private readonly name: Name,
    private readonly portable: DigestOperation,
  ) {}

  ofKey(key: Key): number {
    return this.forKeys(1).ofKey(key);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return this.forKeys(1).ofDigest(digests, at);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.forKeys(batch.size).ofBatch(batch, out, at);
  }

  private forKeys(keys: number): DigestOperation {
    const { cells } = this;
    cells.keysLeft = Math.max(0, cells.keysLeft - keys);
    return cells.keysLeft === 0 && cells.moveIn() ? cells.operations[this.name] : this.portable;
  }
}
