import { extend } from "../commands.js";
import { FilterLostError, isOutage, isRefusal, mayHaveRun } from "../errors.js";
import type { Generation } from "../generation.js";
import { MAX_PROBES } from "../scripts/segment.js";
import { type Call, IN_DOUBT } from "./call.js";
import { Command } from "./command.js";

/** How many commands one segment has in flight, so that Redis and the client work at once. */
const DEPTH = 8;

/**
 * The commands for one segment, in order. Those in flight may be sent again or overtake each other, so
 * a command joins them only where that cannot change an answer. Segments never wait for each other.
 */
export class SegmentQueue {
  private readonly waiting: Command[] = [];
  private readonly inFlight = new Set<Command>();
  private isExtended: boolean;

  /** `onSettled` hears of each call whose last key has been answered, or has failed. */
  constructor(
    private readonly generation: Generation,
    private readonly segment: number,
    private readonly onSettled: (call: Call) => void,
  ) {
    this.isExtended = !generation.isLarge;
  }

  /** Queues a key, and gives the list to which its offsets must be added. */
  take(call: Call, place: number): number[] {
    let command = this.waiting.at(-1);
    if (!command || command.offsets.length + this.generation.shape.hashes > MAX_PROBES) {
      // Redis may as well start on the full one.
      this.send();
      command = new Command(call.operation);
      this.waiting.push(command);
    }
    command.take(call, place);
    return command.offsets;
  }

  /** Sends as many commands as may go now. */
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
      this.settle(command, await command.send(this.generation, this.segment));
    } catch (error) {
      if (isSent && mayHaveRun(error as Error))
        for (const [i, call] of command.calls.entries()) call.answers[command.places[i]] = IN_DOUBT;
      await this.fail(command, error as Error);
    }
  }

  private async fail(command: Command, error: Error): Promise<void> {
    if (error instanceof FilterLostError || isOutage(error)) {
      for (const doomed of [command, ...this.waiting.splice(0)]) this.settle(doomed, error);
    } else if (command.operation === "mixed" && isRefusal(error)) {
      // A full server, or a user who may only read, refuses just the writes.
      const [reads, writes] = command.split();
      if (writes) this.settle(writes, error);
      if (reads) await this.deliver(reads);
    } else {
      this.settle(command, error);
    }
  }

  private settle({ calls, places }: Command, outcome: number[] | Error): void {
    for (let i = 0; i < calls.length; i++) {
      const call = calls[i];
      if (Array.isArray(outcome)) call.answers[places[i]] = outcome[i];
      else call.failure ??= outcome;
      if (--call.unsettled === 0) this.onSettled(call);
    }
  }
}
