import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { type Batch, type Storage, type Sweeper, sweeper } from "@bloomkit/core/internal/engine";
import { cellBytes } from "@bloomkit/core/internal/storage";
import { fitsInMemory, guardedMemory } from "../system/memory.js";

type Start = Parameters<Sweeper["start"]>;

/** The arguments of the thread's `sweeper.start`. */
export interface SweepJob {
  rule: Start[0];
  table: Start[1];
  request: Pick<Start[2], "probe" | "keys">;
}

/** The thread answers each of these with its sweep's count. */
export interface Order {
  digests: Int32Array;
  isLast: boolean;
}

/** With fewer probes to make, a thread takes longer to start than it saves. */
const LEAST_PROBES = 2 ** 25;
/** A thread uses under 100 MB with its sweep, but Node aborts if it cannot reserve several times that. */
const THREAD_BYTES = 2 ** 29;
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
  static async start(job: SweepJob): Promise<ThreadedSweep | undefined> {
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
    worker.on("message", (count: number) => {
      this.count = count;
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
    const order: Order = { digests: this.block.subarray(0, this.filled), isLast };
    this.worker.postMessage(order);
    this.sent.push(this.block);
    this.block = this.spare.pop() ?? newBlock();
    this.filled = 0;
  }
}

/** It is shared and not transferred, as one detached buffer slows every typed array in V8. */
const newBlock = (): Int32Array => new Int32Array(new SharedArrayBuffer(BLOCK_BYTES));
