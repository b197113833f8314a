/*
 * A key's hash words h1 to h4 become draws of 32 bits each:
 *
 *   x = h1, y = h2;   then for each further draw:   x = nextDraw(x, y), y = y + h3
 *
 * The state is 96 bits wide and the step is not linear, so two keys that share some positions are
 * no more likely to share the rest. That holds the rate in tiny filters and down to 1e-15, where
 * double hashing fails. The segment comes from h4.
 */

export const nextDraw = (x: number, y: number): number =>
  (Math.imul((x << 15) | (x >>> 17), 0x9e3779b1) + y) | 0;

/** Reduces a draw to `0 .. range − 1`, where `scale` is `range / 2³²`. */
export const reduce = (draw: number, scale: number): number => ((draw >>> 0) * scale) | 0;

/**
 * The draw that picks a key's segment. h4 is mixed once more because, when the seed equals a short
 * key's length, it is a multiple of h1, and would decide the first position too.
 */
export const segmentDraw = (h4: number): number => nextDraw(h4, 0);
