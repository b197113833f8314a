import type { Shape } from "./shape.js";
import type { Segment } from "./table.js";

// Cells of any width, packed end to end, for filters that keep a fingerprint of each key. A wide cell
// is handled as two limbs. assembly/fields.ts is the same, in one word.

/** As many bits as one 32-bit read holds, wherever in a byte they start. */
export const LIMB_BITS = 25;
const LIMB = 0x2000000;
export const MAX_FIELD_BITS = 50;
/** Few enough that a segment is quickly copied, and that its bits can be counted in 32. */
export const MAX_FIELD_CELLS = 0x800000;

export const limbAt = (segment: Segment, bit: number, width: number): number =>
  segment.bitsAt
    ? segment.bitsAt(bit, width)
    : (segment.getInt32(bit >>> 3, true) >>> (bit & 7)) & ((1 << width) - 1);

export function setLimb(segment: DataView, bit: number, width: number, value: number): void {
  const change = (limbAt(segment, bit, width) ^ value) << (bit & 7);
  segment.setInt32(bit >>> 3, segment.getInt32(bit >>> 3, true) ^ change, true);
}

export const fieldAt = (segment: Segment, cell: number, width: number): number => {
  const bit = Math.imul(cell, width);
  if (width <= LIMB_BITS) return limbAt(segment, bit, width);
  return (
    limbAt(segment, bit, LIMB_BITS) + LIMB * limbAt(segment, bit + LIMB_BITS, width - LIMB_BITS)
  );
};

export function setField(segment: DataView, cell: number, width: number, value: number): void {
  const bit = Math.imul(cell, width);
  setLimb(segment, bit, Math.min(width, LIMB_BITS), value & (LIMB - 1));
  if (width > LIMB_BITS)
    setLimb(segment, bit + LIMB_BITS, width - LIMB_BITS, Math.floor(value / LIMB));
}

/** A fingerprint of `width` bits, from the top bits of one draw and, if it is wide, of the next. */
export const fingerprint = (draw: number, next: number, width: number): number =>
  width <= LIMB_BITS
    ? draw >>> (32 - width)
    : (draw >>> (32 - LIMB_BITS)) + LIMB * (next >>> (32 + LIMB_BITS - width));

/** A segment ends in a trailer of 8 bytes or more, so that any cell can be read as part of a word. */
export const trailerCells = (width: number): number => Math.ceil(64 / width);

/** The offset of the trailer, whose bytes a variant may use. */
export const trailerAt = ({ cells, cellBits }: Shape): number => Math.imul(cells, cellBits) >>> 3;
