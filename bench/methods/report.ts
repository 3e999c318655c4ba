import { markdownTable, rounded, showTime } from '../timing';
import { ratioOf, type Result, targetOf, type Times } from './results';
import { type ContenderName, nameOf } from './rows';

const SHORT_CHAIN_TARGET = 5;

function geometricMean(all: Times[], ours: ContenderName, theirs: ContenderName): number {
  const logs = all.flatMap((times) => (times[theirs] ? Math.log((times[ours] as number) / times[theirs]) : []));
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
}

function against(ratio: number, target?: number): string {
  return `${rounded(ratio)}${target !== undefined && ratio > target ? ', missed' : ''}`;
}

/** The geometric means, and the worst row. */
export function summaryOf(results: Result[]): string {
  const [short, long] = [results.map((result) => result.short), results.map((result) => result.long)];
  const targets = { 'hand-written': 2, lodash: 0.5, 'es-toolkit': undefined };
  const means = Object.entries(targets).map(([name, target]) => {
    const theirs = name as ContenderName;
    const others = [geometricMean(long, 'codegen off', theirs), geometricMean(short, 'retinue', theirs)].map(rounded);
    return [
      name,
      long.filter((times) => times[theirs]).length,
      against(geometricMean(long, 'retinue', theirs), target),
      target ?? '',
      ...others,
    ];
  });
  const worst = results.reduce((one, other) => (ratioOf(other.long) > ratioOf(one.long) ? other : one));
  const table = markdownTable(['against', 'rows', '1,000 elements', 'target', 'codegen off', '10 elements'], means);
  return `${table}\n\nThe worst row is \`${nameOf(worst.row)}\`, at ${rounded(ratioOf(worst.long))} times hand-written code.`;
}

export function tableOf(results: Result[]): string {
  const over = (times: Times, theirs: ContenderName): number | string =>
    times[theirs] ? rounded(times.retinue / times[theirs]) : '';
  const lines = results.map((result) => {
    const { row, short, long } = result;
    const target = targetOf(result);
    const isChain = row.label.startsWith('select(') && row.label.includes(').');
    return [
      row.receiver,
      `\`${row.label}\``,
      showTime(long.retinue),
      against(ratioOf(long), target),
      target,
      against(ratioOf(long, 'codegen off'), row.takesFunction ? target : undefined),
      over(long, 'lodash'),
      over(long, 'es-toolkit'),
      showTime(short.retinue),
      against(ratioOf(short), isChain ? SHORT_CHAIN_TARGET : undefined),
      over(short, 'lodash'),
      over(short, 'es-toolkit'),
    ];
  });
  const peers = ['lodash', 'es-toolkit'];
  return markdownTable(
    [
      'on',
      'call',
      'time at 1,000',
      'hand-written',
      'target',
      'codegen off',
      ...peers,
      'time at 10',
      'hand-written',
      ...peers,
    ],
    lines,
  );
}
