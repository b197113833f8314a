import type { FilterOptions } from "@bloomkit/core";
import {
  type Definition,
  FILTER_OPTIONS,
  FilterState,
  type Membership,
} from "@bloomkit/core/internal";
import { checkByModel, sizeByModel } from "@bloomkit/core/internal/sizing";
import { meanOverFill } from "@bloomkit/core/internal/storage";
import { membershipModel } from "./models.js";
import { PAIRS } from "./pairs.js";
import { MAX_OFFSET } from "./windows.js";

export const SHIFTING: Definition<FilterOptions, FilterState<Membership>> = {
  name: "shifting",
  can: ["add", "merge"],
  options: FILTER_OPTIONS,
  size: (options) => sizeByModel(membershipModel(), options),
  checkTable: (table) => checkByModel(table, membershipModel()),
  rule: PAIRS,
  open: (header, options) => new FilterState(SHIFTING, header, options),
  currentRate: (table) =>
    meanOverFill(table, (fill) => {
      // Two bits are clear together more often than chance, as a key can set them together.
      const bothClear = (1 - fill) ** (2 - 1 / (2 * MAX_OFFSET));
      return Math.max(0, 2 * fill - 1 + bothClear) ** (table.hashes / 2);
    }),
};
