import { fromBase64, toBase64 } from "@bloomkit/core/internal/format";
import { digestOf } from "@bloomkit/core/internal/keys";
import fc from "fast-check";
import "@bloomkit/testkit";
import { expect, test } from "vitest";

// Our own decoders, which stand in for ones that some runtimes lack.

test("bytes are normalised as the text that TextDecoder makes of them", () => {
  const edges = [0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf];
  const byte = fc.constantFrom(...edges, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff);
  const hashing = { seed: 9, normalize: "lowercase" };
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const isSame = (list) => {
    const bytes = Uint8Array.from(list);
    return String(digestOf(bytes, hashing)) === String(digestOf(decoder.decode(bytes), hashing));
  };
  fc.assert(fc.property(fc.array(byte), isSame), { numRuns: 20_000 });
  expect(isSame(Buffer.from("\ufeffÉ布💰".repeat(5000)))).toBe(true);
});

test("base64 is written as Buffer writes it, at every length around a chunk's", () => {
  for (const length of [0, 1, 2, 3, 4, 6143, 6144, 6145, 6146, 20_000]) {
    const bytes = Uint8Array.from({ length }, (_, i) => Math.imul(i + 1, 2654435761) >>> 24);
    expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString("base64"));
    expect(fromBase64(toBase64(bytes))).toEqual(bytes);
  }
});

test("base64 is read, or refused, as atob would", () => {
  const outcome = (read) => {
    try {
      return [...read()];
    } catch {
      return "refused";
    }
  };
  const text = fc.string({ unit: fc.constantFrom(..."AAQQzz99+/== \n-é\u2028"), maxLength: 9 });
  const property = fc.property(text, (value) => {
    const expected = outcome(() => Buffer.from(atob(value), "latin1"));
    expect(outcome(() => fromBase64(value))).toEqual(expected);
  });
  fc.assert(property, { numRuns: 5000 });
});
