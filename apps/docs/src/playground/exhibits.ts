export const AREAS = 4;
export const TTL_SECONDS = 80;

/** How the playground shows a variant. */
export interface Exhibit {
  /** How to read its drawing. */
  legend: string;
  /** Whether its cells' values are worth reading. */
  numbered?: boolean;
  /** Whether a key's cells come in pairs. */
  paired?: boolean;
}

const CELLS = "Each key marks a few cells, and is absent if any of them is empty.";

/** By the variants' names. */
export const EXHIBITS: Record<string, Exhibit> = {
  standard: { legend: `Each square is a cell of one bit. ${CELLS}` },
  counting: { legend: `Each square is a cell that counts. ${CELLS}`, numbered: true },
  cuckoo: {
    legend:
      "Each square is a cell for one key's fingerprint, which may be in either of two runs of four cells.",
  },
  fuse: {
    legend:
      "Each square is a cell that holds a number. A key's three numbers combine to give its fingerprint.",
  },
  expiring: {
    legend: `Each square is a cell for one key's fingerprint, and shows the tens of seconds that it has left. Keys live for ${TTL_SECONDS} to ${1.125 * TTL_SECONDS} seconds, on a clock that moves only when you wait.`,
    numbered: true,
  },
  scalable: {
    legend: `Each square is a cell of one bit. ${CELLS} When one stage is full, a larger one opens.`,
  },
  shifting: {
    legend: `Each square is a cell of one bit, and keys mark them in pairs. ${CELLS}`,
    paired: true,
  },
  spatial: {
    legend: `Each square is a cell that holds an area's number. ${CELLS}`,
    numbered: true,
  },
};
