import { MAIN_KINDS, packed, single, slow } from "./contenders.js";
import { atLeast, atMost, raceSuite, type Suite } from "./suite.js";

const [STANDARD, COUNTING, SCALABLE] = [single("standard"), single("counting"), single("scalable")];
const PEER_COUNTING = slow("bloom-filters counting", 10_000);
const PEER_SCALABLE = slow("bloom-filters scalable", 5000);

export const variants: Suite = raceSuite({
  title: "Counting and scalable (grown from 1,000): a million keys at 1%",
  contenders: [
    STANDARD,
    COUNTING,
    SCALABLE,
    packed("counting"),
    packed("scalable"),
    PEER_COUNTING,
    PEER_SCALABLE,
  ],
  kinds: MAIN_KINDS,
  count: 1e6,
  errorRate: 0.01,
  rounds: 3,
  judge: (standings) => [
    atMost("counting: time against standard", standings.speedup(STANDARD, COUNTING), 1.5),
    atMost("scalable: time against standard", standings.speedup(STANDARD, SCALABLE), 4),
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
