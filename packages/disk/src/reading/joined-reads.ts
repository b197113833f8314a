import { checkBytes, isBytes } from "@bloomkit/core/internal/checks";
import { type ByteSource, checkLength } from "./source.js";

/** Some bytes to read, and what to do with them. They are valid only during `take`. */
export interface Extent {
  readonly position: number;
  readonly length: number;
  take(bytes: Uint8Array): void;
}

/** Fetching this many bytes that nobody wants costs less than another request. */
const LARGEST_GAP = 16_384;
const LARGEST_READ = 2 ** 22;
/** Enough for all the reads of one key. */
const MOST_READS = 128;

interface Read {
  start: number;
  end: number;
  extents: Extent[];
}

function joined(extents: readonly Extent[], largest: number): Read[] {
  const reads: Read[] = [];
  for (const extent of [...extents].sort((a, b) => a.position - b.position)) {
    const [start, end] = [extent.position, extent.position + extent.length];
    const last = reads[reads.length - 1];
    if (last && start - last.end <= LARGEST_GAP && end - last.start <= largest) {
      last.end = Math.max(last.end, end);
      last.extents.push(extent);
    } else {
      reads.push({ start, end, extents: [extent] });
    }
  }
  return reads;
}

/** Sends the reads of a slow source together, in few requests and within a bound on the bytes under way. */
export class JoinedReads {
  private reads = 0;
  private bytes = 0;
  private readonly waiting: { length: number; start(): void }[] = [];

  constructor(
    private readonly source: ByteSource,
    private readonly mostBytes: number,
  ) {}

  /** After a failure no more is taken, as the caller may have moved on. */
  async read(extents: readonly Extent[]): Promise<void> {
    let hasFailed = false;
    const readOne = async ({ start, end, extents }: Read): Promise<void> => {
      const length = end - start;
      await this.takeRoom(length);
      try {
        if (hasFailed) return;
        const result = this.source.read(start, length);
        // A source that answers at once may use one buffer for every answer.
        const bytes = checkBytes("the result of read()", isBytes(result) ? result : await result);
        checkLength(bytes.length, start, length);
        for (const extent of hasFailed ? [] : extents) {
          extent.take(
            bytes.subarray(extent.position - start, extent.position - start + extent.length),
          );
        }
      } catch (error) {
        hasFailed = true;
        throw error;
      } finally {
        this.reads--;
        this.bytes -= length;
        this.startWaiting();
      }
    };
    await Promise.all(joined(extents, Math.min(LARGEST_READ, this.mostBytes)).map(readOne));
  }

  private takeRoom(length: number): Promise<void> {
    return new Promise((start) => {
      this.waiting.push({ length, start });
      this.startWaiting();
    });
  }

  private startWaiting(): void {
    for (let [next] = this.waiting; next; [next] = this.waiting) {
      const fits = this.reads < MOST_READS && this.bytes + next.length <= this.mostBytes;
      if (!fits && this.reads > 0) return;
      this.waiting.shift();
      this.reads++;
      this.bytes += next.length;
      next.start();
    }
  }
}
