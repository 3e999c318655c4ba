import {
  Chainable,
  Collection,
  delegate,
  delegateMissingTo,
  Enumerable,
  enumerable,
  extendEnumerable,
  forwarding,
} from 'retinue';
import { expectError } from '../support/errors';
import { plain } from '../support/kinds';

@delegate('list', ['each', 'push'])
class Peeps extends Chainable {
  constructor(protected list = []) {
    super();
  }
}

const holding = (Parent) =>
  class extends Parent {
    constructor(readonly list) {
      super();
    }
  };

const classes = {
  delegate: Peeps,
  forwarding: class extends forwarding(['each'], { extends: Chainable }) {},
  delegateMissingTo: delegateMissingTo('list')(holding(Chainable)),
  'a mix-in': enumerable({ rewrap: true })(delegate('list', ['each'])(holding(EventTarget))),
  'a hand-written iterator': class extends holding(Chainable) {
    *[Symbol.iterator]() {
      yield* this.list;
    }
  },
};

const isOdd = (n) => n % 2;

describe.each(Object.entries(classes))('by %s', (_name, Class) => {
  class Numbers extends Collection {}

  test.each([
    ...'select filter reject takeWhile dropWhile sortBy uniq'
      .split(' ')
      .map((name) => [name, (xs) => [xs[name](isOdd)]]),
    ...'take drop first min max grep grepV'.split(' ').map((name) => [name, (xs) => [xs[name](2)]]),
    ...'chunkWhile sliceWhen sliceAfter sliceBefore partition'
      .split(' ')
      .map((name) => [name, (xs) => [...xs[name](isOdd)]]),
    ...[
      (xs) => [xs.sort(), xs.compact(), xs.minBy(isOdd, 2), xs.maxBy(isOdd, 2), xs.take(0)],
      (xs) => [...xs.groupBy(isOdd).values(), ...xs.chunk(isOdd).map(([, group]) => group)],
      (xs) => [...xs.eachSlice(2), ...xs.eachSlice(2).toArray(), ...xs.eachCons(2)],
      (xs) => [xs.via('select').isEven(), xs.select().withIndex((_, index) => index)],
    ].map((call) => [String(call), call]),
  ])('%s gives the owning class, as on a Collection', (_call, call) => {
    const results = call(new Class([3, 2, 1, 2]));
    expect(results.map((result) => [result.constructor, ...result])).toEqual(
      call(Numbers.of(3, 2, 1, 2)).map((result) => [Class, ...result]),
    );
  });

  test('new values are arrays', () => {
    const xs = new Class([1.5]);
    const results = [xs.map(Math.floor), xs.flatMap(() => new Class([1])), xs.filterMap(Math.floor), xs.every.floor()];
    expect([...results, xs.zip([]), xs.lazy().first(1)]).toStrictEqual([[1], [1], [1], [1], [[1.5, undefined]], [1.5]]);
  });
});

test('it reads its live array, and shares none with what it derives', () => {
  const list = [1];
  const peeps = new Peeps(list);
  list.push(2);
  peeps.select(Boolean).push(3);
  peeps.take(2).push(3);
  expect([list, peeps.toArray()]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("it has Enumerable's names and no others, and extendEnumerable reaches it", () => {
  extendEnumerable({
    odd() {
      return this.select(isOdd);
    },
  });
  expect([Object.getOwnPropertyNames(Chainable.prototype), new Peeps() instanceof Enumerable]).toEqual([
    ['constructor'],
    true,
  ]);
  expect(new Peeps([1, 2]).odd()).toStrictEqual(new Peeps([1]));
});

test('with only, a class gains just those names', () => {
  const Playlist = enumerable({ rewrap: true, only: ['select', 'map'] })(
    delegate('list', ['each'])(holding(EventTarget)),
  );
  const chosen = new Playlist([1, 2]).select(isOdd);
  expect([chosen instanceof Playlist, chosen.map(String), chosen.sortBy]).toEqual([true, ['1'], undefined]);
});

test('a Set is handed a Set, and any other target needs a rebuild', () => {
  expect(new Peeps(new Set([2, 1])).sort()).toStrictEqual(new Peeps(new Set([1, 2])));
  class ById extends Peeps {
    rebuild(items) {
      return new ById(new Map(items.map((n) => [n, n])));
    }
  }
  const byId = new Map([
    [1, 1],
    [2, 2],
  ]);
  for (const target of [byId, Collection.of(1), new Uint8Array(1)])
    expectError(() => new Peeps(target).take(1), 'CANNOT_REWRAP', /rebuild/);
  expect(plain(new ById(byId).drop(1))).toEqual([2]);
});

test('a hand-written each that the constructor cannot feed is refused, even if it is endless', () => {
  class Words extends Chainable {
    constructor(readonly text) {
      super();
    }
    each(block) {
      for (const word of this.text.split(' ')) block(word);
    }
  }
  class Naturals extends Chainable {
    each(block) {
      for (let n = 0; ; n++) block(n);
    }
  }
  for (const owner of [new Words('a b'), new Naturals()])
    for (const count of [0, 1]) expectError(() => owner.first(count), 'CANNOT_REWRAP', /rebuild/);
});
