/** The built-in class of a value. Unlike instanceof, it is right for values from another realm. */
export function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

const LONGEST_QUOTE = 40;

/** A value as a program would write it. */
function literal(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

/** A value with its type, for when the type is what is wrong with it. */
function withType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Object(value) !== value) return `the ${typeof value} ${literal(value)}`;
  const kind = kindOf(value);
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** A RangeError if `got` is of the wanted `type`, and a TypeError otherwise. */
export function refusal(name: string, expected: string, got: unknown, type?: string): Error {
  return typeof got === type
    ? new RangeError(`${name} must be ${expected}, got ${literal(got)}`)
    : new TypeError(`${name} must be ${expected}, got ${withType(got)}`);
}

export function isWhole(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

export function checkWhole(name: string, value: unknown, min: number, max: number): number {
  if (isWhole(value, min, max)) return value;
  const kind = typeof value === "bigint" ? "a number" : "an integer";
  throw refusal(name, `${kind} from ${min} to ${max}`, value, "number");
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw refusal(name, `one of ${choices.map(literal).join(", ")}`, value, typeof choices[0]);
}

/** Refuses anything but an object with known names, so that a misspelt option is never ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (kindOf(options) !== "Object") throw refusal("options", "an object", options);
  for (const name of Object.keys(options as object)) {
    if (known.includes(name)) continue;
    const others = known.length > 0 ? `the options are ${known.join(", ")}` : "this call has none";
    throw new TypeError(`unknown option ${literal(name)}: ${others}`);
  }
}

/** A new `Uint8Array`. TypeScript 5.7 spells it `Uint8Array<ArrayBuffer>`, which 5.0 cannot read. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || kindOf(value) === "Uint8Array";
}

/** A Uint8Array as it is, or a view of a whole ArrayBuffer. Nothing for any other value. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (isBytes(value)) return value;
  return kindOf(value) === "ArrayBuffer" ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** A view whose buffer has been transferred looks empty, but cannot be copied. */
export function checkAttached<T extends Uint8Array | Uint32Array>(name: string, view: T): T {
  try {
    if (view.length === 0) new Uint8Array(view);
    return view;
  } catch {
    throw new TypeError(`${name} has lost its bytes: its buffer is detached`);
  }
}

export function checkBytes(
  name: string,
  value: unknown,
  expected = "a Uint8Array or ArrayBuffer",
): Uint8Array {
  const bytes = asBytes(value);
  if (!bytes) throw refusal(name, expected, value);
  return checkAttached(name, bytes);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function joinBytes(parts: Iterable<Uint8Array>, length: number): Bytes {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
