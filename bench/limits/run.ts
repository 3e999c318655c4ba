// `npm run limits [-- pattern]` shows how time and memory grow, and fails if a bound is passed. When all the limits
// have run and hold, it writes their summary into the manual.
import { spawnSync } from 'node:child_process';
import { compiled } from '../engines';
import { type Cells, markdownTable, publish, rounded } from '../figures';
import type { Verdict } from './limit';
import { limits } from './limits';

const MOST_SECONDS = 60;

/** Each limit has a process of its own, so that it can be stopped, and so that it leaves nothing for the next. */
function verdictOf(name: string): Verdict {
  // On one thread, the time that the process uses is the time that the work takes. A large young generation keeps
  // the garbage collector from slowing only the larger size.
  const flags = ['--max-old-space-size=512', '--expose-gc', '--single-threaded', '--min-semi-space-size=32'];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [...flags, compiled('limits/measure'), name], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
    timeout: MOST_SECONDS * 1000,
  });
  if (status === 0) return JSON.parse(stdout) as Verdict;
  process.stderr.write(stderr);
  return { figure: error ? `stopped after ${MOST_SECONDS} s` : 'crashed', holds: false };
}

/** The worst growth among some loops. Other limits show their figures, each different one once. */
function summaryOf(subject: string, verdicts: (Verdict & { name: string })[]): Cells {
  const [worst] = verdicts.filter(({ growth }) => growth).sort((one, other) => other.growth! - one.growth!);
  const figures = verdicts.map(({ name, figure }) => (subject === 'memory' ? `${name}: ${figure}` : figure));
  const measured = worst ? `grows ${rounded(worst.growth)} times: ${worst.name}` : [...new Set(figures)].join('; ');
  return [subject, verdicts.length, measured];
}

const pattern = process.argv[2] ?? '';
const summary = Object.entries(limits).map(([subject, all]) => {
  const verdicts = all
    .filter(({ name }) => subject.match(pattern) || name.match(pattern))
    .map(({ name }) => {
      const verdict = verdictOf(name);
      console.log(`${verdict.holds ? 'ok    ' : 'FAILED'} ${name}: ${verdict.figure}`);
      if (!verdict.holds) process.exitCode = 1;
      return { name, ...verdict };
    });
  return summaryOf(subject, verdicts);
});

if (!pattern && !process.env.RETINUE && !process.exitCode)
  publish('limits', markdownTable(['subject', 'limits', 'measured, or the worst of them'], summary));
