import { compare, type Part, ratioOf, timeOf } from '../compare';
import { type Cells, markdownTable, rounded, showTime } from '../figures';
import { cases } from './cases';

export const peersPart: Part = ({ engines, rounds, pattern }) => {
  const lines: Cells[] = [];
  for (const { name, contenders } of cases.filter((one) => one.name.match(pattern))) {
    const names = Object.keys(contenders);
    const all = engines.map((engine, at) =>
      compare(engine, 'peers/measure', at ? names : [...names, 'codegen off'], [name], rounds).get(name),
    );
    for (const other of names.filter((contender) => contender !== 'retinue')) {
      const ratios = all.map((times) => rounded(ratioOf(times, 'retinue', other)));
      lines.push([
        name,
        showTime(timeOf(all[0], 'retinue')),
        showTime(timeOf(all[0], 'codegen off')),
        other,
        ...ratios,
      ]);
    }
  }
  const head = ['call', `time on ${engines[0].name}`, 'without code generation', 'beside'];
  return markdownTable([...head, ...engines.map((engine) => engine.name)], lines);
};
