import {
  type Definition,
  FILTER_OPTIONS,
  FilterState,
  type Membership,
} from "@bloomkit/core/internal";
import { chanceOfAny, sizeByModel } from "@bloomkit/core/internal/sizing";
import { popcount, totalCells, wordsOf } from "@bloomkit/core/internal/storage";
import { blockedModel } from "./blocked-model.js";
import { BLOCKS } from "./blocks.js";
import { BLOCK_BITS, BLOCKED_FORM } from "./forms.js";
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
  open: (header, options) => new FilterState(BLOCKED, header, options),
  // A key's probes often meet in so small a block, so it marks fewer than `hashes` bits.
  marksOfKey: ({ hashes }) => BLOCK_BITS * chanceOfAny(1 / BLOCK_BITS, hashes),
  currentRate(table) {
    const blocksWith = new Float64Array(BLOCK_BITS + 1);
    for (const segment of table.data) {
      const words = wordsOf(segment);
      for (let start = 0; start < words.length; start += BLOCK_BITS / 32) {
        let set = 0;
        for (let i = 0; i < BLOCK_BITS / 32; i++) set += popcount(words[start + i]);
        blocksWith[set]++;
      }
    }
    const sum = blocksWith.reduce(
      (total, blocks, set) => total + blocks * (set / BLOCK_BITS) ** table.hashes,
      0,
    );
    return sum / (totalCells(table) / BLOCK_BITS);
  },
}))();
