import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import {
  type Batch,
  type Storage,
  type SweepRequest,
  sweeper,
} from "@bloomkit/core/internal/engine";
import { cellBytes, type Shape, type Table } from "@bloomkit/core/internal/storage";
import { fitsInMemory, guardedMemory, hasAddressLimit } from "../system/memory.js";

// Messages have shared buffers and numbers. Deno goes through each element of a typed array in one, and a
// transfer would slow every typed array in V8.

type Request = Pick<SweepRequest, "probe" | "keys">;

/** What the thread starts with. */
export interface SweepJob {
  shape: Shape;
  segments: [buffer: ArrayBufferLike, start: number, length: number][];
  request: Request;
}

/** So many words of hashes. The thread answers each with `{ swept }`, its sweep's count. */
export type Order = [block: ArrayBufferLike, words: number, isLast: boolean];

/** With fewer probes to make, a thread takes longer to start than it saves. */
const LEAST_PROBES = 2 ** 25;
/** With its sweep, a thread uses about a third of this. */
const THREAD_BYTES = 2 ** 28;
const BLOCK_BYTES = 2 ** 20;
/** Enough for the keys that are read while the thread empties its bins. */
const MOST_BLOCKS = 8;

/** Storage for a filter that is to take about so many keys. Its cells are shared if a thread had better sweep them in. */
export function storageFor(keys: number): Storage {
  return (request, engine) => {
    const { rule, shapes } = request;
    const shared =
      keys * shapes[0].hashes >= LEAST_PROBES &&
      sweeper?.suits(rule, shapes[0], keys) &&
      availableParallelism() > 1 &&
      // Node aborts if a thread runs out of addresses.
      !hasAddressLimit() &&
      fitsInMemory(cellBytes(shapes) + THREAD_BYTES);
    return guardedMemory({ ...request, shared }, engine);
  };
}

/** A sweep on another core, while this one reads and hashes. Nothing else may write to the table until it has finished. */
export class ThreadedSweep {
  count = 0;
  private block = newBlock();
  private filled = 0;
  /** The blocks that the thread has, oldest first. */
  private readonly sent: Int32Array[] = [];
  private readonly spare: Int32Array[] = [];
  private failure: Error | undefined = undefined;
  private onNews = (): void => {};

  /** None if no thread can be had, or it cannot sweep. */
  static async start(table: Table, request: Request): Promise<ThreadedSweep | undefined> {
    const { data, views, only, ...shape } = table;
    const job: SweepJob = {
      shape,
      segments: Array.from(data, (bytes) => [bytes.buffer, bytes.byteOffset, bytes.length]),
      request,
    };
    try {
      const worker = new Worker(join(__dirname, "sweep-thread.cjs"), { workerData: job });
      const sweep = new ThreadedSweep(worker);
      await sweep.catchUp(0);
      return sweep;
    } catch {
      return undefined;
    }
  }

  private constructor(private readonly worker: Worker) {
    const fail = (cause: string): void => {
      this.failure ??= new Error(`the thread that adds the keys failed: ${cause}`);
      this.onNews();
    };
    // Its first answer says that it is ready, and frees this block.
    this.sent.push(newBlock());
    worker.on("error", (error) => fail(error.message));
    worker.on("exit", () => fail("it ended too soon"));
    worker.on("message", (message?: { swept?: number }) => {
      // A module that the user preloads runs in the thread too, and its messages free no block.
      if (message?.swept === undefined) return;
      this.count = message.swept;
      this.spare.push(this.sent.shift() as Int32Array);
      this.onNews();
    });
  }

  take({ digests, size }: Batch): void {
    if (this.filled + digests.length > this.block.length) this.send(false);
    this.block.set(digests, this.filled);
    this.filled += 4 * size;
  }

  /** Waits until the thread has no more than so many blocks. */
  async catchUp(blocks = MOST_BLOCKS): Promise<void> {
    while (this.sent.length > blocks) {
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve) => {
        this.onNews = resolve;
      });
    }
  }

  async finish(): Promise<void> {
    this.send(true);
    await this.catchUp(0);
    await this.worker.terminate();
  }

  private send(isLast: boolean): void {
    this.worker.postMessage([this.block.buffer, this.filled, isLast] satisfies Order);
    this.sent.push(this.block);
    this.block = this.spare.pop() ?? newBlock();
    this.filled = 0;
  }
}

const newBlock = (): Int32Array => new Int32Array(new SharedArrayBuffer(BLOCK_BYTES));
