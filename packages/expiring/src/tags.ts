// An entry's tag is the step of time in which its key was last added, modulo 16. The kernel imports
// this file too, so it holds nothing but whole numbers.

export const TAG_BITS = 4;
export const TAG_MASK = 15;
/** The steps in one `ttl`. An entry lasts out its own step, and this many more. */
export const STEPS = 8;

// The places of the stored parameters.
export const TTL = 0;
export const STEP = 1;
