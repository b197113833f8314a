import type { Pacer } from "../pacer.js";
import type { ReadExtents } from "../reading/joined-reads.js";

/** What one call on a filter in place reads through, and is paced by. */
export interface Call {
  readonly read: ReadExtents;
  readonly pacer: Pacer;
}
