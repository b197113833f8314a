import { FilterFullError, type Keys, type Normalization } from "@bloomkit/core";
import { type KeyList, keyAt } from "@bloomkit/lists/internal";
import { RedisScalableBloomFilter } from "@bloomkit/redis";
import { USUAL, VARIANTS } from "@bloomkit/tools/variants";
import { formatCount, formatRate, quoted } from "@bloomkit/tools/wording";
import { warn } from "../terminal/messages.js";

type Eventually<T> = T | Promise<T>;

/** What the commands need of a filter, whether it is in memory or in Redis. */
export interface Target {
  readonly capacity: number;
  readonly errorRate: number;
  readonly normalize: Normalization;
  addEach(keys: Keys): Eventually<Uint8Array>;
  hasEach(keys: Keys): Eventually<Uint8Array>;
  estimatedCount(): Eventually<number>;
  currentErrorRate(): Eventually<number>;
}

export function countOnes(answers: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < answers.length; i++) count += answers[i];
  return count;
}

/** The fewest keys that a filter can be holding: its estimate, less the estimate's noise. */
export async function leastCount(filter: Pick<Target, "estimatedCount">): Promise<number> {
  const estimate = await filter.estimatedCount();
  return Math.max(0, 0.997 * estimate - 2 * Math.sqrt(estimate));
}

/** Past their capacity some variants grow, or refuse keys. */
function keepsItsRate(filter: object): boolean {
  const { can = [] } = VARIANTS.find(({ Class }) => filter instanceof Class) ?? {};
  return (
    filter instanceof RedisScalableBloomFilter || can.includes("grow") || can.includes("refuse")
  );
}

export async function warnIfOverfull(
  filter: Pick<Target, "capacity" | "errorRate" | "currentErrorRate">,
  count: number,
  advice = "",
): Promise<boolean> {
  if (count <= filter.capacity || keepsItsRate(filter)) return false;
  const reached = formatRate(await filter.currentErrorRate());
  warn(
    `the filter is past its capacity of ${formatCount(filter.capacity)} keys: its error rate is now ${reached}, against the ${formatRate(filter.errorRate)} it was sized for${advice}`,
  );
  return true;
}

/** Adds keys to a filter, and warns on passing its capacity, and again at the end if it went on. */
export class Adder {
  seen = 0;
  added = 0;
  isOverfull = false;
  private warnedAt = -1;

  /** `before` is how many keys the filter holds already. */
  constructor(
    protected readonly filter: Target,
    protected readonly before: number,
  ) {}

  async addEach(keys: KeyList): Promise<Uint8Array> {
    const answers = await this.answersFor(keys);
    this.seen += answers.length;
    this.added += countOnes(answers);
    // These answers cannot be had again, and whatever fails here will fail the next call too.
    if (this.isCheckDue) await this.finish().catch(() => {});
    return answers;
  }

  /** For keys whose answers nobody needs. The filter may lack them until `finish`. */
  async addAll(keys: KeyList): Promise<void> {
    await this.addEach(keys);
  }

  protected get isCheckDue(): boolean {
    return this.warnedAt < 0 && this.before + this.added > this.filter.capacity;
  }

  /** A key's index in its batch would mean nothing to the user. */
  private async answersFor(keys: KeyList): Promise<Uint8Array> {
    try {
      return await this.filter.addEach(keys);
    } catch (error) {
      if (!(error instanceof FilterFullError && "index" in error)) throw error;
      const cause = error.message.replace(` (at index ${error.index})`, "");
      error.message = `${quoted(keyAt(keys, error.index as number))} was refused: ${cause}`;
      throw error;
    }
  }

  async finish(): Promise<void> {
    if (this.warnedAt === this.added) return;
    this.warnedAt = this.added;
    this.isOverfull = await warnIfOverfull(this.filter, this.before + this.added);
  }
}

/** Others may be filling a shared filter, so it is measured again this often while keys come. */
const RECHECK_MS = 10_000;
/** It is measured again when this share of its capacity has come here, too. */
const RECHECK_SHARE = 1 / 8;
const SHARED_ADVICE = `, and it climbs with each key. Start a filter with a larger --capacity, or with --type ${USUAL.unsized}, which grows`;

/** Adds keys to a filter in Redis, and warns once when it is past its capacity, whoever has filled it. */
export class SharedAdder extends Adder {
  private checked = { at: performance.now(), seen: 0 };

  override async finish(): Promise<void> {
    if (this.isOverfull) return;
    this.checked = { at: performance.now(), seen: this.seen };
    const count = Math.max(this.before + this.added, await leastCount(this.filter));
    this.isOverfull = await warnIfOverfull(this.filter, count, SHARED_ADVICE);
  }

  protected override get isCheckDue(): boolean {
    const { checked, filter } = this;
    return (
      super.isCheckDue ||
      this.seen - checked.seen > RECHECK_SHARE * filter.capacity ||
      performance.now() - checked.at > RECHECK_MS
    );
  }
}
