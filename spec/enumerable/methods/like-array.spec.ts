import fc from 'fast-check';
import { Collection, combinations, IntSet, permutations, product, range, toEnum, walk } from 'retinue';
import { expectError } from '../../support/errors';
import { arrayKinds } from '../../support/forwarded';
import { plain, storedKinds } from '../../support/kinds';
import { check } from '../../support/properties';

const element = fc.constantFrom(0, -0, 1, 2, 1.5, NaN, '1', '', null, undefined, true, {}, {});
const list = fc.oneof(fc.array(element), fc.array(fc.nat(3)), fc.array(element, { minLength: 40, maxLength: 45 }));
const numbers = fc.array(fc.nat(20), { minLength: 1 });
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
  return { answer: name === 'forEach' || answer, calls };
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
  test.each('forEach map flatMap filter find findIndex some every'.split(' '))(
    '%s agrees with Array, with thisArg',
    (name) => {
      holdBlockToArray(make, name);
    },
  );

  test('includes and indexOf agree with Array, with fromIndex', () => {
    check(
      fc.property(list, element, later(optional), (array, value, rest) => {
        expect(make(array).includes(value, ...rest)).toBe(array.includes(value, ...rest));
        expect(make(array).indexOf(value, ...rest)).toBe(findable(array).indexOf(findable([value])[0], ...rest) + 0);
      }),
    );
  });

  test('reduce agrees with Array, with and without a first memo', () => {
    const fold = (memo, n, index) => [memo, n, index];
    check(
      fc.property(numbers, later(element), (array, rest) => {
        expect(make(array).reduce(fold, ...rest)).toEqual(array.reduce(fold, ...rest));
      }),
    );
  });

  test("sort is stable, as Array's is", () => {
    const compare = (a, b) => (a % 3) - (b % 3);
    check(
      fc.property(numbers, (array) => {
        expect(plain(make(array).sort(compare))).toEqual(array.toSorted(compare));
      }),
    );
  });

  test.each([
    ['toArray', (xs) => xs.toArray()],
    ['take', (xs) => xs.take(3)],
    ['drop', (xs) => xs.drop(0)],
    ['map', (xs) => xs.map((n) => n)],
    ['chain', (xs) => xs.chain([])],
  ])('%s gives undefined for a hole in the source, as iteration does', (_label, read) => {
    const all = read(make([1, , 2]));
    expect(Array.isArray(all) ? all : [...all]).toStrictEqual([1, undefined, 2]);
  });

  test('a hole in the source is found and counted as undefined', () => {
    const sparse = () => make([1, , 2]);
    expect(sparse().indexOf(undefined)).toBe(1);
    expect(sparse().includes(undefined)).toBe(true);
    expect(sparse().count()).toBe(3);
  });

  test.each([
    ['sum with a block and a start', (xs, fn) => xs.sum(fn, 10)],
    ['sum with a start', (xs) => xs.sum(10)],
    ['grep without a pattern', (xs) => xs.grep()],
    ['grepV without a pattern', (xs) => xs.grepV()],
    ['grep with a block', (xs, fn) => xs.grep(1, fn)],
    ['grepV with a block', (xs, fn) => xs.grepV(1, fn)],
    ['zip with a block', (xs, fn) => xs.zip([1], fn)],
    ['cycle with a count and a block', (xs, fn) => xs.cycle(2, fn)],
    ['cycle with a block', (xs, fn) => xs.cycle(fn)],
    ['tally into a Map', (xs) => xs.tally(new Map())],
    ['count of a value', (xs) => xs.count(1)],
    ['all with a pattern', (xs) => xs.all(/a/)],
    ['findIndex of a value', (xs) => xs.findIndex(1)],
    ['max with a block before its count', (xs, fn) => xs.max(fn, 2)],
    ['reduce with its memo before its block', (xs, fn) => xs.reduce(0, fn)],
    ['includes from an index that is a string', (xs) => xs.includes(1, 'x')],
    ['indexOf from an index of NaN', (xs) => xs.indexOf(1, NaN)],
  ])('%s is refused', (_label, call) => {
    expectError(() => plain(call(make([1, 2]), (n) => n)), 'INVALID_ARGUMENT');
  });

  test("an Enumerator's withIndex takes an offset and then a block", () => {
    const seen = [];
    const enumerator = make([5, 6]).toEnum();
    plain(enumerator.withIndex(1, (...pair) => seen.push(pair)));
    expect(seen).toEqual([
      [5, 1],
      [6, 2],
    ]);
  });

  test("a Lazy's withIndex takes an offset and then a block", () => {
    const seen = [];
    const lazy = make([7]).lazy();
    plain(lazy.withIndex(3, (...pair) => seen.push(pair)));
    expect(seen).toEqual([[7, 3]]);
  });

  test('toSet uses its block', () => expect(make([1, 2, 3]).toSet((n) => n % 2)).toEqual(new Set([1, 0])));

  test('toEnum uses or refuses a method and its arguments, and never ignores them', () => {
    let outcome;
    try {
      outcome = plain(make([1, 2, 3]).toEnum('eachSlice', 2));
    } catch (error) {
      outcome = error.code;
    }
    expect([[[1, 2], [3]], 'INVALID_ARGUMENT']).toContainEqual(outcome);
  });
});

