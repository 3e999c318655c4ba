import { compare, type Part, ratiosOf, type Results } from '../compare';
import type { Engine } from '../engines';
import { against, type Cells, geometricMean, markdownTable, rounded, showTime } from '../figures';

const OTHERS = ['hand-written', 'lodash', 'es-toolkit'];
const MOST_CHAINABLE = 1.3;

/** The most that the geometric means should be, in the order of `OTHERS`. */
function targetsOn(engine: Engine): number[] {
  return engine.id === 'bun' ? [3, 0.8] : [2, 0.6];
}

function meansOf(results: Results, ours: string, targets: number[] = []): Cells {
  return OTHERS.map((theirs, column) => {
    const mean = against(geometricMean([...ratiosOf(results, ours, theirs).values()]), targets[column]);
    return mean && targets[column] ? `${mean} (target ${targets[column]})` : mean;
  });
}

function worstFirst(results: Results, ours: string = 'retinue'): [name: string, ratio: number][] {
  return [...ratiosOf(results, ours, 'hand-written')].sort(([, one], [, other]) => other - one);
}

function summaryLine(heading: string, results: Results, ours: string, targets?: number[]): Cells {
  const worst = worstFirst(results, ours).map(([name, ratio]) => `\`${name}\`, ${rounded(ratio)}`);
  return [heading, ...meansOf(results, ours, targets), worst[0] ?? ''];
}

function chainableOverEnumerable(results: Results): number {
  const [chainable, enumerable] = ['Chainable', 'Enumerable'].map((on) => results.get(`${on}: select(fn)`)?.retinue);
  return Number(chainable) / Number(enumerable);
}

/** One line for a row, with the ratios of all the engines in each cell. */
function rowTable(names: string[], all: Results[], withTheirTime: boolean): string {
  const columns = OTHERS.map((theirs) => all.map((results) => ratiosOf(results, 'retinue', theirs)));
  const timed = withTheirTime ? ['retinue', 'hand-written'] : ['retinue'];
  const lines = names.map((name) => [
    `\`${name}\``,
    timed.map((contender) => showTime(all[0].get(name)?.[contender])).join(' against '),
    ...columns.map((column) => (column[0].has(name) ? column.map((each) => rounded(each.get(name))).join(' / ') : '')),
  ]);
  return markdownTable(['call', 'time', ...OTHERS], lines);
}

export const methodsPart: Part = ({ engines, rounds, pattern, isPublishing }) => {
  const measure = (engine: Engine, size: string, ours: string[], times: number): Results =>
    compare(engine, 'methods/measure', [...ours, ...OTHERS], [size, pattern], times);
  const size = isPublishing ? '1000' : (process.env.ELEMENTS ?? '1000');
  const all = engines.map((engine) => measure(engine, size, ['retinue'], rounds));
  const lines = engines.map((engine, at) => summaryLine(engine.name, all[at], 'retinue', targetsOn(engine)));

  // No target depends on these two lines, so each gets one engine and one round.
  if (isPublishing) {
    const [engine] = engines;
    const withoutCodegen = compare(engine, 'methods/measure', ['codegen off'], [size, pattern], 1);
    for (const [name, times] of withoutCodegen) withoutCodegen.set(name, { ...all[0].get(name), ...times });
    lines.push(summaryLine(`${engine.name}, codegen off`, withoutCodegen, 'codegen off'));
    lines.push(summaryLine(`${engine.name}, 10 elements`, measure(engine, '10', ['retinue'], 1), 'retinue'));
  }

  const chainable = all.flatMap((results, at) => {
    const ratio = chainableOverEnumerable(results);
    return ratio ? `${against(ratio, MOST_CHAINABLE)} on ${engines[at].name}` : [];
  });
  const summary = markdownTable([`${all[0].size} calls`, ...OTHERS, 'the worst, over hand-written'], lines);
  const note = `\n\nA Chainable's \`select\` over an Enumerable's (target ${MOST_CHAINABLE}): ${chainable.join('; ')}.`;
  const names = isPublishing ? [...all[0].keys()] : worstFirst(all[0]).map(([name]) => name);
  return { table: rowTable(names, all, !isPublishing), methods: summary + (chainable.length ? note : '') };
};
