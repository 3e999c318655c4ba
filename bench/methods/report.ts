import { compare, type Part, ratiosOf, type Results, timeOf } from '../compare';
import type { Engine } from '../engines';
import { type Cells, geometricMean, markdownTable, rounded, showTime } from '../figures';

const OTHERS = ['hand-written', 'lodash', 'es-toolkit'];

function meansOf(heading: string, results: Results, ours: string = 'retinue'): Cells {
  return [heading, ...OTHERS.map((theirs) => rounded(geometricMean([...ratiosOf(results, ours, theirs).values()])))];
}

/** One line for each call, worst first, with the ratios of all the engines in each cell. */
function tableOfCalls(all: Results[]): string {
  const columns = OTHERS.map((theirs) => all.map((results) => ratiosOf(results, 'retinue', theirs)));
  const worstFirst = [...columns[0][0]].sort(([, one], [, other]) => other - one);
  const lines = worstFirst.map(([name]) => [
    name,
    showTime(timeOf(all[0].get(name), 'retinue')),
    ...columns.map((column) => (column[0].has(name) ? column.map((each) => rounded(each.get(name))).join(' / ') : '')),
  ]);
  return markdownTable(['call', 'time', ...OTHERS], lines);
}

export const methodsPart: Part = ({ engines, rounds, pattern, isThorough }) => {
  const [first] = engines;
  const measure = (engine: Engine, size: string, ours: string[]): Results =>
    compare(engine, 'methods/measure', [...ours, ...OTHERS], [size, pattern], rounds);
  const size = isThorough ? '1000' : (process.env.ELEMENTS ?? '1000');
  const all = engines.map((engine) =>
    measure(engine, size, isThorough && engine === first ? ['retinue', 'codegen off'] : ['retinue']),
  );
  console.log(`${tableOfCalls(all)}\n`);

  const lines = engines.map((engine, at) => meansOf(engine.name, all[at]));
  if (isThorough) {
    lines.push(meansOf(`${first.name}, without code generation`, all[0], 'codegen off'));
    lines.push(meansOf(`${first.name}, on 10 elements`, measure(first, '10', ['retinue'])));
  }
  return markdownTable([`${all[0].size} calls`, ...OTHERS], lines);
};
