import type { Buildable } from "@bloomkit/builds";
import { definitionOf, definitionsOf, type FilterClass } from "@bloomkit/core/internal";
import {
  CHECKSUM_BYTES,
  ChecksumChain,
  checkPadding,
  damaged,
  decodeHeader,
  extraBytes,
  formFor,
  type Header,
  measureHeader,
  PREFIX_BYTES,
  storedLength,
  truncated,
  viewOf,
} from "@bloomkit/core/internal/format";
import { trailerAt } from "@bloomkit/core/internal/storage";
import type { Classes } from "../classes.js";
import type { Extent } from "./joined-reads.js";
import { checkLength, FIRST_READ, type LocalFile, type Source } from "./source.js";
import { type Block, type StoredSegment, segmentsOf } from "./stored-segment.js";

/** All local files share it, as a block is taken as soon as it is read. */
let blockBuffer: Uint8Array | undefined;

async function readBytes(source: Source, length: number): Promise<Uint8Array> {
  const head = new Uint8Array(length);
  if (length === 0) return head;
  await source.read(0, length, (bytes) => {
    checkLength(bytes.length, 0, length);
    head.set(bytes);
  });
  return head;
}

/** Reads and checks a file's header, which picks one of the classes. More bytes may follow the filter's `total`. */
export async function readHeader(
  Classes: Classes,
  source: Source,
): Promise<[Class: FilterClass<unknown>, header: Header, total: number]> {
  const classes = [Classes].flat();
  const definitions = definitionsOf(Classes);
  const { size } = source;
  let head = await readBytes(source, Math.min(size, FIRST_READ));
  const length = measureHeader(head.subarray(0, PREFIX_BYTES));
  if (size < length) throw truncated(size, length, "its header alone");
  if (head.length < length) head = await readBytes(source, length);
  const form = formFor(definitions, head);
  const header = decodeHeader(new ChecksumChain().open(head.subarray(0, length)), form);
  const total = storedLength(header.tables, header.parameters.length);
  if (size < total) throw truncated(size, total);
  return [classes[definitions.indexOf(form)], header, total];
}

export async function readStoredFile(
  Classes: Classes,
  source: Source,
  local?: LocalFile,
): Promise<StoredFile> {
  const [Class, header, total] = await readHeader(Classes, source);
  if (source.size > total) throw extraBytes(total);
  return new StoredFile(Class, header, source, local);
}

/** A stored filter that is read a block at a time, with a record of which blocks have proved sound. */
export class StoredFile {
  readonly definition: Buildable;
  readonly byteLength: number;
  /** By table. */
  readonly segments: readonly StoredSegment[][];
  /** False if blocks are to be taken on trust. */
  verifies = true;
  private readonly isVerified: Uint8Array;
  private readonly chain = new ChecksumChain();
  /** Some of a local file's checksums, by which it is told from another. */
  private readonly seal: string | undefined;
  /** When a local file was last found unchanged. */
  private checkedAt = 0;

  constructor(
    readonly Class: FilterClass<unknown>,
    readonly header: Header,
    readonly source: Source,
    readonly local: LocalFile | undefined,
  ) {
    this.definition = definitionOf(Class);
    this.byteLength = storedLength(header.tables, header.parameters.length);
    const [segments, blocks] = segmentsOf(header);
    this.segments = segments;
    this.isVerified = new Uint8Array(blocks);
    this.seal = local && this.readSeal();
  }

  isTrusted(block: Block): boolean {
    return !this.verifies || this.isVerified[block.id] === 1;
  }

  /** What to read for a block, with the checksums on both sides. `take` gets its cells once they are trusted. */
  extentOf(block: Block, take: (cells: Uint8Array) => void, always = false): Extent {
    return {
      position: block.position - CHECKSUM_BYTES,
      length: block.length + 2 * CHECKSUM_BYTES,
      isBlock: true,
      take: (bytes) => {
        if (always || !this.isTrusted(block)) this.verify(block, bytes);
        take(bytes.subarray(CHECKSUM_BYTES, -CHECKSUM_BYTES));
      },
    };
  }

  /** What to read to copy a whole segment into `target`. Call `checkTrailer` on that afterwards. */
  extentsInto(segment: StoredSegment, target: Uint8Array): Extent[] {
    return segment
      .blocks()
      .map((block) => this.extentOf(block, (cells) => target.set(cells, block.start)));
  }

  /** `ending` is any bytes that end as the segment does. */
  checkTrailer({ table, index, length }: StoredSegment, ending: Uint8Array): void {
    const trailer = ending.subarray(trailerAt(table) - length);
    this.definition.checkTrailer?.(trailer, index, table, this.header);
  }

  /** Reads the extent of a block from a local file. */
  readNow({ position, length, take }: Extent): void {
    if (!blockBuffer || blockBuffer.length < length) blockBuffer = new Uint8Array(length);
    take(this.fillNow(blockBuffer.subarray(0, length), position));
  }

  readSegmentNow(segment: StoredSegment, target: Uint8Array): void {
    this.checkUnchanged();
    for (const extent of this.extentsInto(segment, target)) this.readNow(extent);
    this.checkTrailer(segment, target);
  }

  fillNow(target: Uint8Array, position: number): Uint8Array {
    checkLength((this.local as LocalFile).readInto(target, position), position, target.length);
    return target;
  }

  /**
   * A file that was written over in place may be another filter, whose blocks are sound too. If it is the
   * same one, its blocks are verified afresh. Its times may be too coarse to show a write, so the seal decides.
   * This costs as much as a query, so it looks once a millisecond at most, unless it is the `last` look.
   */
  checkUnchanged(last = false): void {
    if (!this.local) return;
    const now = Date.now();
    if (now === this.checkedAt && !last) return;
    if (this.local.wasTouched()) this.isVerified.fill(0);
    this.checkedAt = 0;
    if (this.readSeal() !== this.seal) {
      throw damaged(
        "it was written over while it was open: replace a file by a rename, as saveFile does",
      );
    }
    this.checkedAt = now;
  }

  /** The last depends on all the bytes, but a write that is under way reaches the first ones sooner. */
  private readSeal(): string {
    const { position, length } = this.segments[0][0].blockAt(0);
    const ends = [position, position + length + CHECKSUM_BYTES, this.byteLength];
    return ends
      .map((end) => this.fillNow(new Uint8Array(CHECKSUM_BYTES), end - CHECKSUM_BYTES))
      .join();
  }

  private verify(block: Block, bytes: Uint8Array): void {
    const { chain } = this;
    this.isVerified[block.id] = 0;
    chain.digest[0] = viewOf(bytes).getInt32(0, true);
    chain.length = block.position;
    checkPadding(block, chain.open(bytes.subarray(CHECKSUM_BYTES)));
    this.isVerified[block.id] = 1;
  }
}
