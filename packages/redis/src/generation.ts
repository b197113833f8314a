import type { Header } from "@bloomkit/core/internal/format";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";
import type { Argument, Reply } from "./clients/driver.js";
import { MarkerEchoes } from "./echo.js";
import { AnswerLostError, FilterLostError } from "./errors.js";
import type { RedisForm } from "./form.js";
import { keyOf, type Place } from "./place.js";
import { LOST, REPEATED } from "./scripts/script.js";
import { GROWTH_BYTES, MARKER_BYTES } from "./scripts/segment.js";

/** As much of the marker as one BITFIELD reply can hold exactly. */
export const MARKER_DIGITS = 13;

/** One set of a filter's segments. An upload makes a new one, and then switches readers to it. */
export class Generation {
  readonly shape: Shape;
  readonly marker: Uint8Array;
  readonly markerValue: number;
  readonly echoes: MarkerEchoes;
  private readonly keyStart: string;
  /** A cell's type for BITFIELD. */
  readonly kind: string;
  /** The length of a segment's marker and cells. */
  readonly length: string;

  constructor(
    readonly place: Place,
    readonly id: string,
    readonly header: Header,
    readonly form: RedisForm,
  ) {
    [this.shape] = header.tables;
    this.marker = Buffer.from(id, "hex");
    this.markerValue = Number.parseInt(id.slice(0, MARKER_DIGITS), 16);
    this.echoes = new MarkerEchoes(id);
    this.keyStart = keyOf(place.name, `${id}:`);
    this.kind = `u${this.shape.cellBits}`;
    this.length = String(MARKER_BYTES + segmentBytes(this.shape));
  }

  /** Whether the first writes would hold the server too long, unless `extend` came before each. */
  get isLarge(): boolean {
    return segmentBytes(this.shape) * this.shape.segments > GROWTH_BYTES;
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
