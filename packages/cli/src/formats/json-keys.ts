import { plural } from "@bloomkit/tools/wording";
import type { Reading } from "./format.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The same JSON with each number in quotes, so that parsing it keeps every digit. */
function withNumbersQuoted(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`));
}

/** Whether a whole number may stand in the JSON as `1.0` or `1e3`, which parsing does not show. */
function mayBeSpeltOtherwise(json: string, number: number): boolean {
  const spellings = json.match(/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)(?=\s*(?:[,}\]]|$))/gi);
  return !!spellings?.some((spelling) => Number(spelling) === number);
}

function childOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) return value[Number(name) - 1];
  const isOwn = typeof value === "object" && value !== null && Object.hasOwn(value, name);
  return isOwn ? (value as Record<string, unknown>)[name] : undefined;
}

/** The first few fields of an object, for a message. */
export function fieldsOf(value: unknown): string {
  const names = Object.keys(Object(value)).slice(0, 8);
  return names.map((name) => `"${name.slice(0, 40)}"`).join(", ");
}

/** Finds the key in each value of a JSON list: the value itself, or its field that `--column` names. */
export class JsonKeys {
  private readonly path: string[];
  private found = 0;
  private keyless = 0;
  private firstKeyless: unknown;

  constructor(private readonly reading: Reading) {
    this.path = reading.options.column?.split(".") ?? [];
  }

  /** The key of the value that starts on this line. None for null, a missing field or a blank string. */
  keyOf(json: string, line: number): string | undefined {
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch (error) {
      throw new Error(`line ${line} is not valid JSON: ${(error as Error).message}`);
    }
    const key = this.textOf(this.fieldOf(value), json, line);
    if (key && this.found++ === 0) this.reading.onFirstKey?.(key);
    if (!key && this.keyless++ === 0) this.firstKeyless = value;
    return key || undefined;
  }

  finish(): void {
    const { column } = this.reading.options;
    if (this.keyless === 0) return;
    if (column !== undefined && this.found === 0) {
      const fields = typeof this.firstKeyless === "object" && fieldsOf(this.firstKeyless);
      throw new Error(
        `no value has text or a number in a field "${column}"${fields ? `: the first has ${fields}` : ""}`,
      );
    }
    const lack = `no text or number${column === undefined ? "" : ` in the field "${column}"`}`;
    this.reading.notify(`left out ${plural(this.keyless, "value")} with ${lack}`);
  }

  private fieldOf(value: unknown): unknown {
    const { path } = this;
    // A field's own name may have dots in it.
    let field = path.length > 1 ? childOf(value, this.reading.options.column as string) : undefined;
    if (field !== undefined) return field;
    field = value;
    for (let i = 0; i < path.length; i++) field = childOf(field, path[i]);
    return field;
  }

  private textOf(field: unknown, json: string, line: number): string | undefined {
    if (typeof field === "string") return field.trim();
    if (typeof field === "number") {
      if (Number.isSafeInteger(field) && !mayBeSpeltOtherwise(json, field)) return String(field);
      return this.fieldOf(JSON.parse(withNumbersQuoted(json))) as string;
    }
    if (typeof field !== "object" || field === null) return undefined;
    const choices = Array.isArray(field)
      ? "that takes the first item of the array; for all of them, pipe the array in from jq"
      : `it has ${fieldsOf(field)}`;
    const example = [...this.path, Array.isArray(field) ? "1" : "NAME"].join(".");
    throw new Error(
      `line ${line}: a key must be text or a number, so go on with --column ${example} (${choices})`,
    );
  }
}
