import { inspect } from 'node:util';
import fc from 'fast-check';
import { Collection, range } from 'retinue';
import { expectError } from '../support/errors';
import { Things } from '../support/kinds';
import { check } from '../support/properties';

const odd = (n) => n % 2;
const keeping = Object.entries({
  select: [odd],
  filter: [odd],
  reject: [odd],
  grep: [1],
  grepV: [1],
  compact: [],
  uniq: [],
  sort: [],
  sortBy: [odd],
  take: [1],
  takeWhile: [odd],
  drop: [1],
  dropWhile: [odd],
  first: [1],
  last: [1],
  min: [1],
  max: [1],
  minBy: [odd, 1],
  maxBy: [odd, 1],
  slice: [1],
  reverse: [],
  toSorted: [],
  toReversed: [],
  rotate: [],
  shuffle: [],
  sample: [2],
  concat: [[1]],
  union: [[1]],
  intersection: [[1]],
  difference: [[1]],
  remap: [odd],
});
const mapping = Object.entries({ map: [odd], flatMap: [odd], flat: [], filterMap: [odd], zip: [[1]] });
const changing = Object.entries({
  push: [9],
  unshift: [9],
  insert: [0, 9],
  replace: [[9]],
  clear: [],
  mapInPlace: [odd],
  selectInPlace: [odd],
  rejectInPlace: [odd],
  sortInPlace: [],
  pop: [],
  shift: [],
  deleteAt: [0],
  splice: [0, 1],
  delete: [1],
});

test('each reading method gives its class, and leaves the collection alone', () => {
  check(
    fc.property(fc.array(fc.nat(5)), (input) => {
      const things = new Things(input);
      for (const [calls, Class] of [
        [keeping, Things],
        [mapping, Collection],
      ]) {
        for (const [method, args] of calls)
          expect([method, things[method](...args).push(0).constructor]).toEqual([method, Class]);
      }
      things.toArray().push(0);
      things.toJSON().push(0);
      expect([...things]).toEqual(input);
    }),
    30,
  );
});

test('groups are of the owning class', () => {
  const things = Things.of(1, 2);
  const groups = [
    ...things.partition(odd),
    things.groupBy(odd).get(1),
    things.chunk(odd).first()[1],
    things.splice(0, 0),
  ];
  for (const [method, argument] of Object.entries({
    eachSlice: 1,
    eachCons: 1,
    chunkWhile: odd,
    sliceWhen: odd,
    sliceAfter: odd,
    sliceBefore: odd,
  })) {
    groups.push(things[method](argument).first());
  }
  expect(groups.map((group) => group.constructor)).toEqual(Array(11).fill(Things));
});

test('copies its source, and keeps a field called items apart', () => {
  class Cart extends Collection {
    items = 'mine';
  }
  const source = [1];
  const cart = new Cart(source).push(2);
  expect([source, cart.toArray(), cart.items, Object.keys(cart).length]).toEqual([[1], [1, 2], 'mine', 2]);
});

