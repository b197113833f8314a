import { FilterLostError, isOutage, isRefusal } from "../errors.js";
import type { Generation } from "../generation.js";
import { MAX_PROBES } from "../scripts/segment.js";
import type { Call } from "./call.js";
import { Command } from "./command.js";

/** How many commands one segment has in flight, so that Redis and the client work at once. */
const DEPTH = 8;

/**
 * The commands for one segment, in order. Those in flight may be sent again, so they are all of one
 * operation. Segments never wait for each other.
 */
export class SegmentQueue {
  private readonly waiting: Command[] = [];
  private inFlight = 0;
  /** What a command must be to join those in flight. None may, if one goes alone. */
  private joinable: Command["operation"] | undefined = undefined;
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

  private mayJoin({ operation, goesAlone }: Command): boolean {
    if (this.inFlight === 0) return true;
    if (this.inFlight === DEPTH || operation !== this.joinable || goesAlone) return false;
    // The answers of writes depend on their order, and those of reads do not.
    return operation === "count" || this.generation.place.connection.keepsOrder;
  }

  private async fly(command: Command): Promise<void> {
    const { operation } = command;
    this.inFlight++;
    this.joinable =
      command.goesAlone || (operation !== "count" && !this.isExtended) ? undefined : operation;
    if (operation !== "mixed") await this.deliver(command);
    else await Promise.all(command.withoutFreeReads().map((part) => part && this.deliver(part)));
    this.inFlight--;
    this.send();
  }

  private async deliver(command: Command): Promise<void> {
    try {
      if (!this.isExtended && command.operation !== "count") {
        await this.generation.extend(this.segment);
        this.isExtended = true;
      }
      this.settle(command, await command.send(this.generation, this.segment));
    } catch (error) {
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
