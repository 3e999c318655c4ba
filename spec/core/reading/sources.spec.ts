import { runInNewContext } from 'node:vm';
import { Collection, dynamic, every, functor, toEnum } from 'retinue';
import { expectError } from '../../support/errors';

test.each([
  ['a Map', new Map([['a', 1]]), [['a', 1]]],
  ['a string', 'a😀', ['a', '😀']],
  ['an object with each', { each: (block) => block(7) }, [7]],
])('%s is a source', (_label, source, elements) => expect(Collection.from(source).toArray()).toEqual(elements));

test("another realm's sparse array is a source, whose holes are undefined", () => {
  expect(Collection.from(runInNewContext('[1, , 2]')).toArray()).toStrictEqual([1, undefined, 2]);
});

test('a foreign iterable is read through its iterator, whatever its each gives', () => {
  const query = { each: (block) => block(0, 'div'), [Symbol.iterator]: () => ['div'].values() };
  expect(toEnum(query).toArray()).toEqual(['div']);
});

test.each([
  ['null', null, 'null'],
  ['a number', 5, '5'],
  ['an array-like object', { length: 1 }, 'a plain object'],
  ['a promise', Promise.resolve([]), 'a Promise'],
  ['an async generator', (async function* () {})(), 'AsyncGenerator'],
  ['a functor', functor(() => 1), 'a plain object'],
  ['an object with methodMissing', dynamic({ methodMissing: () => 1 }), 'a plain object'],
])('%s is refused as a source, saying what came', (_label, value, came) => {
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

  test.each([
    ["an array's", [0, 1].values()],
    ["a Set's", new Set([0, 1]).keys()],
    ['hand-written', counter(false)],
  ])('works once, when it is %s', (_label, iterator) => {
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
    expect(numbers.sum()).toBe(1);
    expect(numbers.sum()).toBe(1);
  });
});

describe('a hand-written async iterator that returns itself', () => {
  const counter = (rewinds) => ({
    n: 0,
    async next() {
      return { done: this.n >= 2, value: this.n++ };
    },
    [Symbol.asyncIterator]() {
      if (rewinds) this.n = 0;
      return this;
    },
  });

  test('is refused a second pass', async () => {
    const numbers = counter(false);
    expect(await every(numbers, { concurrency: 1 }).succ()).toEqual([1, 2]);
    await expect(every(numbers, { concurrency: 1 }).succ()).rejects.toMatchObject({ code: 'SPENT_ITERATOR' });
  });

  test('can be read again if it rewinds itself', async () => {
    const numbers = counter(true);
    await every(numbers, { settle: true }).succ();
    expect(await every(numbers, { settle: true }).succ()).toEqual([1, 2]);
  });
});
