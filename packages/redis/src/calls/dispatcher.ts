import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import type { Key } from "@bloomkit/core";
import { FilterLostError, isOutage } from "../errors.js";
import type { Follower } from "../follower.js";
import { Call, NOT_DONE } from "./call.js";
import { Router } from "./router.js";

/** When this many calls keep coming together, half go first, so that Redis works on them while the rest are prepared. */
const LEAST_HALVED = 32;

/** The longest that a reading of the whole filter holds writes back. One of its nodes may be down. */
const HOLD_MS = 1000;

/** Which later calls must wait for a task. */
type Holds = "none" | "writes" | "all";

/** Work on the whole filter. It begins once everything before it has ended. */
interface Task {
  holds: Holds;
  turn: number;
  /** How many calls before it have not ended. */
  awaited: number;
  /** Gone once it has begun. */
  begin: (() => void) | undefined;
  /** What an earlier task met, and this one need not wait to meet too. */
  outage?: Error;
}

/** Gathers the calls that one handle gets in a tick, and has them take effect in the order made. */
export class Dispatcher {
  private waiting: (Call | Task)[] = [];
  private readonly tasks: Task[] = [];
  /** Calls that found a segment missing, and wait to hear whether an upload or a rebuild took it. */
  private readonly stranded: Call[] = [];
  private router: Router;
  /** How many calls the router has. */
  private routed = 0;
  private turns = 0;
  private isScheduled = false;
  private isChecking = false;
  private wasCrowd = false;
  /** Each of these gets the keys of every add. */
  readonly addLogs = new Set<(readonly Key[])[]>();

  constructor(readonly follower: Follower) {
    this.router = this.newRouter();
  }

  enqueue(item: Call | Task): void {
    item.turn = this.turns++;
    if (this.addLogs.size > 0 && item instanceof Call && item.operation === "add")
      for (const log of this.addLogs) log.push(item.keys);
    this.waiting.push(item);
    // A lone call goes at once, as a client's own command does.
    if (this.routed === 0 && this.waiting.length === 1 && !this.isScheduled) this.flush();
    else this.schedule();
  }

  /** Runs `work` in its turn. */
  async inTurn<T>(holds: Holds, work: () => Promise<T>): Promise<T> {
    const task: Task = { holds, turn: 0, awaited: 0, begin: undefined };
    const release = (): void => {
      task.holds = "none";
      this.goOn();
    };
    const timer = holds === "writes" ? setTimeout(release, HOLD_MS) : undefined;
    await new Promise<void>((begin) => this.enqueue(Object.assign(task, { begin })));
    try {
      if (task.outage) throw task.outage;
      return await work();
    } catch (error) {
      if (isOutage(error as Error)) for (const later of this.tasks) later.outage = error as Error;
      throw error;
    } finally {
      clearTimeout(timer);
      this.tasks.shift();
      this.goOn();
    }
  }

  /** Calls wait out the tick, for those that other sockets are about to bring. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(this.flush);
  }

  private readonly flush = (): void => {
    this.isScheduled = false;
    if (this.isChecking) return;
    const check = this.follower.overdueCheck();
    if (check) void this.admitAfter(check);
    else this.admit();
  };

  private async admitAfter(check: Promise<void>): Promise<void> {
    this.isChecking = true;
    await check.catch((error) => {
      // Tasks go on, as `drop` must work without a catalog.
      for (const item of this.waiting) if (item instanceof Call) item.refuse(error);
      this.waiting = this.waiting.filter((item) => !(item instanceof Call));
    });
    this.isChecking = false;
    this.admit();
  }

  private admit(): void {
    if (this.stranded.length > 0) return;
    if (this.router.generation !== this.follower.generation) {
      // Calls on the old generation may have to be made again, and must then come first.
      if (this.routed > 0) return;
      this.router = this.newRouter();
    }
    const { waiting } = this;
    const isCrowd = waiting.length >= LEAST_HALVED && 4 * this.routed < waiting.length;
    const isHalved = isCrowd && this.wasCrowd;
    if (waiting.length > 1) this.wasCrowd = waiting.length >= LEAST_HALVED / 2;
    const most = isHalved ? waiting.length >> 1 : waiting.length;
    let admitted = 0;
    while (admitted < most && !this.isHeld(waiting[admitted])) this.start(waiting[admitted++]);
    if (admitted > 0) this.waiting = waiting.slice(admitted);
    this.router.send();
    this.beginTask();
    if (isHalved && admitted === most) this.schedule();
  }

  private isHeld(item: Call | Task): boolean {
    if (this.tasks.length === 0 || !(item instanceof Call)) return false;
    const writes = item.operation !== "count";
    return this.tasks.some(({ holds }) => holds === "all" || (holds === "writes" && writes));
  }

  private start(item: Call | Task): void {
    if (item instanceof Call) {
      this.routed++;
      this.router.route(item);
    } else {
      item.awaited = this.routed;
      this.tasks.push(item);
    }
  }

  private newRouter(): Router {
    return new Router(this.follower.generation, (call) => {
      this.routed--;
      if (call.failure instanceof FilterLostError) this.stranded.push(call);
      else this.answer(call);
      if (this.stranded.length > 0 && this.routed === 0) void this.rescue();
    });
  }

  /** Makes the stranded calls again on the filter's successor, if it has one. */
  private async rescue(): Promise<void> {
    const refusal = await this.follower.refresh().catch((error: Error) => error);
    const isReplaced = !refusal && this.router.generation !== this.follower.generation;
    if (isReplaced) this.router = this.newRouter();
    for (const call of this.stranded.splice(0).sort((a, b) => a.turn - b.turn)) {
      call.failure = refusal ?? call.failure;
      if (isReplaced) {
        for (const place of call.answers.keys()) call.record(place, NOT_DONE);
        this.start(call);
      } else this.answer(call);
    }
    this.router.send();
    this.goOn();
  }

  private answer(call: Call): void {
    call.onEnd(call);
    for (const task of this.tasks) if (task.turn > call.turn) task.awaited--;
    this.goOn();
  }

  private goOn(): void {
    this.beginTask();
    if (this.waiting.length > 0) this.schedule();
  }

  private beginTask(): void {
    const task = this.tasks[0];
    if (!task?.begin || task.awaited > 0) return;
    task.begin();
    task.begin = undefined;
  }
}
