// Every query reads its cells through these two, so that it can also run on a segment that is in a
// file. The stand-in has a method of its own name: if one call site met both it and a DataView, V8
// would stop inlining the DataView's, and filters in memory would slow down.

/** A segment that is not in memory. */
export interface StandIn {
  /** The little-endian number in `length` bytes. */
  fetch(offset: number, length: 1 | 4): number;
}

type Segment = DataView & Partial<StandIn>;

export const byteAt = (segment: Segment, offset: number): number =>
  segment.fetch ? segment.fetch(offset, 1) : segment.getUint8(offset);

export const wordAt = (segment: Segment, offset: number): number =>
  segment.fetch ? segment.fetch(offset, 4) : segment.getInt32(offset, true);
