import { viewOf } from "@bloomkit/core/internal/format";
import { type Shape, type Table, tableOf } from "@bloomkit/core/internal/storage";

/**
 * A table whose segments are not in memory. `reach` gives one, which is valid until it gives another. That
 * suits work that goes through the segments in order, and is done with each before the next.
 */
export function lazyTable(
  shape: Shape,
  index: number,
  reach: (segment: number) => Uint8Array,
): Table {
  const lazily = <T>(form: (bytes: Uint8Array) => T): T[] =>
    new Proxy(new Array(shape.segments).fill(undefined), {
      get(list, name) {
        const segment = typeof name === "string" ? Number(name) : Number.NaN;
        return Number.isNaN(segment) ? Reflect.get(list, name) : form(reach(segment));
      },
    });
  const table = tableOf(shape, index, [new Uint8Array()]);
  return Object.assign(table, {
    data: lazily((bytes) => bytes),
    views: lazily(viewOf),
    only: undefined,
  });
}
