import { FilterFormatError } from "@bloomkit/core";
import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { damaged } from "@bloomkit/core/internal/format";

/** Bytes that can be read at any offset, such as an object that a server gives by HTTP ranges. */
export interface ByteSource {
  /** How many bytes there are. */
  readonly size: number;
  /**
   * Gives exactly the `length` bytes from `offset` on. Several reads may be under way at once. The
   * bytes must never change: throw if they have.
   */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

/** A local file, whose reads are so quick that waiting for one would cost ten times the read. */
export interface LocalFile {
  /** Fills `target`, and gives how many bytes there were. */
  readInto(target: Uint8Array, offset: number): number;
  /** Whether it may have been written to since this was last asked. */
  wasTouched(): boolean;
  close(): void;
}

export function sourceOf(given: Blob | ByteSource): ByteSource {
  if (typeof (given as ByteSource)?.read === "function") {
    checkWhole("source.size", given.size, 0, Number.MAX_SAFE_INTEGER);
    return given as ByteSource;
  }
  const blob = given as Blob;
  if (typeof blob?.arrayBuffer !== "function" || typeof blob.slice !== "function") {
    throw refusal("source", "a Blob, or an object with size and read()", given);
  }
  return {
    size: blob.size,
    read: async (offset, length) =>
      new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  };
}

export function checkLength(found: number, offset: number, length: number): void {
  if (found === length) return;
  const detail = `a read of ${length} bytes at offset ${offset} gave ${found}`;
  if (found < length)
    throw new FilterFormatError("truncated", `the filter is truncated: ${detail}`);
  throw damaged(`${detail}, as when a server ignores the range that was asked for`);
}
