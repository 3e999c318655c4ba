// `npm run limits [-- pattern | --publish]` shows how time and memory grow, and fails if a bound is passed.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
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

const { values, positionals } = parseArgs({ options: { publish: { type: 'boolean' } }, allowPositionals: true });
const [pattern = ''] = positionals;
if (values.publish && pattern) throw new Error(`--publish needs every limit. Leave out the pattern "${pattern}".`);

const lines: Cells[] = [];
for (const [subject, all] of Object.entries(limits)) {
  const growths: number[] = [];
  for (const { name } of all.filter((limit) => subject.match(pattern) || limit.name.match(pattern))) {
    const { holds, figure, growth } = verdictOf(name);
    console.log(`${holds ? 'ok    ' : 'FAILED'} ${name}: ${figure}`);
    if (!holds) process.exitCode = 1;
    if (growth) growths.push(growth);
    if (subject === 'memory') lines.push([name, figure]);
  }
  if (growths.length)
    lines.push([`${subject}, ${growths.length} loops`, `at most ${rounded(Math.max(...growths))} times as long`]);
}
if (values.publish && !process.exitCode) publish('limits', markdownTable(['work', 'measured'], lines));
