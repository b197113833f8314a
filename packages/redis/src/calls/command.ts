import { change, count } from "../commands.js";
import { graverOf } from "../errors.js";
import type { Generation } from "../generation.js";
import { FEW_PROBES } from "../scripts/segment.js";
import type { Call, Operation } from "./call.js";

type Parts = [reads: Command | undefined, rest: Command | undefined];

/** Where the keys of one segment wait their turn. */
export interface Queue {
  /** Queues the key at `place` in a call, whose hash starts at `digests[at]`. */
  take(call: Call, place: number, digests: Int32Array, at: number): void;
  /** Sends as many commands as may go now. */
  send(): void;
}

/** Keys of one segment that go to Redis together, in the order of their calls. */
export class Command {
  /** For each key, its call and its place among that call's keys. */
  readonly calls: Call[] = [];
  readonly places: number[] = [];
  /** The bit offsets of each key's cells in turn. */
  readonly offsets: number[] = [];

  constructor(public operation: Operation | "mixed") {}

  /** The key's offsets are for the caller to add. */
  take(call: Call, place: number): void {
    if (call.operation !== this.operation) this.operation = "mixed";
    this.calls.push(call);
    this.places.push(place);
  }

  /**
   * Whether it may be overtaken, so that nothing which depends on it may fly with it. A few keys go by
   * their script's digest, which Redis may have forgotten.
   */
  get goesAlone(): boolean {
    return (
      this.operation === "mixed" ||
      (this.operation !== "count" && this.offsets.length <= FEW_PROBES)
    );
  }

  /** An answer for each key. */
  send(generation: Generation, segment: number): Promise<number[]> {
    const { operation, offsets, goesAlone } = this;
    if (operation === "count") return count(generation, segment, offsets);
    const letters =
      operation === "add" ? undefined : this.calls.map((call) => call.operation[0]).join("");
    return change(generation, segment, offsets, goesAlone, letters);
  }

  /** Gives its calls what became of their keys. `onSettled` hears of each that has no other key left. */
  settle(onSettled: (call: Call) => void, answers?: readonly number[], error?: Error): void {
    const { calls, places } = this;
    for (let i = 0; i < calls.length; i++) {
      const call = calls[i];
      if (answers) call.record(places[i], answers[i]);
      if (error && !(answers && answers[i] >= 0)) call.failure = graverOf(call.failure, error);
      if (--call.unsettled === 0) onSettled(call);
    }
  }

  /** Its reads and its writes, each as a command. */
  split(): Parts {
    return this.parted(() => true);
  }

  /**
   * The reads that share no cell with a write, and the rest. Their order cannot matter, and a read costs
   * several times as much inside a script.
   */
  withoutFreeReads(): Parts {
    const { offsets } = this;
    const written = this.written();
    return this.parted((from, to) => {
      for (let at = from; at < to; at++) if (written.has(offsets[at])) return false;
      return true;
    });
  }

  /** Whether it touches a cell that the other writes to. */
  dependsOn(other: Command): boolean {
    if (other.operation === "count") return false;
    const written = other.written();
    return this.offsets.some((offset) => written.has(offset));
  }

  private written(): Set<number> {
    const { calls, offsets } = this;
    const hashes = offsets.length / calls.length;
    const written = new Set<number>();
    calls.forEach(({ operation }, i) => {
      if (operation !== "count")
        for (let at = i * hashes; at < (i + 1) * hashes; at++) written.add(offsets[at]);
    });
    return written;
  }

  /** `isApart` is asked of the offsets of each read. */
  private parted(isApart: (from: number, to: number) => boolean): Parts {
    const parts: Parts = [undefined, undefined];
    const hashes = this.offsets.length / this.calls.length;
    this.calls.forEach((call, i) => {
      const side = call.operation === "count" && isApart(i * hashes, (i + 1) * hashes) ? 0 : 1;
      const part = parts[side] ?? new (this.constructor as typeof Command)(call.operation);
      parts[side] = part;
      part.take(call, this.places[i]);
      for (let at = i * hashes; at < (i + 1) * hashes; at++) part.offsets.push(this.offsets[at]);
    });
    return parts;
  }
}
