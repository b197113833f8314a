const [QUOTE, BACKSLASH, COLON, OPEN, CLOSE, OPEN_BRACE, CLOSE_BRACE] = Buffer.from('"\\:[]{}');
/** No field that a user would name is longer. */
const LONGEST_NAME = 1024;
const NAMES_SHOWN = 8;

/** Follows a JSON object byte by byte, holding none of it, to the array that `column` leads into. */
export class ArrayFinder {
  hasFound = false;
  /** Whether the column leads to an object instead. */
  isObject = false;
  /** How many objects have ended without it. */
  misses = 0;
  /** What is left of the column for each item of the array that was found. */
  restOfColumn: string | undefined;
  /** The columns of the first few arrays that were passed. */
  readonly passed = new Set<string>();
  /** The field being read in each open object. An open array has none. */
  private readonly fields: (string | undefined)[] = [];
  private text: number[] = [];
  private inString = false;
  private isEscaped = false;
  private isInThisObject = false;

  constructor(private readonly column?: string) {}

  get isInside(): boolean {
    return this.fields.length > 0;
  }

  /** True for the bracket that opens the array, which is then the caller's to follow to its end. */
  isFoundAt(byte: number): boolean {
    const { fields } = this;
    if (this.inString) {
      this.inString = this.isEscaped || byte !== QUOTE;
      this.isEscaped = !this.isEscaped && byte === BACKSLASH;
      if (this.text.length < LONGEST_NAME) this.text.push(byte);
    } else if (byte === QUOTE) {
      [this.inString, this.text] = [true, [byte]];
    } else if (byte === COLON && this.isInside) {
      fields[fields.length - 1] = this.lastString();
    } else if (byte === CLOSE || byte === CLOSE_BRACE) {
      fields.pop();
      if (!this.isInside && !this.isInThisObject) this.misses++;
      this.isInThisObject &&= this.isInside;
    } else if (byte === OPEN || byte === OPEN_BRACE) {
      if (byte === OPEN && this.isWanted()) return true;
      this.isObject ||= byte === OPEN_BRACE && this.isInside && fields.join(".") === this.column;
      fields.push(undefined);
    }
    return false;
  }

  private lastString(): string | undefined {
    try {
      return JSON.parse(Buffer.from(this.text).toString());
    } catch {
      // It was too long to keep.
      return undefined;
    }
  }

  private isWanted(): boolean {
    const { fields, column } = this;
    if (!this.isInside || fields.includes(undefined)) return false;
    const reached = fields.join(".");
    if (column === reached || column?.startsWith(`${reached}.`)) {
      this.restOfColumn = column.slice(reached.length + 1) || undefined;
      this.hasFound = this.isInThisObject = true;
      return true;
    }
    if (this.passed.size < NAMES_SHOWN) this.passed.add(reached);
    return false;
  }
}
