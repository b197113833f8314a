import { createReadStream, readFileSync, statSync } from "node:fs";
import { measureHeader, PREFIX_BYTES, streamOf, variantName } from "@bloomkit/core/internal/format";
import { type AnyFilter, type Variant, variantNamed } from "@bloomkit/tools/variants";
import { peek } from "../input/bytes.js";
import { about } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { refuseIfTooLarge } from "./memory.js";

/** Up to this size a file is read at once, as starting a stream takes longer than that. */
const SMALL_BYTES = 2 ** 22;

function variantIn(head: Uint8Array): Variant {
  measureHeader(head);
  return variantNamed(variantName(head));
}

/** A filter file's variant, and its bytes from the start. Both come from one open file. */
export async function openStored(
  path: string,
  label: string,
): Promise<[Variant, ReadableStream<Uint8Array>]> {
  const source = createReadStream(path, { highWaterMark: 2 ** 20 });
  const [head, all] = await peek(source, (bytes) => bytes.length < PREFIX_BYTES);
  const variant = variantIn(head);
  const stream = streamOf(all[Symbol.asyncIterator]());
  return [variant, withProgress(stream, `${label} ${path}`, statSync(path).size)];
}

/** Loads a filter of any variant, verifying its checksums. */
export function loadFilter(path: string): Promise<AnyFilter> {
  return about(path, async () => {
    const file = statSync(path);
    if (file.isFile() && file.size <= SMALL_BYTES) {
      const bytes = readFileSync(path);
      return variantIn(bytes).Class.fromBytes<AnyFilter>(bytes);
    }
    refuseIfTooLarge(file.size);
    const [variant, stream] = await openStored(path, "loading");
    return variant.Class.fromStream<AnyFilter>(stream);
  });
}
