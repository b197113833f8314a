import { FilterLostError, isOutage } from "../errors.js";
import type { Procedure } from "../ways.js";
import { type Call, NOT_DONE } from "./call.js";
import { Command, type Queue } from "./command.js";

/** Enough that each step of a procedure fills several commands, which then fly together. */
const MOST_KEYS = 4096;

/** Keys with one operation. In place of their offsets it has the words of their hashes. */
class Group extends Command {
  private readonly firstWords = new Set<number>();
  private noted = 0;

  accepts({ operation }: Call): boolean {
    return operation === this.operation && this.calls.length < MOST_KEYS;
  }

  mayHave(firstWord: number): boolean {
    for (; this.noted < this.offsets.length; this.noted += 4)
      this.firstWords.add(this.offsets[this.noted]);
    return this.firstWords.has(firstWord);
  }
}

/** Puts one segment's keys through a procedure, a group at a time. */
export class ProcedureQueue implements Queue {
  private readonly waiting: Group[] = [];
  private isBusy = false;

  constructor(
    private readonly procedure: Procedure,
    private readonly segment: number,
    private readonly onSettled: (call: Call) => void,
  ) {}

  take(call: Call, place: number, digests: Int32Array, at: number): void {
    const group = this.groupFor(call, digests[at]);
    group.take(call, place);
    group.offsets.push(digests[at], digests[at + 1], digests[at + 2], digests[at + 3]);
  }

  send(): void {
    const group = this.isBusy ? undefined : this.waiting.shift();
    if (group) void this.serve(group);
  }

  /** A key may go before others that came earlier, if it is none of them. */
  private groupFor(call: Call, firstWord: number): Group {
    const [earlier, last] = [this.waiting.at(-2), this.waiting.at(-1)];
    if (last?.accepts(call)) return last;
    if (earlier?.accepts(call) && !last?.mayHave(firstWord)) return earlier;
    const group = new Group(call.operation);
    this.waiting.push(group);
    return group;
  }

  private async serve(group: Group): Promise<void> {
    const { segment, onSettled } = this;
    const answers = new Array<number>(group.calls.length).fill(NOT_DONE);
    const job = { segment, digests: new Int32Array(group.offsets), answers };
    let failure: Error | undefined;
    this.isBusy = true;
    try {
      await (group.operation === "add" ? this.procedure.add(job) : this.procedure.count(job));
    } catch (error) {
      failure = error as Error;
    }
    const isFatal = failure && (failure instanceof FilterLostError || isOutage(failure));
    const doomed = isFatal ? this.waiting.splice(0) : [];
    group.settle(onSettled, answers, failure);
    for (const later of doomed) later.settle(onSettled, undefined, failure);
    this.isBusy = false;
    this.send();
  }
}
