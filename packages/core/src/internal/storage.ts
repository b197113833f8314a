// From a hash to cells, and what a table's cells say of it.

export { nextDraw, reduce, segmentDraw } from "../hash/positions.js";
export { bitAt, hasBits, hasKey, setBit, setBits } from "../storage/bits.js";
export {
  fieldAt,
  fingerprint,
  LIMB_BITS,
  limbAt,
  MAX_FIELD_BITS,
  MAX_FIELD_CELLS,
  setField,
  setLimb,
  trailerAt,
  trailerCells,
} from "../storage/fields.js";
export { cellBytes, type Shape, segmentBytes, totalCells } from "../storage/shape.js";
export {
  estimateKeys,
  estimateOverlap,
  estimateRate,
  fillOf,
  loadOf,
  meanOverFill,
  overlapOf,
} from "../storage/statistics.js";
export {
  type AskedTable,
  allocateTable,
  bytesAt,
  clearCells,
  copyCells,
  type Segment,
  segmentIndex,
  segmentOf,
  type Table,
  tableOf,
  tableOver,
} from "../storage/table.js";
export { countOccupied, orInto, popcount, wordsOf } from "../storage/words.js";
