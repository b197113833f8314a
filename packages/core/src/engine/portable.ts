import { digestOf } from "../hash/hash-key.js";
import type { Hashing, Key } from "../keys/key.js";
import type { Table } from "../storage/table.js";
import { allocateTable } from "../storage/table.js";
import type {
  Answers,
  Batch,
  CellRequest,
  Cells,
  DigestOperation,
  Engine,
  Probe,
  Rule,
} from "./engine.js";

/** An operation in plain TypeScript. */
export class PortableOperation implements DigestOperation {
  private readonly table: Table;

  constructor(
    private readonly probe: Probe,
    private readonly tables: readonly Table[],
    private readonly hashing: Hashing,
    private readonly prefetch?: Rule<never>["prefetch"],
  ) {
    this.table = tables[0];
  }

  ofKey(key: Key): number {
    return this.probe(this.table, digestOf(key, this.hashing), 0, this.tables);
  }

  ofDigest(digests: Int32Array, at: number): number {
    return this.probe(this.table, digests, at, this.tables);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { probe, table, tables } = this;
    const { digests, size } = batch;
    this.prefetch?.(table, batch, out, at);
    for (let i = 0; i < size; i++) out[at + i] = probe(table, digests, i << 2, tables);
  }
}

/** An operation for each probe of a rule. */
export function operationsOf<Name extends string>(
  rule: Rule<Name>,
  bind: (name: Name) => DigestOperation,
): Record<Name, DigestOperation> {
  const names = Object.keys(rule.probes) as Name[];
  return Object.fromEntries(names.map((name) => [name, bind(name)])) as Record<
    Name,
    DigestOperation
  >;
}

/** Cells in the engine if it will have them, and otherwise in typed arrays. */
export function allocateCells<Name extends string>(
  request: CellRequest<Name>,
  engine: Engine | undefined,
): Cells<Name> {
  const { shapes, firstIndex, rule, hashing, attachTo, shared } = request;
  const inEngine = engine?.allocate(request);
  if (inEngine) return inEngine;
  const tables =
    attachTo?.tables ?? shapes.map((shape, i) => allocateTable(shape, firstIndex + i, shared));
  const bind = (name: Name): DigestOperation =>
    new PortableOperation(rule.probes[name], tables, hashing, rule.prefetch);
  const operations = operationsOf(rule, bind);
  return { tables, operations, accelerated: false, sharedMemories: attachTo?.sharedMemories };
}
