import { blocksBySegment } from "@bloomkit/buckets";
import { FilterFullError } from "@bloomkit/core";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import type { Storage } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import type { Table } from "@bloomkit/core/internal/storage";
import { type Clock, stepOf } from "./clock.js";
import { Adding, Asking, type TimedTables } from "./operations.js";
import type { Stamping } from "./rule.js";
import { overflowShape } from "./sizing.js";
import { STEP, TTL } from "./tags.js";
import { backdate, TimedTable } from "./timed-table.js";

/** An expiring filter's tables, which come and go, and its time. Its `cells` are the main table's. */
export class ExpiringState extends FilterState<Stamping> implements TimedTables {
  readonly main: TimedTable;
  all: readonly TimedTable[] = [];
  /** A reading that has been caught up with. Thousands of calls may see the same one. */
  private lastReading = Number.NaN;

  constructor(
    definition: Definition<object, ExpiringState>,
    header: Header,
    public clock: Clock,
    storage?: Storage,
  ) {
    const [first, ...overflow] = header.tables;
    super(definition, { ...header, tables: [first] }, { storage });
    this.main = new TimedTable(this.cells);
    const others = overflow.map((shape, i) => new TimedTable(this.allocate([shape], i + 1)));
    this.restart([this.main, ...others], this.parameters[STEP]);
    this.operations = { ...this.operations, add: new Adding(this), has: new Asking(this) };
  }

  /** Catches up with the clock. True if that moved time on, so that keys may have expired. */
  tick(): boolean {
    const { clock } = this;
    const reading = clock();
    return reading !== this.lastReading && this.advanceTo(reading);
  }

  /** Opens a table for keys that the others have no room for. */
  grow(): TimedTable {
    let table: TimedTable;
    try {
      table = new TimedTable(
        this.allocate([overflowShape(this.tables)], this.all.length, { isBusy: true }),
      );
    } catch (cause) {
      const message = `the filter is past its capacity, and cannot grow: ${(cause as Error).message}`;
      throw new FilterFullError(message, { cause });
    }
    this.restart([...this.all, table], this.parameters[STEP]);
    return table;
  }

  override clear(): void {
    const { clock } = this;
    const step = stepOf(clock(), this.parameters[TTL]);
    this.wipes++;
    for (const table of this.all) table.clear();
    this.lastReading = Number.NaN;
    this.restart([this.main], step);
  }

  override copyFrom(original: ExpiringState): void {
    super.copyFrom(original);
    this.clock = original.clock;
    for (const [i, table] of this.all.entries()) table.entries = original.all[i].entries;
  }

  protected override blocksAfter(header: Header<Table>): Generator<Uint8Array, void> {
    return blocksBySegment(header, (copy, table) =>
      backdate(copy, table, header.parameters[STEP], this.parameters[STEP]),
    );
  }

  /** Time stands still while the clock is behind the latest that it has shown. */
  private advanceTo(reading: number): boolean {
    const { parameters } = this;
    const step = stepOf(reading, parameters[TTL]);
    this.lastReading = reading;
    if (step <= parameters[STEP]) return false;
    for (const table of this.all) table.expire(parameters[STEP], step);
    let kept = this.all.length;
    while (kept > 1 && this.all[kept - 1].entries === 0) kept--;
    this.restart(this.all.slice(0, kept), step);
    return true;
  }

  private restart(all: readonly TimedTable[], step: number): void {
    this.parameters[STEP] = step;
    this.all = all;
    this.tables = all.map(({ table }) => table);
    for (const table of all) table.enter(step);
  }
}
