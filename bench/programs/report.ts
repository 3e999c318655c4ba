import { compare, type Part, ratiosOf, type Results } from '../compare';
import { against, geometricMean, markdownTable, rounded, showTime } from '../figures';

const MOST_MEAN = 3;
const MOST_WORST = 15;

function ratios(results: Results): Map<string, number> {
  return ratiosOf(results, 'retinue', 'hand-written');
}

function tableOf(engines: string[], all: Results[]): string {
  const columns = all.map(ratios);
  const worstFirst = [...columns[0]].sort(([, one], [, other]) => other - one).map(([name]) => name);
  const lines = worstFirst.map((name) => [
    name,
    showTime(all[0].get(name)?.retinue),
    ...columns.map((column) => rounded(column.get(name))),
  ]);
  const means = columns.map((column) => against(geometricMean([...column.values()]), MOST_MEAN));
  const worst = columns.map((column) => against(Math.max(...column.values()), MOST_WORST));
  return markdownTable(
    ['program', `time on ${engines[0]}`, ...engines],
    [
      ...lines,
      [`**geometric mean** (target ${MOST_MEAN})`, '', ...means],
      [`**worst** (target ${MOST_WORST})`, '', ...worst],
    ],
  );
}

export const programsPart: Part = ({ engines, rounds, pattern }) => {
  const all = engines.map((engine) =>
    compare(engine, 'programs/measure', ['retinue', 'hand-written'], [pattern], rounds),
  );
  const names = engines.map((engine) => engine.name);
  return { programs: tableOf(names, all) };
};
