import {
  canAskInPlace,
  FilterInPlace,
  LEAST_ASKING_BYTES,
  residentBytes,
  type StoredFile,
} from "@bloomkit/disk/internal";
import type { Rows } from "@bloomkit/lists/internal";
import { type Answered, bytesOf, withAnswers } from "../input/rows.js";
import { fitsInMemory, memoryForWork } from "../system/memory.js";
import { about } from "../terminal/messages.js";

/** A filter of this size loads in a tenth of a second, which is worth it for a pipe that may bring any number of keys. */
const QUICK_TO_LOAD = 2 ** 26;
/** The least time that lines from a pipe wait for others to join them. */
const PATIENCE_MS = 30;

/** Asking in place reads the file once for each window of keys, or less. Loading is dearer, but is done once. */
export function isBetterInPlace(file: StoredFile, listBytes: number | undefined): boolean {
  if (!canAskInPlace(file.definition)) return false;
  const isFaster =
    listBytes === undefined ? file.byteLength > QUICK_TO_LOAD : listBytes < file.byteLength;
  return isFaster || !fitsInMemory(file.byteLength);
}

/** The result of a promise, or undefined if it takes longer than this. */
function within<T>(promise: Promise<T>, ms: number): Promise<T | undefined> {
  if (ms === Infinity) return promise;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.max(0, ms));
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Answers for rows in their order, a window of them at a time, as a file is read once for each window. From a
 * pipe, a window is closed once its first line has waited three times as long as the last window took.
 */
export async function* answerInPlace(
  file: StoredFile,
  path: string,
  source: AsyncIterable<Rows>,
  { verify, isPipe }: { verify: boolean; isPipe: boolean },
): Answered {
  const memory = memoryForWork(2 * LEAST_ASKING_BYTES, file.byteLength);
  // Without room for a segment of each table, every key is read by itself, and a large window gains nothing.
  const resident = 1.5 * residentBytes(file.header) < memory ? residentBytes(file.header) : 0;
  // The last window may not have been collected while the next is filled.
  const mostBytes = (memory - resident) / 1.5;
  const filter = new FilterInPlace(file, {
    verify,
    memory: Math.max(
      LEAST_ASKING_BYTES,
      Math.floor(resident + Math.max(mostBytes / 2, resident / 2)),
    ),
  });
  const rows = source[Symbol.asyncIterator]();
  const window: Rows[] = [];
  let patience = isPipe ? PATIENCE_MS : Infinity;
  async function* answerWindow(): Answered {
    const startedAt = performance.now();
    const answers = await about(path, () => filter.hasEachOf(window.map(({ keys }) => keys)));
    if (isPipe) patience = Math.max(PATIENCE_MS, 3 * (performance.now() - startedAt));
    yield* withAnswers(window, answers);
  }

  let [bytes, closesAt] = [0, 0];
  for (let coming = rows.next(); ; ) {
    let step: IteratorResult<Rows> | undefined;
    try {
      step = await within(coming, window.length > 0 ? closesAt - performance.now() : Infinity);
    } catch (error) {
      // The lines before a bad one are still printed.
      yield* answerWindow();
      throw error;
    }
    if (step && !step.done) {
      if (window.push(step.value) === 1) [bytes, closesAt] = [0, performance.now() + patience];
      bytes += bytesOf(step.value);
    }
    if (!step || step.done || bytes >= mostBytes || performance.now() >= closesAt)
      yield* answerWindow();
    if (step?.done) return;
    if (step) coming = rows.next();
  }
}
