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
      expect([tuples.size, tuples.toArray(), [...tuples]]).toEqual([expected.length, expected, expected]);
      expect([expected.map((_, i) => tuples.at(i)), tuples.at(-1), tuples.at(expected.length)]).toEqual([
        expected,
        expected.at(-1),
        undefined,
      ]);
    }),
  );
});

test('named factors give objects, without the keys that are left out', () => {
  expect(product({ a: [undefined], b: orNone([1]) }).toArray()).toStrictEqual([
    { a: undefined, b: 1 },
    { a: undefined },
  ]);
  expect(JSON.stringify(product(JSON.parse('{"__proto__":[{"x":1}]}')).first())).toBe('{"__proto__":{"x":1}}');
  expect([product().toArray(), product({}).toArray()]).toEqual([[[]], [{}]]);
  expectError(() => product({ a: 5 }), 'INVALID_ARGUMENT');
});

test('no factor is expanded up front, and each is closed', () => {
  const [outer, inner] = [watched(), watched(2)];
  expect(product(outer, inner).first(3)).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
  ]);
  expect([outer.pulled, outer.closed, inner.pulled, inner.closed]).toEqual([2, 1, 2, 1]);
  expect([product(range(0, Infinity), 'ab').at(5), product(range(0, Infinity), []).size]).toEqual([[2, 'b'], 0]);
});

test('sizes and positions are exact beyond 2^53', () => {
  const huge = product(range(0, 1e15), new IntSet(upto(1, 1e15)));
  expect([huge.exactSize, huge.at(10n ** 30n - 2n), product(huge, 'a').at(-1)]).toEqual([
    10n ** 30n,
    [1e15 - 1, 1e15 - 1],
    [[1e15 - 1, 1e15], 'a'],
  ]);
  expect([permutations(range(0, 25)).exactSize, permutations(range(0, 25)).at(-1)]).toEqual([
    15511210043330985984000000n,
    upto(24, 0, { step: -1 }).toArray(),
  ]);
  const triples = combinations(range(0, 1e9), 3);
  expect([triples.first(), triples.at(-2)]).toEqual([
    [0, 1, 2],
    [1e9 - 4, 1e9 - 2, 1e9 - 1],
  ]);
  expectError(() => huge.at(2 ** 60), 'INVALID_ARGUMENT', /bigint/);
});

test('what cannot be listed is refused at once', () => {
  expectError(() => product(range(0, 1e6), range(0, 1e6)).toArray(), 'LIMIT');
  expectError(() => permutations('abcdefghijklmnop').toArray(), 'LIMIT');
  expectError(() => product([1], range(0, Infinity)).toArray(), 'ENDLESS');
  expectError(() => permutations(range(0, Infinity), 2).first(), 'ENDLESS');
  for (const length of [-1, 1.5, undefined]) expectError(() => combinations([1], length), 'INVALID_ARGUMENT');
});
