import type { SealedState } from "@bloomkit/core/internal";
import { chosenEngine } from "@bloomkit/core/internal/engine";
import { CHECKSUM_BYTES, ChecksumChain, toBase64 } from "@bloomkit/core/internal/format";
import { encode } from "./file.js";
import { FUNNELS, type Funnel, type FunnelWriter } from "./funnels.js";
import { type Hasher, hasherIn } from "./hasher.js";
import type { Contents, Strategy } from "./strategies.js";

/** All that a Guava filter holds. */
export class GuavaState implements Contents, SealedState {
  readonly shown = ["funnel", "bits", "hashes", "byteLength"];
  readonly strategy: Strategy;
  readonly hashes: number;
  readonly data: Uint8Array;
  readonly writer: FunnelWriter;
  readonly hash: Hasher = hasherIn(chosenEngine());

  constructor(
    readonly funnel: Funnel,
    contents: Contents,
  ) {
    ({ strategy: this.strategy, hashes: this.hashes, data: this.data } = contents);
    this.writer = FUNNELS[funnel];
  }

  fingerprint(): string {
    const checksum = new ChecksumChain().seal(encode(this)).subarray(-CHECKSUM_BYTES);
    return `${this.funnel} ${toBase64(checksum)}`;
  }

  optionsOfCopy(): object {
    const capacity = Math.ceil((8 * this.data.length * Math.LN2) / this.hashes);
    return { capacity, funnel: this.funnel };
  }

  clear(): void {
    this.data.fill(0);
  }
}
