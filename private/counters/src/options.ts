import type { FilterOptions } from "@bloomkit/core";
import { FILTER_OPTIONS, type Outline } from "@bloomkit/core/internal";
import { checkChoice } from "@bloomkit/core/internal/checks";
import { badField } from "@bloomkit/core/internal/format";
import {
  checkByModel,
  type RateModel,
  STANDARD_MODEL,
  sizeByModel,
} from "@bloomkit/core/internal/sizing";

export type CounterBits = 4 | 8 | 16;

/** The options of a counting filter. Most programs give `capacity` and `errorRate`. */
export interface CountingFilterOptions extends FilterOptions {
  /**
   * The bits in each counter: 4, 8 or 16, which count to 15, 255 and 65,535. The default of 4 is
   * plenty unless the same key is added many times.
   */
  counterBits?: CounterBits;
}

const COUNTER_WIDTHS: readonly CounterBits[] = [4, 8, 16];

/** The standard model, with wider cells. */
export function counterModel(counterBits: unknown = 4): RateModel {
  return { ...STANDARD_MODEL, cellBits: checkChoice("counterBits", counterBits, COUNTER_WIDTHS) };
}

/** The counting filter, as far as it is the same in memory and in Redis. */
export function countingOutline(): Outline<CountingFilterOptions> {
  return {
    name: "counting",
    options: [...FILTER_OPTIONS, "counterBits"],
    size: (options) => sizeByModel(counterModel(options.counterBits), options),
    // The default is left out, so that options which had no width still suit other classes.
    ownOptions: ({ tables: [{ cellBits }] }) =>
      cellBits === 4 ? {} : { counterBits: cellBits as CounterBits },
    checkTable(table) {
      const width = COUNTER_WIDTHS.find((bits) => bits === table.cellBits);
      if (!width) throw badField("cellBits", table.cellBits, COUNTER_WIDTHS.join(" or "));
      checkByModel(table, counterModel(width));
    },
  };
}
