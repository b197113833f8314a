import { plural, quoted } from "@bloomkit/tools/wording";
import { spelt } from "../options.js";
import type { Reading } from "./format.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The same JSON with each number in quotes, so that parsing it keeps every digit. */
function withNumbersQuoted(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`));
}

/** Whether a number surely stands in the JSON as it prints, and not as `1.0` or `1e3`. */
function isAsWritten(json: string, number: number): boolean {
  if (!Number.isSafeInteger(number)) return false;
  const spellings = json.match(/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)(?=\s*(?:[,}\]]|$))/gi);
  return !spellings?.some((spelling) => Number(spelling) === number);
}

function childOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) {
    return /^\d+$/.test(name) ? value[Number(name) - 1] : value.map((item) => childOf(item, name));
  }
  const isOwn = typeof value === "object" && value !== null && Object.hasOwn(value, name);
  return isOwn ? (value as Record<string, unknown>)[name] : undefined;
}

/** The first few fields of an object, for a message. */
function fieldsOf(value: unknown): string {
  const names = Object.keys(Object(value)).slice(0, 8);
  return names.map((name) => quoted(name)).join(", ");
}

/**
 * Finds the keys in each value of a JSON list: the value itself, or its field that `column` names. A
 * field that is an array gives all its items.
 */
export class JsonKeys {
  private column: string | undefined;
  private path: string[] = [];
  private found = 0;
  private keyless = 0;
  private firstKeyless: unknown;

  constructor(private readonly reading: Reading) {
    this.lookIn(reading.options.column);
  }

  /** For values that part of the column has led to already. */
  lookIn(column: string | undefined): void {
    this.column = column;
    this.path = column?.split(".") ?? [];
  }

  get takesFields(): boolean {
    return this.column !== undefined;
  }

  /** The keys of the value that starts on this line. Null, a missing field and a blank string give none. */
  keysOf(json: string, line: number): string[] {
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch (error) {
      throw new Error(`line ${line} is not valid JSON: ${(error as Error).message}`);
    }
    let fields = this.fieldsIn(value);
    if (
      fields.some((field) => typeof field === "number") &&
      (fields.length > 1 || !isAsWritten(json, fields[0] as number))
    )
      fields = this.fieldsIn(JSON.parse(withNumbersQuoted(json)));
    const keys: string[] = [];
    for (const field of fields) {
      const key = this.textOf(field, line);
      if (key) keys.push(key);
    }
    if (keys.length > 0 && this.found++ === 0) this.reading.onFirstKey?.(keys[0]);
    if (keys.length === 0 && this.keyless++ === 0) this.firstKeyless = value;
    return keys;
  }

  finish(): void {
    const { column } = this.reading.options;
    if (this.keyless === 0) return;
    if (column !== undefined && this.found === 0) {
      const fields = typeof this.firstKeyless === "object" && fieldsOf(this.firstKeyless);
      throw new Error(
        `no value has text or a number in a field ${quoted(column)}${fields ? `: the first has ${fields}` : ""}`,
      );
    }
    const lack = `no text or number${column === undefined ? "" : ` in the field ${quoted(column)}`}`;
    this.reading.notify(`left out ${plural(this.keyless, "value")} with ${lack}`, this.keyless);
  }

  private fieldsIn(value: unknown): unknown[] {
    const { path } = this;
    // A field's own name may have dots in it.
    let field =
      path.length > 1 && !Array.isArray(value) ? childOf(value, this.column as string) : undefined;
    if (field === undefined) field = path.reduce(childOf, value);
    return Array.isArray(field) && this.takesFields ? field.flat(path.length - 1) : [field];
  }

  private textOf(field: unknown, line: number): string | undefined {
    if (typeof field === "string") return field.trim();
    if (typeof field === "number") return String(field);
    if (typeof field !== "object" || field === null) return undefined;
    const { column } = this.reading.options;
    if (Array.isArray(field) && column !== undefined)
      throw new Error(
        `line ${line}: ${spelt({ column })} leads to arrays within an array: pipe in the keys alone, as from jq -r`,
      );
    const choices = Array.isArray(field)
      ? "that takes the first item of the array; for all of them, pipe the array in from jq"
      : `it has ${fieldsOf(field)}`;
    const example = [column ?? [], Array.isArray(field) ? "1" : "NAME"].flat().join(".");
    throw new Error(
      `line ${line}: a key must be text or a number, so go on with ${spelt({ column: example })} (${choices})`,
    );
  }
}
