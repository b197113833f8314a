import { createReadStream, readFileSync, statSync } from "node:fs";
import {
  CHECKSUM_BYTES,
  decodeHeader,
  measureHeader,
  PREFIX_BYTES,
  streamOf,
  variantName,
  variantOf,
} from "@bloomkit/core/internal";
import { STEP, STEPS, TTL } from "../../../expiring/src/tags.js";
import { peek } from "../input/bytes.js";
import { about } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { refuseIfTooLarge } from "./memory.js";
import { type AnyFilter, CLASSES, type VariantName } from "./variants.js";

/** Up to this size a file is read at once, as starting a stream takes longer than that. */
const SMALL_BYTES = 2 ** 22;

function variantIn(head: Uint8Array): VariantName {
  measureHeader(head);
  const variant = variantName(head);
  if (!Object.hasOwn(CLASSES, variant)) {
    throw new Error(
      `the filter's type, "${variant}", is unknown: it is damaged, or needs a newer version of bloomkit`,
    );
  }
  return variant as VariantName;
}

/** A filter file's variant, and its bytes from the start. Both come from one open file. */
export async function openStored(
  path: string,
  label: string,
): Promise<[VariantName, ReadableStream<Uint8Array>]> {
  const source = createReadStream(path, { highWaterMark: 2 ** 20 });
  const [head, all] = await peek(source, (bytes) => bytes.length < PREFIX_BYTES);
  const variant = variantIn(head);
  const stream = streamOf(all[Symbol.asyncIterator]());
  return [variant, withProgress(stream, `${label} ${path}`, statSync(path).size)];
}

/** Loads a filter of any variant, verifying its checksums. */
export function loadAny(path: string): Promise<AnyFilter> {
  return about(path, async () => {
    const file = statSync(path);
    if (file.isFile() && file.size <= SMALL_BYTES) {
      const bytes = readFileSync(path);
      return CLASSES[variantIn(bytes)].fromBytes<AnyFilter>(bytes);
    }
    refuseIfTooLarge(file.size);
    const [variant, stream] = await openStored(path, "loading");
    return CLASSES[variant].fromStream<AnyFilter>(stream);
  });
}

/** The time, in milliseconds, that the expiring filter in a file had reached when it was saved. */
export async function savedTime(path: string): Promise<number> {
  const source = createReadStream(path);
  const isShort = (bytes: Buffer): boolean =>
    bytes.length < PREFIX_BYTES || bytes.length < measureHeader(bytes);
  const [head] = await peek(source, isShort);
  source.destroy();
  const header = head.subarray(0, measureHeader(head) - CHECKSUM_BYTES);
  const { parameters } = decodeHeader(header, variantOf(CLASSES.expiring));
  return (parameters[STEP] * parameters[TTL]) / STEPS;
}
