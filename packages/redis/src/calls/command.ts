import type { Generation } from "../generation.js";
import type { Call, Operation } from "./call.js";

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

  /** An answer for each key. */
  send(generation: Generation, segment: number): Promise<number[]> {
    const { operation, offsets } = this;
    if (operation === "count") return generation.count(segment, offsets);
    if (operation === "add") return generation.change(segment, offsets);
    const letters = this.calls.map((call) => call.operation[0]).join("");
    return generation.change(segment, offsets, letters);
  }

  /** Its reads and its writes, each as a command. */
  split(): [reads: Command, writes: Command] {
    const [reads, writes] = [new Command("count"), new Command("mixed")];
    const hashes = this.offsets.length / this.calls.length;
    this.calls.forEach((call, i) => {
      const part = call.operation === "count" ? reads : writes;
      part.take(call, this.places[i]);
      part.offsets.push(...this.offsets.slice(i * hashes, (i + 1) * hashes));
    });
    return [reads, writes];
  }
}
