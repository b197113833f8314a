import type { Pacer } from "@bloomkit/builds";
import { BATCH_KEYS, BatchPart, type Cells } from "@bloomkit/core/internal/engine";
import { segmentIndex } from "@bloomkit/core/internal/storage";
import { Gate } from "@bloomkit/core/internal/turns";
import { residentCells } from "../by-segment.js";
import type { ReadExtents } from "../reading/joined-reads.js";
import type { StoredFile } from "../reading/stored-file.js";
import type { StoredSegment } from "../reading/stored-segment.js";

/** What one call on a filter in place reads through, and is paced by. */
export interface Call {
  readonly read: ReadExtents;
  readonly pacer: Pacer;
}

/** Asking about one key in place takes as long as reading this many bytes whole. */
const BYTES_FOR_A_KEY = 16_384;

/** Answers for many keys that share their segments, by reading those whole and running the kernel. */
export class DenseKeys {
  private cells: Cells<"has"> | undefined = undefined;
  /** The segment of each table that is in the cells. */
  private readonly resident: (StoredSegment | undefined)[] = [];
  private readonly part = new BatchPart();
  /** Calls take turns with the cells. */
  private readonly turns = new Gate(1);

  constructor(private readonly file: StoredFile) {}

  /** Whether so many keys repay reading the segments of the one whose last hash word is `h4`. */
  isWorthIt(h4: number, keys: number): boolean {
    const unread = this.segmentsOf(h4).filter((segment, i) => segment !== this.resident[i]);
    return keys * BYTES_FOR_A_KEY >= unread.reduce((bytes, { length }) => bytes + length, 0);
  }

  /** Sets `out[place]` for each of `places`, whose hashes are in `digests`. */
  answer(
    digests: Int32Array,
    places: Uint32Array,
    out: Uint8Array,
    { read, pacer }: Call,
  ): Promise<void> {
    return this.turns.through(async () => {
      const { has } = (await this.load(digests[4 * places[0] + 3], read)).operations;
      for (let first = 0; first < places.length; first += BATCH_KEYS) {
        const end = Math.min(places.length, first + BATCH_KEYS);
        for (let i = first; i < end; i++) this.part.take(digests, places[i]);
        this.part.ask(has, out, 0);
        if (pacer.isDue) await pacer.turn();
      }
    });
  }

  private segmentsOf(h4: number): StoredSegment[] {
    return this.file.segments.map((segments) => segments[segmentIndex(segments.length, h4)]);
  }

  private async load(h4: number, read: ReadExtents): Promise<Cells<"has">> {
    const { file, resident } = this;
    this.cells ??= residentCells<"has">(file.definition, file.header);
    for (const [i, segment] of this.segmentsOf(h4).entries()) {
      if (resident[i] === segment) continue;
      const [target] = this.cells.tables[i].data;
      resident[i] = undefined;
      await read(file.extentsInto(segment, target));
      file.checkTrailer(segment, target);
      resident[i] = segment;
    }
    return this.cells;
  }
}
