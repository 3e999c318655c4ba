import fc from 'fast-check';
import { Collection, combinations, IntSet, permutations, product, range, toEnum, walk } from 'retinue';
import { expectError } from '../../support/errors';
import { arrayKinds } from '../../support/forwarded';
import { plain } from '../../support/kinds';
import { check } from '../../support/properties';

const element = fc.constantFrom(0, -0, 1, 2, 1.5, NaN, '1', '', null, undefined, true, {}, {});
const list = fc.oneof(fc.array(element), fc.array(fc.nat(3)), fc.array(element, { minLength: 40, maxLength: 45 }));
const position = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.constantFrom(-0, 0.5, -0.5, -1.5, Infinity, -Infinity));
const later = (...arbitraries) =>
  fc.tuple(fc.tuple(...arbitraries), fc.nat(arbitraries.length)).map(([all, n]) => all.slice(0, n));
const optional = fc.oneof(position, fc.constant(undefined));

/** The answer, and each call of the block with its `this`. */
function trace(receiver, name, answers, rest) {
  const calls = [];
  const answer = plain(
    receiver[name](
      function (value, index) {
        calls.push([this, value, index]);
        return answers[index % answers.length];
      },
      ...rest,
    ),
  );
  return [name === 'forEach' || answer, calls];
}

function holdBlockToArray(make, name) {
  const answers = fc.array(fc.constantFrom(0, 1, '', null, false, [], [1, [2]], [1, , 2], [undefined]), {
    minLength: 1,
  });
  check(
    fc.property(list, answers, later(fc.constantFrom({ a: 1 }, 0, null, undefined)), (array, given, rest) => {
      expect(trace(make(array), name, given, rest)).toEqual(trace(array, name, given, rest));
    }),
    60,
  );
}

/** Array's `indexOf` cannot find NaN, which the library's equality can. */
const findable = (array) => array.map((value) => (value !== value ? 'NaN' : value));

describe.each(arrayKinds)('%s', (_kind, make) => {
  test.each('forEach map flatMap filter find findIndex some every'.split(' '))('%s, with thisArg', (name) => {
    holdBlockToArray(make, name);
  });

  test('includes and indexOf, with fromIndex', () => {
    check(
      fc.property(list, element, later(optional), (array, value, rest) => {
        expect(make(array).includes(value, ...rest)).toBe(array.includes(value, ...rest));
        expect(make(array).indexOf(value, ...rest)).toBe(findable(array).indexOf(findable([value])[0], ...rest) + 0);
      }),
    );
  });

  test('reduce, and a stable sort', () => {
    check(
      fc.property(fc.array(fc.nat(20), { minLength: 1 }), later(element), (array, rest) => {
        const [fold, compare] = [(memo, n, index) => [memo, n, index], (a, b) => (a % 3) - (b % 3)];
        expect(make(array).reduce(fold, ...rest)).toEqual(array.reduce(fold, ...rest));
        expect(plain(make(array).sort(compare))).toEqual(array.toSorted(compare));
      }),
    );
  });

  test('a hole in the source is undefined, as in iteration', () => {
    const sparse = () => make([1, , 2]);
    for (const all of [
      sparse().toArray(),
      sparse().take(3),
      sparse().drop(0),
      sparse().map((n) => n),
      sparse().chain([]),
    ])
      expect([Array.isArray(all) ? all : [...all]]).toStrictEqual([[1, undefined, 2]]);
    expect([sparse().indexOf(undefined), sparse().includes(undefined), sparse().count()]).toEqual([1, true, 3]);
  });

  test.each([
    (xs, fn) => xs.sum(fn, 10),
    (xs) => xs.sum(10),
    (xs) => xs.grep(),
    (xs) => xs.grepV(),
    (xs, fn) => xs.grep(1, fn),
    (xs, fn) => xs.grepV(1, fn),
    (xs, fn) => xs.zip([1], fn),
    (xs, fn) => xs.cycle(2, fn),
    (xs, fn) => xs.cycle(fn),
    (xs) => xs.tally(new Map()),
    (xs) => xs.count(1),
    (xs) => xs.all(/a/),
    (xs) => xs.findIndex(1),
    (xs, fn) => xs.max(fn, 2),
    (xs, fn) => xs.reduce(0, fn),
    (xs) => xs.includes(1, 'x'),
    (xs) => xs.indexOf(1, NaN),
  ])('%s is refused', (call) => {
    expectError(() => plain(call(make([1, 2]), (n) => n)), 'INVALID_ARGUMENT');
  });

  test('toSet, withIndex and toEnum use their later arguments', () => {
    const seen = [];
    plain(
      make([5, 6])
        .toEnum()
        .withIndex(1, (...pair) => seen.push(pair)),
    );
    plain(
      make([7])
        .lazy()
        .withIndex(3, (...pair) => seen.push(pair)),
    );
    expect(seen.join(' ')).toBe('5,1 6,2 7,3');
    expect(make([1, 2, 3]).toSet((n) => n % 2)).toEqual(new Set([1, 0]));
    let outcome;
    try {
      outcome = plain(make([1, 2, 3]).toEnum('eachSlice', 2));
    } catch (error) {
      outcome = error.code;
    }
    expect([[[1, 2], [3]], 'INVALID_ARGUMENT']).toContainEqual(outcome);
  });
});

