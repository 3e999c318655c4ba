import { runInNewContext } from 'node:vm';
import { Collection, dynamic, every, functor, toEnum } from 'retinue';
import { expectError } from '../../support/errors';

test('a source is any iterable, or an object with each', () => {
  expect(Collection.from(new Map([['a', 1]])).toArray()).toEqual([['a', 1]]);
  expect(Collection.from('a😀').toArray()).toEqual(['a', '😀']);
  expect(Collection.from({ each: (block) => block(7) }).toArray()).toEqual([7]);
  expect(Collection.from(runInNewContext('[1, , 2]')).toArray()).toStrictEqual([1, undefined, 2]);
});

test('a foreign iterable is read through its iterator, whatever its each gives', () => {
  const query = { each: (block) => block(0, 'div'), [Symbol.iterator]: () => ['div'].values() };
  expect(toEnum(query).toArray()).toEqual(['div']);
});

test.each([
  [null, 'null'],
  [5, '5'],
  [{ length: 1 }, 'a plain object'],
  [Promise.resolve([]), 'a Promise'],
  [(async function* () {})(), 'AsyncGenerator'],
  [functor(() => 1), 'a plain object'],
  [dynamic({ methodMissing: () => 1 }), 'a plain object'],
])('non-source %# is refused, saying what came', (value, came) => {
  for (const read of [every, toEnum, (source) => new Collection(source)]) {
    expectError(() => read(value), 'INVALID_ARGUMENT', new RegExp(`got .*${came}`));
  }
});

test('an each that returns a promise is refused', () => {
  const source = { each: async (block) => [1, 2].forEach(block) };
  expectError(() => toEnum(source).toArray(), 'INVALID_ARGUMENT', /synchronous each/);
  expectError(() => toEnum(source).first(), 'INVALID_ARGUMENT', /synchronous each/);
});

describe('a one-shot iterator', () => {
  const counter = (rewinds) => ({
    n: 0,
    next() {
      return { done: this.n >= 2, value: this.n++ };
    },
    [Symbol.iterator]() {
      if (rewinds) this.n = 0;
      return this;
    },
  });

  test.each([[[0, 1].values()], [new Set([0, 1]).keys()], [counter(false)]])('works once, %#', (iterator) => {
    expect(toEnum(iterator).toArray()).toEqual([0, 1]);
    expectError(() => every(iterator).succ(), 'SPENT_ITERATOR');
  });

  test('is spent by a partial pass, also behind an iterable', () => {
    const iterator = [0, 1].values();
    const wrapped = toEnum({ [Symbol.iterator]: () => iterator });
    expect(wrapped.first()).toBe(0);
    expectError(() => wrapped.toArray(), 'SPENT_ITERATOR');
  });

  test('goes on after a partial pass when it is hand-written, as in for…of', () => {
    const numbers = toEnum({
      next: counter(false).next,
      n: 0,
      [Symbol.iterator]() {
        return this;
      },
    });
    expect(numbers.isEmpty()).toBe(false);
    expect(numbers.toArray()).toEqual([1]);
    expectError(() => numbers.toArray(), 'SPENT_ITERATOR');
  });

  test('is not an iterator that rewinds itself', () => {
    const numbers = toEnum(counter(true));
    expect([numbers.sum(), numbers.sum()]).toEqual([1, 1]);
  });
});
