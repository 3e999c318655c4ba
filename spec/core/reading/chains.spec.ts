import fc from 'fast-check';
import { elementwise, range, toEnum } from 'retinue';

const endless = () =>
  toEnum({
    each(block) {
      for (let n = 0; ; n++) block(n);
    },
  });
const byEach = (list) => toEnum({ each: (block) => list.forEach((n) => block(n)) });

test.each([
  ['chain', () => endless().chain([9]).lazy(), [0, 1, 2]],
  ['a later part of a chain', () => toEnum([9]).chain(endless()).lazy(), [9, 0, 1]],
  ['cycle', () => endless().cycle().lazy(), [0, 1, 2]],
  [
    'flatMap of it',
    () =>
      endless()
        .lazy()
        .flatMap((n) => [n, n]),
    [0, 0, 1],
  ],
  ['flatMap into it', () => toEnum([1]).lazy().flatMap(endless), [0, 1, 2]],
  ['zip', () => endless().chain([9]).lazy().zip('ab').map(String), ['0,a', '1,b', '2,']],
  ['slices', () => endless().chain([9]).eachSlice(2).lazy().map(String), ['0,1', '2,3', '4,5']],
])('take ends an endless each behind %s, pushed or pulled', (_, make, expected) => {
  const three = make().take(3);
  const cursor = three.toEnum();
  expect(three.toArray()).toEqual(expected);
  expect([...three]).toEqual(expected);
  expect(Array.from({ length: 3 }, () => cursor.next())).toEqual(expected);
  expect(cursor.hasNext()).toBe(false);
});

test('the parts of a chain that can be paused are still read one at a time', () => {
  const seen = [];
  const [first] = range(0, Infinity)
    .chain(endless())
    .lazy()
    .takeWhile((n) => seen.push(n));
  expect(first).toBe(0);
  expect(seen).toEqual([0]);
});

test('pulling gives what pushing gives, over any mix of each and iterators', () => {
  const step = fc.constantFrom(
    (xs) => xs.take(4),
    (xs) => xs.drop(1),
    (xs) => xs.takeWhile((n) => n < 8),
    (xs) => xs.map((n, index) => n + index),
    (xs) => xs.flatMap((n) => byEach([n, 1])),
    (xs) =>
      xs
        .eachSlice(2)
        .lazy()
        .map((pair) => pair.length),
    (xs) => xs.chain(byEach([1, 2]), [3]).lazy(),
    (xs) => toEnum([0]).chain(xs).lazy(),
    (xs) => xs.cycle(2).lazy(),
  );
  fc.assert(
    fc.property(
      fc.array(fc.nat(9)),
      fc.constantFrom(byEach, toEnum),
      fc.array(step, { maxLength: 6 }),
      (list, source, steps) => {
        const chain = steps.reduce((xs, next) => next(xs), source(list).lazy());
        expect([...chain]).toEqual(chain.toArray());
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

describe('built in a loop,', () => {
  const LINKS = 50_000;
  const build = (start, link) => range(0, LINKS).reduce(link, start);

  test('a chain is read without recursion, whichever side it grew on', () => {
    const forwards = build(toEnum([]), (all, n) => all.chain([n]));
    const backwards = build(toEnum([]), (all, n) => toEnum([n]).chain(all));
    expect(forwards.size).toEqual(LINKS);
    expect(forwards.first(2)).toEqual([0, 1]);
    expect(backwards.first()).toEqual(LINKS - 1);
    expect([...forwards]).toEqual(backwards.toArray().reverse());
  });

  test.each([
    ['a lazy chain', toEnum([0]).lazy(), (all) => all.map((n) => n + 1)],
    ['an elementwise chain', elementwise([0]), (all) => all.succ()],
  ])('%s is read without recursion', (_, start, link) => {
    const chain = build(start, link);
    expect(chain.toArray()).toEqual([LINKS]);
    expect([...chain]).toEqual([LINKS]);
  });
});

test.each([1, 2, 5, 16, 37])('a chain of %i links that repeats an earlier chain gives each link in order', (count) => {
  let [chain, expected] = [toEnum([]), []];
  for (let n = 0; n < count; n++) {
    const repeats = n % 8 === 4;
    chain = repeats ? chain.chain([n], chain) : chain.chain([n]);
    expected = repeats ? [...expected, n, ...expected] : [...expected, n];
  }
  expect([...chain]).toEqual(expected);
});
