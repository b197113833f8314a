import type { Rule } from "@bloomkit/core/internal/engine";
import type { Query } from "@bloomkit/core/internal/format";
import { type AskedTable, tableOver, trailerAt } from "@bloomkit/core/internal/storage";
import type { StoredFile } from "../reading/stored-file.js";
import type { StoredSegment } from "../reading/stored-segment.js";

/** A query reads a segment in pages of this size. None straddles two blocks. */
export const PAGE_BYTES = 256;

/** Where a query gets its bytes. */
export interface Pages {
  /** The page that starts at this offset in a segment, valid until the next call. None if it is not at hand. */
  pageAt(segment: StoredSegment, start: number): Uint8Array | undefined;
}

/** What a byte that is not at hand reads as. A probe of marks then goes on, and so asks for all its pages. */
const UNKNOWN = 255;

/** A segment in a file, as a query reads it. */
class PagedSegment {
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

  bitsAt(bit: number, width: number): number {
    this.trailer ??= this.readTrailer();
    const { trailer, cellsEnd } = this;
    if (!trailer) return 0;
    let value = 0;
    for (let at = (bit + width - 1) >>> 3; at >= bit >>> 3; at--)
      value =
        (value << 8) | (at < cellsEnd ? (this.byteAt(at) ?? UNKNOWN) : trailer[at - cellsEnd]);
    return (value >>> (bit & 7)) & ((1 << width) - 1);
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
  private readonly tables: AskedTable[];
  private readonly probe: Query;

  constructor(readonly file: StoredFile) {
    this.probe = (file.definition.rule as Rule<"has">).probes.has;
    this.tables = file.segments.map((segments, index) =>
      tableOver(
        segments[0].table,
        index,
        segments.map((segment) => new PagedSegment(this, segment)),
      ),
    );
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
