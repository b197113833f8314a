import { SpatialBloomFilter } from "@bloomkit/spatial";
import { makeKeys } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import type { Findings } from "./experiment.js";

const [AREAS, KEYS_EACH, CELLS, HASHES] = [255, 256, 2 ** 20, 10];
const FILTERS = 400;

/** The paper's Fᵢ: the chance that all of a key's cells hold one of the top `areas` labels. */
function coveredBy(areas: number): number {
  return (1 - (1 - 1 / CELLS) ** (HASHES * KEYS_EACH * areas)) ** HASHES;
}

export function spatial(): Findings {
  const members = Array.from({ length: AREAS }, (_, i) =>
    makeKeys("integers", i * KEYS_EACH, KEYS_EACH),
  );
  const outsiders = makeKeys("integers", 1e6, 50_000);
  const misreadRates = members.map((_, i) => coveredBy(AREAS - 1 - i));
  const theory = [
    coveredBy(AREAS),
    misreadRates.reduce((sum, rate) => sum + rate * KEYS_EACH, 0),
    misreadRates.reduce((safe, rate) => safe * (1 - rate) ** KEYS_EACH, 1),
  ];
  const trials = Array.from({ length: FILTERS }, (_, seed) => {
    const filter = new SpatialBloomFilter({
      areas: AREAS,
      cells: CELLS,
      hashes: HASHES,
      seed: 100 + seed,
    });
    for (const [i, keys] of members.entries()) filter.addAll(keys, i + 1);
    const misread = members.reduce(
      (sum, keys, i) => sum + filter.areaOfEach(keys).filter((area) => area !== i + 1).length,
      0,
    );
    const expected = filter
      .areaStatistics()
      .reduce((sum, area) => sum + area.misreadRate * area.estimatedCount, 0);
    return {
      reported: [filter.currentErrorRate(), expected, filter.safeness()],
      measured: [
        filter.areaOfEach(outsiders).filter(Boolean).length / outsiders.length,
        misread,
        Number(misread === 0),
      ],
    };
  });
  const mean = (kind: "reported" | "measured", i: number): number =>
    rounded(trials.reduce((sum, trial) => sum + trial[kind][i], 0) / FILTERS);
  return {
    title: `${AREAS} areas of ${KEYS_EACH} keys in 2²⁰ cells with ${HASHES} hashes, over ${FILTERS} seeds`,
    rows: ["false-positive rate", "misread members", "safeness"].map((quantity, i) => ({
      quantity,
      theory: rounded(theory[i]),
      reported: mean("reported", i),
      measured: mean("measured", i),
    })),
  };
}
