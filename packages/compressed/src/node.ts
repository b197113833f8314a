/** @module @bloomkit/compressed/node */

import type { Keys } from "@bloomkit/core";
import { parse } from "tldts";
import { type PublishOptions, type PublishResult, publishKeys } from "./publishing/publish.js";

export type { PublishOptions, PublishResult };

/**
 * Puts a list in a folder that any static host can serve, with patches from its earlier versions, for `subscribe`
 * to follow. A reader sees the old list or the new one at every moment, and publishers take turns.
 *
 * @param folder - It is made if there is none. Keep it between runs, as patches are made from what it has.
 * @param lists - The keys of each label, or their batches as `readList` gives them. The empty name gives no label.
 * @example
 * await publish("public/blocked", { ads, scam: readList(response.body) }, { minKeys: 50_000 });
 */
export function publish(
  folder: string | URL,
  lists: Readonly<Record<string, Keys | AsyncIterable<Keys>>>,
  options: PublishOptions = {},
): Promise<PublishResult> {
  return publishKeys(folder, lists, options, { parseHost: parse });
}
