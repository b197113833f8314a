import { checkBytes, refusal } from "../guards.js";
import { allocateSegment, type Table, tableOf } from "../storage/table.js";
import type { Header, Variant } from "./header.js";
import { type Parser, parse } from "./parse.js";

/** Reads a filter into memory. A segment is allocated only once its first piece proves sound. */
export function* load(
  variant: Variant,
  shared?: boolean,
  available?: number,
): Parser<Header<Table>> {
  const data: Uint8Array[] = [];
  const header = yield* parse(
    variant,
    ({ table, start }, cells) => {
      if (start === 0) data.push(allocateSegment(table, shared));
      data[data.length - 1].set(cells, start);
    },
    available,
  );
  const tables = header.tables.map((shape) => tableOf(shape, data.splice(0, shape.segments)));
  return { ...header, tables };
}

export function feedBytes<T>(parser: Parser<T>, bytes: Uint8Array): T {
  let step = parser.next();
  for (let at = 0; !step.done; ) {
    const block = bytes.subarray(at, at + step.value);
    at += block.length;
    step = parser.next(block);
  }
  return step.value;
}

/** Feeds a web stream, however its chunks are cut. `pause` is awaited before each block is read. */
export async function feedStream<T>(
  parser: Parser<T>,
  stream: ReadableStream<Uint8Array>,
  pause?: () => unknown,
): Promise<T> {
  if (!stream?.getReader) throw refusal("stream", "a web ReadableStream", stream);
  const reader = stream.getReader();
  let buffer = new Uint8Array();
  let pending: Uint8Array = buffer;
  let step = parser.next();
  try {
    while (!step.done) {
      await pause?.();
      const wanted = step.value;
      if (buffer.length < wanted) buffer = new Uint8Array(wanted);
      let filled = 0;
      while (filled < wanted) {
        if (!pending.length) {
          const { done, value } = await reader.read();
          if (done) break;
          pending = checkBytes("chunk", value);
        }
        const part = pending.subarray(0, wanted - filled);
        buffer.set(part, filled);
        filled += part.length;
        pending = pending.subarray(part.length);
      }
      step = parser.next(buffer.subarray(0, filled));
    }
    return step.value;
  } finally {
    // A failure to let go of the source would only hide the error that led here.
    await reader.cancel().catch(() => {});
  }
}
