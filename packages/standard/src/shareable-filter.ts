// biome-ignore-all lint/complexity/noThisInStatic: attach builds whichever subclass it is called on.
import {
  adopt,
  checkFilterOptions,
  checkShared,
  emptyState,
  type FilterClass,
  type FilterOptions,
  type FilterState,
  FixedFilter,
  type RateModel,
  refusal,
  variantOf,
} from "@bloomkit/core/internal";

export interface BloomFilterOptions extends FilterOptions {
  /** Keep the bits in shared memory, so that worker threads can `attach` to the filter. */
  shared?: boolean;
}

declare const opaque: unique symbol;

/** What `share()` gives and `attach()` takes. Post it to a worker; it copies no bits. */
export interface SharedHandle {
  readonly [opaque]: true;
}

/** A filter of single bits that are only ever set, which threads can therefore share without locks. */
export abstract class ShareableFilter extends FixedFilter {
  protected constructor(options: BloomFilterOptions, variant: string, model: RateModel) {
    super(options, () => {
      checkFilterOptions(options, "shared");
      return emptyState(variant, model, options, checkShared(options.shared));
    });
  }

  /** The filter that another thread shared: both now add to and query the same bits. */
  static attach<F>(this: FilterClass<F>, handle: SharedHandle): F {
    const state = handle as unknown as FilterState;
    const { name } = variantOf(this);
    if (state?.variant !== name) throw refusal("handle", `from a ${name} filter's share()`, handle);
    return adopt(this, state);
  }

  /** A handle for `postMessage` or `workerData`. The filter must have `shared: true`. */
  share(): SharedHandle {
    if (!this.table.shared) throw refusal("shared", "true for share()", false);
    return this.state as unknown as SharedHandle;
  }
}
