import { Gate } from "@bloomkit/core/internal/turns";
import { KeyWindow } from "./key-window.js";

/** So many small calls are enough to keep any source busy. */
const MOST_APART = 128;

type Answer = () => Promise<Uint8Array>;

interface Crowd {
  readonly window: KeyWindow;
  /** None after a failure, which may be of bytes that only some of its calls need. */
  readonly answers: Promise<Uint8Array | undefined>;
}

/** Answers small calls together when very many overlap, so that they cost what one large call does. */
export class Crowds {
  private apart = 0;
  private readonly turns = new Gate(1);
  /** The one that calls may still join. */
  private open: Crowd | undefined = undefined;

  constructor(
    private readonly mostKeys: number,
    private readonly answerWindow: (window: KeyWindow) => Promise<Uint8Array>,
  ) {}

  /** The answers for the first `size` hashes of `digests`: from a crowd, or else from `answerApart`. */
  ask(digests: Int32Array, size: number, answerApart: Answer): Promise<Uint8Array> {
    if (this.apart < MOST_APART) return this.askApart(answerApart);
    if (!this.open || this.open.window.isFull) this.open = this.newCrowd();
    const { window, answers } = this.open;
    const first = window.size;
    window.add({ digests, size, first });
    return answers.then((found) => found?.slice(first, first + size) ?? this.askApart(answerApart));
  }

  private async askApart(answer: Answer): Promise<Uint8Array> {
    this.apart++;
    try {
      return await answer();
    } finally {
      this.apart--;
    }
  }

  private newCrowd(): Crowd {
    const window = new KeyWindow(this.mostKeys, 0);
    const answers = this.turns.through(() => {
      if (this.open?.window === window) this.open = undefined;
      return this.answerWindow(window).catch(() => undefined);
    });
    return { window, answers };
  }
}
