// Times one contender on the rows of the table in this process, and prints a Measurement for each. run.ts starts it.
import { configure } from 'retinue';
import { compile } from '../fixtures';
import { digestOf, type Measurement, medianNanoseconds } from '../timing';
import { type ContenderName, nameOf, type Row, rows } from './rows';
import { scopeMaker } from './scope';

type Work = (repeats: number) => unknown;

let sites = 0;

/** A call site of its own. It takes two scopes in turn and keeps each result, so that nothing can be hoisted or dropped. */
function workFor(source: string, makeScope: () => Record<string, unknown>): Work {
  const names = Object.keys(makeScope()).filter((name) =>
    new RegExp(`(?<![.\\w]|\\w\\.)${name}\\b|\\.\\.\\.${name}\\b`).test(source),
  );
  const scopes = [0, 1].map(() => compile<(all: object) => object>(`({ ${names} }) => ({ ${names} })`)(makeScope()));
  const call = `({ ${names} }) => ${source}`;
  return compile(
    `((call) => (repeats) => { for (let n = 0; n < repeats; n++) kept[n & 1] = call(scopes[n & 1]); return kept[0]; })(${call}) /* ${sites++} */`,
    { scopes, kept: [{}, {}] },
  );
}

/** Gives shared code the history that it has in a program: every row, on other classes and with other blocks. */
function useElsewhere(contender: ContenderName): void {
  const uses = [1, 2, 3, 4, 5, 6].flatMap((variant) => {
    const scopeFor = scopeMaker(variant % 2 ? 10 : 40, variant);
    return rows.flatMap(({ sources, receiver }) =>
      sources[contender] ? workFor(sources[contender], () => scopeFor(receiver)) : [],
    );
  });
  for (let round = 0; round < 20; round++) for (const use of uses) use(4);
}

/** How many calls make one sample long enough for the clock. */
function repeatsFor(work: Work): number {
  let repeats = 2;
  for (let start = performance.now(); repeats < 4096; repeats *= 2, start = performance.now()) {
    work(repeats);
    if (performance.now() - start > 0.3) break;
  }
  return repeats;
}

async function measure(contender: ContenderName, size: number, wanted: RegExp): Promise<(Measurement | null)[]> {
  configure({ codegen: contender !== 'codegen off' });
  useElsewhere(contender);
  const scopeFor = scopeMaker(size, 0);
  const measureRow = async (row: Row): Promise<Measurement | null> => {
    const source = row.sources[contender];
    if (!source || !wanted.test(nameOf(row))) return null;
    const work = workFor(source, () => scopeFor(row.receiver));
    const digest = digestOf(work(1));
    repeatsFor(work);
    const repeats = repeatsFor(work);
    return {
      nanoseconds: (await medianNanoseconds(() => work(repeats), { warmupTime: 90, time: 30 })) / repeats,
      digest,
    };
  };
  const measurements: (Measurement | null)[] = [];
  for (const row of rows) measurements.push(await measureRow(row));
  return measurements;
}

const [contender, size, wanted] = process.argv.slice(2);
void measure(contender as ContenderName, Number(size), new RegExp(wanted)).then((all) =>
  console.log(JSON.stringify(all)),
);
