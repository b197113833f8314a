import type { PackedKeys } from "@bloomkit/core";
import { domainsOf } from "@bloomkit/domains";
import { DOMAIN } from "../formats/domain-names.js";
import { keyAt, packed } from "../input/rows.js";
import { RowsBuilder } from "../input/rows-builder.js";
import { plainHostEnd } from "./domains.js";

const [DOT, SLASH] = Buffer.from("./");
const SCHEME = "https://";
const [WITH_WWW, WITHOUT_WWW] = [Buffer.from(`${SCHEME}www.`), Buffer.from(SCHEME)];
/** A top level of up to this many bytes of ASCII fits in a number. */
const PACKED_BYTES = 7;

/** What else `check --domains` asks about for a domain: its `www.`, its parents and its front pages. */
export class Relatives {
  /** The top levels that have been given already, as millions of names share each. */
  private readonly topLevels = new Set<number>();

  /** For those of the keys that are domain names. */
  of(keys: PackedKeys): PackedKeys {
    const { bytes, starts, ends } = keys;
    let room = 0;
    for (let i = 0; i < starts.length; i++)
      room += 2 * (ends[i] - starts[i] + 1) + WITH_WWW.length + WITHOUT_WWW.length;
    const text = Buffer.alloc(room);
    const found = new RowsBuilder(text, 0, "both", 4 * starts.length);
    let length = 0;
    const writePage = (scheme: Buffer, start: number, end: number): void => {
      let to = length;
      for (let at = 0; at < scheme.length; at++) text[to++] = scheme[at];
      for (let at = start; at < end; at++) text[to++] = bytes[at];
      text[to++] = SLASH;
      found.key(length, to);
      length = to;
    };
    const others: number[] = [];
    for (let i = 0; i < starts.length; i++) {
      const [start, end] = [starts[i], ends[i]];
      if (plainHostEnd(bytes, start, end) !== end) {
        others.push(i);
        continue;
      }
      let top = end;
      while (top > start && bytes[top - 1] !== DOT) top--;
      if (top === start) continue;
      const host = length + SCHEME.length;
      writePage(WITH_WWW, start, end);
      const hostEnd = length - 1;
      found.key(host, hostEnd);
      for (let at = start; at < top - 1; at++)
        if (bytes[at] === DOT) found.key(hostEnd - (end - at - 1), hostEnd);
      if (this.isNewTopLevel(bytes, top, end)) found.key(hostEnd - (end - top), hostEnd);
      writePage(WITHOUT_WWW, start, end);
    }
    for (const name of others.map((i) => keyAt(keys, i)).filter((key) => DOMAIN.test(key))) {
      const pages = ["", "www."].map((www) => `${SCHEME}${www}${name.toLowerCase()}/`);
      for (const key of [...pages, ...domainsOf(`www.${name}`)]) found.keyOfText(key);
    }
    return packed(found.build().keys);
  }

  private isNewTopLevel(bytes: Uint8Array, start: number, end: number): boolean {
    let code = 0;
    for (let at = start; at < end; at++) code = 128 * code + bytes[at];
    const { size } = this.topLevels;
    return end - start > PACKED_BYTES || this.topLevels.add(code).size > size;
  }
}
