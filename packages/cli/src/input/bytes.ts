import { createReadStream, fstatSync, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { refuseStranger, SIGNATURE_BYTES } from "./archives.js";

export type Chunks = AsyncIterable<Buffer>;

export const STDIN = "-";
const CHUNK_BYTES = 256 * 1024;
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

/** Whether an input can be read twice. */
export function isRegularFile(path: string): boolean {
  return path !== STDIN && !path.startsWith("/dev/") && statSync(path).isFile();
}

function openSource(path: string): Chunks {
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
