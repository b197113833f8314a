import { createReadStream, statSync } from "node:fs";
import { measureHeader, PREFIX_BYTES, streamOf, variantName } from "@bloomkit/core/internal";
import { peek } from "../input/bytes.js";
import { about } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { type AnyFilter, CLASSES, type VariantName } from "./variants.js";

/** A filter file's variant, and its bytes from the start. Both come from one open file. */
export async function openStored(
  path: string,
  label: string,
): Promise<[VariantName, ReadableStream<Uint8Array>]> {
  const source = createReadStream(path, { highWaterMark: 2 ** 20 });
  const [head, all] = await peek(source, (bytes) => bytes.length < PREFIX_BYTES);
  measureHeader(head);
  const variant = variantName(head);
  if (!Object.hasOwn(CLASSES, variant)) {
    throw new Error(
      `the filter's type, "${variant}", is unknown: it is damaged, or needs a newer version of bloomkit`,
    );
  }
  const stream = streamOf(all[Symbol.asyncIterator]());
  return [variant as VariantName, withProgress(stream, `${label} ${path}`, statSync(path).size)];
}

/** Loads a filter of any variant, verifying its checksums. */
export function loadAny(path: string): Promise<AnyFilter> {
  return about(path, async () => {
    const [variant, stream] = await openStored(path, "loading");
    return CLASSES[variant].fromStream<AnyFilter>(stream);
  });
}
