import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { Pacer } from "@bloomkit/builds";
import { CHUNK_BYTES, type Chunks, type Rows } from "@bloomkit/lists/internal";
import { isBounded } from "../system/memory.js";

export const STDIN = "-";
/** Fewer chunks make `check` a seventh faster, but the keys of one may then take some tens of MB. */
const LARGE_CHUNK_BYTES = 4 * CHUNK_BYTES;

/** Opening one of these shares a place in the file with its descriptor, on some systems. */
const DESCRIPTOR = /^\/dev\/(stdin|fd\/\d+)$/;

/** Whether an input can be read twice. */
export function isRegularFile(path: string): boolean {
  return path !== STDIN && !DESCRIPTOR.test(path) && statSync(path).isFile();
}

/** For the memory of each chunk that is out: the chunk's length, and its reader's spare chunks. */
const lent = new WeakMap<ArrayBufferLike, { length: number; spare: Buffer[] }>();

/** Says that nothing needs these rows any more. If they are all of a file's chunk, a later one is read over them. */
export function giveBack({ text, areLines }: Rows): void {
  const loan = lent.get(text.buffer);
  if (!areLines || loan?.length !== text.length) return;
  lent.delete(text.buffer);
  loan.spare.push(Buffer.from(text.buffer));
}

/** A file's bytes, in chunks that end with a line where they can, which spares their reader a copy. */
async function* readFile(path: string): Chunks {
  const file = openSync(path, "r");
  const size = isBounded() ? CHUNK_BYTES : LARGE_CHUNK_BYTES;
  const pacer = new Pacer();
  const spare: Buffer[] = [];
  let rest: Buffer = Buffer.alloc(0);
  try {
    for (;;) {
      // The last to come back is still in the processor's cache.
      const chunk = spare.pop() ?? Buffer.allocUnsafeSlow(size);
      const read = readSync(file, chunk, rest.copy(chunk), size - rest.length, null);
      const length = rest.length + read;
      if (length === 0) return;
      const cut = chunk.lastIndexOf(0x0a, length - 1) + 1 || length;
      rest = chunk.subarray(cut, length);
      lent.set(chunk.buffer, { length: cut, spare });
      yield chunk.subarray(0, cut);
      if (pacer.isDue) await pacer.turn();
    }
  } finally {
    closeSync(file);
  }
}

export function openSource(path: string): Chunks {
  if (isRegularFile(path)) return readFile(path);
  if (path !== STDIN) return createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // Node would read a directory on standard input as an empty list.
  if (fstatSync(0).isDirectory()) throw new Error("it is a directory");
  return process.stdin;
}
