import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { Pacer } from "@bloomkit/builds";
import { isBounded } from "../filters/memory.js";
import { refuseStranger, SIGNATURE_BYTES } from "./archives.js";

export type Chunks = AsyncIterable<Buffer>;

export const STDIN = "-";
const CHUNK_BYTES = 256 * 1024;
/** Fewer chunks make `check` a seventh faster, but the keys of one may then take some tens of MB. */
const LARGE_CHUNK_BYTES = 4 * CHUNK_BYTES;
const GZIP = Buffer.from([0x1f, 0x8b]);

export function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return bytes.subarray(0, mark.length).equals(mark);
}

/** Whether more bytes could still turn a head into one of `marks`. A short first line never waits. */
export function mightBecome(marks: readonly [Buffer, unknown][]): (head: Buffer) => boolean {
  return (head) => marks.some(([mark]) => mark.length > head.length && startsWith(mark, head));
}

/** Some items that were taken from an iterator, and then the rest of it. */
export async function* resumed<T>(taken: readonly T[], rest: AsyncIterator<T>): AsyncGenerator<T> {
  yield* taken;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** The first bytes of a source, for as long as `wantsMore`, and then the whole source again. */
export async function peek(
  source: Chunks,
  wantsMore: (head: Buffer) => boolean,
): Promise<[head: Buffer, all: Chunks]> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (wantsMore(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  return [head, resumed([head], iterator)];
}

/** Opening one of these shares a place in the file with its descriptor, on some systems. */
const DESCRIPTOR = /^\/dev\/(stdin|fd\/\d+)$/;

/** Whether an input can be read twice. */
export function isRegularFile(path: string): boolean {
  return path !== STDIN && !DESCRIPTOR.test(path) && statSync(path).isFile();
}

/** The length of the text that was given back, for each chunk's memory. */
const givenBack = new WeakMap<ArrayBufferLike, number>();

/** Says that nothing needs this text any more. If it is all of a file's chunk, the next is read over it, in the processor's cache. */
export function giveBack(text: Buffer): void {
  givenBack.set(text.buffer, text.length);
}

/** A file's bytes, in chunks that end with a line where they can, which spares their reader a copy. */
async function* readFile(path: string): Chunks {
  const file = openSync(path, "r");
  const size = isBounded() ? CHUNK_BYTES : LARGE_CHUNK_BYTES;
  const pacer = new Pacer();
  let rest: Buffer = Buffer.alloc(0);
  try {
    for (let chunk = Buffer.allocUnsafeSlow(size); ; ) {
      const read = readSync(file, chunk, rest.copy(chunk), size - rest.length, null);
      const length = rest.length + read;
      if (length === 0) return;
      const cut = chunk.lastIndexOf(0x0a, length - 1) + 1 || length;
      rest = chunk.subarray(cut, length);
      givenBack.delete(chunk.buffer);
      yield chunk.subarray(0, cut);
      if (givenBack.get(chunk.buffer) !== cut) chunk = Buffer.allocUnsafeSlow(size);
      if (pacer.isDue) await pacer.turn();
    }
  } finally {
    closeSync(file);
  }
}

function openSource(path: string): Chunks {
  if (isRegularFile(path)) return readFile(path);
  if (path !== STDIN) return createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // Node would read a directory on standard input as an empty list.
  if (fstatSync(0).isDirectory()) throw new Error("it is a directory");
  return process.stdin;
}

async function* gunzip(source: Chunks): Chunks {
  try {
    // A failure reaches the reader through the last stream, so the callback has nothing to do.
    yield* pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_")
      ? new Error(`the gzip data is damaged or cut short (${message})`)
      : error;
  }
}

/** Waiting for a signature holds up nothing, so long as no line has ended. */
async function peekAtSignature(
  source: Chunks,
  endings: number[],
): Promise<[head: Buffer, all: Chunks]> {
  const isOpen = (head: Buffer): boolean =>
    head.length < SIGNATURE_BYTES && !endings.some((ending) => head.includes(ending));
  const [head, all] = await peek(source, isOpen);
  refuseStranger(head);
  return [head, all];
}

/** The bytes of a file or of standard input, unpacked if they are gzip. */
export async function readBytes(path: string, zeroTerminated = false): Promise<Chunks> {
  const endings = zeroTerminated ? [0] : [0x0a, 0x0d];
  const [head, all] = await peekAtSignature(openSource(path), endings);
  return startsWith(head, GZIP) ? (await peekAtSignature(gunzip(all), endings))[1] : all;
}