test('reads', () => {
  const things = Things.of(1, 2, 3);
  expect([
    things.length,
    things.size,
    things.at(-1),
    things.findLast(odd),
    things.join('-'),
    [...things.entries()][1],
  ]).toEqual([3, 3, 3, 3, '1-2-3', [1, 2]]);
  expect([things.equals(Collection.of(1, 2, 3)), things.equals([1, 2, 3]), things.equals(null)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([JSON.stringify(things), inspect(things), String(things)]).toEqual([
    '[1,2,3]',
    'Things(3) [ 1, 2, 3 ]',
    'Things(3) [ 1, 2, 3 ]',
  ]);
  expect(Things.from(JSON.parse('[1,2,3]'))).toStrictEqual(things);
  expect(inspect(things.push(things), { depth: null })).toBe('Things(4) [ 1, 2, 3, [Circular] ]');
  expectError(() => things.at('x'), 'INVALID_ARGUMENT');
});

test('flat', () => {
  const nested = Collection.of(1, [2, Collection.of([3])], 'ab');
  expect([nested.flat(2).toArray(), nested.flat(Infinity).toArray()]).toEqual([
    [1, 2, [3], 'ab'],
    [1, 2, 3, 'ab'],
  ]);
  expect(new Collection(range(0, 100_000).reduce((inner, n) => [n, inner], [])).flat(Infinity).length).toBe(100_000);
  expectError(() => nested.push(nested).flat(Infinity), 'CYCLE');
});

test('shuffle reaches every order equally, and sample takes distinct positions', () => {
  const orders = [0, 0.4, 0.7].flatMap((a) =>
    [0, 0.5].map((b) =>
      Things.of(1, 2, 3)
        .shuffle(
          jest
            .fn(() => 0)
            .mockReturnValueOnce(a)
            .mockReturnValueOnce(b),
        )
        .join(''),
    ),
  );
  expect(new Set(orders).size).toBe(6);
  expect([Things.of(1, 2, 3).sample(9).sort().join(''), Things.of(7).sample(), new Things().sample()]).toEqual([
    '123',
    7,
    undefined,
  ]);
  expectError(() => Things.of(1).shuffle(() => 1), 'INVALID_ARGUMENT');
});

test('indexes', () => {
  const things = Things.of('a', 'b');
  expect([things[0], things[-1], things[2], things[''], things['01'], things['-0'], things[0.5]]).toEqual([
    'a',
    'b',
    ...Array(5).fill(undefined),
  ]);
  things[2] = 'c';
  things[-3] = 'A';
  for (const index of [4, -4]) expectError(() => (things[index] = 'x'), 'OUT_OF_RANGE');
  expectError(() => things.insert(4, 'x'), 'OUT_OF_RANGE');
  expectError(() => (things.length = 0), 'INVALID_ARGUMENT', /clear/);
  expect([things.join(''), Things.prototype[0], Things.prototype.length]).toEqual(['Abc', undefined, 0]);
});

test('changes', () => {
  const things = Things.of(3, 1);
  expect(
    things
      .push(4, 1)
      .unshift(5)
      .insert(-2, 9)
      .mapInPlace((n) => n + 1)
      .rejectInPlace((n) => n === 5)
      .sortInPlace(),
  ).toBe(things);
  expect(things.toArray()).toEqual([2, 2, 4, 6, 10]);
  expect([
    things.delete(2),
    things.delete(2),
    things.pop(),
    things.shift(),
    things.deleteAt(5),
    things.toArray(),
  ]).toEqual([true, false, 10, 4, undefined, [6]]);
  expect([
    things
      .replace(things.chain([7]))
      .selectInPlace(odd)
      .toArray(),
    things.clear().length,
  ]).toEqual([[7], 0]);
  const kept = Things.of(1, 2, 3);
  expect([kept.splice(1, undefined, 9).length, kept.splice(3).length, kept.toArray()]).toEqual([0, 1, [1, 9, 2]]);
  const many = range(0, 50_000).toArray();
  expect(
    Things.of(-1, -2)
      .insert(1, ...many)
      .toArray(),
  ).toEqual([-1, ...many, -2]);
});

test('slice and splice agree with Array', () => {
  const position = fc.integer({ min: -16, max: 16 }).map((n) => n / 2);
  check(
    fc.property(fc.array(fc.nat(), { maxLength: 6 }), position, position, (array, start, other) => {
      const things = new Things(array);
      expect(things.slice(start, other).toArray()).toEqual(array.slice(start, other));
      expect([things.splice(start, other, 7, 8).toArray(), things.toArray()]).toEqual([
        array.splice(start, other, 7, 8),
        array,
      ]);
    }),
  );
});

test('a block that throws leaves the collection as it was', () => {
  const methods = fc.constantFrom('mapInPlace', 'selectInPlace', 'rejectInPlace', 'sortInPlace');
  check(
    fc.property(fc.array(fc.nat(), { minLength: 5 }), methods, fc.nat(3), (input, method, calls) => {
      const things = new Things(input);
      expect(() => things[method](() => (calls-- ? -1 : JSON.parse('{')))).toThrow(/JSON/);
      expect(things.toArray()).toEqual(input);
    }),
  );
});

test('once frozen, it refuses every change', () => {
  const things = Object.freeze(Things.of(1, 2));
  for (const [method, args] of changing) expectError(() => things[method](...args), 'FROZEN');
  expectError(() => (things[0] = 5), 'FROZEN');
  expect(things.reverse().push(0).toArray()).toEqual([2, 1, 0]);
});

test.each(changing)('each visits what was there when it began, despite %s', (method, args) => {
  const things = Things.of(3, 1, 2);
  const seen = [];
  expect(things.each((n) => (seen.push(n), things[method](...args)))).toBe(things);
  expect(seen).toEqual([3, 1, 2]);
  expect(things.each().toArray()).toEqual(things.toArray());
});

test('an early stop does not copy', () => {
  const things = Things.of(1, 2, 3);
  const read = jest.fn();
  Object.defineProperty(Object.values(things)[0], 2, { get: read });
  expect([things.first(), things.any(odd), things.take(2).length, things.includes(2), things.push(4).length]).toEqual([
    1,
    true,
    2,
    true,
    4,
  ]);
  expect(read).not.toHaveBeenCalled();
});
