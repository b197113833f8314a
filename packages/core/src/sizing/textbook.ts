import { checkNumber } from "../guards.js";
import { checkErrorRate } from "./options.js";

// Bloom's approximations, unrounded. They are too hopeful for small filters: `plan` sizes real ones.

function checkPositive(name: string, value: number): number {
  return checkNumber(name, value, "a positive number", (x) => x > 0 && x < Infinity);
}

/** m = −n·ln p / (ln 2)² */
export function textbookBits(keys: number, errorRate: number): number {
  return (-checkPositive("keys", keys) * Math.log(checkErrorRate(errorRate))) / Math.LN2 ** 2;
}

/** k = (m/n)·ln 2 */
export function textbookHashes(bits: number, keys: number): number {
  return (checkPositive("bits", bits) / checkPositive("keys", keys)) * Math.LN2;
}

/** p = (1 − e^(−kn/m))^k */
export function textbookErrorRate(bits: number, hashes: number, keys: number): number {
  checkNumber("keys", keys, "0 or more", (n) => n >= 0);
  const load = (checkPositive("hashes", hashes) * keys) / checkPositive("bits", bits);
  return (0 - Math.expm1(-load)) ** hashes;
}