describe('Collection', () => {
  const make = (array) => new Collection(array);

  test.each(['findLast', 'findLastIndex'])('%s, with thisArg', (name) => holdBlockToArray(make, name));

  test.each([
    ['at', fc.tuple(position)],
    ['slice', later(optional, optional)],
    ['splice', fc.tuple(position, later(optional, element, element)).map(([start, rest]) => [start, ...rest])],
    ['join', later(fc.constantFrom('', '-', undefined))],
    ['concat', later(list, list)],
    ['toReversed', later()],
    ['pop', later()],
    ['shift', later()],
    ['push', later(element, element)],
    ['unshift', later(element, element)],
  ])('%s', (name, args) => {
    check(
      fc.property(list, args, (given, rest) => {
        const [collection, array] = [make(given), [...given]];
        const [actual, expected] = [collection, array].map((receiver) => plain(receiver[name](...rest)));
        expect([actual, [...collection]]).toEqual([/push|unshift/.test(name) ? array : expected, array]);
      }),
    );
  });

  test('lastIndexOf, with fromIndex', () => {
    check(
      fc.property(list, element, later(optional), (array, value, rest) => {
        expect(make(array).lastIndexOf(value, ...rest)).toBe(
          findable(array).lastIndexOf(findable([value])[0], ...rest) + 0,
        );
      }),
    );
  });

  test('flat, with depth and holes', () => {
    const nested = fc.array(fc.constantFrom(1, undefined, [], [1, , 2], [[, 3], [[4, ,]]], [undefined], new Array(2)));
    check(
      fc.property(nested, later(fc.constantFrom(0, 1, 2, Infinity, undefined)), (array, rest) => {
        expect(
          make(array)
            .flat(...rest)
            .toArray(),
        ).toEqual(array.flat(...rest));
      }),
    );
  });
});

describe.each([
  ['range', range(0, 10, { step: 2 })],
  ['IntSet', new IntSet([0, 1, 2, 6, 8])],
  ['walk', walk([0, [2, { a: 4 }], 2])],
  ['product', product([0, 1], [2, 2])],
  ['combinations', combinations([0, 1, 2], 2)],
  ['permutations', permutations([0, 1, 2], 2)],
])('%s', (_name, source) => {
  test('honours fromIndex and thisArg', () => {
    const texts = source.map(String);
    check(
      fc.property(fc.constantFrom(...source), position, (value, from) => {
        const index = texts.indexOf(String(value), from) + 0;
        expect([source.indexOf(value, from), source.includes(value, from)]).toEqual([index, index >= 0]);
      }),
    );
    for (const name of ['forEach', 'map', 'find', 'every'])
      expect(trace(source, name, [1], [texts])).toEqual(trace([...source], name, [1], [texts]));
  });
});

test.each([
  (fn) => Collection.from([1], fn),
  (fn) => Collection.of(1).delete(2, fn),
  (fn) => combinations([1], 1, fn),
  (fn) => permutations([1], 1, fn),
  (fn) => product([1], fn),
  (fn) => toEnum([1]).withIndex('1', fn),
])('%s is refused', (call) => expectError(() => call(() => 1), 'INVALID_ARGUMENT'));