describe.each(storedKinds)('%s', (_kind, make) => {
  test.each(['findLast', 'findLastIndex'])('%s agrees with Array, with thisArg', (name) =>
    holdBlockToArray(make, name),
  );

  const calls = [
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
    ['toSpliced', fc.tuple(position, later(optional, element, element)).map(([start, rest]) => [start, ...rest])],
  ];

  test.each(calls.filter(([name]) => name in make([])))(
    "%s answers and changes the elements as Array's does",
    (name, args) => {
      check(
        fc.property(list, args, (given, rest) => {
          const [collection, array] = [make(given), [...given]];
          const [actual, expected] = [collection, array].map((receiver) => plain(receiver[name](...rest)));
          expect(actual).toEqual(/push|unshift/.test(name) ? array : expected);
          expect([...collection]).toEqual(array);
        }),
      );
    },
  );

  test('lastIndexOf agrees with Array, with fromIndex', () => {
    check(
      fc.property(list, element, later(optional), (array, value, rest) => {
        expect(make(array).lastIndexOf(value, ...rest)).toBe(
          findable(array).lastIndexOf(findable([value])[0], ...rest) + 0,
        );
      }),
    );
  });

  test('flat agrees with Array, with depth and holes', () => {
    const nested = fc.array(fc.constantFrom(1, undefined, [], [1, , 2], [[, 3], [[4, ,]]], [undefined], new Array(2)));
    check(
      fc.property(nested, later(fc.constantFrom(0, 1, 2, Infinity, undefined)), (array, rest) => {
        expect([...make(array).flat(...rest)]).toEqual(array.flat(...rest));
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
  test('honours fromIndex', () => {
    const texts = source.map(String);
    check(
      fc.property(fc.constantFrom(...source), position, (value, from) => {
        const index = texts.indexOf(String(value), from) + 0;
        expect(source.indexOf(value, from)).toEqual(index);
        expect(source.includes(value, from)).toEqual(index >= 0);
      }),
    );
  });

  test.each(['forEach', 'map', 'find', 'every'])('honours the thisArg of %s', (name) => {
    const texts = source.map(String);
    expect(trace(source, name, [1], [texts])).toEqual(trace([...source], name, [1], [texts]));
  });
});

test.each([
  ['Collection.from with a block', (fn) => Collection.from([1], fn)],
  ['delete with a block', (fn) => Collection.of(1).delete(2, fn)],
  ['combinations with a block', (fn) => combinations([1], 1, fn)],
  ['permutations with a block', (fn) => permutations([1], 1, fn)],
  ['product with a block', (fn) => product([1], fn)],
  ['withIndex with an offset that is a string', (fn) => toEnum([1]).withIndex('1', fn)],
])('%s is refused', (_label, call) => expectError(() => call(() => 1), 'INVALID_ARGUMENT'));
