import { geometricMean } from "@bloomkit/tools/averages";
import type { KeyKind } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import type { Row } from "../support/report.js";
import { isLeftOut } from "../support/sections.js";
import { type Result, race } from "./race.js";
import { type Contender, OPERATIONS, type Operation } from "./trial.js";

/** A measured figure beside the bound it should meet. */
export interface Verdict extends Row {
  claim: string;
  measured: number;
  target: string | null;
  met: boolean | null;
}

export interface Outcome {
  title: string;
  rows: Row[];
  verdicts: Verdict[];
}

export type Suite = () => Promise<Outcome>;

export function skipped(title: string, missing: string): Outcome {
  return { title: `${title}: skipped, as ${missing} is missing`, rows: [], verdicts: [] };
}

export function atLeast(claim: string, measured: number, bound: number): Verdict {
  return { claim, measured: rounded(measured), target: `≥ ${bound}`, met: measured >= bound };
}

export function atMost(claim: string, measured: number, bound: number): Verdict {
  return { claim, measured: rounded(measured), target: `≤ ${bound}`, met: measured <= bound };
}

/** A ratio with no target, as it says more of the machine's memory than of our code. */
export function figure(claim: string, measured: number): Verdict {
  return { claim, measured: rounded(measured), target: null, met: null };
}

/** The results of one race for each kind of key, and the ratios between contenders. */
export class Standings {
  constructor(private readonly results: readonly Result[]) {}

  /** How many times as fast `ours` is as `theirs`, in each cell. */
  speedups(
    ours: Contender,
    theirs: Contender,
    operations: readonly Operation[] = OPERATIONS,
  ): number[] {
    const baseline = this.of(theirs);
    if (baseline.length === 0) return [];
    return this.of(ours).flatMap((row, i) => operations.map((op) => baseline[i][op] / row[op]));
  }

  speedup(ours: Contender, theirs: Contender, operations?: readonly Operation[]): number {
    return geometricMean(this.speedups(ours, theirs, operations));
  }

  sizeRatio(ours: Contender, theirs: Contender): number {
    return this.of(ours)[0].bytesPerKey / this.of(theirs)[0].bytesPerKey;
  }

  /** Whether two contenders had the same false positives, as two programs of one algorithm must. */
  agree(ours: Contender, theirs: Contender): boolean {
    return this.of(theirs).every((row, i) => row.measuredRate === this.of(ours)[i]?.measuredRate);
  }

  private of({ subject, path }: Contender): Result[] {
    return this.results.filter((row) => row.subject === subject && row.path === path);
  }
}

export interface Race {
  title: string;
  contenders: readonly Contender[];
  kinds: readonly KeyKind[];
  count: number;
  errorRate: number;
  rounds: number;
  repeats?: number;
  fullOf?: number;
  runtime?: string;
  judge?(standings: Standings): Verdict[];
}

export function raceSuite({ title, contenders, kinds, judge, ...settings }: Race): Suite {
  return async () => {
    const results: Result[] = [];
    for (const keys of kinds) {
      const trials = contenders
        .filter(({ subject }) => !isLeftOut(subject))
        .map((contender) => ({ keys, ...settings, ...contender }));
      results.push(...(await race(trials)));
    }
    const rows = results.map(({ rounds: _, repeats: __, runtime: ___, fullOf, ...row }) =>
      fullOf ? { ...row, bytesPerKey: rounded((row.bytesPerKey * row.count) / fullOf) } : row,
    );
    return { title, rows, verdicts: judge?.(new Standings(results)) ?? [] };
  };
}

/** The figures of one run of `bench:scale`. */
export interface ScaleRun {
  row: Row;
  verdicts: Verdict[];
}
