/** The built-in class of a value. Unlike instanceof, it is right for values from another realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? kindOf(value) : String(value);
}

export function wrongType(name: string, expected: string, got: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(got)}`);
}

export function wrongValue(name: string, expected: string, got: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${describe(got)}`);
}

export function checkNumber(
  name: string,
  value: unknown,
  expected: string,
  accepts: (value: number) => boolean,
): number {
  if (typeof value !== "number") throw wrongType(name, expected, value);
  if (!accepts(value)) throw wrongValue(name, expected, value);
  return value;
}

export function isWhole(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

export function checkWhole(name: string, value: unknown, min: number, max: number): number {
  if (isWhole(value, min, max)) return value;
  const refuse = typeof value === "number" ? wrongValue : wrongType;
  throw refuse(name, `an integer from ${min} to ${max}`, value);
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const refuse = typeof value === typeof choices[0] ? wrongValue : wrongType;
  throw refuse(name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** Refuses anything but an object with known names, so that a misspelt option is never ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (kindOf(options) !== "Object") throw wrongType("options", "an object", options);
  for (const name of Object.keys(options as object)) {
    if (!known.includes(name)) {
      throw new TypeError(`unknown option ${describe(name)}; the options are ${known.join(", ")}`);
    }
  }
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || kindOf(value) === "Uint8Array";
}

/** A Uint8Array as it is, or a view of a whole ArrayBuffer. */
export function checkBytes(
  name: string,
  value: unknown,
  expected = "a Uint8Array or an ArrayBuffer",
): Uint8Array {
  if (isBytes(value)) return value;
  if (kindOf(value) === "ArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  throw wrongType(name, expected, value);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
