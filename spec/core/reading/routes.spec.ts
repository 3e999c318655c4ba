import * as retinue from 'retinue';
import { secondCopy } from '../../support/copies';
import { expectError, thrownBy } from '../../support/errors';
import { Forwarded } from '../../support/forwarded';
import { plain, watched } from '../../support/kinds';

const { Collection, Enumerator, range, toEnum, walk } = retinue;

function overrun() {
  throw new Error('An endless source was read on and on');
}

const routes = Object.entries({
  toEnum: (lib, xs) => lib.toEnum(xs),
  'a lazy map': (lib, xs) => new lib.Lazy(xs).map((n) => n),
  'a lazy select': (lib, xs) =>
    lib
      .toEnum(xs)
      .lazy()
      .select(() => true),
  chain: (lib, xs) => lib.toEnum([]).chain(xs),
  cycle: (lib, xs) => lib.toEnum(xs).cycle(1),
  'toEnum of each': (lib, xs) => lib.toEnum(lib.toEnum(xs), 'each'),
  'toEnum of forEach': (lib, xs) => lib.toEnum(lib.toEnum(xs), 'forEach'),
  'toEnum of map': (lib, xs) => lib.toEnum(lib.toEnum(xs), 'map'),
  'a lazy flatMap': (lib, xs) =>
    lib
      .toEnum([0])
      .lazy()
      .flatMap(() => lib.toEnum(xs)),
  'a forwarded each': (lib, xs) => new (lib.forwarding(['each'], { extends: lib.Enumerable }))(lib.toEnum(xs)),
  'a forwarded iterator': (lib, xs) => new (lib.forwarding([Symbol.iterator], { extends: lib.Enumerable }))(xs),
  'a hand-written each': (lib, xs) => lib.toEnum({ each: (block) => lib.toEnum(xs).each((n) => block(n)) }),
});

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

  describe.each(routes)('through %s,', (_label, route) => {
    test('an endless source gives a part', () => {
      expect(route(lib, endless()).first(2)).toEqual([0, 1]);
      expect(route(lib, endless()).find((n) => n > 2)).toBe(3);
      expect(route(lib, endless()).eachSlice(2).first(1)).toEqual([[0, 1]]);
    });

    test.each(['toArray', 'sum', 'count'])('an endless source refuses %s', (name) => {
      expectError(() => route(lib, endless())[name](), 'ENDLESS');
    });

    test.each([
      ['a generator', () => watched(3)[Symbol.iterator]()],
      ["an array's iterator", () => [1, 2].values()],
      ["a Set's iterator", () => new Set([1, 2]).values()],
    ])('%s that was read is spent', (_iterator, open) => {
      const iterator = open();
      toEnum(iterator).first();
      expectError(() => route(lib, iterator).toArray(), 'SPENT_ITERATOR');
    });
  });

  describe.each([
    ["Collection's constructor", (xs) => new lib.Collection(xs)],
    ['concat', (xs) => lib.Collection.of(1).concat(xs)],
    ['replace', (xs) => lib.Collection.of(1).replace(xs)],
    ['difference', (xs) => lib.Collection.of(1).difference(xs)],
    ['a broadcast', (xs) => lib.every(xs).abs()],
    ['combinations', (xs) => lib.combinations(xs, 1).toArray()],
  ])('%s', (_label, read) => {
    test('refuses an endless source', () => expectError(() => read(endless()), 'ENDLESS'));

    test('refuses a spent iterator', () => {
      const iterator = [1].values();
      toEnum(iterator).toArray();
      expectError(() => read(iterator), 'SPENT_ITERATOR');
    });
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
    ['take', (xs) => xs.take(2)],
    ['take and then map', (xs) => xs.take(2).map((n) => n)],
    ['two takes', (xs) => xs.take(3).take(2)],
    ['take and then zip', (xs) => xs.take(2).zip([1])],
    ['take and then chain', (xs) => xs.take(2).chain([])],
    ['flatMap and then take', (xs) => xs.flatMap((n) => [n]).take(2)],
    ['eachSlice and then take', (xs) => xs.eachSlice(2).take(2)],
    ['takeWhile', (xs) => xs.takeWhile((n) => n < 2)],
  ])('for…of over %s closes once, after the last turn', (_label, chain) => {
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
      ['the block of forEach throws', (xs) => xs.forEach(fail), true],
      ['a block throws under an iterator', (xs) => xs.lazy().map(fail)[Symbol.iterator]().next(), true],
      ['a block throws under a cursor', (xs) => xs.toEnum().lazy().map(fail).toEnum().next(), true],
      ['first stops early', (xs) => xs.first(), false],
      ['destructuring stops early', ([first]) => first, false],
      ['a cursor is rewound', (xs) => ((xs = xs.toEnum()).next(), xs.rewind()), false],
    ])('and throws the first error, when %s', (_label, leave, isBlockFailing) => {
      const log = [];
      const thrown = thrownBy(() => leave(combine(logged(log, 'outer', true), logged(log, 'inner', true))));
      // The sources of `zip` are side by side, so either may be closed first.
      const order = name === 'zip' && log[0] === 'outer' ? ['outer', 'inner'] : ['inner', 'outer'];
      expect(thrown).toEqual(isBlockFailing ? 'block' : order[0]);
      expect(log).toEqual(order);
    });
  });

  test.each([
    ['an Enumerator', (xs) => xs],
    ['a Lazy', (xs) => xs.lazy()],
    ['a Collection', (xs) => new Collection(xs)],
  ])('zip on %s closes each partner that is left', (_label, make) => {
    const log = [];
    const zip = (...partners) => plain(make(toEnum([1])).zip(...partners));
    expect(thrownBy(() => zip(logged(log, 'a', true), logged(log, 'b', true), []))).toBe('b');
    expect(thrownBy(() => zip(logged(log, 'c', true), toEnum([1]).lazy().map(fail), logged(log, 'unopened')))).toBe(
      'block',
    );
    expect(log).toEqual(['b', 'a', 'c']);
  });
});
