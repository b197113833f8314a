import KERNEL from "assembly:../assembly/cells.ts";
import {
  LIMB_BITS,
  limbAt,
  type Rule,
  reduce,
  segmentDraw,
  type Table,
  trailerAt,
} from "@bloomkit/core/internal";
import { KEY_WORDS } from "./key-set.js";
import { highLimb, type Layout, place, secondCell, thirdCell } from "./placing.js";

// A key matches if its three cells XOR to its fingerprint. assembly/cells.ts is the same rule.

const words = /* @__PURE__ */ new Int32Array(KEY_WORDS);
const layout: Layout = { stretchBits: 0, attempt: 0 };

/** The XOR of one limb, which starts at bit `from`, of the three cells in `words`. */
function sumOfLimbs(segment: DataView, cellBits: number, from: number): number {
  const width = Math.min(cellBits - from, LIMB_BITS);
  const limbOf = (cell: number): number => limbAt(segment, Math.imul(cell, cellBits) + from, width);
  const { stretchBits } = layout;
  return (
    limbOf(words[0]) ^
    limbOf(secondCell(words[0], words[1], stretchBits)) ^
    limbOf(thirdCell(words[0], words[1], stretchBits))
  );
}

export function matches(table: Table, s: number, h1: number, h2: number): boolean {
  const { cellBits } = table;
  const segment = table.only ?? table.views[reduce(s, table.segments / 2 ** 32)];
  layout.stretchBits = segment.getUint8(trailerAt(table));
  layout.attempt = segment.getUint8(trailerAt(table) + 1);
  if (layout.stretchBits === 0) return false;
  words[0] = s;
  words[1] = h1;
  words[2] = h2;
  const draw = place(table, layout, words, 0);
  if (sumOfLimbs(segment, cellBits, 0) !== words[2]) return false;
  return (
    cellBits <= LIMB_BITS || sumOfLimbs(segment, cellBits, LIMB_BITS) === highLimb(draw, cellBits)
  );
}

/** A second table, if there is one, turns away the named exceptions that match in the first. */
export const FUSE: Rule<"has"> = {
  probes: {
    has(table, h, w, tables) {
      const s = segmentDraw(h[w | 3]);
      if (!matches(table, s, h[w], h[w | 1])) return 0;
      return Number(tables.length === 1 || matches(tables[1], s, h[w], h[w | 1]));
    },
  },
  kernel: KERNEL,
};
