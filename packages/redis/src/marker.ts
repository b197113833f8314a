import { MarkerEchoes } from "./echo.js";

/**
 * What a segment's marker says of it. A rebuild's segments are `filling` until they have all of its source. Those
 * that they replace are `sealed`, so that a client which has not heard of the rebuild fails, and looks again.
 */
export type Mark = "filling" | "whole" | "sealed";

/** As much of a marker as one BITFIELD reply can hold exactly. */
const READ_DIGITS = 13;
/** The byte of the ID that a mark changes, and what it is XORed with. */
const MARK_AT = 4;
const MARK_BITS = { whole: 0, filling: 1, sealed: 2 };
/** The rest of a filling segment's marker counts the parts that it has been given. */
export const FILLING_BYTES = MARK_AT + 1;

/** The bytes that a generation's segments start with, and the ways to read them. */
export class Marker {
  readonly bytes: Uint8Array;
  /** The arguments with which BITFIELD reads it, and what they give. */
  readonly read: string[];
  readonly value: number;
  readonly echoes: MarkerEchoes;
  private readonly markScale: number;

  constructor(id: string, mark: Mark) {
    const bytes = Buffer.from(id, "hex").subarray(
      0,
      mark === "filling" ? FILLING_BYTES : undefined,
    );
    bytes[MARK_AT] ^= MARK_BITS[mark];
    const digits = bytes.toString("hex").slice(0, READ_DIGITS);
    this.bytes = bytes;
    this.read = ["GET", `u${4 * digits.length}`, "0"];
    this.value = Number.parseInt(digits, 16);
    this.echoes = new MarkerEchoes(bytes.toString("hex"));
    this.markScale = 16 ** (digits.length - 2 * MARK_AT);
  }

  /** Whether what `read` gave is this generation's marker, with any mark. */
  isKin(value: number): boolean {
    return Math.floor(value / this.markScale) === Math.floor(this.value / this.markScale);
  }
}
