import { type Definition, FilterState } from "@bloomkit/core/internal";
import { allocateCells, PortableOperation } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { checkErrorRate } from "@bloomkit/core/internal/sizing";
import { segmentDraw, type Table } from "@bloomkit/core/internal/storage";
import { type CompressedBloomFilterOptions, OPTIONS } from "./build.js";
import type { Counts } from "./coding.js";
import { COMPRESSED_FORM } from "./form.js";
import { idOf } from "./id.js";
import { lookupOf, type ReadOnlyList } from "./lookup.js";
import { checkCapacity, gridFor, shapeFor } from "./sizing.js";

/** Its cells never change, and are asked through an index that is made once they are there. */
export class CompressedState extends FilterState<"has"> {
  declare list: ReadOnlyList;
  /** With the empty one, if it has keys with no label. */
  declare labels: readonly string[];
  private knownId: string | undefined = undefined;

  /** The state around cells that have just been built or patched. */
  static over(filter: Header<Table> & { id?: string }): CompressedState {
    const state = new CompressedState(COMPRESSED, filter, {
      storage: (request) => allocateCells({ ...request, attachTo: filter }, undefined),
    });
    state.knownId = filter.id;
    state.index();
    return state;
  }

  get id(): string {
    this.knownId ??= idOf(this);
    return this.knownId;
  }

  index(): void {
    const [list, find, labels] = lookupOf(this);
    const has = (_: Table, digests: Int32Array, at: number): number =>
      find(segmentDraw(digests[at | 3]), digests[at], digests[at | 1]) ? 1 : 0;
    [this.list, this.labels] = [list, labels];
    this.operations = { has: new PortableOperation(has, this.tables, this.hashing) };
  }

  override copyFrom(original: FilterState): void {
    super.copyFrom(original);
    this.index();
  }
}

export const COMPRESSED: Definition<CompressedBloomFilterOptions, CompressedState> =
  /* @__PURE__ */ (() => ({
    ...COMPRESSED_FORM,
    can: [],
    options: OPTIONS,
    // Its true size follows from its keys, so this is for planning alone.
    size(options) {
      const [capacity, errorRate] = [
        checkCapacity(options.capacity),
        checkErrorRate(options.errorRate),
      ];
      const parameters: Counts = [capacity, capacity, ...gridFor(capacity, errorRate, 1)];
      return { tables: [shapeFor(parameters, capacity, errorRate)], parameters };
    },
    // A table alone cannot be probed, so it is never asked in place.
    rule: { probes: {} },
    open: (header, options) => new CompressedState(COMPRESSED, header, options),
    afterLoad: (state) => state.index(),
    traits: ["id"],
  }))();
