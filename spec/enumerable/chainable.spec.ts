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
    ['sort', (xs) => [xs.sort()]],
    ['compact', (xs) => [xs.compact()]],
    ['minBy with a count', (xs) => [xs.minBy(isOdd, 2)]],
    ['maxBy with a count', (xs) => [xs.maxBy(isOdd, 2)]],
    ['take of none', (xs) => [xs.take(0)]],
    ['groupBy', (xs) => [...xs.groupBy(isOdd).values()]],
    ['chunk', (xs) => [...xs.chunk(isOdd).map(([, group]) => group)]],
    ['eachSlice, iterated,', (xs) => [...xs.eachSlice(2)]],
    ['eachSlice, gathered,', (xs) => [...xs.eachSlice(2).toArray()]],
    ['eachCons', (xs) => [...xs.eachCons(2)]],
    ['select through via', (xs) => [xs.via('select').isEven()]],
    ['select finished by withIndex', (xs) => [xs.select().withIndex((_, index) => index)]],
  ])('%s gives the owning class, as on a Collection', (_call, call) => {
    const results = call(new Class([3, 2, 1, 2]));
    const expected = call(Numbers.of(3, 2, 1, 2));
    expect(results.map((result) => [...result])).toEqual(expected.map((result) => [...result]));
    for (const result of results) expect(result.constructor).toBe(Class);
  });

  test.each([
    ['map', (xs) => xs.map(Math.floor), [1]],
    ['flatMap', (xs) => xs.flatMap(() => new Class([1])), [1]],
    ['filterMap', (xs) => xs.filterMap(Math.floor), [1]],
    ['a broadcast', (xs) => xs.every.floor(), [1]],
    ['zip', (xs) => xs.zip([]), [[1.5, undefined]]],
    ['first of a Lazy', (xs) => xs.lazy().first(1), [1.5]],
  ])('%s gives an array', (_label, call, array) => expect(call(new Class([1.5]))).toStrictEqual(array));
});

test('it reads its live array, and shares none with what it derives', () => {
  const list = [1];
  const peeps = new Peeps(list);
  list.push(2);
  peeps.select(Boolean).push(3);
  peeps.take(2).push(3);
  expect(list).toEqual([1, 2]);
  expect(peeps.toArray()).toEqual([1, 2]);
});

test('it is an Enumerable, with no names of its own', () => {
  expect(new Peeps()).toBeInstanceOf(Enumerable);
  expect(Object.getOwnPropertyNames(Chainable.prototype)).toEqual(['constructor']);
});

test('extendEnumerable reaches it, and adds no name to its prototype', () => {
  extendEnumerable({
    odd() {
      return this.select(isOdd);
    },
  });
  expect(new Peeps([1, 2]).odd()).toStrictEqual(new Peeps([1]));
  expect(Object.getOwnPropertyNames(Chainable.prototype)).toEqual(['constructor']);
});

test('with only, a class gains just those names', () => {
  const Playlist = enumerable({ rewrap: true, only: ['select', 'map'] })(
    delegate('list', ['each'])(holding(EventTarget)),
  );
  const chosen = new Playlist([1, 2]).select(isOdd);
  expect(chosen).toBeInstanceOf(Playlist);
  expect(chosen.map(String)).toEqual(['1']);
  expect(chosen.sortBy).toBeUndefined();
});

test('a class that holds a Set is handed a Set', () => {
  expect(new Peeps(new Set([2, 1])).sort()).toStrictEqual(new Peeps(new Set([1, 2])));
});

const byId = (ids) => new Map(ids.map((id) => [id, id]));

test.each([
  ['a Map', byId([1, 2])],
  ['a Collection', Collection.of(1)],
  ['a typed array', new Uint8Array(1)],
])('a class that holds %s needs a rebuild', (_label, target) => {
  expectError(() => new Peeps(target).take(1), 'CANNOT_REWRAP', /rebuild/);
});

test('with a rebuild, a class may hold a Map', () => {
  class ById extends Peeps {
    rebuild(items) {
      return new ById(byId(items));
    }
  }
  expect(plain(new ById(byId([1, 2])).drop(1))).toEqual([2]);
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
