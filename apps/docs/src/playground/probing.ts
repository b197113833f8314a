import { eachEntry, rowOf } from "@bloomkit/compressed/internal/entries";
import { type FilterState, stateOf } from "@bloomkit/core/internal";
import type { Query } from "@bloomkit/core/internal/format";
import { digestOf } from "@bloomkit/core/internal/keys";
import {
  bitAt,
  segmentDraw,
  type Table,
  tableOver,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import type { Exhibit, Filter } from "./exhibits.js";

// A key's cells are found by watching the filter's own probe, so no rule is stated again here.

/** One table of a filter. The page's lists are too short to need a second segment. */
export interface Probed {
  total: number;
  capacity: number;
  valueAt(cell: number): number;
  /** The cells that decide the answer for the key in focus, in order. */
  probes: number[];
  /** Whether this table says yes to the key. */
  isFound: boolean;
  /** Those of the probed cells that have the key's entry, where it has one. */
  holders?: number[];
}

/** Says whether a bit reads as set, given its cell and its true value. */
type Disguise = (cell: number, isSet: number) => number;

function probeTable(
  table: Table,
  query: Query,
  digest: Int32Array | undefined,
  keeps: Exhibit["keeps"],
): Probed {
  const { cellBits, capacity, views } = table;
  const areMarks = keeps === "marks" || keeps === "pairs";
  // Marks spill into further cells, where fingerprints are followed by a trailer.
  const total = areMarks ? table.cells + table.spill : (8 * trailerAt(table)) / cellBits;
  const numberAt = (start: number, width: number, disguise: Disguise): number => {
    let value = 0;
    for (let bit = start + width - 1; bit >= start; bit--) {
      const [cell, isSet] = [Math.floor(bit / cellBits), bitAt(views[0], bit) & 1];
      value = 2 * value + (cell < total ? disguise(cell, isSet) : isSet);
    }
    return value;
  };
  const asItIs: Disguise = (_, isSet) => isSet;
  const finds = (disguise: Disguise): boolean => {
    const bitsAt = (bit: number, width: number): number => numberAt(bit, width, disguise);
    const disguised = tableOver(table, table.index, [{ bitsAt }]);
    return !!digest && query(disguised, digest, 0, [disguised]) > 0;
  };

  // A probe goes on to the end if it meets only marks, or no entry.
  const read = new Set<number>();
  finds((cell) => Number(read.add(cell) && areMarks));
  const probes = [...read]
    .filter((cell) => !areMarks || !finds((other) => Number(other !== cell)))
    .sort((a, b) => a - b);
  const holds = (cell: number): boolean => finds((other, isSet) => (other === cell ? isSet : 0));
  return {
    total,
    capacity,
    valueAt: (cell) => numberAt(cell * cellBits, cellBits, asItIs),
    probes,
    isFound: finds(asItIs),
    holders: keeps === "entry" ? probes.filter(holds) : undefined,
  };
}

/** The tables of a filter, with the cells of `key`. */
export function probe(filter: Filter, keeps: Exhibit["keeps"], key: string | undefined): Probed[] {
  const { definition, hashing, tables, parameters } = stateOf<FilterState>(filter);
  const digest = key === undefined ? undefined : digestOf(key, hashing).slice();
  const { has, lookUp }: Record<string, Query> = definition.rule.probes;
  if (keeps !== "row")
    return tables.map((table) => probeTable(table, has ?? lookUp, digest, keeps));

  const [[{ views, capacity }], bandRows] = [tables, parameters[2]];
  const entries = new Uint32Array(rowOf(-1, bandRows) + 1);
  eachEntry(views[0], parameters, (row) => entries[row]++);
  const probes = digest ? [rowOf(segmentDraw(digest[3]), bandRows)] : [];
  const isFound = key !== undefined && filter.has(key);
  const valueAt = (row: number): number => entries[row];
  return [
    { total: entries.length, capacity, valueAt, probes, isFound, holders: isFound ? probes : [] },
  ];
}
