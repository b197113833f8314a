import { isWhole } from "@bloomkit/core/internal/checks";
import {
  checkField,
  checkFieldTable,
  checkUnused,
  damaged,
  type QueryForm,
} from "@bloomkit/core/internal/format";
import { MAX_CAPACITY } from "@bloomkit/core/internal/sizing";
import {
  type AskedTable,
  LIMB_BITS,
  limbAt,
  reduce,
  type Segment,
  segmentDraw,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import {
  type Layout,
  LEAST_STRETCH_BITS,
  locate,
  MOST_STRETCH_BITS,
  secondCell,
  thirdCell,
} from "./placing.js";

// A key matches if its three cells XOR to its fingerprint. assembly/kernel.ts is the same rule.

const place = /* @__PURE__ */ new Int32Array(3);
const layout: Layout = { stretchBits: 0, attempt: 0 };

/** The XOR of one limb, which starts at bit `from`, of the three cells in `place`. */
function sumOfLimbs(segment: Segment, cellBits: number, from: number): number {
  const width = Math.min(cellBits - from, LIMB_BITS);
  const second = secondCell(place[0], place[1], layout.stretchBits);
  const third = thirdCell(place[0], place[1], layout.stretchBits);
  return (
    limbAt(segment, Math.imul(place[0], cellBits) + from, width) ^
    limbAt(segment, Math.imul(second, cellBits) + from, width) ^
    limbAt(segment, Math.imul(third, cellBits) + from, width)
  );
}

export function matches(table: AskedTable, s: number, h1: number, h2: number): boolean {
  const { cellBits } = table;
  const segment = table.only ?? table.views[reduce(s, table.segments / 2 ** 32)];
  const trailer = limbAt(segment, 8 * trailerAt(table), 16);
  layout.stretchBits = trailer & 255;
  layout.attempt = trailer >> 8;
  if (layout.stretchBits === 0) return false;
  const highLimb = locate(table, layout, s, h1, h2, place, 0);
  if (sumOfLimbs(segment, cellBits, 0) !== place[2]) return false;
  return cellBits <= LIMB_BITS || sumOfLimbs(segment, cellBits, LIMB_BITS) === highLimb;
}

export const FUSE_FORM: QueryForm = {
  name: "fuse",
  parameters: { "the number of keys": (name, value) => checkField(name, value, 0, MAX_CAPACITY) },
  mostTables: 2,
  checkTable: (table) => checkFieldTable(table, 1, 3),
  // A stretch that is too long would send queries outside their segment.
  checkTrailer(trailer, segment, { cells }, { parameters: [keys] }) {
    checkUnused(trailer, segment, 2);
    const [bits] = trailer;
    if (bits === 0) return;
    if (keys === 0) throw damaged(`it claims no keys, and segment ${segment} has some`);
    if (!isWhole(bits, LEAST_STRETCH_BITS, MOST_STRETCH_BITS) || 3 * 2 ** bits > cells) {
      throw damaged(
        `segment ${segment} has ${cells} cells, which do not suit stretches of 2^${bits}`,
      );
    }
  },
  // A second table, if there is one, turns away the named exceptions that match in the first.
  has(table, digests, at, tables) {
    const s = segmentDraw(digests[at | 3]);
    if (!matches(table, s, digests[at], digests[at | 1])) return 0;
    return Number(tables.length === 1 || matches(tables[1], s, digests[at], digests[at | 1]));
  },
};
