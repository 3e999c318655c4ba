// Usage: npm run bench [-- part of a case's name]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Case } from './case';
import { cases } from './cases';
import type { Measurement } from './measure';

const ROUNDS = Number(process.env.ROUNDS ?? 5);

function measure(...args: string[]): Measurement {
  const command = [...process.execArgv, `${__dirname}/measure.ts`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Measurement;
}

function show(nanoseconds: number): string {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1];
  return `${Number((nanoseconds / size).toPrecision(2))} ${unit}`;
}

function report({ name, contenders, targets = {} }: Case): void {
  const others = Object.keys(contenders).filter((contender) => contender !== 'retinue');
  const runs = [['retinue', 'on'], ['retinue', 'off'], ...others.map((other) => [other, 'on'])];
  // The contenders take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => measure(name, ...run)));
  if (new Set(rounds.flat().map(({ digest }) => digest)).size !== 1) throw new Error(`The results differ in: ${name}`);

  const [ours, withoutCodegen, ...theirs] = runs.map((_, run) =>
    Math.min(...rounds.map((round) => round[run].nanoseconds)),
  );
  others.forEach((other, index) => {
    const ratio = ours / theirs[index];
    const target = other in targets ? `${targets[other]}${ratio > targets[other] ? ', missed' : ''}` : '';
    const start = index ? ['', '', ''] : [name, show(ours), show(withoutCodegen)];
    console.log(`| ${[...start, other, show(theirs[index]), Number(ratio.toPrecision(2)), target].join(' | ')} |`);
  });
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, the best median of ${ROUNDS} processes\n`,
);
console.log('| work | retinue | codegen off | against | their time | ratio | target |\n|---|---|---|---|---|---|---|');
cases.filter(({ name }) => name.includes(process.argv[2] ?? '')).forEach(report);
