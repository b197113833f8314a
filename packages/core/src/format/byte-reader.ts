import { checkBytes, wrongType } from "../guards.js";

/** Reads exact lengths from a web stream, however its chunks are cut. */
export class ByteReader {
  /** How many bytes have been handed out. */
  position = 0;
  private pending: Uint8Array = new Uint8Array(0);
  private readonly reader: ReadableStreamDefaultReader<Uint8Array>;

  constructor(stream: ReadableStream<Uint8Array>) {
    if (typeof stream?.getReader !== "function") {
      throw wrongType("stream", "a web ReadableStream", stream);
    }
    this.reader = stream.getReader();
  }

  /** Fills `target`. Returns the part filled, which is shorter only at the stream's end. */
  async read(target: Uint8Array): Promise<Uint8Array> {
    let filled = 0;
    while (filled < target.length) {
      if (this.pending.length === 0) {
        const { done, value } = await this.reader.read();
        if (done) break;
        this.pending = checkBytes("a chunk of the stream", value);
      }
      const part = this.pending.subarray(0, target.length - filled);
      target.set(part, filled);
      filled += part.length;
      this.pending = this.pending.subarray(part.length);
    }
    this.position += filled;
    return target.subarray(0, filled);
  }

  /** Lets go of the source. A failure to do so would only hide the error that led here. */
  async close(): Promise<void> {
    await this.reader.cancel().catch(() => {});
  }
}
