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
  private mayHaveThread = true;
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
    const { rule } = this.state.definition;
    const [table] = this.state.tables;
    const probe = this.isCounted ? "set" : "add";
    // Only `storageFor` shares a filter, and only for a long list. Any other is taken to go on for as long again.
    const request = { probe, keys: table.shared ? Infinity : this.seen } as const;
    const thread =
      table.shared && this.mayHaveThread && (await ThreadedSweep.start(table, request));
    if (thread) return thread;
    this.mayHaveThread = false;
    return sweeper?.start(rule, { ...table, shared: false }, { ...request, fits: this.fits });
  }
}
