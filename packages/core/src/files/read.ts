import { open, stat } from "node:fs/promises";
import { Gate } from "../turns.js";

const READ_BYTES = 1_048_576;
/** Each load holds buffers and a descriptor, so of thousands that start together, the rest wait. */
const loads = /* @__PURE__ */ new Gate(16);

async function* chunksOfOpen(path: string, chunkBytes: number): AsyncGenerator<Uint8Array, void> {
  const file = await open(path, "r");
  const read = async (): Promise<Uint8Array> => {
    const buffer = Buffer.allocUnsafeSlow(chunkBytes);
    return buffer.subarray(0, (await file.read(buffer, 0, chunkBytes, null)).bytesRead);
  };
  try {
    for (let chunk = await read(); chunk.length > 0; ) {
      // One chunk is read while the last is checked. A failure is met when it is awaited.
      const next = read();
      next.catch(() => {});
      yield chunk;
      chunk = await next;
    }
  } finally {
    await file.close();
  }
}

/** The bytes of a file. Nothing is opened until they are asked for. */
export async function* chunksOfFile(path: string): AsyncGenerator<Uint8Array, void> {
  const found = await stat(path).catch(() => undefined);
  // A pipe may wait for ever, so it must not hold up others.
  if (!found?.isFile()) return yield* chunksOfOpen(path, READ_BYTES);
  await loads.enter();
  try {
    yield* chunksOfOpen(path, Math.min(READ_BYTES, found.size || READ_BYTES));
  } finally {
    loads.leave();
  }
}
