import { limits } from "./memories.js";

// A WebAssembly memory brings a full garbage collection nearer. Beside a large heap that costs about
// 5 ns for each of its bytes, so a thread takes memories only as fast as its keys pay for them.

/** One key on the portable path costs more than this many bytes of memory do. */
const BYTES_FOR_A_KEY = 8;
/** What making a memory costs, in bytes, beyond its size. */
const FIXED_BYTES = 2 ** 17;
/** This many bring on one collection, and no memory brings on more. */
const COLLECTION_BYTES = 2 ** 26;

/** How many keys pay for a memory of this size. */
export const priceOf = (bytes: number): number =>
  Math.ceil(Math.min(bytes + FIXED_BYTES, COLLECTION_BYTES) / BYTES_FOR_A_KEY);

/** The keys that the engine has served and that have paid for no memory yet. A thread starts with plenty. */
export const allowance = { keys: 2 ** 29 };

/** Charges for a memory of this size, unless the thread is in debt. So its first filter may have any size. */
export function spendAllowance(bytes: number): boolean {
  const saved = Math.min(allowance.keys, limits.savedKeys);
  if (saved > 0) allowance.keys = saved - priceOf(bytes);
  return saved > 0;
}
