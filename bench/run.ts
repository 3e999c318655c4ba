// Usage: npm run bench [-- methods|peers [pattern]]. Without a pattern, it also writes its figures into the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { chartOf } from './methods/chart';
import { summaryOf, tableOf } from './methods/report';
import { measureMethods } from './methods/results';
import { peerTable } from './peers/report';

const [part, pattern] = process.argv.slice(2);
const DOCS = `${__dirname}/../docs`;

function roundsOr(usual: number): number {
  return Number(process.env.ROUNDS ?? usual);
}

/** Prints some figures, and puts them between the two comments of that name in a page. */
function publish(page: string, name: string, figures: string): void {
  console.log(`${figures}\n`);
  if (pattern) return;
  const place = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
  const text = readFileSync(`${DOCS}/${page}`, 'utf8');
  writeFileSync(
    `${DOCS}/${page}`,
    text.replace(place, (_, start, end) => `${start}\n\n${figures}\n\n${end}`),
  );
}

function conditions(rounds: number): string {
  return `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}; each time is the lowest median of ${rounds} processes.`;
}

if (part !== 'peers') {
  const rounds = roundsOr(3);
  const results = measureMethods(rounds, pattern ?? '');
  publish('performance-table.md', 'table', tableOf(results));
  publish('performance.md', 'methods', `${conditions(rounds)}\n\n${summaryOf(results)}`);
  if (!pattern) writeFileSync(`${DOCS}/performance.svg`, chartOf(results));
}
if (part !== 'methods') {
  const rounds = roundsOr(5);
  publish('performance.md', 'peers', `${conditions(rounds)}\n\n${peerTable(rounds, new RegExp(pattern ?? ''))}`);
}
