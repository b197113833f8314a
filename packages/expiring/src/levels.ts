import { FilterFullError } from "@bloomkit/core";
import {
  chosenEngine,
  type Engine,
  type FilterState,
  type Hashing,
  type Header,
  type Membership,
  type Operation,
  type Shape,
  type Table,
} from "@bloomkit/core/internal";
import { type Clock, stepOf, systemClock } from "./clock.js";
import { Level } from "./level.js";
import { Adding, Asking } from "./operations.js";
import { overflowShape } from "./sizing.js";
import { STEP, TTL } from "./tags.js";

/** The state of an expiring filter, whose tables come and go. */
export class Levels implements FilterState<Membership> {
  readonly variant = "expiring";
  readonly engine: Engine | undefined = chosenEngine();
  readonly hashing: Hashing;
  readonly parameters: number[];
  readonly operations: Record<Membership, Operation>;
  readonly accelerated: boolean;
  readonly main: Level;
  /** Both are replaced whole, so that a save in progress keeps its own list. */
  all: readonly Level[] = [];
  tables: readonly Table[] = [];
  clock: Clock = systemClock;
  /** A reading that has been caught up with. Thousands of calls may see the same one. */
  private lastReading = Number.NaN;

  constructor({ hashing, parameters, tables }: Omit<Header, "variant">) {
    this.hashing = hashing;
    this.parameters = [...parameters];
    this.use(tables.map((shape, i) => this.open(shape, i)));
    [this.main] = this.all;
    this.accelerated = this.main.cells.accelerated;
    this.operations = { add: new Adding(this), has: new Asking(this) };
  }

  /** Catches up with the clock. True if that moved time on, so that keys may have expired. */
  tick(): boolean {
    const { clock } = this;
    const reading = clock();
    return reading !== this.lastReading && this.advanceTo(reading);
  }

  /** Opens a table for keys that the others have no room for. */
  grow(): Level {
    let level: Level;
    try {
      level = this.open(overflowShape(this.tables), this.all.length);
    } catch (cause) {
      const message = `the filter is past its capacity, and cannot grow: ${(cause as Error).message}`;
      throw new FilterFullError(message, { cause });
    }
    this.use([...this.all, level]);
    return level;
  }

  clear(): void {
    const { clock } = this;
    const step = stepOf(clock(), this.parameters[TTL]);
    // A save in progress may still read the tables that go.
    for (const level of this.all) level.clear();
    this.lastReading = Number.NaN;
    this.restart(1, step);
  }

  /** Time stands still while the clock is behind the latest that it has shown. */
  private advanceTo(reading: number): boolean {
    const { parameters } = this;
    const step = stepOf(reading, parameters[TTL]);
    this.lastReading = reading;
    if (step <= parameters[STEP]) return false;
    for (const level of this.all) level.expire(parameters[STEP], step);
    let kept = this.all.length;
    while (kept > 1 && this.all[kept - 1].entries === 0) kept--;
    this.restart(kept, step);
    return true;
  }

  private restart(levels: number, step: number): void {
    this.parameters[STEP] = step;
    this.use(this.all.slice(0, levels));
    for (const level of this.all) level.enter(step);
  }

  private open(shape: Shape, index: number): Level {
    const level = new Level(shape, index, this.hashing, this.engine);
    level.enter(this.parameters[STEP]);
    return level;
  }

  private use(levels: readonly Level[]): void {
    this.all = levels;
    this.tables = levels.map((level) => level.table);
  }
}
