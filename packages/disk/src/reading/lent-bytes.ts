import { checkBytes, isBytes } from "@bloomkit/core/internal/checks";
import { Gate } from "@bloomkit/core/internal/turns";

interface Lender {
  readonly size: number;
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

type Take = (bytes: Uint8Array) => void;

/** What a read gave, and the offset that it was asked for. */
interface Loan {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** A weight that no other read can pass the gate with. */
const ALONE = 2;

/** Whether two reads gave the same memory for different bytes of the file. */
function clash({ bytes: a, offset: from }: Loan, { bytes: b, offset: to }: Loan): boolean {
  const overlap = a.byteOffset < b.byteOffset + b.length && b.byteOffset < a.byteOffset + a.length;
  return a.buffer === b.buffer && overlap && a.byteOffset - from !== b.byteOffset - to;
}

/**
 * Reads from a user's source, which may give views of a buffer that it reuses. A read that is under way can then
 * write over another's bytes before they get here, and no checksum shows it, as every block is sound in itself.
 * So bytes that may be lent are held back until the reads beside them have shown where theirs went.
 */
export class LentBytes {
  private readonly gate = new Gate(Infinity, 1);
  /** Each settles when its read has ended. */
  private readonly underWay = new Set<Promise<void>>();
  private readonly held = new Set<Loan>();
  /** For each buffer that has been seen: the number of the read that was taken to own it, or 0. */
  private readonly owners = new WeakMap<ArrayBufferLike, number>();
  private ended = 0;
  private failed = 0;
  private reusesMemory = false;
  private fault: Error | undefined = undefined;

  constructor(private readonly source: Lender) {}

  /** Gives `take` bytes that are right. A source that reuses memory is asked for one read at a time. */
  async read(offset: number, length: number, take: Take): Promise<void> {
    const attempt = (): Promise<boolean> => this.attempt(offset, length, take);
    if (this.reusesMemory || !(await this.gate.through(attempt)))
      await this.gate.through(attempt, ALONE);
  }

  /** False, with nothing taken, if another read may have spoiled the bytes. */
  private async attempt(offset: number, length: number, take: Take): Promise<boolean> {
    const [endedBefore, failedBefore] = [this.ended, this.failed];
    let end = (): void => {};
    const ending = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.underWay.add(ending);
    let bytes: Uint8Array;
    try {
      const result = this.source.read(offset, length);
      bytes = checkBytes("the result of read()", isBytes(result) ? result : await result);
    } catch (error) {
      this.failed++;
      throw error;
    } finally {
      this.ended++;
      this.underWay.delete(ending);
      end();
    }
    const loan = { bytes, offset };
    const wasAlone = this.underWay.size === 0 && this.ended === endedBefore + 1;
    if (this.mayBeLent(loan, endedBefore) && !wasAlone) {
      bytes = new Uint8Array(bytes);
      for (const other of this.held) this.reusesMemory ||= clash(loan, other);
      this.held.add(loan);
      await Promise.all(this.underWay);
      this.held.delete(loan);
      // A read that failed does not say where it wrote.
      if (this.reusesMemory || this.failed > failedBefore) return false;
    }
    if (this.fault) throw this.fault;
    take(bytes);
    return true;
  }

  /** It is not, if it is all of a new buffer, or is in its place in one that has the whole file. */
  private mayBeLent({ bytes, offset }: Loan, endedBefore: number): boolean {
    const { buffer } = bytes;
    if (bytes.byteOffset === offset && buffer.byteLength === this.source.size && offset > 0)
      return false;
    const owner = this.owners.get(buffer);
    const isOwn = owner === undefined && bytes.length === buffer.byteLength;
    this.owners.set(buffer, isOwn ? this.ended : 0);
    if (owner !== undefined && owner > endedBefore) {
      this.fault = new TypeError(
        "read() gave the same array to two reads that were under way at once: give each its own",
      );
    }
    return !isOwn;
  }
}
