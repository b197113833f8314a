/** Digits, with commas or underscores between thousands only: "1,5" could mean two things. */
const NUMBER = /^(\d{1,3}(?:[,_]\d{3})+(?:\.\d+)?|\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?\s*([a-z%]*)$/i;

/** Each unit as a power of ten and a power of two, which keeps "0.07%" and "1.1M" exact. */
type Units = Record<string, [tens: number, twos: number]>;

const COUNTS: Units = { "": [0, 0], k: [3, 0], m: [6, 0], g: [9, 0], b: [9, 0], t: [12, 0] };
const RATES: Units = { "": [0, 0], "%": [-2, 0] };
const BYTES: Units = { "": [0, 0], b: [0, 0] };
for (const [i, prefix] of [..."kmgt"].entries()) {
  BYTES[prefix] = [3 * (i + 1), 0];
  BYTES[`${prefix}b`] = BYTES[prefix];
  BYTES[`${prefix}ib`] = [0, 10 * (i + 1)];
}

function parse(text: string, units: Units): number {
  const [, digits, exponent = "0", suffix] = NUMBER.exec(text.trim()) ?? [];
  const unit = suffix?.toLowerCase();
  if (!digits || /^0[,_]/.test(digits) || !Object.hasOwn(units, unit)) return Number.NaN;
  const [tens, twos] = units[unit];
  return Number(`${digits.replace(/[,_]/g, "")}e${Number(exponent) + tens}`) * 2 ** twos;
}

export function parseCount(text: string): number {
  const count = parse(text, COUNTS);
  if (Number.isInteger(count) && count >= 1) return count;
  throw new RangeError("Give a whole number from 1 up, such as 1e6, 1,000,000 or 10M.");
}

export function parseRate(text: string): number {
  const rate = parse(text, RATES);
  if (rate > 0 && rate < 1) return rate;
  throw new RangeError("Give a rate above 0 and under 1, such as 0.001, 1e-6 or 0.1%.");
}

export function parseBytes(text: string): number {
  const bytes = Math.floor(parse(text, BYTES));
  if (bytes >= 1) return bytes;
  throw new RangeError("Give a size such as 500MB or 2GiB.");
}

/** In milliseconds, shortest first. */
export const DURATIONS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
};

export function parseDuration(text: string): number {
  const [, digits = "", unit = ""] = /^(.*\d)\s*(ms|[smhd])$/.exec(text.trim()) ?? [];
  const ms = Math.round(parse(digits, { "": [0, 0] }) * DURATIONS[unit]);
  if (ms >= 1) return ms;
  throw new RangeError("Give a time with its unit, such as 500ms, 30s, 10m, 2h or 7d.");
}
