import type { Probe, Rule } from "@bloomkit/core/internal/engine";
import { type StandIn, type Table, tableOf, trailerAt } from "@bloomkit/core/internal/storage";
import type { StoredFile } from "../reading/stored-file.js";
import type { StoredSegment } from "../reading/stored-segment.js";

/** A query reads a segment in pages of this size. None straddles two blocks. */
export const PAGE_BYTES = 256;

/** Where a stand-in gets its bytes. */
export interface Pages {
  /** The page that starts at this offset in a segment, valid until the next call. None if it is not at hand. */
  pageAt(segment: StoredSegment, start: number): Uint8Array | undefined;
}

/** What a byte that is not at hand reads as. A probe of marks then goes on, and so asks for all its pages. */
const UNKNOWN = 255;

/** Takes a segment's place in a table, so that a variant's own probe can run on a file. */
class SegmentStandIn implements StandIn {
  /** It is checked before any cell is read, as it may say where the cells are. */
  private trailer: Uint8Array | undefined;
  private readonly cellsEnd: number;

  constructor(
    private readonly prober: Prober,
    private readonly segment: StoredSegment,
  ) {
    const hasTrailer = prober.file.definition.checkTrailer !== undefined;
    this.cellsEnd = hasTrailer ? trailerAt(segment.table) : segment.length;
    this.trailer = hasTrailer ? undefined : new Uint8Array();
  }

  fetch(offset: number, length: number): number {
    this.trailer ??= this.readTrailer();
    if (!this.trailer) return 0;
    const inPage = offset & (PAGE_BYTES - 1);
    if (offset + 4 <= this.cellsEnd && inPage + 4 <= PAGE_BYTES) {
      const page = this.prober.pages?.pageAt(this.segment, offset - inPage);
      if (!page) return length === 1 ? UNKNOWN : -1;
      if (length === 1) return page[inPage];
      return (
        page[inPage] | (page[inPage + 1] << 8) | (page[inPage + 2] << 16) | (page[inPage + 3] << 24)
      );
    }
    return this.fetchByBytes(offset, length, this.trailer);
  }

  private fetchByBytes(offset: number, length: number, trailer: Uint8Array): number {
    let value = 0;
    for (let i = 0; i < length; i++) {
      const at = offset + i;
      value |=
        (at < this.cellsEnd ? (this.byteAt(at) ?? UNKNOWN) : trailer[at - this.cellsEnd]) <<
        (8 * i);
    }
    return value;
  }

  private byteAt(offset: number): number | undefined {
    return this.prober.pages?.pageAt(this.segment, offset & -PAGE_BYTES)?.[
      offset & (PAGE_BYTES - 1)
    ];
  }

  private readTrailer(): Uint8Array | undefined {
    const { segment, cellsEnd } = this;
    const bytes = Array.from({ length: segment.length - cellsEnd }, (_, i) =>
      this.byteAt(cellsEnd + i),
    );
    if (bytes.includes(undefined)) return undefined;
    const trailer = Uint8Array.from(bytes as number[]);
    this.prober.file.checkTrailer(segment, trailer);
    return trailer;
  }
}

/** Runs a variant's `has` on a file. An answer means something only if every page was at hand. */
export class Prober {
  /** Those of the probe that is running. */
  pages: Pages | undefined = undefined;
  private readonly tables: Table[];
  private readonly probe: Probe;

  constructor(readonly file: StoredFile) {
    this.probe = (file.definition.rule as Rule<"has">).probes.has;
    this.tables = file.segments.map((segments, index) => {
      const views = segments.map(
        (segment) => new SegmentStandIn(this, segment) as unknown as DataView,
      );
      const table = tableOf(segments[0].table, index, [new Uint8Array()]);
      return Object.assign(table, { views, only: views.length === 1 ? views[0] : undefined });
    });
  }

  ask(pages: Pages, digests: Int32Array, at: number): number {
    this.pages = pages;
    return this.probe(this.tables[0], digests, at, this.tables);
  }

  /** Probes each table alone, to learn the pages of those that a probe of them all did not reach. */
  askEachTable(pages: Pages, digests: Int32Array, at: number): void {
    this.pages = pages;
    if (this.tables.length > 1)
      for (const table of this.tables) this.probe(table, digests, at, [table]);
  }
}
