import { compare, type Part, ratiosOf, timeOf } from '../compare';
import { geometricMean, markdownTable, rounded, showTime } from '../figures';
import type { Program } from './programs';

/** The table of one group. It has each side's time over the hand-written one's, under that side's heading. */
export function groupPart(group: string, headings: Partial<Record<keyof Program, string>>): Part {
  return ({ engines, rounds, pattern }) => {
    const sides = [...Object.keys(headings), 'byHand'];
    const all = engines.map((engine) => compare(engine, 'programs/measure', sides, [group, pattern], rounds));
    const columns = Object.entries(headings).flatMap(([side, heading]) =>
      engines.map(({ name }, at) => ({ heading: heading + name, ratios: ratiosOf(all[at], side, 'byHand') })),
    );
    const worstFirst = [...columns[0].ratios].sort(([, one], [, other]) => other - one);
    const lines = worstFirst.map(([name]) => [
      name,
      showTime(timeOf(all[0].get(name), 'withRetinue')),
      ...columns.map(({ ratios }) => rounded(ratios.get(name))),
    ]);
    const means = columns.map(({ ratios }) => rounded(geometricMean([...ratios.values()])));
    const head = ['program', `time on ${engines[0].name}`, ...columns.map(({ heading }) => heading)];
    return markdownTable(head, [...lines, ['**geometric mean**', '', ...means]]);
  };
}
