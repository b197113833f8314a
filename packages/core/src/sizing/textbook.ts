import { refusal } from "../guards.js";
import { checkErrorRate } from "./options.js";

// Bloom's approximations, unrounded. They are too hopeful for small filters: `plan` sizes real ones.

function checkPositive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw refusal(name, "a positive number", value, "number");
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
  if (keys !== 0) checkPositive("keys", keys);
  const load = (checkPositive("hashes", hashes) * keys) / checkPositive("bits", bits);
  return (0 - Math.expm1(-load)) ** hashes;
}
