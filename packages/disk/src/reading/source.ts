import { FilterFormatError } from "@bloomkit/core";
import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { damaged } from "@bloomkit/core/internal/format";
import { LentBytes } from "./lent-bytes.js";

/** One read of this many bytes has all but the longest headers. */
export const FIRST_READ = 4096;

/** Bytes that can be read at any offset, such as an object that a server gives by HTTP ranges. */
export interface ByteSource {
  /** How many bytes there are. */
  readonly size: number;
  /**
   * Gives exactly the `length` bytes from `offset` on. Several reads may be under way at once. The
   * file must never change: throw if it has. It may give a view of a buffer that it reuses, which no
   * other source may use, and is then asked for one read at a time.
   */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

/** Where a stored filter's bytes come from. */
export interface Source {
  readonly size: number;
  /** Gives some bytes to `take`, during which alone they are valid. */
  read(offset: number, length: number, take: (bytes: Uint8Array) => void): Promise<void>;
  /** Throws unless all that has been read so far is of one file, where the reads cannot tell by themselves. */
  confirm?(): Promise<void>;
}

/** A local file, whose reads are so quick that waiting for one would cost ten times the read. */
export interface LocalFile {
  /** Fills `target`, and gives how many bytes there were. */
  readInto(target: Uint8Array, offset: number): number;
  /** Whether it may have been written to since this was last asked. */
  wasTouched(): boolean;
  close(): void;
}

/** Filters that are opened on one source share its buffers. */
const lenders = /* @__PURE__ */ new WeakMap<ByteSource, LentBytes>();

function guarded(source: ByteSource): Source {
  const size = checkWhole("source.size", source.size, 0, Number.MAX_SAFE_INTEGER);
  const lent = lenders.get(source) ?? new LentBytes(source);
  lenders.set(source, lent);
  return { size, read: (offset, length, take) => lent.read(offset, length, take) };
}

export function sourceOf(given: Blob | ByteSource): Source {
  if (typeof (given as ByteSource)?.read === "function") return guarded(given as ByteSource);
  const blob = given as Blob;
  if (typeof blob?.arrayBuffer !== "function" || typeof blob.slice !== "function") {
    throw refusal("source", "a Blob, or an object with size and read()", given);
  }
  return {
    size: blob.size,
    read: async (offset, length, take) =>
      take(new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer())),
  };
}

export function checkLength(found: number, offset: number, length: number): void {
  if (found === length) return;
  const detail = `a read of ${length} bytes at offset ${offset} gave ${found}`;
  if (found < length)
    throw new FilterFormatError("truncated", `the filter is truncated: ${detail}`);
  throw damaged(`${detail}, as when a server ignores the range that was asked for`);
}
