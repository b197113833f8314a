import { MAIN_KINDS, packed, single, slow } from "./contenders.js";
import type { SubjectName } from "./subjects.js";
import {
  atLeast,
  atMost,
  figure,
  type Race,
  raceSuite,
  type Standings,
  type Suite,
  type Verdict,
} from "./suite.js";
import type { Operation } from "./trial.js";

const [STANDARD, COUNTING, SCALABLE] = [single("standard"), single("counting"), single("scalable")];
const PEER_COUNTING = slow("bloom-filters counting", 5000);
const PEER_SCALABLE = slow("bloom-filters scalable", 5000);

export const variants: Suite = raceSuite({
  title: "Counting, spatial, and scalable grown from 1,000: a million keys at 1%",
  contenders: [
    STANDARD,
    COUNTING,
    SCALABLE,
    single("spatial"),
    packed("scalable"),
    PEER_COUNTING,
    PEER_SCALABLE,
  ],
  kinds: MAIN_KINDS,
  count: 1e6,
  errorRate: 0.01,
  rounds: 5,
  judge: (standings) => [
    atMost("counting: time against standard", standings.speedup(STANDARD, COUNTING), 1.5),
    atMost("scalable: time against standard", standings.speedup(STANDARD, SCALABLE), 3),
    atLeast(
      "counting: speed against bloom-filters",
      standings.speedup(COUNTING, PEER_COUNTING),
      50,
    ),
    atLeast(
      "scalable: speed against bloom-filters",
      standings.speedup(SCALABLE, PEER_SCALABLE),
      50,
    ),
  ],
});

/** Each of the two paths, against the standard filter's on the same one. */
function againstStandard(
  standings: Standings,
  subject: SubjectName,
  operations: readonly Operation[],
  bound: number,
  paths = [single, packed],
): Verdict[] {
  return paths.map((path) =>
    atMost(
      `${subject}, ${path(subject).path} ${operations.join(" and ")}: time against standard`,
      standings.speedup(path("standard"), path(subject), operations),
      bound,
    ),
  );
}

const FAMILY = [
  "standard",
  "blocked",
  "shifting",
  "counting",
  "scalable",
  "cuckoo",
  "expiring",
  "fuse",
] as const;

export const family: Suite = raceSuite({
  title: "Every filter: a million keys at 1%",
  contenders: [
    ...FAMILY.flatMap((name) => [single(name), packed(name)]),
    single("spatial"),
    slow("bloom-filters cuckoo"),
  ],
  kinds: ["short strings", "URLs"],
  count: 1e6,
  errorRate: 0.01,
  rounds: 7,
  judge: (standings) => [
    ...againstStandard(standings, "cuckoo", ["hit", "miss"], 1),
    ...againstStandard(standings, "cuckoo", ["add"], 2),
    ...againstStandard(standings, "expiring", ["hit", "miss"], 2),
    ...againstStandard(standings, "expiring", ["add"], 2),
    ...againstStandard(standings, "fuse", ["hit", "miss"], 1),
    ...againstStandard(standings, "fuse", ["add"], 5, [packed]),
  ],
});

/** Adds and hits of `subject` against the standard filter's, on each path, where memory is the cost. */
function fewerMisses(
  subject: SubjectName,
  size: number,
): Required<Pick<Race, "contenders" | "rounds" | "judge">> {
  return {
    contenders: [STANDARD, single(subject), packed("standard"), packed(subject)],
    rounds: 5,
    judge: (standings) => [
      ...[single, packed].flatMap((path) =>
        (["add", "hit"] as const).map((operation) =>
          figure(
            `${subject}, ${path(subject).path} ${operation}: speed against standard`,
            standings.speedup(path(subject), path("standard"), [operation]),
          ),
        ),
      ),
      atMost(
        `${subject}: size against standard`,
        standings.sizeRatio(single(subject), STANDARD),
        size,
      ),
    ],
  };
}

export const shifting: Suite = raceSuite({
  title: "Shifting: ten million keys at 0.01%",
  kinds: ["integers", "UUIDs"],
  count: 1e7,
  errorRate: 1e-4,
  ...fewerMisses("shifting", 1.06),
});

export const blocked: Suite = raceSuite({
  title: "Blocked: fifty million keys at 0.1%",
  kinds: ["integers"],
  count: 5e7,
  errorRate: 1e-3,
  ...fewerMisses("blocked", 1.12),
});
