import { xoroshiro128plus } from "pure-rand";

export interface Random {
  uint32(): number;
  /** Uniform in (0, 1), with 52 bits. */
  unit(): number;
  gaussian(): number;
}

export function seeded(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // The first outputs of a small seed are poorly mixed.
  generator.unsafeJump?.();
  const uint32 = (): number => generator.unsafeNext() >>> 0;
  const unit = (): number => ((uint32() >>> 12) * 2 ** 32 + uint32() + 0.5) / 2 ** 52;
  const gaussian = (): number => Math.sqrt(-2 * Math.log(unit())) * Math.cos(2 * Math.PI * unit());
  return { uint32, unit, gaussian };
}
