import fc from 'fast-check';
import { Collection, delegate, Enumerable, Lazy, range, toEnum } from 'retinue';
import { expectError } from '../support/errors';
import { EachOnly, plain, streamingKinds, watched } from '../support/kinds';
import { check } from '../support/properties';

const small = fc.nat(4);
const steps = fc.oneof(
  small.map((k) => (xs) => xs.map((x, i) => x + i * k)),
  small.map((k) => (xs) => xs.select((x, i) => (x + i) % 3 !== k)),
  small.map((k) => (xs) => xs.reject((x) => x % 4 === k)),
  small.map((k) => (xs) => xs.reject((_, i) => i === k)),
  small.map((k) => (xs) => xs.flatMap((x, i) => Array(i % (k + 1)).fill(x))),
  small.map((k) => (xs) => xs.filterMap((x, i) => i !== k && x)),
  small.map((k) => (xs) => xs.uniq((x) => x % (k + 3))),
  small.map((k) => (xs) => xs.take(k * 2)),
  small.map((k) => (xs) => xs.drop(k)),
  small.map((k) => (xs) => xs.takeWhile((x, i) => x + i < k * 8)),
  small.map((k) => (xs) => xs.dropWhile((x) => x % 5 !== k)),
  small.map((k) => (xs) => xs.grepV(k)),
  small.map((k) => (xs) => xs.eachSlice(k + 1).map((group, i) => group.length + i)),
  small.map((k) => (xs) => xs.eachCons(k + 1).map((group, i) => group[0] + i)),
  small.map((k) => (xs) => xs.chunk((x) => x > k).map(([, group]) => group.length)),
  small.map((k) => (xs) => xs.sliceBefore((x) => x === k).map((group) => group.at(-1))),
  small.map((k) => (xs) => xs.zip(range(0, k)).map(([x, y]) => x + (y ?? 9))),
  fc.constant((xs) => xs.every.succ()),
);

test('a lazy chain equals the eager one, pushed or pulled, and twice', () => {
  check(
    fc.property(
      fc.array(fc.nat(9), { maxLength: 15 }),
      fc.array(steps, { maxLength: 6 }),
      fc.boolean(),
      (input, chain, byEach) => {
        const eager = chain.reduce((xs, step) => step(toEnum(xs)), input);
        const lazy = chain.reduce((xs, step) => step(xs), (byEach ? new EachOnly(input) : toEnum(input)).lazy());
        expect(lazy).toBeInstanceOf(Lazy);
        expect(lazy.toArray()).toEqual(eager);
        expect([...lazy]).toEqual(eager);
        expect(lazy.toArray()).toEqual(eager);
        expect([undefined, eager.length]).toContain(lazy.toEnum().size);
      },
    ),
    1000,
  );
});

test.each([
  ['select', (x) => x < 2],
  ['reject', (x) => x === 2],
])('a lazy take stops at its count even if %s then drops that element', (method, test) => {
  const source = watched();
  expect(toEnum(source).lazy().take(3)[method](test).toArray()).toEqual([0, 1]);
  expect(source.pulled).toBe(3);
});

describe.each(streamingKinds)('%s', (_, make) => {
  test.each([
    ['first', (xs, n) => xs.first(n), (n) => n],
    ['take', (xs, n) => plain(xs.take(n)), (n) => n],
    ['takeWhile', (xs, n) => plain(xs.takeWhile((x) => x < n)), (n) => n + 1],
    ['find', (xs, n) => xs.find((x) => x === n), (n) => n + 1],
    ['includes', (xs, n) => xs.includes(n), (n) => n + 1],
    ['all', (xs, n) => xs.all((x) => x < n), (n) => n + 1],
    ['none', (xs, n) => xs.none((x) => x === n), (n) => n + 1],
    ['one', (xs, n) => xs.one((x) => x >= n), (n) => n + 2],
    ['single', (xs, n) => expectError(() => xs.single((x) => x >= n), 'MANY_ELEMENTS'), (n) => n + 2],
    ['isEmpty', (xs) => xs.isEmpty(), () => 1],
    ['first of slices', (xs, n) => xs.eachSlice(3).first(n), (n) => n * 3],
    ['first of a cycled chain', (xs, n) => xs.chain([1]).cycle().first(n), (n) => n],
    ['spreading a lazy take', (xs, n) => [...xs.lazy().map(String).take(n)], (n) => n],
    [
      'first of a lazy flatMap',
      (xs, n) =>
        xs
          .lazy()
          .flatMap((x) => [x, x])
          .first(n * 2),
      (n) => n,
    ],
  ])('an early stop by %s pulls nothing extra, and closes the source', (_label, stop, needed) => {
    for (let n = 0; n <= 6; n++) {
      const source = watched();
      stop(make(source), n);
      expect(source.pulled).toBe(needed(n));
      expect(source.closed).toBe(source.opened);
    }
  });

  test('a throwing block closes the source and the arguments of zip', () => {
    const [source, other] = [watched(), watched()];
    const failing = make(source)
      .lazy()
      .zip(other)
      .map(() => JSON.parse('{'));
    expect(() => failing.toArray()).toThrow(/JSON/);
    expect(source.closed).toBe(1);
    expect(other.closed).toBe(1);
  });
});

