import { type FilterState, stateOf } from "@bloomkit/core/internal";
import type { Probe } from "@bloomkit/core/internal/engine";
import { viewOf } from "@bloomkit/core/internal/format";
import { digestOf } from "@bloomkit/core/internal/keys";
import {
  allocateTable,
  bitAt,
  type Table,
  trailerAt,
  trailerCells,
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

/** Wide enough that each read of a fingerprint starts at a byte of its own. */
const WHOLE_WIDTH = 16;

function valueAt({ views: [segment], cellBits }: Table, cell: number): number {
  let value = 0;
  for (let bit = 0; bit < cellBits; bit++) {
    value += (bitAt(segment, cell * cellBits + bit) & 1) * 2 ** bit;
  }
  return value;
}

/** The real probe's answer for the key in focus, in one table. */
type Ask = (table: Table) => number;

/** The offsets of the bytes at which the probe reads. */
function readsOf(ask: Ask, table: Table): number[] {
  const offsets = new Set<number>();
  const view = table.views[0];
  const noting = (read: "getUint8" | "getInt32") => (at: number) => {
    offsets.add(at);
    return view[read](at, true);
  };
  const only = Object.assign(viewOf(table.data[0]), {
    getUint8: noting("getUint8"),
    getInt32: noting("getInt32"),
  });
  ask({ ...table, only });
  return [...offsets].sort((a, b) => a - b);
}

/** Where keys mark cells: those without any one of which a full table no longer finds the key. */
function markedCells(ask: Ask, table: Table): number[] {
  const { cellBits, cells, spill } = table;
  const full = allocateTable(table, table.index);
  const [bytes] = full.data;
  bytes.fill(255);
  const inWordAt = (offset: number): number[] =>
    Array.from({ length: 32 / cellBits }, (_, i) => (8 * offset) / cellBits + i);
  const isNeeded = (cell: number): boolean => {
    const at = (cell * cellBits) >>> 3;
    bytes[at] ^= (2 ** cellBits - 1) << ((cell * cellBits) & 7);
    const answer = ask(full);
    bytes[at] = 255;
    return answer === 0;
  };
  const read = new Set(readsOf(ask, full).flatMap(inWordAt));
  return [...read].filter((cell) => cell < cells + spill && isNeeded(cell));
}

/** Where keys leave fingerprints: all the cells that the probe reads in an empty table. */
function searchedCells(ask: Ask, table: Table): number[] {
  const shape = { ...table, cellBits: WHOLE_WIDTH, spill: trailerCells(WHOLE_WIDTH) };
  const empty = allocateTable(shape, table.index);
  empty.data[0].set(table.data[0].subarray(trailerAt(table)).subarray(0, 8), trailerAt(shape));
  const cells = readsOf(ask, empty).map((offset) => (8 * offset) / WHOLE_WIDTH);
  return cells.filter((cell) => cell < table.cells);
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
  const { has, lookUp }: Record<string, Probe> = definition.rule.probes;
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
