import * as retinue from 'retinue';
import { secondCopy } from '../../support/copies';
import { expectError, thrownBy } from '../../support/errors';
import { Forwarded } from '../../support/forwarded';
import { plain, watched } from '../../support/kinds';

const { Collection, Enumerator, range, toEnum, walk } = retinue;

function overrun() {
  throw new Error('An endless source was read on and on');
}

const routes = [
  (lib, xs) => lib.toEnum(xs),
  (lib, xs) => new lib.Lazy(xs).map((n) => n),
  (lib, xs) =>
    lib
      .toEnum(xs)
      .lazy()
      .select(() => true),
  (lib, xs) => lib.toEnum([]).chain(xs),
  (lib, xs) => lib.toEnum(xs).cycle(1),
  (lib, xs) => lib.toEnum(lib.toEnum(xs), 'each'),
  (lib, xs) => lib.toEnum(lib.toEnum(xs), 'forEach'),
  (lib, xs) => lib.toEnum(lib.toEnum(xs), 'map'),
  (lib, xs) =>
    lib
      .toEnum([0])
      .lazy()
      .flatMap(() => lib.toEnum(xs)),
  (lib, xs) => new (lib.forwarding(['each'], { extends: lib.Enumerable }))(lib.toEnum(xs)),
  (lib, xs) => new (lib.forwarding([Symbol.iterator], { extends: lib.Enumerable }))(xs),
  (lib, xs) => lib.toEnum({ each: (block) => lib.toEnum(xs).each((n) => block(n)) }),
];

describe.each(['this', 'another'])('read by %s copy', (which) => {
  let lib = retinue;
  beforeAll(async () => {
    if (which === 'another') lib = await secondCopy();
  });

  // The guard turns a missed refusal into a failure and not a hang.
  const endless = () =>
    range(0, Infinity)
      .lazy()
      .map((n) => (n > 1000 ? overrun() : n));

  test.each(routes)('an endless source by %s gives a part, and refuses the whole', (route) => {
    expect([route(lib, endless()).first(2), route(lib, endless()).find((n) => n > 2)]).toEqual([[0, 1], 3]);
    expect(route(lib, endless()).eachSlice(2).first(1)).toEqual([[0, 1]]);
    for (const name of ['toArray', 'sum', 'count']) expectError(() => route(lib, endless())[name](), 'ENDLESS');
  });

  test.each(routes)('an iterator that was read is spent by %s', (route) => {
    for (const iterator of [watched(3)[Symbol.iterator](), [1, 2].values(), new Set([1, 2]).values()]) {
      toEnum(iterator).first();
      expectError(() => route(lib, iterator).toArray(), 'SPENT_ITERATOR');
    }
  });

  test.each([
    (xs) => new lib.Collection(xs),
    (xs) => lib.Collection.of(1).concat(xs),
    (xs) => lib.Collection.of(1).replace(xs),
    (xs) => lib.Collection.of(1).difference(xs),
    (xs) => lib.every(xs).abs(),
    (xs) => lib.combinations(xs, 1).toArray(),
  ])('%s refuses both', (read) => {
    expectError(() => read(endless()), 'ENDLESS');
    const iterator = [1].values();
    toEnum(iterator).toArray();
    expectError(() => read(iterator), 'SPENT_ITERATOR');
  });

  test.each([
    [
      'eachSlice',
      [2],
      [
        [0, 1],
        [2, 3],
      ],
    ],
    [
      'eachCons',
      [2],
      [
        [0, 1],
        [1, 2],
      ],
    ],
    ['eachWithIndex', [], [0, 1]],
    ['eachWithObject', [{}], [0, 1]],
    ['select', [], [0, 1]],
    ['flatMap', [], [0, 1]],
  ])('toEnum(endless, %p) gives a part', (name, args, part) => {
    for (const source of [range(0, Infinity), endless(), new Forwarded(range(0, Infinity))])
      expect(lib.toEnum(source, name, ...args).first(2)).toEqual(part);
  });
});

describe('closing', () => {
  function logged(log, name, isFailing = false) {
    return new Enumerator(() => {
      let n = 0;
      return {
        next: () => ({ done: n > 5, value: n++ }),
        return() {
          log.push(name);
          if (isFailing) throw name;
          return { done: true };
        },
      };
    });
  }

  test.each([
    (xs) => xs.take(2),
    (xs) => xs.take(2).map((n) => n),
    (xs) => xs.take(3).take(2),
    (xs) => xs.take(2).zip([1]),
    (xs) => xs.take(2).chain([]),
    (xs) => xs.flatMap((n) => [n]).take(2),
    (xs) => xs.eachSlice(2).take(2),
    (xs) => xs.takeWhile((n) => n < 2),
  ])('for…of over %s closes once, after the last turn', (chain) => {
    const log = [];
    for (const element of chain(logged(log, 'closed').lazy())) log.push(element !== undefined && 'turn');
    chain(logged(log, 'closed').lazy()).forEach(() => log.push('turn'));
    expect(log.join(' ')).toBe('turn turn closed turn turn closed');
  });

  const fail = () => {
    throw 'block';
  };

  describe.each([
    ['zip', (a, b) => a.lazy().zip(b)],
    ['flatMap', (a, b) => a.lazy().flatMap(() => b)],
    ['walk', (a, b) => walk(a.lazy().map(() => b))],
  ])('%s closes all that it holds, as nested loops would', (name, combine) => {
    test.each([
      [(xs) => xs.forEach(fail), true],
      [(xs) => xs.lazy().map(fail)[Symbol.iterator]().next(), true],
      [(xs) => xs.toEnum().lazy().map(fail).toEnum().next(), true],
      [(xs) => xs.first(), false],
      [([first]) => first, false],
      [(xs) => ((xs = xs.toEnum()).next(), xs.rewind()), false],
    ])('%s throws the first error', (leave, isBlockFailing) => {
      const log = [];
      const thrown = thrownBy(() => leave(combine(logged(log, 'outer', true), logged(log, 'inner', true))));
      // The sources of `zip` are side by side, so either may be closed first.
      const order = name === 'zip' && log[0] === 'outer' ? ['outer', 'inner'] : ['inner', 'outer'];
      expect([thrown, log]).toEqual([isBlockFailing ? 'block' : order[0], order]);
    });
  });

  test.each([(xs) => xs, (xs) => xs.lazy(), (xs) => new Collection(xs)])(
    'zip on %s closes each partner that is left',
    (make) => {
      const log = [];
      const zip = (...partners) => plain(make(toEnum([1])).zip(...partners));
      expect(thrownBy(() => zip(logged(log, 'a', true), logged(log, 'b', true), []))).toBe('b');
      expect(thrownBy(() => zip(logged(log, 'c', true), toEnum([1]).lazy().map(fail), logged(log, 'unopened')))).toBe(
        'block',
      );
      expect(log).toEqual(['b', 'a', 'c']);
    },
  );
});
