import { formatCount } from "@bloomkit/tools/wording";
import type { Filter } from "./exhibits.js";

/** What is truly known of a key that was added at some time. */
export interface Truth {
  /** How many of its adds have been neither deleted nor left to expire. */
  count: number;
  /** The highest area that it was added to. */
  area: number;
  addedAt: number;
}

export const quoted = (key: string): string =>
  `“${key.length > 60 ? `${key.slice(0, 60)}…` : key}”`;

/** The filter's own answer for a key, and then how that stands beside the truth. */
export function verdictOn(filter: Filter, key: string, truth: Truth | undefined): string {
  if (!filter.has(key)) {
    return truth?.count
      ? "The filter says no to it, which is wrong: a delete of some other key took what it had stored."
      : "The filter says no to it, so it is certainly absent.";
  }
  const area = "areaOf" in filter ? filter.areaOf(key) : undefined;
  const count = "count" in filter ? filter.count(key) : undefined;
  const says = `The filter says yes to it${area ? `, in area ${area}` : ""}${count ? `, with a count of ${count}` : ""}`;
  if (!truth?.count)
    return `${says}. That is a false positive, as it ${truth ? "is no longer there" : "was never added"}.`;
  if (area && area !== truth.area)
    return `${says}. It belongs in area ${truth.area}, but keys of higher areas have overwritten all its cells.`;
  if (!count || count === truth.count) return `${says}, which is right.`;
  const cause =
    count > truth.count
      ? "all its cells are shared or full"
      : "a counter stops at 15, and a wrong delete lowers it";
  return `${says}. The true count is ${formatCount(truth.count)}, but ${cause}.`;
}
