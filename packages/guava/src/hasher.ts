import KERNEL from "assembly:../assembly/murmur64.ts";
import type { Key } from "@bloomkit/core";
import type { Engine } from "@bloomkit/core/internal/engine";
import { roomFor, type Scratch, scratchIn, spaceFor } from "@bloomkit/core/internal/keys";
import type { FunnelWriter } from "./funnels.js";
import { DIGEST, KEY } from "./layout.js";
import { murmur64 } from "./murmur64.js";

/** Gives the halves of a key's h1 and h2, each low half first, valid until the next call. */
export type Hasher = (key: Key, funnel: FunnelWriter) => Int32Array;

let space: Scratch | undefined;

const portableHasher: Hasher = (key, funnel) => {
  space ??= scratchIn(new Uint8Array(32_768));
  const scratch = spaceFor(key, space);
  return murmur64(scratch, funnel(key, scratch));
};

let engineHasher: Hasher | undefined;

/** The fastest hasher that there is with this engine, or with none. */
export function hasherIn(engine: Engine | undefined): Hasher {
  const instance = engine?.instanceOf(KERNEL);
  if (!instance) return portableHasher;
  if (engineHasher) return engineHasher;
  const scratch = scratchIn(new Uint8Array(instance.buffer, KEY));
  const digest = new Int32Array(instance.buffer, DIGEST, 4);
  const { hash } = instance.exports;
  engineHasher = (key, funnel) => {
    if (roomFor(key) > scratch.bytes.length) return portableHasher(key, funnel);
    hash(funnel(key, scratch));
    return digest;
  };
  return engineHasher;
}
