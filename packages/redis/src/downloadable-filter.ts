import {
  type Bytes,
  blocksWith,
  checkFitsBytes,
  type Header,
  joinBytes,
  type Piece,
  storedLength,
  streamOf,
} from "@bloomkit/core/internal/format";
import type { Generation } from "./generation.js";
import { RedisHandle } from "./redis-handle.js";
import type { Estimates } from "./statistics.js";

/** A filter in Redis as a file would have it. */
export interface StoredView {
  readonly header: Header;
  cellsOf(piece: Piece): Promise<Uint8Array>;
}

async function* blocksOf({ header, cellsOf }: StoredView): AsyncGenerator<Uint8Array> {
  yield* blocksWith(header, (piece, seal) => cellsOf(piece).then(seal));
}

/** A filter in Redis that has a counterpart in memory, with the same cells. */
export abstract class DownloadableFilter extends RedisHandle {
  /** About how many distinct keys are inside. It reads up to 8 MiB of the filter from Redis. */
  async estimatedCount(): Promise<number> {
    return (await this.readWhole((generation) => this.estimate(generation))).estimatedCount;
  }

  /** The false-positive rate with the keys that are inside now. It reads up to 8 MiB from Redis. */
  async currentErrorRate(): Promise<number> {
    return (await this.readWhole((generation) => this.estimate(generation))).currentErrorRate;
  }

  /** Downloads the filter, up to 4 GiB, as the bytes that a local filter's `fromBytes` opens. */
  async toBytes(): Promise<Bytes> {
    return this.readWhole(async (generation) => {
      const view = await this.storedView(generation);
      const length = checkFitsBytes(
        storedLength(view.header.tables, view.header.parameters.length),
      );
      const blocks: Uint8Array[] = [];
      for await (const block of blocksOf(view)) blocks.push(block);
      return joinBytes(blocks, length);
    });
  }

  /** Downloads a filter of any size as a web stream, which fails if an upload or a rebuild replaces it meanwhile. */
  toStream(): ReadableStream<Uint8Array> {
    // Its turn is now, though nothing is read until the stream is.
    return streamOf(this.blocks(this.dispatcher.inTurn("none", async () => {})));
  }

  protected abstract estimate(generation: Generation): Promise<Estimates>;

  protected abstract storedView(generation: Generation): Promise<StoredView>;

  protected readWhole<T>(read: (generation: Generation) => Promise<T>): Promise<T> {
    const { dispatcher } = this;
    return dispatcher.inTurn("writes", () => dispatcher.follower.onLive(read));
  }

  private async *blocks(turn: Promise<void>): AsyncGenerator<Uint8Array> {
    await turn;
    await this.verify();
    yield* blocksOf(await this.storedView(this.generation));
  }
}
