/** Storage for one table of cells: 128 GiB. */
export const MAX_BITS = 0x100_0000_0000;
export const MAX_CAPACITY = MAX_BITS;
export const MIN_ERROR_RATE = 1e-15;
export const MAX_HASHES = 128;
export const MAX_SEGMENTS = 65_536;
/** 16 MiB of bits, or 64 MiB of 4-bit counters. */
export const MAX_SEGMENT_CELLS = 2 ** 27;

/**
 * What a segment's cell count must be a multiple of. With at most 21 significant bits in the
 * count, its product with a 32-bit draw is exact in a double, so positions match integer arithmetic.
 */
export function cellGranule(cells: number): number {
  return cells > 2 ** 21 ? 64 : 1;
}
