import { nextDraw, reduce, segmentIndex, type Table } from "@bloomkit/core/internal";

/** Core's `setBits`, for a table that other threads write to. */
export function setSharedBits(
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
): void {
  const { scale, hashes } = table;
  for (let i = 0; i < size; i++) {
    const bytes = table.data[segmentIndex(table.segments, h[(i << 2) | 3])];
    const h3 = h[(i << 2) | 2];
    let fresh = 1;
    // Atomic writes wait for memory one by one. A first pass of plain reads fetches it all at once.
    for (let pass = 0; pass < 2 && fresh; pass++) {
      let y = h[(i << 2) | 1];
      let x = h[i << 2];
      fresh = 0;
      for (let left = hashes; left; left--) {
        const position = reduce(x, scale);
        const mask = 1 << (position & 7);
        fresh |= mask & ~(pass ? Atomics.or(bytes, position >>> 3, mask) : bytes[position >>> 3]);
        x = nextDraw(x, y);
        y = (y + h3) | 0;
      }
    }
    out[at + i] = (0 - fresh) >>> 31;
  }
}
