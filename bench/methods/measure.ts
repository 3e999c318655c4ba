// Times one contender on the rows of the table in this process. report.ts starts it.
import { configure } from 'retinue';
import { compile } from '../fixtures';
import { measure, type Measurement, printOutcomes, type Work } from '../timing';
import { nameOf, type Row, rows } from './rows';
import { scopeMaker } from './scope';

type Scope = Record<string, unknown>;

const [contender, size, pattern] = process.argv.slice(2);
const isOurs = contender === 'retinue' || contender === 'codegen off';
const ownRows = rows.filter((row) => row.sources[contender]);

let sites = 0;

/** A call site of its own. It takes two scopes in turn and keeps each result, so that nothing can be hoisted or dropped. */
function workFor(row: Row, scopeFor: (receiver: Row['receiver']) => Scope): Work {
  const source = row.sources[contender] as string;
  const whole = [scopeFor(row.receiver), scopeFor(row.receiver)];
  const words: string[] = source.match(/(?<=\.\.\.|[^.\w]|^)\w+/g) ?? [];
  const names = Object.keys(whole[0]).filter((name) => words.includes(name));
  const scopes = whole.map((scope) => compile<(all: Scope) => Scope>(`({ ${names} }) => ({ ${names} })`)(scope));
  const call = `({ ${names} }) => ${source}`;
  return compile(
    `((call) => (repeats) => { for (let n = 0; n < repeats; n++) kept[n & 1] = call(scopes[n & 1]); return kept[0]; })(${call}) /* ${sites++} */`,
    { scopes, kept: [{}, {}] },
  );
}

/** Gives shared code the history that it has in a program: every row, on other classes and with other blocks. */
function useElsewhere(): void {
  const uses = [1, 2, 3, 4, 5, 6].flatMap((variant) => {
    const scopeFor = scopeMaker(variant % 2 ? 10 : 40, variant);
    return ownRows.map((row) => workFor(row, scopeFor));
  });
  for (let round = 0; round < 20; round++) for (const use of uses) use(4);
}

configure({ codegen: contender !== 'codegen off' });
useElsewhere();

const scopeFor = scopeMaker(Number(size), 0);
const wanted = new Map(ownRows.map((row) => [nameOf(row), row] as const).filter(([name]) => name.match(pattern)));
const measured = new Map<string | undefined, Measurement>();

void printOutcomes([...wanted.keys()], async (name) => {
  const row = wanted.get(name) as Row;
  // The other contenders run the same code for each of our receivers, so they are timed once.
  const code = isOurs ? name : row.sources[contender];
  const measurement = measured.get(code) ?? (await measure(workFor(row, scopeFor), { warmupTime: 40, time: 10 }));
  measured.set(code, measurement);
  return measurement;
});
