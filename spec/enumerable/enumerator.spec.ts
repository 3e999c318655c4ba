import { Enumerator, StopIteration, toEnum } from 'retinue';
import { expectError } from '../support/errors';
import { kinds, watched } from '../support/kinds';

describe.each(kinds)('a cursor over %s', (_, make) => {
  const newCursor = () => make([undefined, 2]).toEnum();

  test('peeks without moving, and moves by next', () => {
    const cursor = newCursor();
    expect(cursor.hasNext()).toBe(true);
    expect(cursor.peek()).toBeUndefined();
    expect(cursor.next()).toBeUndefined();
    expect(cursor.peek()).toBe(2);
  });

  test('keeps its place while the whole is read', () => {
    const cursor = newCursor();
    cursor.next();
    cursor.peek();
    expect([...cursor]).toEqual([undefined, 2]);
    expect(cursor.count()).toBe(2);
    expect(cursor.next()).toBe(2);
    expect(cursor.hasNext()).toBe(false);
  });

  test('throws StopIteration at its end, until it is rewound', () => {
    const cursor = newCursor();
    cursor.next();
    cursor.next();
    expect(cursor.hasNext()).toBe(false);
    expect(() => cursor.next()).toThrow(StopIteration);
    expectError(() => cursor.peek(), 'STOP_ITERATION');
    expect(cursor.rewind().hasNext()).toBe(true);
  });
});

test('rewind closes the pass', () => {
  const source = watched();
  const cursor = toEnum(source);
  expect(cursor.next()).toBe(0);
  expect(cursor.next()).toBe(1);
  expect(cursor.rewind().next()).toBe(0);
  expect(source.closed).toBe(1);
});

test.each([
  ['an array of three', 3, (three) => three],
  ['its slices of two', 2, (three) => three.eachSlice(2)],
  ['its windows of two', 2, (three) => three.eachCons(2)],
  ['two cycles of it', 6, (three) => three.cycle(2)],
  ['its endless cycle', Infinity, (three) => three.cycle()],
  ['its chain with a Set of one', 4, (three) => three.chain(new Set([1]))],
  ['its chunks', undefined, (three) => three.chunk(String)],
  ['a bare iterable', undefined, () => toEnum(watched())],
])('the size of %s is %p', (_label, size, derive) => expect(derive(toEnum([1, 2, 3])).size).toBe(size));

test('feed sets the pending yield, once', () => {
  const echo = new Enumerator(function* () {
    for (let got = 'start'; ;) got = yield got;
  });
  echo.feed('early');
  expectError(() => echo.feed('again'), 'INVALID_ARGUMENT');
  expect(echo.next()).toBe('start');
  expect(echo.next()).toBe('early');
  expect(echo.next()).toBeUndefined();
  echo.feed(0);
  expect(echo.next()).toBe(0);
});

describe('toEnum of a method', () => {
  const object = {
    base: 1,
    eachPlus(n, block) {
      block(this.base + n);
      block(this.base);
    },
    *generate(n, m = 0) {
      yield this.base + n + m;
    },
  };

  test('passes the arguments and then a block', () => expect(toEnum(object, 'eachPlus', 4).toArray()).toEqual([5, 1]));

  test('passes only the arguments to a generator', () => expect(toEnum(object, 'generate', 4).next()).toBe(5));

  test('reads the iterator that a built-in returns', () => {
    expect(toEnum(new Map([['a', 1]]), 'keys').toArray()).toEqual(['a']);
  });

  test("takes an array's each from the vocabulary", () => expect(toEnum([1], 'each').toArray()).toEqual([1]));

  test("enumerates one of the library's own", () => {
    expect(toEnum(toEnum([1, 2, 3]), 'eachSlice', 2).toArray()).toEqual([[1, 2], [3]]);
  });

  test('names the method nearest to a misspelt one', () => {
    expectError(() => toEnum(object, 'eachPls'), 'NO_METHOD', /eachPlus/);
  });

  test('refuses one that returns a list, and says what to write', () => {
    expectError(() => toEnum({ items: () => [1] }, 'items').first(), 'INVALID_ARGUMENT', /toEnum\(list\)/);
  });

  test('refuses a property', () => expectError(() => toEnum(object, 'base'), 'INVALID_ARGUMENT'));
});

describe('produce', () => {
  function double(n) {
    if (n > 3) throw new StopIteration();
    return n * 2;
  }

  test('computes nothing extra', () => {
    const next = jest.fn(double);
    expect(Enumerator.produce(1, next).first(2)).toEqual([1, 2]);
    expect(next).toHaveBeenCalledTimes(1);
  });

  test('ends at StopIteration', () => expect(Enumerator.produce(1, double).toArray()).toEqual([1, 2, 4]));
});

test('the constructor refuses an array in place of a generator', () => {
  expectError(() => new Enumerator([1]), 'INVALID_ARGUMENT');
});

test('a generator must be synchronous', () => {
  expectError(() => new Enumerator(async function* () {}).first(), 'INVALID_ARGUMENT', /synchronous/);
});

test('a chain built in a loop does not overflow the stack', () => {
  let chain = toEnum([]);
  for (let n = 0; n < 5000; n++) chain = chain.chain([1]);
  expect(chain.sum()).toBe(5000);
});
