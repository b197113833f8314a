import { hasGuava } from "../support/java.js";
import { array, MAIN_KINDS, packed, single, slow } from "./contenders.js";
import { atLeast, raceSuite, type Suite } from "./suite.js";

const OURS = [single("standard"), array("standard"), packed("standard")];
const SIMD = [array("standard, SIMD"), packed("standard, SIMD")];
const MIXED = single("standard, among variants");
const FAST_PEER = single("bloomfilter");
const PEERS = [FAST_PEER, slow("bloom-filters"), slow("mnemonist", 200_000), single("Set")];

export const standard: Suite = raceSuite({
  title: "The standard filter: a million keys at 1%",
  contenders: [...OURS, ...SIMD, MIXED, ...PEERS],
  kinds: MAIN_KINDS,
  count: 1e6,
  errorRate: 0.01,
  rounds: 7,
  judge: (standings) => [
    atLeast("add, has: speed against bloomfilter", standings.speedup(OURS[0], FAST_PEER), 1.5),
    atLeast("add, has: worst cell", Math.min(...standings.speedups(OURS[0], FAST_PEER)), 1.1),
    atLeast("arrays: speed against bloomfilter", standings.speedup(OURS[1], FAST_PEER), 2),
    atLeast("packed: speed against bloomfilter", standings.speedup(OURS[2], FAST_PEER), 3),
    atLeast("add, has: speed against bloom-filters", standings.speedup(OURS[0], PEERS[1]), 100),
    atLeast("SIMD packed: speed against TypeScript", standings.speedup(SIMD[1], OURS[2]), 1.4),
    atLeast("SIMD packed: speed against bloomfilter", standings.speedup(SIMD[1], FAST_PEER), 4),
    atLeast("among variants: speed against bloomfilter", standings.speedup(MIXED, FAST_PEER), 1.5),
    atLeast("among variants: worst cell", Math.min(...standings.speedups(MIXED, FAST_PEER)), 1.1),
  ],
});

export const unicode: Suite = raceSuite({
  title: "Non-ASCII keys: a million at 1%",
  contenders: [...OURS, ...PEERS],
  kinds: ["non-ASCII"],
  count: 1e6,
  errorRate: 0.01,
  rounds: 7,
});

export const large: Suite = raceSuite({
  title: "Ten million keys at 1%",
  contenders: [...OURS, SIMD[1], FAST_PEER],
  kinds: ["integers", "UUIDs"],
  count: 1e7,
  errorRate: 0.01,
  rounds: 5,
});

export const guava: Suite = async () => {
  if (!hasGuava())
    return { title: "Guava: skipped, as Java or libguava-java is missing", rows: [], verdicts: [] };
  return raceSuite({
    title: "Guava on the JVM: ten million UUIDs at 1%",
    contenders: [OURS[0], single("Guava"), slow("@bloomkit/guava", 50_000)],
    kinds: ["UUIDs"],
    count: 1e7,
    errorRate: 0.01,
    rounds: 5,
    judge: (standings) => [
      atLeast(
        "add: speed against Guava's put",
        standings.speedup(OURS[0], single("Guava"), ["add"]),
        1.5,
      ),
    ],
  })();
};
