import { FilterFormatError } from "../errors.js";
import { isWhole, viewOf } from "../guards.js";
import { encoder, type Hashing, NORMALIZATIONS } from "../keys/key.js";
import {
  cellGranule,
  MAX_BITS,
  MAX_CAPACITY,
  MAX_HASHES,
  MAX_SEGMENT_CELLS,
  MAX_SEGMENTS,
} from "../limits.js";
import type { Shape } from "../storage/shape.js";
import { isSealed, seal } from "./checksum.js";
import { headerLength, PREFIX_BYTES, SHAPE_BYTES } from "./layout.js";

/** Everything about a filter but its cells. */
export interface Header {
  readonly variant: string;
  readonly hashing: Hashing;
  readonly shapes: readonly Shape[];
  /** Numbers that the variant gives their meaning. */
  readonly parameters: readonly number[];
}

/** The reader's side of a variant. */
export interface Variant {
  readonly name: string;
  readonly shareable?: boolean;
  /** Whether a header that bears this name describes a filter that the variant can work on. */
  accepts(header: Header): boolean;
}

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d, 0x0d, 0x0a];
const VERSION = 1;
const MURMUR3_X86_128 = 1;

export function damaged(detail: string): FilterFormatError {
  return new FilterFormatError("damaged", `the filter is damaged: ${detail}`);
}

export function truncated(length: number, needed: number): FilterFormatError {
  const message = `the filter is truncated: it ends after ${length} of ${needed} bytes`;
  return new FilterFormatError("truncated", message);
}

function newer(what: string): FilterFormatError {
  const message = `the filter uses ${what}, which needs a newer version of bloomkit`;
  return new FilterFormatError("newer-version", message);
}

export function encodeHeader({ variant, hashing, shapes, parameters }: Header): Uint8Array {
  const bytes = new Uint8Array(headerLength(shapes.length, parameters.length));
  const view = viewOf(bytes);
  bytes.set(MAGIC);
  view.setUint16(8, VERSION, true);
  bytes[10] = MURMUR3_X86_128;
  bytes[11] = NORMALIZATIONS.indexOf(hashing.normalize);
  view.setUint32(12, hashing.seed, true);
  bytes.set(encoder.encode(variant), 16);
  bytes[28] = shapes[0].cellBits;
  bytes[29] = parameters.length;
  view.setUint16(30, shapes.length, true);
  let at = PREFIX_BYTES;
  for (const shape of shapes) {
    view.setUint32(at, shape.segments, true);
    view.setUint32(at + 4, shape.cells, true);
    view.setUint16(at + 8, shape.hashes, true);
    view.setUint16(at + 10, shape.spill, true);
    view.setFloat64(at + 12, shape.capacity, true);
    view.setFloat64(at + 20, shape.errorRate, true);
    at += SHAPE_BYTES;
  }
  for (const parameter of parameters) {
    view.setFloat64(at, parameter, true);
    at += 8;
  }
  return seal(bytes, 0);
}

/** The length of the header that `bytes` starts, from its first `PREFIX_BYTES`. */
export function measureHeader(bytes: Uint8Array): number {
  if (bytes.length === 0 || MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    const why = bytes.length ? "it does not start as one" : "it is empty";
    throw new FilterFormatError("not-a-filter", `this is not a bloomkit filter: ${why}`);
  }
  if (bytes.length < PREFIX_BYTES) throw truncated(bytes.length, PREFIX_BYTES);
  const view = viewOf(bytes);
  const version = view.getUint16(8, true);
  if (version > VERSION) throw newer(`format version ${version}`);
  if (version < 1) throw damaged("its format version is 0");
  return headerLength(view.getUint16(30, true), bytes[29]);
}

function isSound({ segments, cells, hashes, cellBits, capacity, errorRate }: Shape): boolean {
  return (
    isWhole(segments, 1, MAX_SEGMENTS) &&
    isWhole(cells, 1, MAX_SEGMENT_CELLS) &&
    cells % cellGranule(cells) === 0 &&
    isWhole(hashes, 1, MAX_HASHES) &&
    [1, 4, 8, 16].includes(cellBits) &&
    // Rounding up to equal segments can carry a table a little past the limit.
    segments * cells * cellBits <= 2 * MAX_BITS &&
    isWhole(capacity, 1, MAX_CAPACITY) &&
    errorRate > 0 &&
    errorRate <= 1
  );
}

/** Reads and checks the header that `bytes` starts. With no `expected` variant, any will do. */
export function decodeHeader(bytes: Uint8Array, expected?: Variant): Header {
  const length = measureHeader(bytes);
  if (bytes.length < length) throw truncated(bytes.length, length);
  if (!isSealed(bytes.subarray(0, length), 0)) throw damaged("its header fails its checksum");
  const view = viewOf(bytes);
  const variant = String.fromCharCode(...bytes.subarray(16, 28)).replace(/\0+$/, "");
  if (!/^[a-z0-9-]+$/.test(variant)) throw damaged("its variant has no name");
  if (expected && variant !== expected.name) {
    const message = `this filter's variant is ${variant}, and cannot be opened as ${expected.name}`;
    throw new FilterFormatError("wrong-variant", message);
  }
  if (bytes[10] !== MURMUR3_X86_128) throw newer(`hash ${bytes[10]}`);
  const normalize = NORMALIZATIONS[bytes[11]];
  if (!normalize) throw newer(`normalisation ${bytes[11]}`);

  const shapes: Shape[] = [];
  const parameters: number[] = [];
  let at = PREFIX_BYTES;
  for (let left = view.getUint16(30, true); left > 0; left--, at += SHAPE_BYTES) {
    shapes.push({
      segments: view.getUint32(at, true),
      cells: view.getUint32(at + 4, true),
      hashes: view.getUint16(at + 8, true),
      cellBits: bytes[28],
      spill: view.getUint16(at + 10, true),
      capacity: view.getFloat64(at + 12, true),
      errorRate: view.getFloat64(at + 20, true),
    });
  }
  for (; parameters.length < bytes[29]; at += 8) parameters.push(view.getFloat64(at, true));
  const hashing = { seed: view.getUint32(12, true), normalize };
  const header = { variant, hashing, shapes, parameters };
  if (!shapes.length || !shapes.every(isSound) || expected?.accepts(header) === false) {
    throw damaged("its header describes an impossible shape");
  }
  return header;
}
