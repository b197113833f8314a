import {
  type Bytes,
  blocksWith,
  checkFitsBytes,
  joinBytes,
  streamOf,
} from "@bloomkit/core/internal/format";
import { totalCells } from "@bloomkit/core/internal/storage";
import type { Generation } from "./generation.js";
import { RedisHandle } from "./redis-handle.js";
import { readPiece } from "./segments.js";
import { sampleStatistics } from "./statistics.js";

async function* download(generation: Generation): AsyncGenerator<Uint8Array> {
  yield* blocksWith(generation.header, (piece, seal) => readPiece(generation, piece).then(seal));
}

/** A filter in Redis whose cells are those of a filter in memory: the standard and the counting one. */
export abstract class RedisFilter extends RedisHandle {
  /** The filter's size in cells: bits, or the counters that stand in their place. */
  get bits(): number {
    return totalCells(this.generation.shape);
  }

  /** How many cells each key marks. */
  get hashes(): number {
    return this.generation.shape.hashes;
  }

  /** About how many distinct keys are inside. It reads up to 8 MiB of the filter from Redis. */
  async estimatedCount(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).estimatedCount;
  }

  /** The false-positive rate with the keys that are inside now. It reads up to 8 MiB from Redis. */
  async currentErrorRate(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).currentErrorRate;
  }

  /** The share of cells in use: about a half at capacity. It reads up to 8 MiB from Redis. */
  async fillRatio(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).fillRatio;
  }

  /** Downloads the filter, up to 4 GiB, as the bytes that a local filter's `fromBytes` opens. */
  async toBytes(): Promise<Bytes> {
    return this.readWhole(async (generation) => {
      const length = checkFitsBytes(this.byteLength);
      const blocks: Uint8Array[] = [];
      for await (const block of download(generation)) blocks.push(block);
      return joinBytes(blocks, length);
    });
  }

  /** Downloads a filter of any size as a web stream, which fails if an upload replaces it meanwhile. */
  toStream(): ReadableStream<Uint8Array> {
    // Its turn is now, though nothing is read until the stream is.
    return streamOf(this.blocks(this.dispatcher.inTurn("none", async () => {})));
  }

  private async *blocks(turn: Promise<void>): AsyncGenerator<Uint8Array> {
    await turn;
    await this.verify();
    yield* download(this.generation);
  }

  private readWhole<T>(read: (generation: Generation) => Promise<T>): Promise<T> {
    const { dispatcher } = this;
    return dispatcher.inTurn("writes", () => dispatcher.follower.onLive(read));
  }
}
