import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { hashBatches, type Sweep, sweeper } from "@bloomkit/core/internal/engine";
import { type KeyList, lengthOf } from "@bloomkit/lists/internal";
import type { Able } from "@bloomkit/tools/variants";
import { fitsAtFirst } from "../system/memory.js";
import { Adder } from "./capacity.js";

/** Adds keys to a filter in memory, where the probes of a long list can wait for a sweep. */
export class BulkAdder extends Adder {
  private readonly state: FilterState;
  private sweep: Sweep | undefined = undefined;
  private readonly fits = fitsAtFirst();

  /** With `isCounted` the filter was made for these very keys, so it does not matter which of them are new. */
  constructor(
    filter: Able<"add">,
    before: number,
    private readonly isCounted = false,
  ) {
    super(filter, before);
    this.state = stateOf(filter);
  }

  override async addAll(keys: KeyList): Promise<void> {
    this.sweep ??= this.startSweep();
    const { sweep } = this;
    if (!sweep) return super.addAll(keys);
    const before = sweep.count;
    for (const batch of hashBatches(keys, this.state)) sweep.take(batch);
    this.seen += lengthOf(keys);
    this.added += sweep.count - before;
    if (this.isCheckDue) await this.finish();
  }

  override finish(): Promise<void> {
    const { sweep } = this;
    if (sweep) {
      const before = sweep.count;
      sweep.finish();
      this.added += sweep.count - before;
      this.sweep = undefined;
    }
    return super.finish();
  }

  /** A list is taken to go on for as long again as it has so far, so a short one never pays for a sweep. */
  private startSweep(): Sweep | undefined {
    const { definition, tables } = this.state;
    const probe = this.isCounted ? "set" : "add";
    return sweeper?.start(definition.rule, tables[0], { probe, keys: this.seen, fits: this.fits });
  }
}
