import type { AnyFilter } from "@bloomkit/tools/variants";

export type Filter = Extract<AnyFilter, { has: unknown }>;

export const AREAS = 4;
export const TTL_SECONDS = 80;

/** How the playground shows a variant. */
export interface Exhibit {
  /** How to read its drawing. */
  legend: string;
  /**
   * What a key has in its cells: a mark in each, marks in pairs, an entry in one, numbers that combine, or an
   * entry in a row that is not stored as a cell.
   */
  keeps: "marks" | "pairs" | "entry" | "numbers" | "row";
  /** The number to write in a cell that is in use, given the filter's stored parameters. */
  label?(value: number, parameters: readonly number[]): number;
  /** What one of its tables is called, if it can have several. */
  part?: string;
}

const MARKS = "Each key marks a few cells, and is absent if any of them is empty.";
const SLOTS =
  "A key's fingerprint is in one of eight cells, and the others are free for other keys.";

/** By the variants' names. */
export const EXHIBITS: Record<string, Exhibit> = {
  standard: { legend: `Each square is a cell of one bit. ${MARKS}`, keeps: "marks" },
  counting: {
    legend: `Each square is a cell that counts. ${MARKS}`,
    keeps: "marks",
    label: Number,
  },
  cuckoo: { legend: `Each square is a cell for one fingerprint. ${SLOTS}`, keeps: "entry" },
  fuse: {
    legend:
      "Each square is a cell that holds a number, and looks empty if that is 0. A key is present if its three numbers combine to give its fingerprint.",
    keeps: "numbers",
  },
  compressed: {
    legend:
      "Each square is a row, and shows how many entries it has. A key is present if its row has an entry with its fingerprint. Only the entries are stored, and a patch names those that came or went.",
    keeps: "row",
    label: Number,
  },
  expiring: {
    legend: `Each square is a cell for one fingerprint, and shows the tens of seconds that it has left. ${SLOTS} Keys live for ${TTL_SECONDS} to ${1.125 * TTL_SECONDS} seconds, on a clock that moves only when you wait. When one table is full, another opens.`,
    keeps: "entry",
    // An entry ends in the number of its step of time, modulo 16, and lives for nine steps.
    label: (entry, [, step]) => 9 - ((step - entry) & 15),
    part: "Table",
  },
  scalable: {
    legend: `Each square is a cell of one bit. A key marks a few cells of the newest stage, and is present if any one stage has all its cells marked. When a stage is full, a larger one opens.`,
    keeps: "marks",
    part: "Stage",
  },
  shifting: {
    legend: `Each square is a cell of one bit, and keys mark them in pairs. ${MARKS}`,
    keeps: "pairs",
  },
  spatial: {
    legend: `Each square is a cell that holds an area's number, and a higher number overwrites a lower. ${MARKS}`,
    keeps: "marks",
    label: Number,
  },
};
