import { hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { digestOf } from "@bloomkit/core/internal/keys";
import { segmentIndex } from "@bloomkit/core/internal/storage";
import type { Generation } from "../generation.js";
import type { Call } from "./call.js";
import type { Queue } from "./command.js";
import { ProcedureQueue } from "./procedure-queue.js";
import { SegmentQueue } from "./segment-queue.js";

/** Hashes the keys of calls, and queues each for its segment of one generation. */
export class Router {
  private readonly queues = new Map<number, Queue>();
  private readonly newQueue: (segment: number) => Queue;
  private readonly unsent = new Set<Queue>();

  constructor(
    readonly generation: Generation,
    private readonly onSettled: (call: Call) => void,
  ) {
    const way = generation.form.wayFor(generation);
    this.newQueue = (segment) =>
      typeof way === "function"
        ? new SegmentQueue(generation, segment, onSettled, way)
        : new ProcedureQueue(way, segment, onSettled);
  }

  route(call: Call): void {
    const { keys } = call;
    const { hashing } = this.generation.header;
    let routed = 0;
    call.unsettled = keys.length;
    call.failure = undefined;
    try {
      if (keys.length === 1) {
        this.routeKey(call, 0, digestOf(keys[0], hashing), 0);
        return;
      }
      for (const { digests, size } of hashBatches(keys, hasherFor(hashing))) {
        for (let i = 0; i < size; i++) this.routeKey(call, routed++, digests, 4 * i);
      }
    } catch (error) {
      // A key too large to hash fails its own call, and no other.
      call.failure = error as Error;
      call.unsettled -= keys.length - routed;
      if (call.unsettled === 0) this.onSettled(call);
    }
  }

  send(): void {
    for (const queue of this.unsent) queue.send();
    this.unsent.clear();
  }

  private routeKey(call: Call, place: number, digests: Int32Array, at: number): void {
    const segment = segmentIndex(this.generation.shape.segments, digests[at + 3]);
    this.queueOf(segment).take(call, place, digests, at);
  }

  private queueOf(segment: number): Queue {
    let queue = this.queues.get(segment);
    if (!queue) {
      queue = this.newQueue(segment);
      this.queues.set(segment, queue);
    }
    this.unsent.add(queue);
    return queue;
  }
}
