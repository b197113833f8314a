import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { refuseStranger, SIGNATURE_BYTES } from "./archives.js";
import { CHUNK_BYTES, type Chunks, peek, startsWith, withWholeHead } from "./chunks.js";

const GZIP = Buffer.from([0x1f, 0x8b]);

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

/** A source's bytes, unpacked if they are gzip. Unless it `mayWait`, it holds up no line, which one of `endings` ends. */
export async function unpacked(
  source: Chunks,
  endings: number[],
  mayWait: boolean,
): Promise<Chunks> {
  const isOpen = (head: Buffer): boolean =>
    head.length < SIGNATURE_BYTES && !endings.some((ending) => head.includes(ending));
  const begin = async (chunks: Chunks): Promise<[Buffer, Chunks]> => {
    const [head, all] = await peek(mayWait ? await withWholeHead(chunks) : chunks, isOpen);
    refuseStranger(head);
    return [head, all];
  };
  const [head, all] = await begin(source);
  return startsWith(head, GZIP) ? (await begin(gunzip(all)))[1] : all;
}
