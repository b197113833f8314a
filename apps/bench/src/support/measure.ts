export function rounded(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

export function countOnes(answers: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < answers.length; i++) count += answers[i];
  return count;
}

/** How many seconds `work` takes, and what it returns. */
export function timed<T>(work: () => T): [seconds: number, result: T] {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

export async function timedAsync<T>(work: () => Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

/** Live memory in bytes. It needs `node --expose-gc` to leave garbage out. */
export function heapInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Reads a stream to its end, keeping nothing. Returns its length. */
export async function drain(stream: ReadableStream<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const chunk of stream) length += chunk.length;
  return length;
}
