import type { Row } from "../support/report.js";

export interface Findings {
  title: string;
  rows: Row[];
}

export type Experiment = () => Findings | Promise<Findings>;

/** How many standard deviations a count of rare events lies above what was expected. */
export function deviations(count: number, expected: number): number {
  return Number(((count - expected) / Math.sqrt(expected)).toFixed(1));
}
