import type { Header } from "@bloomkit/core/internal/format";
import { chanceOfAny } from "@bloomkit/core/internal/sizing";
import { LAST_STAGE_KEYS, MAX_BYTES } from "@bloomkit/stages";
import type { StoredView } from "../downloadable-filter.js";
import type { Generation } from "../generation.js";
import { MARKER_BYTES } from "../scripts/segment.js";
import { readPiece } from "../segments.js";
import type { Estimates } from "../statistics.js";
import type { Head } from "./heads.js";
import { stagesIn } from "./layout.js";

// What the heads of its segments say of the whole filter.

/** The header of its file, which has the stages of the segment that has grown most. */
export function fileHeaderOf(header: Header, heads: readonly Head[]): Header {
  const count = heads.reduce((most, { stages }) => Math.max(most, stages), 1);
  const { shape, capacity } = stagesIn(header)[count - 1];
  const fullest = heads.reduce(
    (most, { stages, room }) => (stages === count ? Math.max(most, capacity - room) : most),
    0,
  );
  const parameters = [...header.parameters];
  // A file has one count for all its segments, and must not let the fullest overfill.
  parameters[LAST_STAGE_KEYS] = Math.min(shape.capacity, fullest * heads.length);
  parameters[MAX_BYTES] = Number.MAX_SAFE_INTEGER;
  return { ...header, tables: header.tables.slice(0, count), parameters };
}

export function storedViewOf(generation: Generation, heads: readonly Head[]): StoredView {
  const { header } = generation;
  const stages = stagesIn(header);
  return {
    header: fileHeaderOf(header, heads),
    async cellsOf({ table, segment: ofStage, start, length }) {
      const stage = header.tables.indexOf(table);
      const { parts, partBytes } = stages[stage];
      const segment = Math.floor(ofStage / parts);
      if (stage >= heads[segment].stages) return new Uint8Array(length);
      const partAt = stages[stage].start - MARKER_BYTES + (ofStage % parts) * partBytes;
      return readPiece(generation, { segment, start: partAt + start, length });
    },
  };
}

export function estimatesOf(header: Header, heads: readonly Head[]): Estimates {
  const stages = stagesIn(header);
  let [keys, rates] = [0, 0];
  for (const head of heads) {
    let rate = 0;
    for (const [i, { shape, parts, capacity }] of stages.slice(0, head.stages).entries()) {
      const count = capacity - (i === head.stages - 1 ? head.room : 0);
      // Keys that an earlier stage wrongly claimed went uncounted.
      keys += count / (1 - rate);
      rate +=
        (1 - rate) * chanceOfAny(1 / shape.cells, (shape.hashes * count) / parts) ** shape.hashes;
    }
    rates += rate;
  }
  return { estimatedCount: Math.round(keys), currentErrorRate: rates / heads.length };
}
