import {
  type Definition,
  FILTER_OPTIONS,
  type FilterState,
  type Membership,
} from "@bloomkit/core/internal";
import { sizeByModel } from "@bloomkit/core/internal/sizing";
import { openBits } from "./bits.js";
import { blockedModel } from "./blocked-model.js";
import { BLOCKS } from "./blocks.js";
import { BLOCKED_FORM } from "./forms.js";
import type { BloomFilterOptions } from "./standard.js";

export const BLOCKED: Definition<
  BloomFilterOptions,
  FilterState<Membership>
> = /* @__PURE__ */ (() => ({
  ...BLOCKED_FORM,
  can: ["add", "merge"],
  options: /* @__PURE__ */ FILTER_OPTIONS.concat("shared"),
  loadOptions: ["shared"],
  size: (options) => sizeByModel(blockedModel(), options),
  rule: BLOCKS,
  open: (header, options) => openBits(BLOCKED, header, options),
}))();
