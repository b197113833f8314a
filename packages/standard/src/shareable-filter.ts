// biome-ignore-all lint/complexity/noThisInStatic: attach builds whichever subclass it is called on.

import {
  definitionOf,
  type FilterClass,
  FixedFilter,
  filterAround,
  stateOf,
  tableIn,
} from "@bloomkit/core/internal";
import { kindOf, refusal } from "@bloomkit/core/internal/checks";
import type { Cells } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { bytesAt, type Table } from "@bloomkit/core/internal/storage";

declare const opaque: unique symbol;

/** What `share()` gives and `attach()` takes. Post it to a worker: it copies no bits. */
export interface SharedHandle {
  readonly [opaque]: true;
}

/** What another thread needs to work on a filter's cells. It survives `postMessage`. */
type SharedCells = Header<Table> & Pick<Cells<never>, "sharedMemories">;

/** A handle that was copied as plain data would give a filter that no other thread sees. */
function isStillShared({ tables }: SharedCells): boolean {
  const buffer = tables?.[0]?.views?.[0]?.buffer;
  return kindOf(buffer) === "SharedArrayBuffer" && buffer === bytesAt(tables[0], 0).buffer;
}

/** A filter of single bits that are only ever set, which threads can therefore share without locks. */
export abstract class ShareableFilter extends FixedFilter {
  /**
   * Opens the filter that another thread passed through `share()`. Both threads then add to and query
   * the same bits, with no locks, and no key is lost when they add at once.
   */
  static attach<F>(this: FilterClass<F>, handle: SharedHandle): F {
    const cells = handle as unknown as SharedCells;
    const definition = definitionOf(this);
    const { name } = definition;
    if (cells?.variant !== name) throw refusal("handle", `from a ${name} filter's share()`, handle);
    if (!isStillShared(cells)) {
      throw new TypeError(
        "handle has lost its shared memory: pass it by postMessage or workerData",
      );
    }
    return filterAround(this, definition.open(cells, { shared: true, attachTo: cells }));
  }

  /**
   * A handle to this filter for another thread's `attach()`. Pass it by `postMessage` or `workerData`.
   *
   * @throws `TypeError` unless the filter was made or loaded with `shared: true`.
   */
  share(): SharedHandle {
    if (!tableIn(this).shared) {
      throw new TypeError("share() needs a filter that was made or loaded with shared: true");
    }
    const { variant, hashing, tables, parameters } = stateOf(this);
    const { sharedMemories } = stateOf(this).cells;
    const cells: SharedCells = { variant, hashing, tables, parameters, sharedMemories };
    return cells as unknown as SharedHandle;
  }
}
