import { FilterFormatError } from "@bloomkit/core";
import { catalogLost, type Entry, isUploaded, lookUp } from "./catalog.js";
import { FilterLostError } from "./errors.js";
import type { Generation } from "./generation.js";

/**
 * How long a handle trusts its catalog entry. Reading it again keeps it from being evicted as idle,
 * and finds an upload that died before it deleted the old segments.
 */
const TRUST_MS = 2000;
/** The longest that calls wait for that. The catalog's node may be down while their own is not. */
const PATIENCE_MS = 500;

/** Keeps track of a filter's live generation, from one upload or rebuild to the next. */
export class Follower {
  private checkedAt = performance.now();
  private refreshedAt = 0;
  private checking: Promise<void> | undefined = undefined;

  constructor(private entry: Entry) {}

  get generation(): Generation {
    return this.entry.generation;
  }

  /** Moves to the live generation. An empty filter that was made after a loss is not this one, as it would deny every key. */
  async refresh(): Promise<void> {
    const { generation, lineage } = this.entry;
    const askedAt = performance.now();
    const live = await lookUp(generation.place, generation.form);
    if (!live || (live.lineage !== lineage && !isUploaded(live)))
      throw catalogLost(generation.place);
    // An answer that was overtaken by a later one is out of date.
    if (askedAt > this.refreshedAt && live.generation.version !== this.generation.version)
      this.entry = live;
    this.refreshedAt = Math.max(askedAt, this.refreshedAt);
    this.checkedAt = Math.max(askedAt, this.checkedAt);
  }

  /** What a call must wait for, if the entry is too old. A busy handle checks early, and never waits. */
  overdueCheck(): Promise<void> | undefined {
    const age = performance.now() - this.checkedAt;
    if (age < TRUST_MS / 2) return undefined;
    if (!this.checking) {
      this.checking = this.check().finally(() => {
        this.checking = undefined;
      });
      this.checking.catch(() => {});
    }
    return age < TRUST_MS ? undefined : this.checking;
  }

  /** Runs `work`, and runs it again on the successor if an upload has replaced the filter. */
  async onLive<T>(work: (generation: Generation) => Promise<T>): Promise<T> {
    await this.overdueCheck();
    for (;;) {
      const { generation } = this;
      try {
        return await work(generation);
      } catch (error) {
        if (!(error instanceof FilterLostError)) throw error;
        await this.refresh();
        if (this.generation === generation) throw error;
      }
    }
  }

  /** Fails only if the catalog answers, and says that this filter is gone. */
  private async check(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const impatience = new Promise((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS);
    });
    try {
      await Promise.race([this.refresh(), impatience]);
    } catch (error) {
      if (error instanceof FilterLostError || error instanceof FilterFormatError) throw error;
    } finally {
      clearTimeout(timer);
    }
    this.checkedAt = performance.now();
  }
}
