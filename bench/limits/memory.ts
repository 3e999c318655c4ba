// Work that must leave little behind, or hold little while it runs.
import { delegateMissingTo, every, functor, range, respondTo } from 'retinue';
import type { Limit, Verdict } from './limit';

function liveMegabytes(): number {
  (gc as () => void)();
  return process.memoryUsage().heapUsed / 1e6;
}

function lazyChain(): Verdict {
  const before = liveMegabytes();
  let most = 0;
  const count = range(0, 50e6)
    .lazy()
    .map((n) => {
      if (n % 5e6 === 0) most = Math.max(most, liveMegabytes() - before);
      return { n };
    })
    .select(({ n }) => n % 2 === 0)
    .eachSlice(10)
    .count();
  return { figure: `holds at most ${most.toFixed(1)} MB`, holds: most < 5 && count === 2.5e6 };
}

function manyNames(): Verdict {
  const echoes = [functor((name) => name)];
  const wrapper = new (delegateMissingTo('list')(
    class {
      list: number[] = [];
    },
  ))();
  const before = liveMegabytes();
  for (let n = 0; n < 20_000; n++) {
    // Twice, since the second use of a name generates code.
    for (let use = 0; use < 2; use++) every(echoes)[`name${n}`]();
    respondTo(wrapper, `name${n}`);
  }
  const left = liveMegabytes() - before;
  return { figure: `leave ${left.toFixed(1)} MB behind`, holds: left < 10 };
}

async function asyncSource(): Promise<Verdict> {
  const before = liveMegabytes();
  let most = 0;
  async function* jobs(): AsyncGenerator<{ payload: number[]; run(): Promise<number> }> {
    for (let n = 0; n < 200_000; n++) {
      if (n % 20_000 === 0) most = Math.max(most, liveMegabytes() - before);
      yield { payload: new Array<number>(1000).fill(n), run: async () => n };
    }
  }
  const { length } = await every(jobs(), { concurrency: 8 }).run();
  return { figure: `holds at most ${most.toFixed(1)} MB`, holds: most < 10 && length === 200_000 };
}

export const memory: Limit[] = [
  { name: 'a lazy chain over 50 million elements', check: lazyChain },
  { name: '20,000 distinct message names', check: manyNames },
  { name: 'a broadcast to an async source of 200,000 elements of 8 kB', check: asyncSource },
];
