import { lines, type PackedKeys } from "@bloomkit/core";
import { type Random, seeded } from "./random.js";

export type KeyKind = "integers" | "short strings" | "UUIDs" | "URLs" | "non-ASCII";
export type PlainKey = string | number;

/** A one-to-one shuffle of 31-bit integers, so that keys from different indexes never meet. */
function shuffled(index: number): number {
  const x = Math.imul(index + 1, 0x2c1b3c6d) & 0x7fffffff;
  return Math.imul(x ^ (x >>> 15), 0x297a2d39) & 0x7fffffff;
}

const HEX = Array.from({ length: 65_536 }, (_, i) => i.toString(16).padStart(4, "0"));

function hex(word: number): string {
  return HEX[word >>> 16] + HEX[word & 0xffff];
}

function uuid(index: number, random: Random): string {
  const [a, b] = [random.uint32(), random.uint32()];
  const middle = `${HEX[a >>> 16]}-${HEX[0x4000 | (a & 0xfff)]}-${HEX[0x8000 | (b & 0x3fff)]}`;
  return `${hex(random.uint32())}-${middle}-${HEX[b >>> 16]}${hex(shuffled(index))}`;
}

function url(index: number, random: Random): string {
  const site = HEX[random.uint32() >>> 16];
  return `https://www.site-${site}.example/articles/${hex(random.uint32())}?ref=${hex(shuffled(index))}`;
}

const WORDS = ["布隆过滤器", "фильтр", "café-crème", "φίλτρο", "ブルーム", "pay💰"];

const TEXT_KEYS: Record<Exclude<KeyKind, "integers">, (index: number, random: Random) => string> = {
  "short strings": (index) => `user:${shuffled(index).toString(36)}`,
  UUIDs: uuid,
  URLs: url,
  "non-ASCII": (index) => `${WORDS[index % WORDS.length]}/${shuffled(index).toString(36)}`,
};

const CHUNK_KEYS = 100_000;

/** Keys `from` to `from + count` of a seeded series in which no key repeats. */
export function makeKeys(kind: KeyKind, from: number, count: number): PlainKey[] {
  const keys: PlainKey[] = [];
  if (kind === "integers") {
    for (let i = 0; i < count; i++) keys.push(shuffled(from + i));
    return keys;
  }
  let random = seeded(from);
  for (let i = 0; i < count; i++) {
    if (i % CHUNK_KEYS === 0) random = seeded(from + i);
    // Through bytes, so that each is a flat string like one read from a file, and not a rope.
    keys.push(Buffer.from(TEXT_KEYS[kind](from + i, random)).toString());
  }
  return keys;
}

/** The same series as text, one key a line, in chunks. */
export function* makeLines(kind: KeyKind, from: number, count: number): Generator<Buffer> {
  for (let done = 0; done < count; done += CHUNK_KEYS) {
    const keys = makeKeys(kind, from + done, Math.min(CHUNK_KEYS, count - done));
    yield Buffer.from(`${keys.join("\n")}\n`);
  }
}

export function makePacked(kind: KeyKind, from: number, count: number): PackedKeys {
  return lines(Buffer.concat([...makeLines(kind, from, count)]));
}
