import type { FilterOptions } from "@bloomkit/core";
import {
  type Definition,
  FILTER_OPTIONS,
  FilterState,
  type Membership,
} from "@bloomkit/core/internal";
import { checkByModel, sizeByModel } from "@bloomkit/core/internal/sizing";
import { membershipModel } from "./models.js";
import { PAIRS } from "./pairs.js";

export const SHIFTING: Definition<FilterOptions, FilterState<Membership>> = {
  name: "shifting",
  can: ["add", "merge"],
  options: FILTER_OPTIONS,
  size: (options) => sizeByModel(membershipModel(), options),
  checkTable: (table) => checkByModel(table, membershipModel()),
  rule: PAIRS,
  open: (header, options) => new FilterState(SHIFTING, header, options),
};
