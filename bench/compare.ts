import { execFileSync } from 'node:child_process';
import { compiled, type Engine } from './engines';
import { median } from './figures';
import type { Outcome } from './timing';

export interface Settings {
  readonly engines: Engine[];
  readonly rounds: number;
  /** A regular expression for the names of the rows. */
  readonly pattern: string;
  /** Whether to measure all that the manual shows. Otherwise the run is a quick one, for tuning. */
  readonly isThorough: boolean;
}

/** Measures one part of the benchmark, and gives its table for the manual. */
export type Part = (settings: Settings) => string;

/** For each contender of a row, its nanoseconds in each round. */
export type Times = Partial<Record<string, number[]>>;

/** The times of each row, by its name. */
export type Results = Map<string, Times>;

function faultOf(outcomes: Outcome[]): string | undefined {
  const digests = new Set<string>();
  for (const outcome of outcomes) {
    if ('error' in outcome) return outcome.error;
    digests.add(outcome.digest);
  }
  return digests.size > 1 ? 'the results differ' : undefined;
}

/**
 * Runs a script in a new process for each contender and round. A row that throws, or whose results differ, is left out
 * and fails the run.
 */
export function compare(engine: Engine, script: string, contenders: string[], args: string[], rounds: number): Results {
  const rows = new Map<string, [contender: string, outcome: Outcome][]>();
  // The contenders take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < rounds; round++)
    for (const contender of contenders) {
      const printed = execFileSync(engine.path, [compiled(script), contender, ...args], {
        encoding: 'utf8',
        env: { ...process.env, NODE_ENV: 'production' },
      });
      for (const [name, outcome] of Object.entries<Outcome>(JSON.parse(printed)))
        rows.set(name, [...(rows.get(name) ?? []), [contender, outcome]]);
    }

  const results: Results = new Map();
  for (const [name, runs] of rows) {
    const fault = faultOf(runs.map(([, outcome]) => outcome));
    if (fault) {
      console.error(`Failed on ${engine.name}: ${name}: ${fault}`);
      process.exitCode = 1;
      continue;
    }
    const times: Times = {};
    for (const [contender, outcome] of runs)
      if ('nanoseconds' in outcome) (times[contender] ??= []).push(outcome.nanoseconds);
    results.set(name, times);
  }
  return results;
}

/** A contender's time in its middle round. */
export function timeOf(times: Times | undefined, contender: string): number | undefined {
  return times?.[contender] && median(times[contender]);
}

/** One contender's time over another's. Only times of the same round are divided, since the machine's speed drifts. */
export function ratioOf(times: Times | undefined, ours: string, theirs: string): number | undefined {
  const [dividends, divisors] = [times?.[ours], times?.[theirs]];
  return dividends && divisors && median(dividends.map((time, round) => time / divisors[round]));
}

/** `ratioOf`, for each row that has both contenders. */
export function ratiosOf(results: Results, ours: string, theirs: string): Map<string, number> {
  const ratios = new Map<string, number>();
  for (const [name, times] of results) {
    const ratio = ratioOf(times, ours, theirs);
    if (ratio !== undefined) ratios.set(name, ratio);
  }
  return ratios;
}
