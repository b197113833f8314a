import type { Outline } from "@bloomkit/core/internal";
import type { Header } from "@bloomkit/core/internal/format";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";
import type { Argument, Reply } from "./clients/driver.js";
import { AnswerLostError, FilterLostError } from "./errors.js";
import { type Mark, Marker } from "./marker.js";
import { keyOf, type Place } from "./place.js";
import { LOST, REPEATED } from "./scripts/script.js";
import { GROWTH_BYTES, MARKER_BYTES } from "./scripts/segment.js";
import type { Locate, Procedure, Scripted } from "./ways.js";

/** What a filter in Redis needs to know of its variant. */
export interface RedisForm extends Outline {
  /** How keys reach a generation: each in one command, or by a procedure of several. */
  wayFor(generation: Generation): Locate | Procedure;
  readonly scripted?: Scripted;
}

/** One set of a filter's segments. An upload or a rebuild makes a new one, and then switches readers to it. */
export class Generation {
  readonly shape: Shape;
  /** That of its first mark. */
  readonly marker: Marker;
  private readonly twins = new Map<Mark, Generation>();
  private readonly keyStart: string;
  /** A cell's type for BITFIELD. */
  readonly kind: string;
  /** The length of a segment's marker and cells. */
  readonly length: string;

  /**
   * `marks` are those that its segments may have, in the order in which to try them. `next` are the generations of
   * unfinished rebuilds, oldest first.
   */
  constructor(
    readonly place: Place,
    readonly id: string,
    readonly header: Header,
    readonly form: RedisForm,
    readonly marks: readonly Mark[] = ["whole"],
    readonly next: readonly Generation[] = [],
  ) {
    [this.shape] = header.tables;
    this.marker = new Marker(id, marks[0]);
    this.keyStart = keyOf(place.name, `${id}:`);
    this.kind = `u${this.shape.cellBits}`;
    this.length = String(MARKER_BYTES + segmentBytes(this.shape));
  }

  /** Whether the first writes would hold the server too long, unless `extend` came before each. */
  get isLarge(): boolean {
    return segmentBytes(this.shape) * this.shape.segments > GROWTH_BYTES;
  }

  /** All the generations that may hold a key of the filter. The last takes its adds. */
  get all(): Generation[] {
    return [this, ...this.next];
  }

  /** It changes when a rebuild begins, too. */
  get version(): string {
    return this.all.map(({ id }) => id).join();
  }

  /** The same, by another way to Redis. */
  at(place: Place): Generation {
    const next = this.next.map((later) => later.at(place));
    return new Generation(place, this.id, this.header, this.form, this.marks, next);
  }

  /** The same segments, taken to have just this mark. */
  as(mark: Mark): Generation {
    const twin =
      this.twins.get(mark) ?? new Generation(this.place, this.id, this.header, this.form, [mark]);
    this.twins.set(mark, twin);
    return twin;
  }

  /** Runs work on a segment under each of its marks in turn, until one is right. */
  async underAnyMark<T>(work: (marked: Generation) => Promise<T>): Promise<T> {
    for (const mark of this.marks.slice(0, -1)) {
      try {
        return await work(this.as(mark));
      } catch (error) {
        if (!(error instanceof FilterLostError)) throw error;
      }
    }
    return work(this.marks.length > 1 ? this.as(this.marks[this.marks.length - 1]) : this);
  }

  keyOf(segment: number): string {
    return this.keyStart + segment;
  }

  /** Runs a script on a segment, and throws if it gives no answer. See `Connection.runAlone` for `isAlone`. */
  async run(script: string, segment: number, args: Argument[], isAlone = false): Promise<Reply> {
    const reply = await this.place.connection[isAlone ? "runAlone" : "run"](
      script,
      this.keyOf(segment),
      ...args,
    );
    const status = typeof reply === "object" ? undefined : Number(reply);
    if (status === LOST) throw this.lost(segment);
    if (status === REPEATED) throw new AnswerLostError();
    return reply;
  }

  lost(segment: number): FilterLostError {
    return new FilterLostError(this.place.name, `segment ${segment}`);
  }
}
