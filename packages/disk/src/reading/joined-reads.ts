import { Gate } from "@bloomkit/core/internal/turns";
import { checkLength, type Source } from "./source.js";

/** Some bytes to read, and what to do with them. They are valid only during `take`. */
export interface Extent {
  readonly position: number;
  readonly length: number;
  /** Whether it is a whole block. Keeping track of a mere page would cost more than reading it twice. */
  readonly isBlock: boolean;
  take(bytes: Uint8Array): void;
}

/** Reads some extents. After a failure it takes no more of them, as the caller may have moved on. */
export type ReadExtents = (extents: readonly Extent[]) => Promise<void>;

/** Fetching this many bytes that nobody wants costs less than another request. */
const LARGEST_GAP = 16_384;
const LARGEST_READ = 2 ** 22;
/** Enough for all the reads of one key. */
const MOST_READS = 128;

/** The extents of one call of `read`. */
interface Order {
  /** How many are still to be taken. None after a failure. */
  left: number;
  resolve(): void;
  reject(error: unknown): void;
}

/** An extent that is on its way, and all who want it. */
interface Coming extends Omit<Extent, "take"> {
  readonly takers: [Extent, Order][];
}

interface Read {
  start: number;
  end: number;
  parts: Coming[];
}

function joined(parts: Coming[], largest: number): Read[] {
  const reads: Read[] = [];
  for (const part of parts.sort((a, b) => a.position - b.position)) {
    const [start, end] = [part.position, part.position + part.length];
    const last = reads[reads.length - 1];
    if (last && start - last.end <= LARGEST_GAP && end - last.start <= largest) {
      last.end = Math.max(last.end, end);
      last.parts.push(part);
    } else {
      reads.push({ start, end, parts: [part] });
    }
  }
  return reads;
}

const isWanted = ({ takers }: Coming): boolean => takers.some(([, order]) => order.left > 0);

/**
 * Sends the reads of a slow source together, in few requests and within a bound on the bytes under way.
 * Calls that overlap share the read of a block, and its failure.
 */
export class JoinedReads {
  private readonly gate: Gate;
  /** Both are of blocks, by their position. */
  private readonly coming = new Map<number, Coming>();
  private readonly failures = new Map<number, { error: unknown; number: number }>();
  private failed = 0;

  constructor(
    private readonly source: Source,
    private readonly mostBytes: number,
  ) {
    this.gate = new Gate(MOST_READS, mostBytes);
  }

  /** How a call that starts now reads. What fails from now on fails it too, and what failed before is tried again. */
  forCall(): ReadExtents {
    const failedBefore = this.failed;
    return (extents) => {
      for (const { position, isBlock } of extents) {
        const failure = isBlock && this.failures.get(position);
        if (failure && failure.number > failedBefore) return Promise.reject(failure.error);
      }
      return this.read(extents);
    };
  }

  private read(extents: readonly Extent[]): Promise<void> {
    return new Promise((resolve, reject) => {
      const order = { left: extents.length, resolve, reject };
      if (order.left === 0) resolve();
      const unasked: Coming[] = [];
      for (const extent of extents) {
        const { position, length, isBlock } = extent;
        if (isBlock && this.coming.get(position)?.takers.push([extent, order])) continue;
        const part: Coming = { position, length, isBlock, takers: [[extent, order]] };
        if (isBlock) this.coming.set(position, part);
        unasked.push(part);
      }
      for (const read of joined(unasked, Math.min(LARGEST_READ, this.mostBytes)))
        void this.gate.through(() => this.fetch(read), read.end - read.start);
    });
  }

  private async fetch({ start, end, parts }: Read): Promise<void> {
    const settleEach = (settle: (part: Coming) => void): void => {
      for (const part of parts) {
        if (part.isBlock) this.coming.delete(part.position);
        settle(part);
      }
    };
    if (!parts.some(isWanted)) return settleEach(() => {});
    const take = (bytes: Uint8Array): void => {
      checkLength(bytes.length, start, end - start);
      settleEach((part) => {
        const from = part.position - start;
        this.deliver(part, bytes.subarray(from, from + part.length));
      });
    };
    await this.source
      .read(start, end - start, take)
      .catch((error) => settleEach((part) => this.fail(part, error)));
  }

  private deliver(part: Coming, bytes: Uint8Array): void {
    try {
      for (const [extent, order] of part.takers) {
        if (order.left === 0) continue;
        extent.take(bytes);
        if (--order.left === 0) order.resolve();
      }
    } catch (error) {
      this.fail(part, error);
    }
  }

  private fail({ position, isBlock, takers }: Coming, error: unknown): void {
    if (isBlock) this.failures.set(position, { error, number: ++this.failed });
    for (const [, order] of takers) {
      order.left = 0;
      order.reject(error);
    }
  }
}
