export type Chunks = AsyncIterable<Buffer>;

/** The keys of a chunk of this size take a few MB at most. */
export const CHUNK_BYTES = 256 * 1024;

export function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return bytes.subarray(0, mark.length).equals(mark);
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
): Promise<[head: Buffer, all: Chunks, rest: AsyncIterator<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let [room, length] = [Buffer.alloc(0), 0];
  while (wantsMore(room.subarray(0, length))) {
    const { done, value } = await iterator.next();
    if (done) break;
    const needed = length + value.length;
    if (needed > room.length) room = Buffer.concat([room], Math.max(needed, 2 * length));
    length += value.copy(room, length);
  }
  const head = room.subarray(0, length);
  return [head, resumed([head], iterator), iterator];
}

/** The same bytes, with a whole first chunk. All that is judged by that is then the same however they came. */
export async function withWholeHead(source: Chunks): Promise<Chunks> {
  const [head, , rest] = await peek(source, ({ length }) => length < CHUNK_BYTES);
  return resumed([head.subarray(0, CHUNK_BYTES), head.subarray(CHUNK_BYTES)], rest);
}

export async function* once(bytes: Buffer): Chunks {
  yield bytes;
}
