import { checkBytes, refusal } from "./guards.js";

/** A web stream, or an async iterable such as a Node stream. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** A web stream of some blocks. It asks for `ahead` of them before they are read. */
export function streamOf(
  blocks: Iterator<Uint8Array> | AsyncIterator<Uint8Array>,
  ahead = 1,
): ReadableStream<Uint8Array> {
  if (typeof ReadableStream === "undefined") {
    throw new TypeError(
      "this runtime has no global ReadableStream: use toBytes() or toJSON(), or add a polyfill",
    );
  }
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await blocks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: ahead },
  );
}

/** Whether a value is a web stream or an async iterable, which includes Node's streams. */
export function isAsyncSource(value: unknown): boolean {
  const source = Object(value);
  return Symbol.asyncIterator in source || typeof source.getReader === "function";
}

export function checkStream(name: string, source: ByteStream): void {
  if (isAsyncSource(source)) return;
  throw refusal(name, "a web ReadableStream or an async iterable of bytes", source);
}

/** Reads a stream in runs of any length, however its chunks are cut. */
export class ChunkReader {
  private pending: Uint8Array = new Uint8Array();
  private readonly next: () => Promise<{ done?: boolean; value?: unknown }>;
  private readonly release: () => unknown;

  constructor(source: ByteStream) {
    checkStream("stream", source);
    // Not every browser's streams are async iterables.
    if ("getReader" in source) {
      const reader = source.getReader();
      this.next = () => reader.read();
      this.release = () => reader.cancel().finally(() => reader.releaseLock());
    } else {
      const chunks = source[Symbol.asyncIterator]();
      let hasBegun = false;
      this.next = () => {
        hasBegun = true;
        return chunks.next();
      };
      this.release = () => {
        // A Node stream's iterator lets go of it only once it has begun.
        if (!hasBegun) (source as { destroy?(): void }).destroy?.();
        return chunks.return?.();
      };
    }
  }

  /** The next bytes, up to `most` of them, valid until the next call. None only at the end. */
  async some(most: number): Promise<Uint8Array> {
    while (this.pending.length === 0) {
      const { done, value } = await this.next();
      if (done) break;
      const wanted = "bytes (a stream with an encoding gives text)";
      this.pending = checkBytes("each chunk of the stream", value, wanted);
    }
    const part = this.pending.subarray(0, most);
    this.pending = this.pending.subarray(part.length);
    return part;
  }

  /** Fills `target`, or as much of it as the source has bytes for. Returns how many those are. */
  async fill(target: Uint8Array): Promise<number> {
    let filled = 0;
    while (filled < target.length) {
      const part = await this.some(target.length - filled);
      if (part.length === 0) break;
      target.set(part, filled);
      filled += part.length;
    }
    return filled;
  }

  /** Lets go of the source. */
  async close(): Promise<void> {
    try {
      await this.release();
    } catch {
      // This failure would only hide the error that led here.
    }
  }
}
