import type { ChartConfiguration } from "chart.js";
import accuracyRun from "../../../bench/results/accuracy.json";
import benchRun from "../../../bench/results/bench.json";
import scaleRun from "../../../bench/results/scale.json";
import { geometricMean } from "../../../bench/src/support/measure.js";
import { barChart } from "../charts.js";

export type Row = Record<string, string | number | boolean | null>;

interface Section {
  title: string;
  rows: Row[];
  verdicts?: Row[];
}

export const suites: Record<string, Section> = benchRun.suites;
export const experiments: Record<string, Section> = accuracyRun.experiments;

/** The scale runs side by side, a figure to a row. */
export const scale: Row[] = Object.keys(scaleRun.rows[0])
  .filter((figure) => figure !== "run")
  .map((figure) => ({
    figure: spelled(figure),
    ...Object.fromEntries(scaleRun.rows.map((row) => [`${row.run} run`, (row as Row)[figure]])),
  }));

export const verdicts: Row[] = [
  ...Object.values(suites).flatMap((suite) => suite.verdicts ?? []),
  ...scaleRun.verdicts,
];

const versions = Object.entries(benchRun.versions).map((entry) => entry.join(" "));
export const setting = `${benchRun.machine}; ${versions.join(", ")}; run on ${benchRun.date}`;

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

/** Peers this many times slower than the fastest would flatten the other bars. The table has them. */
const OFF_THE_CHART = 8;

/** Nanoseconds for each contender and operation, as geometric means over the kinds of key. */
export function speedChart(rows: Row[]): ChartConfiguration {
  const rowsOf = (name: string): Row[] => rows.filter((row) => contender(row) === name);
  const time = (name: string): number =>
    geometricMean(OPERATIONS.map((operation) => meanOf(rowsOf(name), operation)));
  const ranked = [...new Set(rows.map(contender))].sort((a, b) => time(a) - time(b));
  const names = ranked.filter((name) => time(name) < OFF_THE_CHART * time(ranked[0]));
  const series = OPERATIONS.map((operation) => [
    operation,
    names.map((name) => Math.round(meanOf(rowsOf(name), operation))),
  ]);
  return barChart(names, Object.fromEntries(series), "Nanoseconds a key: less is better");
}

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
  const time = (name: string): number => {
    const rows = suites[suite].rows.filter((row) => row.subject === name && row.path === path);
    return geometricMean(OPERATIONS.map((operation) => meanOf(rows, operation)));
  };
  return `${Number((time(subject) / time("standard")).toPrecision(2))}×`;
}
