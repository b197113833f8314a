const GROUP = 10_000;
let plain: string[] | undefined;
let padded: string[];

/**
 * A whole number's digits. `String` keeps its results in a cache, which makes each outlive a collection,
 * and costs more than all the rest of a query.
 */
export function decimal(number: number): string {
  if (!plain) {
    plain = Array.from({ length: GROUP }, (_, i) => String(i));
    padded = plain.map((digits) => digits.padStart(4, "0"));
  }
  if (number < GROUP) return plain[number];
  return decimal(Math.floor(number / GROUP)) + padded[number % GROUP];
}
