import { FilterFullError, type HashingOptions } from "@bloomkit/core";
import type { Outline } from "@bloomkit/core/internal";
import { checkWhole } from "@bloomkit/core/internal/checks";
import { badField, checkField, type Header } from "@bloomkit/core/internal/format";
import { MAX_SEGMENTS, overLimit } from "@bloomkit/core/internal/sizing";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";
import { firstStage, MAX_BYTES, nextStage, SCALABLE_OUTLINE, sizeStage } from "@bloomkit/stages";
import { MARKER_BYTES } from "../scripts/segment.js";

// Each segment is a scalable filter of its own, with the whole error rate, so segments need no coordination. Its string
// has the marker, a head, the stages that it has opened, and then the receipts. The header lists every stage that there
// can ever be. apps/docs/format.md is the specification.

/** Three numbers of four bytes: its stages, the keys that the last still takes, and where the receipts start. */
export const HEAD_BYTES = 12;
export const STAGES_AT = MARKER_BYTES + HEAD_BYTES;
/** With its receipts, a segment stays under the 256 MB that ElastiCache moves. */
const MOST_SEGMENT_BYTES = 250e6;
/** The number of segments never changes, so this leaves room for 4 GB. */
const USUAL_SEGMENTS = 16;
/** Each stage costs every query a share of a command, and smaller ones than this would save no memory. */
const USUAL_CAPACITY = 100_000;

/** The options of a scalable filter in Redis, all of which have defaults. */
export interface RedisScalableFilterOptions extends HashingOptions {
  /**
   * The highest expected share of absent keys that the filter wrongly says yes to, however large it
   * grows. It is from 1e-15 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /** About how many distinct keys fit before it first grows. The default is 100,000, and a good guess makes it smaller and faster. */
  initialCapacity?: number;
  /** Each new stage holds this many times the keys of the one before: from 1 to 64, and 2 by default. */
  growth?: number;
  /** The least number of Redis keys to spread it over, which is 16 by default. Each can grow to 250 MB. */
  segments?: number;
}

/** Sizes a stage that each of so many Redis keys has an equal share of: a whole number of keys, and of the stage's own segments. */
const sharedAmong =
  (parts: number): typeof sizeStage =>
  (capacity, errorRate) => {
    const roundedUp = (count: number): number => parts * Math.ceil(count / parts);
    let shape = sizeStage(roundedUp(capacity), errorRate, parts);
    while (shape && shape.segments % parts !== 0)
      shape = sizeStage(roundedUp(capacity), errorRate, roundedUp(shape.segments));
    return shape && { ...shape, capacity };
  };

function size(options: RedisScalableFilterOptions): Pick<Header, "tables" | "parameters"> {
  const {
    errorRate,
    growth,
    initialCapacity = USUAL_CAPACITY,
    segments = USUAL_SEGMENTS,
  } = options;
  const {
    tables: [whole],
    parameters,
  } = firstStage({ errorRate, growth, initialCapacity });
  const least = Math.max(whole.segments, checkWhole("segments", segments, 1, MAX_SEGMENTS));
  const first = sharedAmong(least)(initialCapacity, whole.errorRate);
  if (!first) throw overLimit(initialCapacity);
  const sizes = { tables: [first], parameters };
  parameters[MAX_BYTES] = first.segments * MOST_SEGMENT_BYTES;
  try {
    for (;;) sizes.tables.push(nextStage(sizes, sharedAmong(first.segments)));
  } catch (error) {
    if (!(error instanceof FilterFullError)) throw error;
  }
  // What the last few bytes would hold is not worth a stage.
  const { tables } = sizes;
  return {
    parameters,
    tables: tables.filter((stage, i) => !i || stage.capacity >= first.capacity),
  };
}

/** How a stage lies in each Redis key. */
export interface Stage {
  readonly shape: Shape;
  readonly index: number;
  /** How many of the stage's own segments one Redis key has, and the bytes of each. */
  readonly parts: number;
  readonly partBytes: number;
  readonly start: number;
  readonly end: number;
  readonly capacity: number;
}

export function stagesIn({ tables }: Pick<Header, "tables">): Stage[] {
  const [{ segments }] = tables;
  let end = STAGES_AT;
  return tables.map((shape, index) => {
    const [parts, partBytes, start] = [shape.segments / segments, segmentBytes(shape), end];
    end += parts * partBytes;
    return {
      shape,
      index,
      parts,
      partBytes,
      start,
      end,
      capacity: Math.ceil(shape.capacity / segments),
    };
  });
}

export const GROWING_OUTLINE: Outline<RedisScalableFilterOptions> = /* @__PURE__ */ (() => ({
  ...SCALABLE_OUTLINE,
  options: ["errorRate", "initialCapacity", "growth", "segments", "seed", "normalize"],
  size,
  ownOptions: ({ tables: [{ capacity, segments }], parameters: [errorRate, growth] }) => ({
    errorRate,
    initialCapacity: capacity,
    growth,
    segments,
  }),
  checkTable(stage, header, i) {
    SCALABLE_OUTLINE.checkTable(stage, header, i);
    const [{ segments }] = header.tables;
    if (stage.segments % segments !== 0)
      throw badField(`stage ${i}'s segments`, stage.segments, `a multiple of ${segments}`);
    if (i === header.tables.length - 1)
      checkField("a segment's bytes", stagesIn(header)[i].end, 0, STAGES_AT + MOST_SEGMENT_BYTES);
  },
}))();
