import { inspect } from 'node:util';
import fc from 'fast-check';
import { Collection, range } from 'retinue';
import { expectError } from '../support/errors';
import { FixedThings, Things } from '../support/kinds';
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

function checkReading(method, args, Class) {
  check(
    fc.property(fc.array(fc.nat(5)), (input) => {
      const things = new Things(input);
      expect(things[method](...args).push(0).constructor).toBe(Class);
      expect([...things]).toEqual(input);
    }),
    30,
  );
}

test.each(keeping)('%s gives the owning class, and leaves the collection alone', (method, args) =>
  checkReading(method, args, Things),
);

test.each(keeping)('%s gives the owning class on an ImmutableCollection too', (method, args) => {
  expect(FixedThings.of(2, 1, 3)[method](...args).constructor).toBe(FixedThings);
});

test.each(mapping)('%s gives a plain Collection, and leaves the collection alone', (method, args) =>
  checkReading(method, args, Collection),
);

test.each(['toArray', 'toJSON'])('%s gives an array that the collection does not share', (method) => {
  check(
    fc.property(fc.array(fc.nat(5)), (input) => {
      const things = new Things(input);
      things[method]().push(0);
      expect([...things]).toEqual(input);
    }),
    30,
  );
});

test.each([
  ['the first half of partition', (things) => things.partition(odd)[0]],
  ['the second half of partition', (things) => things.partition(odd)[1]],
  ['a group of groupBy', (things) => things.groupBy(odd).get(1)],
  ['a group of chunk', (things) => things.chunk(odd).first()[1]],
  ['a group of eachSlice', (things) => things.eachSlice(1).first()],
  ['a group of eachCons', (things) => things.eachCons(1).first()],
  ['a group of chunkWhile', (things) => things.chunkWhile(odd).first()],
  ['a group of sliceWhen', (things) => things.sliceWhen(odd).first()],
  ['a group of sliceAfter', (things) => things.sliceAfter(odd).first()],
  ['a group of sliceBefore', (things) => things.sliceBefore(odd).first()],
  ['what splice removes', (things) => things.splice(0, 0)],
])('%s is of the owning class', (_name, groupOf) => {
  expect(groupOf(Things.of(1, 2)).constructor).toBe(Things);
});

test('the constructor copies its source', () => {
  const source = [1];
  expect(new Things(source).push(2).toArray()).toEqual([1, 2]);
  expect(source).toEqual([1]);
});

test('a field called items is kept apart from the elements', () => {
  class Cart extends Collection {
    items = 'mine';
  }
  const cart = new Cart([1]).push(2);
  expect(cart.toArray()).toEqual([1, 2]);
  expect(cart.items).toBe('mine');
  expect(Object.keys(cart)).toHaveLength(2);
});

describe('a collection of three numbers:', () => {
  test.each([
    ['length counts the elements', (things) => things.length, 3],
    ['size counts the elements', (things) => things.size, 3],
    ['at counts a negative index from the end', (things) => things.at(-1), 3],
    ['findLast gives the last match', (things) => things.findLast(odd), 3],
    ['join puts the separator between the elements', (things) => things.join('-'), '1-2-3'],
    ['entries pairs each index with its element', (things) => [...things.entries()][1], [1, 2]],
    ['equals a Collection of the same elements', (things) => things.equals(Collection.of(1, 2, 3)), true],
    ['does not equal an array', (things) => things.equals([1, 2, 3]), false],
    ['does not equal null', (things) => things.equals(null), false],
    ['is an array in JSON', (things) => JSON.stringify(things), '[1,2,3]'],
    ['shows its class and elements to inspect', (things) => inspect(things), 'Things(3) [ 1, 2, 3 ]'],
    ['shows its class and elements as a string', (things) => String(things), 'Things(3) [ 1, 2, 3 ]'],
  ])('%s', (_name, read, expected) => {
    expect(read(Things.of(1, 2, 3))).toEqual(expected);
  });

  test('comes back from its JSON with from', () => {
    expect(Things.from(JSON.parse('[1,2,3]'))).toStrictEqual(Things.of(1, 2, 3));
  });
});

test('inspect marks a collection that holds itself as circular', () => {
  const things = Things.of(1, 2, 3);
  expect(inspect(things.push(things), { depth: null })).toBe('Things(4) [ 1, 2, 3, [Circular] ]');
});

