import { geometricMean, median } from "@bloomkit/tools/averages";
import type { ChartConfiguration } from "chart.js";
import accuracyRun from "../../../bench/results/accuracy.json";
import benchRun from "../../../bench/results/bench.json";
import longListRun from "../../../bench/results/long-list.json";
import scaleRun from "../../../bench/results/scale.json";
import { barChart } from "../charts.js";

export type Row = Record<string, string | number | boolean | null | undefined>;

interface Section {
  title: string;
  rows: Row[];
}

export const suites: Record<string, Section> = benchRun.suites;
export const longList: Section = longListRun;
export const experiments: Record<string, Section> = accuracyRun.experiments;

/** The scale runs side by side, a figure to a row. */
export const scale: Row[] = [...new Set(scaleRun.rows.flatMap(Object.keys))]
  .filter((figure) => figure !== "run")
  .map((figure) => ({
    figure: spelled(figure),
    ...Object.fromEntries(
      scaleRun.rows.map((row) => [`${spelled(row.run)} run`, (row as Row)[figure]]),
    ),
  }));

const versions = Object.entries(benchRun.versions).map((entry) => entry.join(" "));
export const setting = `${benchRun.machine}; ${versions.join(", ")}; last run on ${benchRun.date}`;

/** "bytesPerKey" as "bytes per key". */
export function spelled(name: string): string {
  return name
    .replace(/MBps$/, " MB/s")
    .replace(/(?<=[a-z])MB$/, " MB")
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

const OPERATIONS = ["add", "hit", "miss"];
const contender = (row: Row): string =>
  row.path === "single" ? `${row.subject}` : `${row.subject}, ${row.path}`;
const meanOf = (rows: Row[], field: string): number =>
  geometricMean(rows.map((row) => Number(row[field])));

/** One contender's nanoseconds a key, as a geometric mean over the operations and the kinds of key. */
export function meanTime(rows: Row[], name: string): number {
  const own = rows.filter((row) => contender(row) === name);
  return geometricMean(OPERATIONS.map((operation) => meanOf(own, operation)));
}

/** Peers this many times slower than the middle one would flatten the other bars. The table has them. */
const OFF_THE_CHART = 4;

/** Nanoseconds for each contender and operation, as geometric means over the kinds of key. */
export function speedChart(rows: Row[]): ChartConfiguration {
  const rowsOf = (name: string): Row[] => rows.filter((row) => contender(row) === name);
  const time = (name: string): number => meanTime(rows, name);
  const ranked = [...new Set(rows.map(contender))].sort((a, b) => time(a) - time(b));
  const names = ranked.filter((name) => time(name) < OFF_THE_CHART * median(ranked.map(time)));
  const series = OPERATIONS.map((operation) => [
    operation,
    names.map((name) => Math.round(meanOf(rowsOf(name), operation))),
  ]);
  return barChart(names, Object.fromEntries(series), "Nanoseconds a key: less is better");
}

/** Each of our contenders, and the peers that do the same job in the same way. */
const RIVALS: Record<string, string[]> = {
  standard: ["bloomfilter", "bloom-filters", "mnemonist", "Set", "Guava"],
  "standard, among variants": ["bloomfilter"],
  "standard, four filters": ["bloomfilter, four filters"],
  "standard, portable": ["bloomfilter"],
  "standard, packed": ["C, packed"],
  cuckoo: ["bloom-filters cuckoo"],
  "@bloomkit/guava": ["Guava"],
};

/** How many times as fast a peer is, in each cell that both it and we have. */
function leadsOf(rows: Row[], ours: string, peer: string): { cell: string; lead: number }[] {
  return rows
    .filter((row) => contender(row) === ours)
    .flatMap((row) => {
      const theirs = rows.find((other) => contender(other) === peer && other.keys === row.keys);
      return (theirs ? OPERATIONS : []).map((operation) => ({
        cell: `${row.keys}, ${operation}`,
        lead: Number(row[operation]) / Number(theirs?.[operation]),
      }));
    });
}

/** Every pairing in which the peer was the faster in some cell. */
export const peersAhead: Row[] = Object.values(suites).flatMap(({ title, rows }) =>
  Object.entries(RIVALS).flatMap(([ours, peers]) =>
    peers.flatMap((peer) => {
      const leads = leadsOf(rows, ours, peer).sort((a, b) => b.lead - a.lead);
      const won = leads.filter(({ lead }) => lead > 1);
      if (won.length === 0) return [];
      const largestLead = `${won[0].lead.toFixed(2)}× (${won[0].cell})`;
      return {
        setting: title,
        peer,
        against: ours,
        casesWon: `${won.length} of ${leads.length}`,
        largestLead,
      };
    }),
  ),
);

/** Rates as multiples of the promise, so that 1 is the line to stay under. */
export function rateChart(rows: Row[], label: (row: Row) => string): ChartConfiguration {
  const fields = ["theory", "measured"].filter((field) => field in rows[0]);
  const series = fields.map((field) => [
    field,
    rows.map((row) => Number(row[field]) / Number(row.promised)),
  ]);
  return barChart(
    rows.map(label),
    Object.fromEntries(series),
    "Rate, as a multiple of the promised one",
  );
}

/** A variant's time over the standard filter's, on one path of one suite. */
export function relativeTime(suite: string, subject: string, path = "single"): string {
  const time = (name: string): number =>
    meanTime(suites[suite].rows, contender({ subject: name, path }));
  return `${Number((time(subject) / time("standard")).toPrecision(2))}×`;
}
