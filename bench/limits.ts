// Shows how time and memory grow. `npm run limits` runs it under a 512 MB heap, and it fails if a bound is passed.
import {
  Collection,
  delegateMissingTo,
  every,
  functor,
  IntSet,
  KeyedCollection,
  permutations,
  product,
  range,
  respondTo,
  toEnum,
  walk,
} from 'retinue';
import { randomFrom } from './fixtures';

function report(work: string, figure: string, holds: boolean): void {
  console.log(`| ${work} | ${figure}${holds ? '' : ', too much'} |`);
  if (!holds) process.exitCode = 1;
}

function liveMegabytes(): number {
  (gc as () => void)();
  return process.memoryUsage().heapUsed / 1e6;
}

function milliseconds(work: () => unknown): number {
  const times = [0, 1, 2].map(() => {
    liveMegabytes();
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** Linear work grows 10 times and quadratic work 100 times. Data that outgrows the processor's caches lies between. */
const MOST_GROWTH = 40;

function growth(work: string, size: number, prepare: (size: number) => () => unknown): void {
  const [small, large] = [size, size * 10].map((count) => milliseconds(prepare(count)));
  const figure = `${small.toFixed(0)} ms at ${size.toLocaleString('en')}; ${(large / small).toFixed(0)} times that at ten times the size`;
  report(work, figure, large / small < MOST_GROWTH);
}

class Money {
  constructor(readonly cents: number) {}

  equals(other: Money): boolean {
    return this.cents === other.cents;
  }

  hashCode(): number {
    return this.cents;
  }
}

function amounts(size: number, from: number = 0): Collection<Money> {
  return new Collection(range(from, from + size).map((n) => new Money(n >> 1)));
}

console.log('| work | measured |\n|---|---|');

growth('`uniq` with `equals` and `hashCode`', 100_000, (size) => {
  const money = amounts(size);
  return () => money.uniq();
});

growth('`union`, `intersection` and `difference` of those', 50_000, (size) => {
  const [left, right] = [amounts(size), amounts(size, size / 2)];
  return () => [left.union(right), left.intersection(right), left.difference(right)];
});

growth('`push` alternating with `first` and `any`', 100_000, (size) => () => {
  const queue = new Collection<number>();
  for (let n = 0; n < size; n++) queue.push((queue.first() ?? 0) + Number(queue.any((element) => element >= 0)));
});

class Accounts extends KeyedCollection<{ id: number }, number> {
  protected keyOf({ id }: { id: number }): number {
    return id;
  }
}

growth('`upsert`s of new and old keys, mixed with `get`, `has`, `push` and `pop`', 100_000, (size) => () => {
  const accounts = new Accounts();
  for (let id = 0; id < size; id++) {
    accounts.upsert({ id: id % 3 ? id : (accounts.get(id >> 1)?.id ?? id) });
    if (id % 10 === 0 && accounts.push({ id: -1 }).has(-1)) accounts.pop();
  }
});

growth('scattered IntSet adds, then as many deletes', 100_000, (size) => () => {
  const set = new IntSet();
  for (const method of ['add', 'delete'] as const) {
    const random = randomFrom(3);
    for (let n = 0; n < size; n++) set[method](Math.floor(random() * 1e15));
  }
});

growth('`walk` down nested arrays', 100_000, (size) => {
  const nested = range(0, size).reduce<unknown>((inner, n) => [n, inner], []);
  return () => walk(nested).count();
});

function lazyChain(): void {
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
  report('a lazy chain over 50 million elements', `holds at most ${most.toFixed(1)} MB`, most < 5 && count === 2.5e6);
}

function manyNames(): void {
  const echoes = [functor((name) => name)];
  const wrapper = new (delegateMissingTo('list')(
    class {
      list: number[] = [];
    },
  ))();
  const before = liveMegabytes();
  for (let n = 0; n < 200_000; n++) {
    // Twice, since the second use of a name generates code.
    for (let use = 0; use < 2; use++) every(echoes)[`name${n}`]();
    respondTo(wrapper, `name${n}`);
  }
  const left = liveMegabytes() - before;
  report('200,000 distinct message names', `leave ${left.toFixed(1)} MB behind`, left < 32);
}

function longRuns(): void {
  const before = liveMegabytes();
  const sets = range(0, 10_000).map((start) => new IntSet(range(start, start + 1e15)));
  const bytes = ((liveMegabytes() - before) * 1e6) / sets.length;
  report('an IntSet of one run of 10^15 numbers', `takes ${bytes.toFixed(0)} bytes`, bytes < 1000);
}

async function asyncSource(): Promise<void> {
  const before = liveMegabytes();
  let most = 0;
  async function* jobs(): AsyncGenerator<{ payload: number[]; run(): Promise<number> }> {
    for (let n = 0; n < 200_000; n++) {
      if (n % 20_000 === 0) most = Math.max(most, liveMegabytes() - before);
      yield { payload: new Array<number>(1000).fill(n), run: async () => n };
    }
  }
  const { length } = await every(jobs(), { concurrency: 8 }).run();
  report(
    'a broadcast to an async source of 200,000 elements of 8 kB',
    `holds at most ${most.toFixed(1)} MB`,
    most < 10 && length === 200_000,
  );
}

function refusal(work: string, code: string, read: () => unknown): void {
  let outcome = 'no error';
  try {
    read();
  } catch (error) {
    outcome = (error as { code: string }).code;
  }
  report(work, `\`${outcome}\``, outcome === code);
}

lazyChain();
manyNames();
longRuns();
refusal('gathering an infinite range', 'ENDLESS', () => range(0, Infinity).toArray());
refusal('gathering a lazy `map` over `cycle()`', 'ENDLESS', () => toEnum([1]).cycle().lazy().map(String).toArray());
refusal('gathering 10^12 tuples', 'LIMIT', () => product(range(0, 1e6), range(0, 1e6)).toArray());
refusal('gathering the permutations of 20', 'LIMIT', () => permutations(range(0, 20)).toArray());
refusal('a cursor over an endless `each`', 'LIMIT', () =>
  toEnum({
    each(block: (n: number) => void) {
      for (;;) block(0);
    },
  }).next(),
);
void asyncSource();
