import { extend } from "../commands.js";
import { FilterLostError, isOutage, isRefusal, mayHaveRun } from "../errors.js";
import type { Generation } from "../generation.js";
import { MAX_PROBES } from "../scripts/segment.js";
import type { Locate } from "../ways.js";
import { type Call, IN_DOUBT } from "./call.js";
import { Command, type Queue } from "./command.js";

/** How many commands one segment has in flight, so that Redis and the client work at once. */
const DEPTH = 8;

/**
 * The commands for one segment, in order. Those in flight may be sent again or overtake each other, so
 * a command joins them only where that cannot change an answer. Segments never wait for each other.
 */
export class SegmentQueue implements Queue {
  private readonly waiting: Command[] = [];
  private readonly inFlight = new Set<Command>();
  private isExtended: boolean;

  /** `onSettled` hears of each call whose last key has been answered, or has failed. */
  constructor(
    private readonly generation: Generation,
    private readonly segment: number,
    private readonly onSettled: (call: Call) => void,
    private readonly locate: Locate,
  ) {
    this.isExtended = !generation.isLarge;
  }

  take(call: Call, place: number, digests: Int32Array, at: number): void {
    let command = this.waiting.at(-1);
    if (!command || command.offsets.length + this.generation.shape.hashes > MAX_PROBES) {
      // Redis may as well start on the full one.
      this.send();
      command = new Command(call.operation);
      this.waiting.push(command);
    }
    command.take(call, place);
    this.locate(digests, at, command.offsets);
  }

  send(): void {
    while (this.waiting.length > 0 && this.mayJoin(this.waiting[0])) {
      void this.fly(this.waiting.shift() as Command);
    }
  }

  private mayJoin(command: Command): boolean {
    if (this.inFlight.size === DEPTH) return false;
    for (const earlier of this.inFlight) if (!this.mayFollow(earlier, command)) return false;
    return true;
  }

  private mayFollow(earlier: Command, later: Command): boolean {
    const { place, form } = this.generation;
    const isAlike = earlier.operation === later.operation;
    if (isAlike && later.operation === "count") return true;
    if (!this.isExtended) return false;
    // The answers of writes depend on their order, which one connection keeps.
    if (isAlike && !earlier.goesAlone && !later.goesAlone) return place.connection.keepsOrder;
    // A script may touch other cells than those that it is given.
    return !form.scripted && !later.dependsOn(earlier) && !earlier.dependsOn(later);
  }

  private async fly(command: Command): Promise<void> {
    const { operation } = command;
    this.inFlight.add(command);
    if (operation !== "mixed") await this.deliver(command);
    else await Promise.all(command.withoutFreeReads().map((part) => part && this.deliver(part)));
    this.inFlight.delete(command);
    this.send();
  }

  private async deliver(command: Command): Promise<void> {
    let isSent = false;
    try {
      if (!this.isExtended && command.operation !== "count") {
        await extend(this.generation, this.segment);
        this.isExtended = true;
      }
      isSent = true;
      command.settle(this.onSettled, await command.send(this.generation, this.segment));
    } catch (error) {
      if (isSent && mayHaveRun(error as Error))
        for (const [i, call] of command.calls.entries()) call.record(command.places[i], IN_DOUBT);
      await this.fail(command, error as Error);
    }
  }

  private async fail(command: Command, error: Error): Promise<void> {
    if (error instanceof FilterLostError || isOutage(error)) {
      for (const doomed of [command, ...this.waiting.splice(0)]) this.refuse(doomed, error);
    } else if (command.operation === "mixed" && isRefusal(error)) {
      // A full server, or a user who may only read, refuses just the writes.
      const [reads, writes] = command.split();
      if (writes) this.refuse(writes, error);
      if (reads) await this.deliver(reads);
    } else {
      this.refuse(command, error);
    }
  }

  private refuse(command: Command, error: Error): void {
    command.settle(this.onSettled, undefined, error);
  }
}
