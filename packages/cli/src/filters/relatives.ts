import type { PackedKeys } from "@bloomkit/core";
import { viewOf } from "@bloomkit/core/internal/format";
import { domainsOf } from "@bloomkit/domains";
import { DOMAIN } from "../formats/domain-names.js";
import { keyAt, packed } from "../input/rows.js";
import { RowsBuilder } from "../input/rows-builder.js";
import { plainHostEnd } from "./domains.js";

const [DOT, SLASH] = Buffer.from("./");
const SCHEME = "https://";
const WITH_WWW = viewOf(Buffer.from(`${SCHEME}www.`));
const WWW_START = SCHEME.length;
const NAME_START = `${SCHEME}www.`.length;
/** A top level of up to this many bytes of ASCII fits in a number. */
const PACKED_BYTES = 7;

/** Copies some bytes to `at`, and gives their end there. Four at a time, as they are too few for a call to pay. */
function copy(from: DataView, start: number, end: number, to: DataView, at: number): number {
  const shift = at - start;
  let i = start;
  for (; i + 4 <= end; i += 4) to.setInt32(i + shift, from.getInt32(i, true), true);
  for (; i < end; i++) to.setUint8(i + shift, from.getUint8(i));
  return end + shift;
}

/** Writes a name's front page at `at`, with `www.` or without, as the scheme's length says. Gives its end. */
function writePage(
  name: DataView,
  start: number,
  end: number,
  scheme: number,
  to: DataView,
  at: number,
): number {
  const slash = copy(name, start, end, to, copy(WITH_WWW, 0, scheme, to, at));
  to.setUint8(slash, SLASH);
  return slash + 1;
}

function roomFor({ starts, ends }: PackedKeys): number {
  let room = starts.length * (NAME_START + WWW_START + 2);
  for (let i = 0; i < starts.length; i++) room += 2 * (ends[i] - starts[i]);
  return room;
}

/** What else `check --domains` asks about for a domain: its `www.`, its parents and its front pages. */
export class Relatives {
  /** The top levels that have been given already, as millions of names share each. */
  private readonly topLevels = new Set<number>();

  /** For those of the keys that are domain names. */
  of(keys: PackedKeys): PackedKeys {
    const found = new RowsBuilder(Buffer.alloc(roomFor(keys)), 0, "both", 4 * keys.starts.length);
    const others = this.takePlain(found, keys);
    for (const name of others.map((i) => keyAt(keys, i)).filter((key) => DOMAIN.test(key))) {
      const pages = ["", "www."].map((www) => `${SCHEME}${www}${name.toLowerCase()}/`);
      for (const key of [...pages, ...domainsOf(`www.${name}`)]) found.keyOfText(key);
    }
    return packed(found.build().keys);
  }

  /** Gives the relatives of plain names as slices of their pages. Returns the numbers of the other keys. */
  private takePlain(found: RowsBuilder, { bytes, starts, ends }: PackedKeys): number[] {
    const [names, pages] = [viewOf(bytes), viewOf(found.text)];
    const others: number[] = [];
    for (let i = 0, at = 0; i < starts.length; i++) {
      const start = starts[i];
      const end = ends[i];
      if (plainHostEnd(bytes, start, end) !== end) {
        others.push(i);
        continue;
      }
      let top = end;
      while (top > start && bytes[top - 1] !== DOT) top--;
      if (top === start) continue;
      const second = writePage(names, start, end, NAME_START, pages, at);
      const hostEnd = second - 1;
      found.key(at, second);
      found.key(at + WWW_START, hostEnd);
      for (let dot = start; dot < top - 1; dot++)
        if (bytes[dot] === DOT) found.key(hostEnd - (end - dot - 1), hostEnd);
      if (this.isNewTopLevel(bytes, top, end)) found.key(hostEnd - (end - top), hostEnd);
      at = writePage(names, start, end, WWW_START, pages, second);
      found.key(second, at);
    }
    return others;
  }

  private isNewTopLevel(bytes: Uint8Array, start: number, end: number): boolean {
    let code = 0;
    for (let at = start; at < end; at++) code = 128 * code + bytes[at];
    const { size } = this.topLevels;
    return end - start > PACKED_BYTES || this.topLevels.add(code).size > size;
  }
}
