import { execFileSync } from 'node:child_process';
import { inOwnProcess, markdownTable, type Measurement, rounded, showTime } from '../timing';
import type { Case } from './case';
import { cases } from './cases';

type Cells = (string | number)[];

function comparison(ours: number, other: string, theirs: number, target?: number): Cells {
  const ratio = ours / theirs;
  return [
    other,
    showTime(theirs),
    rounded(ratio),
    target === undefined ? '' : `${target}${ratio > target ? ', missed' : ''}`,
  ];
}

function linesOf({ name, contenders, targets = {} }: Case, rounds: number): Cells[] {
  const others = Object.keys(contenders).filter((contender) => contender !== 'retinue');
  const runs = [['retinue', 'on'], ['retinue', 'off'], ...others.map((other) => [other, 'on'])];
  // The contenders take turns, so that a slow spell of the machine falls on all of them.
  const all = Array.from({ length: rounds }, () =>
    runs.map((run) => inOwnProcess<Measurement>(`${__dirname}/measure.ts`, name, ...run)),
  );
  if (new Set(all.flat().map(({ digest }) => digest)).size !== 1) throw new Error(`The results differ in: ${name}`);

  const [ours, withoutCodegen, ...theirs] = runs.map((_, run) =>
    Math.min(...all.map((round) => round[run].nanoseconds)),
  );
  return others.map((other, index) => [
    ...(index ? ['', '', ''] : [name, showTime(ours), showTime(withoutCodegen)]),
    ...comparison(ours, other, theirs[index], targets[other]),
  ]);
}

const LOADING = "require('retinue')";

/** A module loads once, so each sample is a process, and one without the benchmark's own loader. */
function loadingLine(rounds: number): Cells {
  const [ours, theirs] = ['retinue', 'immutable'].map((name) => {
    const script = `const start = performance.now(); require('${name}'); (performance.now() - start) * 1e6`;
    return Math.min(
      ...Array.from({ length: rounds * 4 }, () => Number(execFileSync(process.execPath, ['-p', script]))),
    );
  });
  return [`\`${LOADING}\``, showTime(ours), '', ...comparison(ours, 'Immutable', theirs, 2)];
}

export function peerTable(rounds: number, wanted: RegExp): string {
  const lines = cases.filter(({ name }) => wanted.test(name)).flatMap((one) => linesOf(one, rounds));
  if (wanted.test(LOADING)) lines.push(loadingLine(rounds));
  return markdownTable(['work', 'retinue', 'codegen off', 'against', 'their time', 'ratio', 'target'], lines);
}