test('nothing runs until a result is asked for', () => {
  const source = watched();
  const chain = toEnum(source)
    .lazy()
    .select((n) => n % 2)
    .uniq()
    .withIndex(1)
    .eachSlice(2);
  expect(source.opened).toBe(0);
  expect(chain.first()).toEqual([
    [1, 1],
    [3, 2],
  ]);
});

test('an endless inner sequence can be pulled from', () => {
  const [a, b] = toEnum([5])
    .lazy()
    .flatMap((n) => range(n, Infinity));
  expect(a).toBe(5);
  expect(b).toBe(6);
});

test('an each that swallows throws still gives right answers and errors', () => {
  const swallowing = toEnum({
    each(block) {
      for (const n of [1, 2, 3]) {
        try {
          block(n);
        } catch {
          /* swallowed */
        }
      }
    },
  });
  expect(swallowing.first()).toBe(1);
  expect(swallowing.take(2)).toEqual([1, 2]);
  expect(swallowing.find((n) => swallowing.includes(n + 1))).toBe(1);
  expectError(() => swallowing.select(async () => true), 'INVALID_ARGUMENT');
});

describe('an endless source', () => {
  @delegate('numbers', ['each'])
  class Wrapper extends Enumerable {
    numbers = range(0, Infinity);
  }

  describe.each([
    ['a range', range(0, Infinity)],
    ['the cycle of a Collection', Collection.of(0).cycle()],
    ['the cycle of an each', new EachOnly([0]).cycle()],
    [
      'a lazy map',
      range(0, Infinity)
        .lazy()
        .map((n) => n),
    ],
    [
      'a lazy select',
      range(0, Infinity)
        .lazy()
        .select(() => true),
    ],
    ['a chain', toEnum([0]).chain(range(0, Infinity))],
    ['a delegated each', new Wrapper()],
  ])('that is %s', (_label, endless) => {
    test.each(['toArray', 'count', 'sum', 'max', 'sort', 'tally'])('refuses %s', (method) => {
      expectError(() => endless[method](), 'ENDLESS');
    });

    test.each(['each', 'forEach', 'partition'])('refuses %s with a block', (method) => {
      expectError(() => endless[method](() => true), 'ENDLESS');
    });

    test('cannot fill a Collection', () => expectError(() => new Collection(endless), 'ENDLESS'));

    test('can be read in part', () => expect(endless.first(1)).toEqual([0]));
  });

  test('cycle of nothing is empty', () => expect(toEnum([]).cycle().toArray()).toEqual([]));
});

describe('a source of over 100 million', () => {
  const huge = range(0, 1e12);

  test.each([
    ['toArray', () => huge.toArray()],
    ['select', () => huge.select(Boolean)],
    ['a broadcast', () => huge.every.succ()],
    ['take', () => huge.take(2e8)],
    ['toSet of a lazy map', () => huge.lazy().map(String).toSet()],
  ])('refuses at once to be gathered by %s', (_label, gather) => expectError(gather, 'LIMIT'));

  test('can be counted', () => expect(huge.count()).toBe(1e12));

  test('can be read in part', () => expect(huge.lazy().drop(2).first()).toBe(2));
});

test('a cursor over an endless each ends in LIMIT', () => {
  const endless = toEnum({
    each(block) {
      for (;;) block(0);
    },
  });
  expectError(() => endless.next(), 'LIMIT', /generator/);
});
