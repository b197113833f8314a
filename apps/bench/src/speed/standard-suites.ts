import { spawnSync } from "node:child_process";
import { hasCompiler } from "../support/c.js";
import { hasGuava } from "../support/java.js";
import { runtimePath } from "../support/runtimes.js";
import { array, MAIN_KINDS, packed, single, slow } from "./contenders.js";
import {
  atLeast,
  atMost,
  figure,
  raceSuite,
  type Standings,
  type Suite,
  skipped,
  type Verdict,
} from "./suite.js";
import type { Contender } from "./trial.js";

const OURS = [single("standard"), array("standard"), packed("standard")];
const [SINGLE, ARRAY, PACKED] = OURS;
const MIXED = single("standard, among variants");
const SEVERAL = single("standard, four filters");
const PORTABLE = single("standard, portable");
const FAST_PEER = single("bloomfilter");
const SEVERAL_PEERS = single("bloomfilter, four filters");
const SLOW_PEER = slow("bloom-filters");
const PEERS = [FAST_PEER, SLOW_PEER, slow("mnemonist", 200_000), single("Set")];
const C = packed("C");

const MILLION = { kinds: MAIN_KINDS, count: 1e6, errorRate: 0.01, rounds: 5 };
const EVERY_PATH = [...OURS, MIXED, SEVERAL, FAST_PEER, SEVERAL_PEERS];

function againstBloomfilter(standings: Standings): Verdict[] {
  const singles: [string, Contender, Contender][] = [
    ["add, has", SINGLE, FAST_PEER],
    ["among variants", MIXED, FAST_PEER],
    ["four filters", SEVERAL, SEVERAL_PEERS],
  ];
  return [
    ...singles.flatMap(([name, ours, theirs]) => [
      atLeast(`${name}: speed against bloomfilter`, standings.speedup(ours, theirs), 1.8),
      atLeast(`${name}: worst cell`, Math.min(...standings.speedups(ours, theirs)), 1.1),
    ]),
    atLeast("arrays: speed against bloomfilter", standings.speedup(ARRAY, FAST_PEER), 3),
    atLeast("arrays: worst cell", Math.min(...standings.speedups(ARRAY, FAST_PEER)), 1.1),
    figure("packed: speed against bloomfilter", standings.speedup(PACKED, FAST_PEER)),
  ];
}

function againstC(standings: Standings): Verdict {
  if (!standings.agree(PACKED, C)) throw new Error("the C program gives other answers");
  return atMost("packed: time against C", standings.speedup(C, PACKED), 1.25);
}

export const standard: Suite = () => {
  const inC = hasCompiler() ? [C] : [];
  return raceSuite({
    title: "The standard filter: a million keys at 1%",
    contenders: [...EVERY_PATH, PORTABLE, packed("standard, portable"), ...inC, ...PEERS.slice(1)],
    ...MILLION,
    judge: (standings) => [
      ...againstBloomfilter(standings),
      ...inC.map(() => againstC(standings)),
      atLeast("portable: speed against bloomfilter", standings.speedup(PORTABLE, FAST_PEER), 1.1),
      atLeast("add, has: speed against bloom-filters", standings.speedup(SINGLE, SLOW_PEER), 100),
    ],
  })();
};

/** The main comparison again, with both sides on one of the runtimes in tests/runtimes. */
function onRuntime(name: string, program: string): Suite {
  return async () => {
    const runtime = runtimePath(program);
    const { status, stdout } = spawnSync(runtime, ["--version"], { encoding: "utf8" });
    if (status !== 0) return skipped(name, "its install in tests/runtimes");
    return raceSuite({
      title: `${name} ${stdout.replace(/[v\s]/g, "")}: a million keys at 1%`,
      contenders: EVERY_PATH,
      ...MILLION,
      runtime,
      judge: againstBloomfilter,
    })();
  };
}

export const node24: Suite = onRuntime("Node", "node");
export const bun: Suite = onRuntime("Bun", "bun");

export const small: Suite = raceSuite({
  title: "Ten thousand keys at 1%, which is too few for the engine",
  contenders: [SINGLE, FAST_PEER],
  ...MILLION,
  count: 10_000,
  repeats: 50,
  judge: (standings) => [
    atLeast("10,000 keys: speed against bloomfilter", standings.speedup(SINGLE, FAST_PEER), 1.1),
  ],
});

export const unicode: Suite = raceSuite({
  title: "Non-ASCII keys: a million at 1%",
  contenders: [...OURS, ...PEERS],
  ...MILLION,
  kinds: ["non-ASCII"],
});

export const large: Suite = raceSuite({
  title: "Ten million keys at 1%",
  contenders: [...OURS, FAST_PEER],
  kinds: ["integers", "UUIDs"],
  count: 1e7,
  errorRate: 0.01,
  rounds: 5,
});

/** Packed keys in a filter that is far larger than the processor's cache. */
function beyondCache(megabytes: number, capacity: number): Suite {
  return () => {
    const inC = hasCompiler() ? [C] : [];
    return raceSuite({
      title: `A million URLs in one call, on a full filter of ${megabytes} MB`,
      contenders: [PACKED, ...inC],
      ...MILLION,
      kinds: ["URLs"],
      fullOf: capacity,
      judge: (standings) => inC.map(() => againstC(standings)),
    })();
  };
}

export const mb72: Suite = beyondCache(72, 6e7);
export const mb480: Suite = beyondCache(480, 4e8);

export const guava: Suite = async () => {
  if (!hasGuava()) return skipped("Guava", "Java or libguava-java");
  const [inJava, ours] = [single("Guava"), single("@bloomkit/guava")];
  const reference = slow("x64Hash128 alone", 50_000);
  return raceSuite({
    title: "Guava on the JVM: ten million UUIDs at 1%",
    contenders: [SINGLE, inJava, ours, reference],
    kinds: ["UUIDs"],
    count: 1e7,
    errorRate: 0.01,
    rounds: 5,
    judge: (standings) => [
      atLeast("add: speed against Guava's put", standings.speedup(SINGLE, inJava, ["add"]), 1.5),
      atLeast(
        "@bloomkit/guava: speed against the reference package's hash alone",
        standings.speedup(ours, reference),
        10,
      ),
    ],
  })();
};