test('at refuses an index that is no number', () => {
  expectError(() => Things.of(1, 2, 3).at('x'), 'INVALID_ARGUMENT');
});

describe('flat', () => {
  const makeNested = () => Collection.of(1, [2, Collection.of([3])], 'ab');

  test.each([
    [2, [1, 2, [3], 'ab']],
    [Infinity, [1, 2, 3, 'ab']],
  ])('opens arrays and collections, but no string, to a depth of %d', (depth, expected) => {
    expect(makeNested().flat(depth).toArray()).toEqual(expected);
  });

  test('opens 100,000 levels without overflowing the stack', () => {
    const deep = new Collection(range(0, 100_000).reduce((inner, n) => [n, inner], []));
    expect(deep.flat(Infinity).length).toBe(100_000);
  });

  test('refuses a collection that holds itself', () => {
    const nested = makeNested();
    expectError(() => nested.push(nested).flat(Infinity), 'CYCLE');
  });
});

test('shuffle reaches every order equally', () => {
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
});

test('shuffle refuses a random number that is not below 1', () => {
  expectError(() => Things.of(1).shuffle(() => 1), 'INVALID_ARGUMENT');
});

test('sample takes distinct positions, and no more than there are', () => {
  expect(Things.of(1, 2, 3).sample(9).sort().join('')).toBe('123');
});

test('sample without a count gives one element, or undefined if there is none', () => {
  expect(Things.of(7).sample()).toBe(7);
  expect(new Things().sample()).toBeUndefined();
});

describe('indexes', () => {
  test.each([
    ['zero reads the first element', 0, 'a'],
    ['a negative index reads from the end', -1, 'b'],
    ['an index past the end reads nothing', 2, undefined],
    ['an empty name is no index', '', undefined],
    ['a number with a leading zero is no index', '01', undefined],
    ['minus zero as text is no index', '-0', undefined],
    ['a fraction is no index', 0.5, undefined],
  ])('%s', (_name, key, expected) => {
    expect(Things.of('a', 'b')[key]).toBe(expected);
  });

  test('a write just past the end appends, and a negative one counts from the end', () => {
    const things = Things.of('a', 'b');
    things[2] = 'c';
    things[-3] = 'A';
    expect(things.join('')).toBe('Abc');
  });

  test.each([
    ['a write that would leave a gap', (things) => (things[4] = 'x'), 'OUT_OF_RANGE', /./],
    ['a write before the start', (things) => (things[-4] = 'x'), 'OUT_OF_RANGE', /./],
    ['an insert that would leave a gap', (things) => things.insert(4, 'x'), 'OUT_OF_RANGE', /./],
    ['a write to length', (things) => (things.length = 0), 'INVALID_ARGUMENT', /clear/],
  ])('%s is refused, and changes nothing', (_name, write, code, message) => {
    const things = Things.of('a', 'b', 'c');
    expectError(() => write(things), code, message);
    expect(things.join('')).toBe('abc');
  });

  test('the prototype reads as empty', () => {
    expect(Things.prototype[0]).toBeUndefined();
    expect(Things.prototype.length).toBe(0);
  });
});

test('slice agrees with Array', () => {
  const position = fc.integer({ min: -16, max: 16 }).map((n) => n / 2);
  check(
    fc.property(fc.array(fc.nat(), { maxLength: 6 }), position, position, (array, start, end) => {
      expect(new Things(array).slice(start, end).toArray()).toEqual(array.slice(start, end));
    }),
  );
});

test.each([
  ['first', (things) => things.first(), 1],
  ['any', (things) => things.any(odd), true],
  ['take', (things) => things.take(2).length, 2],
  ['includes', (things) => things.includes(2), true],
])('%s stops early without a copy, and so does not make a later push copy', (_name, stopEarly, expected) => {
  const things = Things.of(1, 2, 3);
  const read = jest.fn();
  Object.defineProperty(Object.values(things)[0], 2, { get: read });
  expect(stopEarly(things)).toBe(expected);
  expect(things.push(4).length).toBe(4);
  expect(read).not.toHaveBeenCalled();
});

test('a small sample of a long list takes no position twice, even if chance picks the same one', () => {
  const sample = Collection.from(range(0, 100)).sample(3, () => 0.999);
  expect(sample.toArray()).toEqual([99, 0, 1]);
});

test('its iterator names itself', () => {
  expect(String(Collection.of(1)[Symbol.iterator]())).toBe('[object Collection Iterator]');
});
