/** The built-in class of a value. Unlike instanceof, it is right for values from another realm. */
export function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

function describe(value: unknown): string {
  if (typeof value === "string") return `"${value.slice(0, 40)}"`;
  return Object(value) === value ? kindOf(value) : String(value);
}

/** A RangeError if `got` is of the wanted `type`, and a TypeError otherwise. */
export function refusal(name: string, expected: string, got: unknown, type?: string): Error {
  const Kind = typeof got === type ? RangeError : TypeError;
  return new Kind(`${name} must be ${expected}, got ${describe(got)}`);
}

export function isWhole(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

export function checkWhole(name: string, value: unknown, min: number, max: number): number {
  if (isWhole(value, min, max)) return value;
  throw refusal(name, `an integer from ${min} to ${max}`, value, "number");
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw refusal(name, `one of ${choices.map(describe).join(", ")}`, value, typeof choices[0]);
}

/** Refuses anything but an object with known names, so that a misspelt option is never ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (kindOf(options) !== "Object") throw refusal("options", "an object", options);
  for (const name of Object.keys(options as object)) {
    if (!known.includes(name)) {
      throw new TypeError(`unknown option "${name}"; known: [${known.join(", ")}]`);
    }
  }
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || kindOf(value) === "Uint8Array";
}

/** A Uint8Array as it is, or a view of a whole ArrayBuffer. `others` lists what else would do. */
export function checkBytes(name: string, value: unknown, others = ""): Uint8Array {
  if (isBytes(value)) return value;
  if (kindOf(value) === "ArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  throw refusal(name, `a ${others}Uint8Array or ArrayBuffer`, value);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
