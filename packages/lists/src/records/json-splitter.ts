import type { ArrayFinder } from "./json-finder.js";

const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE, OPEN_BRACE, CLOSE_BRACE, LF] =
  Buffer.from('"\\,[]{}\n');

/** The text of one item of an array, without the white space before it. */
export interface Item {
  start: number;
  end: number;
  line: number;
}

/**
 * Finds the items of JSON arrays in text that comes in pieces. It follows only quotes and brackets,
 * and leaves each item to `JSON.parse`, which is many times faster than the streaming parsers.
 */
export class ArraySplitter {
  /** The text so far, from the start of the first item that was not yet whole. */
  text: Buffer = Buffer.alloc(0);
  line = 1;
  /** How many arrays have been closed. */
  arrays = 0;
  private at = 0;
  private depth = 0;
  private inString = false;
  private item: Item | undefined;

  /** `isAlone` makes it stop after one array. With a `finder`, the arrays may be inside objects. */
  constructor(
    private readonly isAlone: boolean,
    private readonly finder?: ArrayFinder,
  ) {}

  get isInside(): boolean {
    return this.depth > 0 || !!this.finder?.isInside;
  }

  /** The item that has begun and not ended. */
  get unfinished(): Item | undefined {
    return this.item;
  }

  /** The text at which it stopped, because that is outside any array. Empty while it can go on. */
  get rest(): Buffer {
    return this.text.subarray(this.at);
  }

  /** The items that end in `chunk`, as offsets in `text`. */
  split(chunk: Buffer): Item[] {
    const kept = this.item?.start ?? Math.min(this.at, this.text.length);
    const text = Buffer.concat([this.text.subarray(kept), chunk]);
    const items: Item[] = [];
    const { finder } = this;
    let { depth, inString, item } = this;
    let at = this.at - kept;
    if (item) item.start = 0;
    for (; at < text.length; at++) {
      const byte = text[at];
      if (byte === LF) this.line++;
      if (inString) {
        if (byte === BACKSLASH) at++;
        else if (byte === QUOTE) inString = false;
      } else if (depth === 0 && finder && (finder.isInside || byte === OPEN_BRACE)) {
        if (finder.isFoundAt(byte)) depth = 1;
      } else if (byte <= 0x20) {
        // White space between tokens.
      } else if (depth === 0) {
        if (byte !== OPEN || (this.isAlone && this.arrays > 0)) break;
        depth = 1;
      } else if (depth === 1 && (byte === COMMA || byte === CLOSE)) {
        if (item) items.push({ ...item, end: at });
        item = undefined;
        if (byte === CLOSE) [depth, this.arrays] = [0, this.arrays + 1];
      } else {
        item ??= { start: at, end: at, line: this.line };
        if (byte === QUOTE) inString = true;
        else if (byte === OPEN || byte === OPEN_BRACE) depth++;
        else if (depth > 1 && (byte === CLOSE || byte === CLOSE_BRACE)) depth--;
      }
    }
    Object.assign(this, { text, at, depth, inString, item });
    return items;
  }
}
