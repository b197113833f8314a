import {
  DIGESTS,
  ENDS,
  INTEGERS,
  LINE_ENDS,
  NEXT_STARTS,
  STARTS,
  TEXT,
  TEXT_BYTES,
} from "../../../assembly/layout.js";
import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { isBytes } from "../../guards.js";
import { joinStrings } from "../../keys/collection.js";
import { type Hashing, isCount, type Key, type PackedKeys } from "../../keys/key.js";
import { encodeInto, MAX_UNIT_BYTES } from "../../keys/utf8.js";
import type { Batch, KernelInstance, LineBreaks } from "../engine.js";

const MAX_UNITS = (TEXT_BYTES / MAX_UNIT_BYTES) | 0;
const OVERLAPPING_KEYS = 8;

/** Hashes a batch in WebAssembly: the other side of assembly/hash-batch.ts. */
export class BatchHasher {
  private readonly kernel: KernelInstance["exports"];
  private readonly text: Uint8Array;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  private readonly integers: Float64Array;
  private readonly digests: Int32Array;

  constructor({ buffer, exports }: KernelInstance) {
    this.kernel = exports;
    this.text = new Uint8Array(buffer, TEXT, TEXT_BYTES);
    this.starts = new Uint32Array(buffer, STARTS, BATCH_KEYS);
    this.ends = new Uint32Array(buffer, ENDS, BATCH_KEYS);
    this.integers = new Float64Array(buffer, INTEGERS, BATCH_KEYS);
    this.digests = new Int32Array(buffer, DIGESTS, 4 * BATCH_KEYS);
  }

  /**
   * Declines keys that do not lie between those at the batch's two ends. Several are looked at there, as
   * a line may give a few keys that overlap.
   */
  packed(keys: PackedKeys, from: number, count: number, hashing: Hashing, batch: Batch): boolean {
    let base = keys.starts[from];
    let end = keys.ends[from + count - 1];
    for (let i = Math.min(count, OVERLAPPING_KEYS) - 1; i > 0; i--) {
      base = Math.min(base, keys.starts[from + i]);
      end = Math.max(end, keys.ends[from + count - 1 - i]);
    }
    if (end < base || end > keys.bytes.length || end - base > TEXT_BYTES) return false;
    // Not `subarray`, which is several times as slow on a Buffer.
    this.text.set(new Uint8Array(keys.bytes.buffer, keys.bytes.byteOffset + base, end - base));
    this.starts.set(keys.starts.subarray(from, from + count));
    this.ends.set(keys.ends.subarray(from, from + count));
    return this.hash(count, base, end - base, hashing, batch);
  }

  /** Declines keys that are not all of one kind. */
  array(keys: readonly Key[], hashing: Hashing, batch: Batch): boolean {
    let span: number | undefined;
    if (typeof keys[0] === "string") span = this.writeStrings(keys);
    else if (typeof keys[0] === "number") span = this.writeIntegers(keys);
    else span = this.writeBytes(keys);
    return span !== undefined && this.hash(keys.length, 0, span, hashing, batch);
  }

  findLineBreaks(text: Uint8Array, base: number): LineBreaks {
    this.text.set(text);
    const count = this.kernel.findLineBreaks(text.length, base);
    const offsets = (at: number): Uint32Array => new Uint32Array(this.text.buffer, at, count);
    return { ends: offsets(LINE_ENDS), nextStarts: offsets(NEXT_STARTS) };
  }

  private writeStrings(keys: readonly Key[]): number | undefined {
    const joined = joinStrings(keys, { starts: this.starts, ends: this.ends }, MAX_UNITS);
    if (joined === undefined) return undefined;
    const span = encodeInto(joined, this.text);
    return span === joined.length || this.kernel.unitsToBytes(keys.length) ? span : undefined;
  }

  private writeIntegers(keys: readonly Key[]): number | undefined {
    const { integers } = this;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (!isCount(key)) return undefined;
      integers[i] = key;
    }
    return this.kernel.writeIntegers(keys.length);
  }

  private writeBytes(keys: readonly Key[]): number | undefined {
    const { starts, ends, text } = this;
    // A subclass's `length` may be a getter that uses this hasher, so all are read before any is written.
    const lengths = keys.map((key) => (isBytes(key) ? key.length : 0));
    let span = 0;
    for (let i = 0; i < keys.length; i++) {
      // An empty key may be detached.
      if (lengths[i] === 0 || span + lengths[i] > TEXT_BYTES) return undefined;
      text.set(keys[i] as Uint8Array, span);
      starts[i] = span;
      span += lengths[i];
      ends[i] = span;
    }
    return span;
  }

  private hash(count: number, base: number, span: number, hashing: Hashing, batch: Batch): boolean {
    const { kernel, digests } = this;
    const { normalize, seed } = hashing;
    if (normalize !== "none" && !kernel.foldAscii(span, Number(normalize === "lowercase"))) {
      return false;
    }
    if (!kernel.hash(count, base, span, seed)) return false;
    const hashed = count === BATCH_KEYS ? digests : digests.subarray(0, 4 * count);
    batch.digests.set(hashed, 4 * batch.size);
    batch.size += count;
    return true;
  }
}
