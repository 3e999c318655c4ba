import fc from 'fast-check';
import { combinations, IntSet, orNone, permutations, product, range, upto } from 'retinue';
import { expectError } from '../../support/errors';
import { EachOnly, watched } from '../../support/kinds';
import { check } from '../../support/properties';

test('product agrees with nested loops, and at with iteration', () => {
  const forms = fc.constantFrom(
    (xs) => xs,
    (xs) => new Set(xs),
    (xs) => xs.values(),
    (xs) => new EachOnly(xs),
    (xs) => new IntSet(xs),
  );
  const factor = fc.tuple(fc.subarray([1, 2, 4, 7]), forms, fc.boolean());
  check(
    fc.property(fc.array(factor, { maxLength: 4 }), (factors) => {
      const expected = factors.reduce(
        (tuples, [xs, , optional]) =>
          tuples.flatMap((tuple) => (optional ? [...xs, undefined] : xs).map((x) => [...tuple, x])),
        [[]],
      );
      const tuples = product(...factors.map(([xs, form, optional]) => (optional ? orNone(form(xs)) : form(xs))));
      expect(tuples.size).toBe(expected.length);
      expect(tuples.toArray()).toEqual(expected);
      expect([...tuples]).toEqual(expected);
      expect(expected.map((_, i) => tuples.at(i))).toEqual(expected);
      expect(tuples.at(-1)).toEqual(expected.at(-1));
      expect(tuples.at(expected.length)).toBeUndefined();
    }),
  );
});

test('named factors give objects, without the keys that are left out', () => {
  expect(product({ a: [undefined], b: orNone([1]) }).toArray()).toStrictEqual([
    { a: undefined, b: 1 },
    { a: undefined },
  ]);
});

test('a factor named __proto__ stays a key', () => {
  expect(JSON.stringify(product(JSON.parse('{"__proto__":[{"x":1}]}')).first())).toBe('{"__proto__":{"x":1}}');
});

test('a product of no factors has one empty choice', () => {
  expect(product().toArray()).toEqual([[]]);
  expect(product({}).toArray()).toEqual([{}]);
});

test('a named factor that is not a source is refused', () => {
  expectError(() => product({ a: 5 }), 'INVALID_ARGUMENT');
});

test('no factor is expanded up front, and each is closed', () => {
  const [outer, inner] = [watched(), watched(2)];
  expect(product(outer, inner).first(3)).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
  ]);
  expect(outer.pulled).toBe(2);
  expect(outer.closed).toBe(1);
  expect(inner.pulled).toBe(2);
  expect(inner.closed).toBe(1);
});

test('a product with an endless factor has positions', () => {
  expect(product(range(0, Infinity), 'ab').at(5)).toEqual([2, 'b']);
});

test('an empty factor empties even an endless product', () => {
  expect(product(range(0, Infinity), []).size).toBe(0);
});

describe('beyond 2^53,', () => {
  const huge = product(range(0, 1e15), new IntSet(upto(1, 1e15)));

  test('a product has an exact size and exact positions', () => {
    expect(huge.exactSize).toBe(10n ** 30n);
    expect(huge.at(10n ** 30n - 2n)).toEqual([1e15 - 1, 1e15 - 1]);
    expect(product(huge, 'a').at(-1)).toEqual([[1e15 - 1, 1e15], 'a']);
  });

  test('permutations have an exact size and exact positions', () => {
    expect(permutations(range(0, 25)).exactSize).toBe(15511210043330985984000000n);
    expect(permutations(range(0, 25)).at(-1)).toEqual(upto(24, 0, { step: -1 }).toArray());
  });

  test('combinations have exact positions', () => {
    const triples = combinations(range(0, 1e9), 3);
    expect(triples.first()).toEqual([0, 1, 2]);
    expect(triples.at(-2)).toEqual([1e9 - 4, 1e9 - 2, 1e9 - 1]);
  });

  test('a position must be a bigint', () => expectError(() => huge.at(2 ** 60), 'INVALID_ARGUMENT', /bigint/));
});

test.each([
  ['listing a huge product', () => product(range(0, 1e6), range(0, 1e6)).toArray(), 'LIMIT'],
  ['listing too many permutations', () => permutations('abcdefghijklmnop').toArray(), 'LIMIT'],
  ['listing an endless product', () => product([1], range(0, Infinity)).toArray(), 'ENDLESS'],
  ['permuting an endless source', () => permutations(range(0, Infinity), 2).first(), 'ENDLESS'],
])('%s is refused at once', (_label, read, code) => expectError(read, code));

test.each([-1, 1.5, undefined])('combinations of length %p are refused', (length) => {
  expectError(() => combinations([1], length), 'INVALID_ARGUMENT');
});
