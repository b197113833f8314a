// biome-ignore-all lint/complexity/noThisInStatic: attach builds whichever subclass it is called on.
import type { FilterOptions } from "@bloomkit/core";
import {
  adopt,
  attachedState,
  checkFilterOptions,
  checkShared,
  type FilterClass,
  FixedFilter,
  headerFor,
  kindOf,
  type LocalVariant,
  localVariant,
  type Membership,
  type RateModel,
  type Rule,
  refusal,
  type SharedCells,
  variantOf,
} from "@bloomkit/core/internal";

/** The options of a standard or blocked filter. Most programs give `capacity` and `errorRate`. */
export interface BloomFilterOptions extends FilterOptions {
  /**
   * Keep the bits in shared memory, so that `share()` can give the filter to worker threads. Adds
   * are slower there. The default is false.
   */
  shared?: boolean;
}

declare const opaque: unique symbol;

/** What `share()` gives and `attach()` takes. Post it to a worker: it copies no bits. */
export interface SharedHandle {
  readonly [opaque]: true;
}

export interface ShareableVariant extends LocalVariant<Membership> {
  readonly model: RateModel;
  readonly rule: Rule<Membership>;
}

export function shareableVariant(
  name: string,
  rule: Rule<Membership>,
  model: RateModel,
): ShareableVariant {
  return { ...localVariant(name, rule, model), model, rule, loadOptions: ["shared"] };
}

/** A handle that was copied as plain data would give a filter that no other thread sees. */
function isStillShared({ tables }: SharedCells): boolean {
  const buffer = tables?.[0]?.views?.[0]?.buffer;
  return kindOf(buffer) === "SharedArrayBuffer" && buffer === tables[0].data[0].buffer;
}

/** A filter of single bits that are only ever set, which threads can therefore share without locks. */
export abstract class ShareableFilter extends FixedFilter {
  protected constructor(options: BloomFilterOptions, { name, model, allocate }: ShareableVariant) {
    super(() => {
      checkFilterOptions(options, "shared");
      return allocate(headerFor(name, model, options), checkShared(options.shared));
    });
  }

  /**
   * Opens the filter that another thread passed through `share()`. Both threads then add to and query
   * the same bits, with no locks, and no key is lost when they add at once.
   */
  static attach<F>(this: FilterClass<F>, handle: SharedHandle): F {
    const cells = handle as unknown as SharedCells;
    const { name, rule } = variantOf(this) as ShareableVariant;
    if (cells?.variant !== name) throw refusal("handle", `from a ${name} filter's share()`, handle);
    if (!isStillShared(cells)) {
      throw new TypeError(
        "handle has lost its shared memory: pass it by postMessage or workerData",
      );
    }
    return adopt(this, attachedState(cells, rule));
  }

  /**
   * A handle to this filter for another thread's `attach()`. Pass it by `postMessage` or `workerData`.
   *
   * @throws `TypeError` unless the filter was made or loaded with `shared: true`.
   */
  share(): SharedHandle {
    if (!this.table.shared) {
      throw new TypeError("share() needs a filter that was made or loaded with shared: true");
    }
    const { variant, hashing, tables, parameters, sharedMemories } = this.state;
    const cells: SharedCells = { variant, hashing, tables, parameters, sharedMemories };
    return cells as unknown as SharedHandle;
  }
}
