// The kernels import this file too, so it holds nothing but whole numbers.

export const SLOTS = 4;
/** How many buckets a search for a free slot looks at. It decides which adds are refused. */
export const SEARCHED_BUCKETS = 4094;
/** What an add answers, beside 0 and 1, when it finds no room. Nothing has then changed. */
export const REFUSED = 2;
