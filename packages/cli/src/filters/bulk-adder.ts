import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { hashBatches, type Sweep, sweeper } from "@bloomkit/core/internal/engine";
import { type KeyList, lengthOf } from "@bloomkit/lists/internal";
import type { Able } from "@bloomkit/tools/variants";
import { fitsAtFirst } from "../system/memory.js";
import { Adder } from "./capacity.js";
import { ThreadedSweep } from "./threaded-sweep.js";

/** Adds keys to a filter in memory, where the probes of a long list can wait for a sweep. */
export class BulkAdder extends Adder {
  private readonly state: FilterState;
  private sweep: Sweep | ThreadedSweep | undefined = undefined;
  /** How many of the sweep's new keys are in `added`. */
  private counted = 0;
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
    this.sweep ??= await this.startSweep();
    const { sweep } = this;
    if (!sweep) return super.addAll(keys);
    for (const batch of hashBatches(keys, this.state)) sweep.take(batch);
    if (sweep instanceof ThreadedSweep) await sweep.catchUp();
    this.seen += lengthOf(keys);
    this.countNew();
    if (this.isCheckDue) await this.finish();
  }

  override async finish(): Promise<void> {
    await this.sweep?.finish();
    this.countNew();
    [this.sweep, this.counted] = [undefined, 0];
    return super.finish();
  }

  private countNew(): void {
    const { count = 0 } = this.sweep ?? {};
    this.added += count - this.counted;
    this.counted = count;
  }

  private async startSweep(): Promise<Sweep | ThreadedSweep | undefined> {
    const { definition, tables } = this.state;
    const [rule, isForThread] = [{ kernel: definition.rule.kernel }, tables[0].shared];
    // Only the sweep writes to it, whichever thread that is on.
    const table = { ...tables[0], shared: false };
    const probe = this.isCounted ? "set" : "add";
    // Unless it is known to be long, a list is taken to go on for as long again as it has so far.
    const request = { probe, keys: isForThread ? Infinity : this.seen } as const;
    const thread = isForThread ? await ThreadedSweep.start({ rule, table, request }) : undefined;
    return thread ?? sweeper?.start(rule, table, { ...request, fits: this.fits });
  }
}
