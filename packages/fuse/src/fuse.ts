import KERNEL from "assembly:../assembly/kernel.ts";
import type { Buildable } from "@bloomkit/builds";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import { checkTrailers } from "@bloomkit/core/internal/format";
import { checkErrorRate } from "@bloomkit/core/internal/sizing";
import { Build, type FuseFilterOptions } from "./build.js";
import { FUSE_FORM } from "./form.js";
import { likelyShape } from "./sizing.js";

type Fuse = Definition<FuseFilterOptions & { capacity?: number }, FilterState<"has">>;

export const FUSE: Fuse & Pick<Buildable, "build"> = /* @__PURE__ */ (() => ({
  ...FUSE_FORM,
  can: [],
  options: ["errorRate", "except", "seed", "normalize"],
  // Its true size follows from its keys, so this is for planning alone.
  size: ({ capacity = 1, errorRate }) => ({
    tables: [likelyShape(capacity, checkErrorRate(errorRate))],
    parameters: [capacity],
  }),
  rule: { probes: { has: FUSE_FORM.has }, kernel: KERNEL },
  open: (header, options) => new FilterState(FUSE, header, options),
  afterLoad: (state) => checkTrailers(FUSE, state),
  traits: ["size", "bits", "segments", "byteLength"],
  build: (options, members) => new Build(FUSE, options, members),
}))();
