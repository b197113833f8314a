import KERNEL from "assembly:../assembly/kernel.ts";
import type { Rule } from "@bloomkit/core/internal/engine";
import {
  byteAt,
  LIMB_BITS,
  limbAt,
  reduce,
  segmentDraw,
  type Table,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import { type Layout, locate, secondCell, thirdCell } from "./placing.js";

// A key matches if its three cells XOR to its fingerprint. assembly/kernel.ts is the same rule.

const place = /* @__PURE__ */ new Int32Array(3);
const layout: Layout = { stretchBits: 0, attempt: 0 };

/** The XOR of one limb, which starts at bit `from`, of the three cells in `place`. */
function sumOfLimbs(segment: DataView, cellBits: number, from: number): number {
  const width = Math.min(cellBits - from, LIMB_BITS);
  const second = secondCell(place[0], place[1], layout.stretchBits);
  const third = thirdCell(place[0], place[1], layout.stretchBits);
  return (
    limbAt(segment, Math.imul(place[0], cellBits) + from, width) ^
    limbAt(segment, Math.imul(second, cellBits) + from, width) ^
    limbAt(segment, Math.imul(third, cellBits) + from, width)
  );
}

export function matches(table: Table, s: number, h1: number, h2: number): boolean {
  const { cellBits } = table;
  const segment = table.only ?? table.views[reduce(s, table.segments / 2 ** 32)];
  layout.stretchBits = byteAt(segment, trailerAt(table));
  layout.attempt = byteAt(segment, trailerAt(table) + 1);
  if (layout.stretchBits === 0) return false;
  const highLimb = locate(table, layout, s, h1, h2, place, 0);
  if (sumOfLimbs(segment, cellBits, 0) !== place[2]) return false;
  return cellBits <= LIMB_BITS || sumOfLimbs(segment, cellBits, LIMB_BITS) === highLimb;
}

/** A second table, if there is one, turns away the named exceptions that match in the first. */
export const MATCHING: Rule<"has"> = {
  probes: {
    has(table, digests, at, tables) {
      const s = segmentDraw(digests[at | 3]);
      if (!matches(table, s, digests[at], digests[at | 1])) return 0;
      return Number(tables.length === 1 || matches(tables[1], s, digests[at], digests[at | 1]));
    },
  },
  kernel: KERNEL,
};
