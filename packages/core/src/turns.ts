// Who goes next, when calls overlap.

interface Waiter {
  readonly weight: number;
  enter(): void;
  next: Waiter | undefined;
}

/** Lets work in, in order of arrival, up to a number of jobs and a total weight. A job that is too heavy goes alone. */
export class Gate {
  private jobs = 0;
  private weight = 0;
  // A linked list, as taking from the front of a long array moves all the rest.
  private first: Waiter | undefined = undefined;
  private last: Waiter | undefined = undefined;

  constructor(
    private readonly mostJobs: number,
    private readonly mostWeight: number = Infinity,
  ) {}

  /** Call `leave` afterwards, with the same weight. */
  enter(weight = 0): Promise<void> {
    return new Promise((enter) => {
      const waiter = { weight, enter, next: undefined };
      if (this.last) this.last.next = waiter;
      else this.first = waiter;
      this.last = waiter;
      this.admit();
    });
  }

  leave(weight = 0): void {
    this.jobs--;
    this.weight -= weight;
    this.admit();
  }

  async through<T>(work: () => Promise<T>, weight = 0): Promise<T> {
    await this.enter(weight);
    try {
      return await work();
    } finally {
      this.leave(weight);
    }
  }

  private admit(): void {
    for (let next = this.first; next; next = this.first) {
      const fits = this.jobs < this.mostJobs && this.weight + next.weight <= this.mostWeight;
      if (!fits && this.jobs > 0) return;
      this.first = next.next;
      if (!this.first) this.last = undefined;
      this.jobs++;
      this.weight += next.weight;
      next.enter();
    }
  }
}

/** For each name that has work under way, a promise that settles when all of it has ended. */
export type Lines = Map<string, Promise<void>>;

/** Takes the next place in a name's line, and runs `work` at once. Its `turn` settles when all earlier work has ended. */
export async function inLine<T>(
  lines: Lines,
  name: string,
  work: (turn: Promise<void>) => Promise<T>,
): Promise<T> {
  const turn = lines.get(name) ?? Promise.resolve();
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => {
    leave = resolve;
  });
  const ended: Promise<void> = Promise.all([turn, left]).then(() => {
    if (lines.get(name) === ended) lines.delete(name);
  });
  lines.set(name, ended);
  try {
    return await work(turn);
  } finally {
    leave();
  }
}
