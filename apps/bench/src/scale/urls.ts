import { lines, type PackedKeys } from "@bloomkit/core";

export const CHUNK_KEYS = 50_000;

const CHUNK_DIGITS = 6;
const TEMPLATE = (page: number): string =>
  `https://host-${"0".repeat(CHUNK_DIGITS)}.example/catalogue/items/view?page=${String(page).padStart(6, "0")}\n`;
const DIGITS_AT = "https://host-".length;

const text = Buffer.from(Array.from({ length: CHUNK_KEYS }, (_, page) => TEMPLATE(page)).join(""));
const keys = lines(text);

/** The URLs of one numbered host, in a buffer that the next call overwrites. No two are alike. */
export function urlChunk(host: number): PackedKeys {
  const digits = Buffer.from(String(host).padStart(CHUNK_DIGITS, "0"));
  const [head, tail] = [digits.readUInt32LE(0), digits.readUInt16LE(4)];
  const view = new DataView(text.buffer, text.byteOffset, text.length);
  for (let i = 0; i < CHUNK_KEYS; i++) {
    view.setUint32(keys.starts[i] + DIGITS_AT, head, true);
    view.setUint16(keys.starts[i] + DIGITS_AT + 4, tail, true);
  }
  return keys;
}
