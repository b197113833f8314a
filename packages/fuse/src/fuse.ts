import { checkTrailers, type Definition, FilterState } from "@bloomkit/core/internal";
import { isWhole } from "@bloomkit/core/internal/checks";
import { checkField, checkFieldTable, checkUnused, damaged } from "@bloomkit/core/internal/format";
import { checkErrorRate, MAX_CAPACITY } from "@bloomkit/core/internal/sizing";
import { Build, type FuseFilterOptions } from "./build.js";
import { MOST_STRETCH_BITS } from "./placing.js";
import { MATCHING } from "./rule.js";
import { LEAST_STRETCH_BITS, likelyShape } from "./sizing.js";

export const FUSE: Definition<FuseFilterOptions & { capacity?: number }, FilterState<"has">> = {
  name: "fuse",
  can: [],
  options: ["errorRate", "except", "seed", "normalize"],
  // Its true size follows from its keys, so this is for planning alone.
  size: ({ capacity = 1, errorRate }) => ({
    tables: [likelyShape(capacity, checkErrorRate(errorRate))],
    parameters: [capacity],
  }),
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
  rule: MATCHING,
  open: (header) => new FilterState(FUSE, header),
  afterLoad: checkTrailers,
  traits: ["size", "bits", "segments", "byteLength"],
  build: (options, members) => new Build(FUSE, options, members),
};
