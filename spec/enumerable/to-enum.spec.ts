import { Collection, Enumerator, range, toEnum } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { arrayKinds } from '../support/forwarded';
import { plain, Things } from '../support/kinds';

const isLater = (_, index) => index > 0;

test.each([
  ['selectInPlace', [6, 7]],
  ['rejectInPlace', [5]],
  ['mapInPlace', [false, true, true]],
])("the block's answers reach %s", (name, after) => {
  const things = Things.of(5, 6, 7);
  expect(toEnum(things, name).withIndex(isLater)).toBe(things);
  expect([...things]).toEqual(after);
});

describe.each(arrayKinds)('%s', (_kind, make) => {
  test.each(
    'map flatMap filterMap select reject find findIndex count partition groupBy sortBy minBy takeWhile dropWhile all any uniq'.split(
      ' ',
    ),
  )('toEnum of %s finishes the call', (name) => {
    for (const list of [[5, 6, 7], []]) {
      const expected = plain(make(list)[name](isLater));
      expect(plain(toEnum(make(list), name).withIndex(isLater))).toEqual(expected);
    }
  });

  test.each(['map', 'select', 'reject'])('a block-less %s is finished by eachWithIndex', (name) => {
    expect(plain(make([5, 6])[name]().eachWithIndex(isLater))).toEqual(plain(make([5, 6])[name](isLater)));
  });

  test.each(['each', 'forEach', 'map', 'select', 'eachWithIndex'])('toEnum of %s gives the elements', (name) => {
    const elements = toEnum(make([5, 6]), name);
    expect(elements.toArray()).toEqual([5, 6]);
    expect(elements.first()).toBe(5);
    expect(elements.next()).toBe(5);
    expect([...elements]).toEqual([5, 6]);
  });
});

test("a user's method gets its arguments and the answers, and gives its result", () => {
  const object = { both: (a, b, block) => [block(a), block(b)] };
  const both = toEnum(object, 'both', 5, 6);
  expect(both.each((n) => -n)).toEqual([-5, -6]);
  expect(both.withIndex(1, (n, index) => n * index)).toEqual([5, 12]);
});

test.each([
  ['an array', () => [1, 2]],
  ['a Set', () => new Set([1, 2])],
  ['a Collection', () => Collection.of(1, 2)],
  ['a Lazy', () => range(1, 3).lazy()],
  ['an iterator', () => [1, 2].values()],
])('a method that returns %s never looks empty', (_label, items) => {
  let outcome;
  try {
    outcome = toEnum({ items }, 'items').toArray();
  } catch (error) {
    outcome = error.code;
  }
  expect([[1, 2], 'INVALID_ARGUMENT']).toContainEqual(outcome);
});

test.each([
  ['an async method', async () => [1]],
  ['an async generator method', async function* () {}],
])('%s is refused', (_label, items) => {
  expectError(() => toEnum({ items }, 'items').toArray(), 'INVALID_ARGUMENT');
});

test('after its source has thrown, a cursor throws again until it is rewound', () => {
  const numbers = new Enumerator(function* () {
    yield 1;
    throw 'broken';
  });
  numbers.next();
  for (const name of ['next', 'hasNext', 'peek', 'hasNext']) expect(thrownBy(() => numbers[name]())).toBe('broken');
  expect(numbers.rewind().next()).toBe(1);
});
