import { compare, type Part, type Times } from '../compare';
import { against, type Cells, markdownTable, showTime } from '../figures';
import type { Case } from './case';
import { cases } from './cases';

const LOADING = "`require('retinue')`";

function linesOf(name: string, all: Times[], targets: Case['targets'] = {}): Cells[] {
  const others = Object.keys(all[0]).filter((other) => other !== 'retinue' && other !== 'codegen off');
  return others.map((other, index) => [
    ...(index ? ['', '', ''] : [name, showTime(all[0].retinue), showTime(all[0]['codegen off'])]),
    targets[other] ? `${other} (target ${targets[other]})` : other,
    all.map((times) => against(Number(times.retinue) / Number(times[other]), targets[other])).join(' / '),
  ]);
}

export const peersPart: Part = ({ engines, rounds, pattern, isPublishing }) => {
  const lines = cases
    .filter(({ name }) => name.match(pattern))
    .flatMap(({ name, contenders, targets }) => {
      // To keep the whole run short, only a case with a target is published for each engine.
      const all = (targets || !isPublishing ? engines : engines.slice(0, 1)).map((engine, at) => {
        const names = [...Object.keys(contenders), ...(targets && !at ? ['codegen off'] : [])];
        return compare(engine, 'peers/measure', names, [name], rounds).get(name) ?? {};
      });
      return linesOf(name, all, targets);
    });
  if (LOADING.match(pattern)) {
    const results = compare(engines[0], 'peers/loading', ['retinue', 'Immutable'], [LOADING], rounds * 5);
    lines.push(...linesOf(LOADING, [results.get(LOADING) ?? {}]));
  }
  return { peers: markdownTable(['work', 'time', 'codegen off', 'against', 'ratio'], lines) };
};
