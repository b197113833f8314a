import type { Outline } from "@bloomkit/core/internal";
import type { Header, StoredForm } from "@bloomkit/core/internal/format";
import type { Argument } from "./clients/driver.js";

/** How a variant whose cells are no bits or counters has a script work on them. */
export interface Scripted {
  /** Gives each of a key's `hashes` numbers to `out`. Two keys that share none cannot affect each other. */
  locate(header: Header, digests: Int32Array, at: number, out: number[]): void;
  /** The script that only reads, and the one that does to each key what its letter says. */
  readonly ask: string;
  readonly change: string;
  /** What both take after the marker, the length and the client's time. */
  argumentsOf(header: Header, numbers: readonly number[], letters: string): Argument[];
}

/** What a filter in Redis needs to know of its variant. */
export interface RedisForm extends StoredForm, Pick<Outline, "ownOptions"> {
  readonly scripted?: Scripted;
}
