import fc from 'fast-check';
import { range } from 'retinue';
import { expectError } from '../support/errors';
import { Things } from '../support/kinds';
import { check } from '../support/properties';

const odd = (n) => n % 2;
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

test('a chain of changes is made in place, and returns the collection', () => {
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
});

test('delete removes every equal element, and says whether there was one', () => {
  const things = Things.of(2, 2, 4);
  expect(things.delete(2)).toBe(true);
  expect(things.delete(2)).toBe(false);
  expect(things.toArray()).toEqual([4]);
});

test('pop and shift remove an element from either end, and return it', () => {
  const things = Things.of(4, 6, 10);
  expect(things.pop()).toBe(10);
  expect(things.shift()).toBe(4);
  expect(things.toArray()).toEqual([6]);
});

test('deleteAt past the end removes nothing', () => {
  const things = Things.of(6);
  expect(things.deleteAt(5)).toBeUndefined();
  expect(things.toArray()).toEqual([6]);
});

test('replace takes a source that reads the collection itself', () => {
  const things = Things.of(6);
  expect(things.replace(things.chain([7])).toArray()).toEqual([6, 7]);
});

test('selectInPlace keeps what the block accepts', () => {
  expect(Things.of(6, 7).selectInPlace(odd).toArray()).toEqual([7]);
});

test('clear removes every element', () => {
  expect(Things.of(7).clear().length).toBe(0);
});

test('splice removes nothing for an undefined count, and the rest for an absent one', () => {
  const kept = Things.of(1, 2, 3);
  expect(kept.splice(1, undefined, 9).length).toBe(0);
  expect(kept.splice(3).length).toBe(1);
  expect(kept.toArray()).toEqual([1, 9, 2]);
});

test('insert takes 50,000 elements at once', () => {
  const many = range(0, 50_000).toArray();
  expect(
    Things.of(-1, -2)
      .insert(1, ...many)
      .toArray(),
  ).toEqual([-1, ...many, -2]);
});

test('splice agrees with Array', () => {
  const position = fc.integer({ min: -16, max: 16 }).map((n) => n / 2);
  check(
    fc.property(fc.array(fc.nat(), { maxLength: 6 }), position, position, (array, start, other) => {
      const things = new Things(array);
      expect(things.splice(start, other, 7, 8).toArray()).toEqual(array.splice(start, other, 7, 8));
      expect(things.toArray()).toEqual(array);
    }),
  );
});

test.each(['mapInPlace', 'selectInPlace', 'rejectInPlace', 'sortInPlace'])(
  'a block that throws in %s leaves the collection as it was',
  (method) => {
    check(
      fc.property(fc.array(fc.nat(), { minLength: 5 }), fc.nat(3), (input, calls) => {
        const things = new Things(input);
        expect(() => things[method](() => (calls-- ? -1 : JSON.parse('{')))).toThrow(/JSON/);
        expect(things.toArray()).toEqual(input);
      }),
    );
  },
);

describe('a frozen collection', () => {
  const things = Object.freeze(Things.of(1, 2));

  test.each(changing)('refuses %s', (method, args) => {
    expectError(() => things[method](...args), 'FROZEN');
    expect(things.toArray()).toEqual([1, 2]);
  });

  test('refuses a write to an index', () => {
    expectError(() => (things[0] = 5), 'FROZEN');
    expect(things.toArray()).toEqual([1, 2]);
  });

  test('derives a collection that can be changed', () => {
    expect(things.reverse().push(0).toArray()).toEqual([2, 1, 0]);
  });
});

test.each(changing)('each visits what was there when it began, despite %s', (method, args) => {
  const things = Things.of(3, 1, 2);
  const seen = [];
  expect(things.each((n) => (seen.push(n), things[method](...args)))).toBe(things);
  expect(seen).toEqual([3, 1, 2]);
  expect(things.each().toArray()).toEqual(things.toArray());
});
