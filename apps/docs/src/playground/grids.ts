import { type FilterState, stateOf } from "@bloomkit/core/internal";
import type { Query } from "@bloomkit/core/internal/format";
import { digestOf } from "@bloomkit/core/internal/keys";
import {
  type AskedTable,
  bitAt,
  limbAt,
  type Table,
  tableOver,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import type { Session } from "./session.js";

export interface Cell {
  value: number;
  /** Whether the key in focus probes it, and in a shifting filter as which half of a pair. */
  probe?: "base" | "shifted";
}

/** One table of a filter, as far as the page draws it. */
export interface Grid {
  cells: Cell[];
  total: number;
  capacity: number;
  /** All the cells that the key in focus probes, drawn or not. */
  probes: number[];
  offset?: number;
}

const MAX_DRAWN = 1024;

function valueAt({ views: [segment], cellBits }: Table, cell: number): number {
  let value = 0;
  for (let bit = 0; bit < cellBits; bit++) {
    value += (bitAt(segment, cell * cellBits + bit) & 1) * 2 ** bit;
  }
  return value;
}

/** The real probe's answer for the key in focus, in one table. */
type Ask = (table: AskedTable) => number;

/** Runs a probe on a table whose bits are whatever `bitsAt` says. Gives its answer, and the cells that it read. */
function askOver(
  ask: Ask,
  table: Table,
  bitsAt: (bit: number, width: number) => number,
): [number, number[]] {
  const read = new Set<number>();
  const noting = (bit: number, width: number): number => {
    for (let at = bit; at < bit + width; at++) read.add(Math.floor(at / table.cellBits));
    return bitsAt(bit, width);
  };
  const answer = ask(tableOver(table, table.index, [{ bitsAt: noting }]));
  return [answer, [...read].sort((a, b) => a - b)];
}

/** Where keys mark cells: those without any one of which a full table no longer finds the key. */
function markedCells(ask: Ask, table: Table): number[] {
  const { cellBits } = table;
  const fullBut = (cell: number) => (bit: number, width: number) => {
    let value = 0;
    for (let i = 0; i < width; i++) value |= Number(Math.floor((bit + i) / cellBits) !== cell) << i;
    return value;
  };
  return askOver(ask, table, fullBut(-1))[1].filter(
    (cell) => askOver(ask, table, fullBut(cell))[0] === 0,
  );
}

/** Where keys leave fingerprints: all the cells that the probe reads if it finds them empty. */
function searchedCells(ask: Ask, table: Table): number[] {
  const justTheTrailer = (bit: number, width: number): number =>
    bit < 8 * trailerAt(table) ? 0 : limbAt(table.views[0], bit, width);
  return askOver(ask, table, justTheTrailer)[1].filter((cell) => cell < table.cells);
}

/** The distance at which a key's probes pair up. */
function offsetOf(probes: number[]): number | undefined {
  const pairsUp = (offset: number): boolean =>
    probes.every((at) => probes.includes(at + offset) || probes.includes(at - offset));
  return Array.from({ length: 24 }, (_, i) => i + 1).find(pairsUp);
}

/** The tables of a session's filter, with the cells of `key` marked. */
export function gridsOf(session: Session, key: string | undefined): Grid[] {
  const { definition, hashing, tables } = stateOf<FilterState>(session.filter);
  const { has, lookUp }: Record<string, Query> = definition.rule.probes;
  const ask: Ask = (table) => (has ?? lookUp)(table, digestOf(key ?? "", hashing), 0, [table]);
  // Cells of fingerprints are followed by a trailer, where others are followed by more cells.
  const hasTrailer = definition.checkTrailer !== undefined;
  const later = session.futures().map((filter) => stateOf<FilterState>(filter).tables);
  return tables.map((table, stage) => {
    const probes = key === undefined ? [] : (hasTrailer ? searchedCells : markedCells)(ask, table);
    const offset = session.exhibit.paired && probes.length > 0 ? offsetOf(probes) : undefined;
    const roleOf = (at: number): Cell["probe"] =>
      offset && !probes.includes(at + offset) ? "shifted" : "base";
    const stepsLeft = (at: number): number =>
      later.filter((then) => then[stage] && valueAt(then[stage], at)).length;
    const total = table.cells + (hasTrailer ? 0 : table.spill);
    const cells = Array.from({ length: Math.min(total, MAX_DRAWN) }, (_, at) => ({
      value: later.length > 0 ? stepsLeft(at) : valueAt(table, at),
      probe: probes.includes(at) ? roleOf(at) : undefined,
    }));
    return { cells, total, capacity: table.capacity, probes, offset };
  });
}
