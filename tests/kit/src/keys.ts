import { createRequire } from "node:module";
import fc from "fast-check";

fc.configureGlobal({ seed: 20_261, numRuns: 60 });

export const utf8 = (text) => new TextEncoder().encode(text);

export function series(prefix, count, from = 0) {
  const keys = new Array(count);
  for (let i = 0; i < count; i++) keys[i] = prefix + (from + i);
  return keys;
}

export const domains = () => createRequire(import.meta.url)("disposable-email-domains/index.json");

/** A key's bytes, straight from their definition. */
export function bytesOfKey(key) {
  if (key instanceof ArrayBuffer) return new Uint8Array(key);
  return key instanceof Uint8Array ? key : utf8(String(key));
}

/** Packs keys at an odd offset, with junk between them that must never be read as key. */
export function pack(keys, junk = 0xa5) {
  // Encoding each string by itself would take ten times as long.
  const parts = keys.map((key) => (typeof key === "string" ? key : bytesOfKey(key)));
  const length = parts.reduce((sum, part) => sum + Buffer.byteLength(part) + 1, 0);
  const bytes = new Uint8Array(length + 3).fill(junk).subarray(3);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset);
  const starts = new Uint32Array(keys.length);
  const ends = new Uint32Array(keys.length);
  let at = 1;
  parts.forEach((part, i) => {
    if (typeof part !== "string") bytes.set(part, at);
    starts[i] = at;
    ends[i] = at + (typeof part === "string" ? buffer.write(part, at) : part.length);
    at = ends[i] + 1;
  });
  return { bytes, starts, ends };
}

export const slicePacked = ({ bytes, starts, ends }, from, count) => ({
  bytes,
  starts: starts.subarray(from, from + count),
  ends: ends.subarray(from, from + count),
});

export const ones = (answers) => {
  let count = 0;
  for (let i = 0; i < answers.length; i++) count += answers[i];
  return count;
};

/** Any UTF-16, lone surrogates included. */
export const anyText = fc.oneof(
  fc.string({ maxLength: 80, size: "max" }),
  fc.string({ unit: "grapheme", maxLength: 20 }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) }),
  fc.string({ unit: fc.constantFrom("a", "\ud83d", "\udcb0", "É", "e", "\u0301") }),
);

export const anyKey = fc.oneof(
  anyText,
  fc.maxSafeInteger(),
  fc.nat(),
  fc.bigInt(),
  fc.uint8Array({ maxLength: 50, size: "max" }),
  fc.uint8Array().map((bytes) => bytes.buffer),
);

/** Lists that are long enough to span batches, and both uniform and mixed. */
export const anyKeyList = fc.oneof(
  fc.array(anyKey, { maxLength: 600, size: "max" }),
  fc.array(anyText, { maxLength: 300, size: "max" }),
  fc.array(fc.string(), { maxLength: 600, size: "max" }),
);

/** A web stream of `bytes`, cut into chunks of `size`. */
export function chunked(bytes, size) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(at, at + size));
      at += size;
    },
  });
}

export const drain = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());

export const sameBytes = (a, b) => Buffer.compare(a, b) === 0;

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
