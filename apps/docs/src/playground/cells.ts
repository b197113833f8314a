import {
  adopt,
  allocateTable,
  bitAt,
  cellAt,
  digestOf,
  type FilterState,
  feedBytes,
  fieldAt,
  load,
  SLOTS,
  segmentDraw,
  spotOf,
  type Table,
  trailerAt,
  variantOf,
} from "@bloomkit/core/internal";
import { STEPS, TAG_BITS, TAG_MASK } from "../../../../packages/expiring/src/tags.js";
import { place, secondCell, thirdCell } from "../../../../packages/fuse/src/placing.js";
import type { Filter } from "./session.js";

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

function stateOf(filter: Filter): FilterState {
  const variant = variantOf(filter.constructor);
  return feedBytes(
    load(variant, (header) => variant.allocate(header, false)),
    filter.toBytes(),
  );
}

/** The variants whose cells hold fingerprints, and whose spill is a trailer. */
const hasFields = ({ variant }: FilterState): boolean =>
  ["cuckoo", "expiring", "fuse"].includes(variant);

function valueAt(state: FilterState, table: Table, position: number): number {
  const {
    views: [segment],
    cellBits,
  } = table;
  if (!hasFields(state)) {
    return cellBits === 1 ? bitAt(segment, position) & 1 : cellAt(segment, position, cellBits);
  }
  const field = fieldAt(segment, position, cellBits);
  if (state.variant !== "expiring" || field === 0) return field;
  return STEPS + 1 - ((segment.getUint8(trailerAt(table)) - field) & TAG_MASK);
}

/** Has the real package add the key to an empty twin whose last table is `stage`, and sees what it set. */
function markedCells(filter: Filter, state: FilterState, stage: number, key: string): number[] {
  const tables = state.tables.slice(0, stage + 1);
  // A scalable filter's last parameter is how full its last stage is.
  const parameters = state.variant === "scalable" ? state.parameters.with(-1, 0) : state.parameters;
  const empty = variantOf(filter.constructor).allocate({ ...state, tables, parameters }, false);
  const twin = adopt<{ add(key: string, area: number): boolean }>(filter.constructor, empty);
  twin.add(key, 1);
  const { cells, spill } = empty.tables[stage];
  return Array.from({ length: cells + spill }, (_, at) => at).filter((at) =>
    valueAt(state, empty.tables[stage], at),
  );
}

/** Copies of one key fill both of its buckets. */
function bucketCells(table: Table, h: Int32Array, tagBits: number): number[] {
  const spot = spotOf(allocateTable(table), h, 0, tagBits);
  const cells = Array.from({ length: 2 * SLOTS }, () => {
    const cell = spot.makeRoom();
    spot.write(cell, 0);
    return cell;
  });
  return cells.sort((a, b) => a - b);
}

function fuseCells(table: Table, h: Int32Array): number[] {
  const [stretchBits, attempt] = table.data[0].subarray(trailerAt(table));
  if (stretchBits === 0) return [];
  const words = Int32Array.of(segmentDraw(h[3]), h[0], h[1]);
  place(table, { stretchBits, attempt }, words, 0);
  return [
    words[0],
    ...[secondCell, thirdCell].map((cell) => cell(words[0], words[1], stretchBits)),
  ];
}

function probesOf(filter: Filter, state: FilterState, stage: number, key: string): number[] {
  if (!hasFields(state)) return markedCells(filter, state, stage, key);
  const [table, h] = [state.tables[stage], digestOf(key, state.hashing)];
  if (state.variant === "fuse") return fuseCells(table, h);
  return bucketCells(table, h, state.variant === "expiring" ? TAG_BITS : 0);
}

/** The distance at which a shifting filter's probes pair up. */
function offsetOf(probes: number[]): number | undefined {
  const pairsUp = (offset: number): boolean =>
    probes.every((at) => probes.includes(at + offset) || probes.includes(at - offset));
  return Array.from({ length: 24 }, (_, i) => i + 1).find(pairsUp);
}

export function gridsOf(filter: Filter, key: string | undefined): Grid[] {
  const state = stateOf(filter);
  return state.tables.map((table, stage) => {
    const probes = key === undefined ? [] : probesOf(filter, state, stage, key);
    const offset = state.variant === "shifting" && probes.length > 0 ? offsetOf(probes) : undefined;
    const roleOf = (at: number): Cell["probe"] =>
      offset && !probes.includes(at + offset) ? "shifted" : "base";
    const total = table.cells + (hasFields(state) ? 0 : table.spill);
    const cells = Array.from({ length: Math.min(total, MAX_DRAWN) }, (_, at) => ({
      value: valueAt(state, table, at),
      probe: probes.includes(at) ? roleOf(at) : undefined,
    }));
    return { cells, total, capacity: table.capacity, probes, offset };
  });
}
