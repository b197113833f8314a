// Where things are in WebAssembly memory, in bytes. TypeScript and the kernels both import this file,
// so it holds nothing but whole numbers, and its own import has no extension.

import { BATCH_KEYS, SEARCH_BYTES } from "./sizes";

export const PAGE_BYTES = 65_536;
export const CACHE_LINE = 64;

// In every memory. The first 4 KiB are for a kernel's own constants.

/** The four hash words of each key of a batch. */
export const DIGESTS = 4096;
/** A byte for each key of a batch, or two where the answer is a count. */
export const ANSWERS = DIGESTS + 16 * BATCH_KEYS;

// In a filter's memory.

export const TABLE_COUNT = ANSWERS + 2 * BATCH_KEYS;
/** A record for each table: the words of `recordOf` in memory-bank.ts. */
export const TABLES = TABLE_COUNT + 64;
export const TABLE_RECORD_BYTES = 32;
/** 16 KiB for a kernel to use as it likes. */
export const WORK = 17_408;
/** The first segment. */
export const CELLS = PAGE_BYTES;

// In the memory that hashes keys, of which each thread has one.

export const TAIL_MASKS = ANSWERS + 2 * BATCH_KEYS;
/** The bytes of one key. */
export const KEY = TAIL_MASKS + 64;
export const KEY_BYTES = 32_768;
export const STARTS = KEY + KEY_BYTES;
export const ENDS = STARTS + 4 * BATCH_KEYS;
export const INTEGERS = ENDS + 4 * BATCH_KEYS;
export const TEXT = INTEGERS + 8 * BATCH_KEYS;
export const HASHER_BYTES = 8 * PAGE_BYTES;
/** For each line feed in TEXT, where its line's key ends, and where the next line starts. */
export const LINE_ENDS = TEXT + SEARCH_BYTES + 64;
export const NEXT_STARTS = LINE_ENDS + 4 * SEARCH_BYTES;
/** The 64 bytes after these may be read or written, but are no part of a key. */
export const TEXT_BYTES = HASHER_BYTES - TEXT - 64;

// In the memory of a sweep, which has a table's record too.

/** A region of 2²¹ bits stays in the processor's cache while its probes are made. */
export const REGION_SHIFT = 21;
export const REGION_BYTES = 1 << (REGION_SHIFT - 3);
/** An entry's bits, but for its sign and its position, tell this many keys apart. */
export const RUN_KEYS = 1 << (31 - REGION_SHIFT);
export const MOST_BINS = 2048;
/** All the bins together. */
export const MOST_BIN_BYTES = 1 << 26;
/** Where each bin's next entry goes, from BINS. */
export const BIN_ENDS = WORK + 16_384;
/** A copy of the region that is being probed. */
export const REGION = PAGE_BYTES;
/** A bit for each key in the bins. */
export const MARKS = REGION + REGION_BYTES;
export const BINS = MARKS + (MOST_BIN_BYTES >> 5) + PAGE_BYTES;
