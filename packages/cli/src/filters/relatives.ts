import type { PackedKeys } from "@bloomkit/core";
import { viewOf } from "@bloomkit/core/internal/format";
import { domainsOf } from "@bloomkit/domains";
import { isDomain, keyAt, packed, RowsBuilder } from "@bloomkit/lists/internal";
import { plainHostEnd } from "./domains.js";

const [DOT, SLASH] = Buffer.from("./");
const SCHEME = "https://";
const [HTTP, REST_OF_SCHEME, WWW] = [0, 4, 8].map((at) =>
  Buffer.from(`${SCHEME}www.`).readInt32BE(at),
);
const WWW_START = SCHEME.length;
const NAME_START = `${SCHEME}www.`.length;
/** A top level of up to this many bytes of ASCII fits in a number. */
const PACKED_BYTES = 7;

/** Writes a name's front page with `www.` at `first`, and without it at `second`. */
function writePages(
  name: Uint8Array,
  start: number,
  end: number,
  to: DataView,
  first: number,
  second: number,
): void {
  to.setInt32(first, HTTP);
  to.setInt32(first + 4, REST_OF_SCHEME);
  to.setInt32(first + WWW_START, WWW);
  to.setInt32(second, HTTP);
  to.setInt32(second + 4, REST_OF_SCHEME);
  for (let i = 0; i <= end - start; i++) {
    const byte = start + i < end ? name[start + i] : SLASH;
    to.setUint8(first + NAME_START + i, byte);
    to.setUint8(second + WWW_START + i, byte);
  }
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
    for (const name of others.map((i) => keyAt(keys, i)).filter(isDomain)) {
      const pages = ["", "www."].map((www) => `${SCHEME}${www}${name.toLowerCase()}/`);
      for (const key of [...pages, ...domainsOf(`www.${name}`)]) found.keyOfText(key);
    }
    return packed(found.build().keys);
  }

  /** Gives the relatives of plain names as slices of their pages. Returns the numbers of the other keys. */
  private takePlain(found: RowsBuilder, { bytes, starts, ends }: PackedKeys): number[] {
    const pages = viewOf(found.text);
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
      const hostEnd = at + NAME_START + end - start;
      const second = hostEnd + 1;
      writePages(bytes, start, end, pages, at, second);
      found.key(at, second);
      found.key(at + WWW_START, hostEnd);
      for (let dot = start; dot < top - 1; dot++)
        if (bytes[dot] === DOT) found.key(hostEnd - (end - dot - 1), hostEnd);
      if (this.isNewTopLevel(bytes, top, end)) found.key(hostEnd - (end - top), hostEnd);
      at = second + WWW_START + end - start + 1;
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
