// Sizes that TypeScript and the kernels both import, so this file holds nothing but whole numbers.

/** How many keys are handed to either path at once. */
export const BATCH_KEYS = 256;
/** The most text that is searched for line feeds at once. */
export const SEARCH_BYTES = 32_768;
/** The header counts tables in one byte. */
export const MAX_TABLES = 255;
