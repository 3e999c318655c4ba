import { inspect } from 'node:util';
import { Collection, dynamic, elementwise, every, Lazy, range, withEvery } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { kinds, plain, watched } from '../support/kinds';

// A name's code is generated at its second use, so each of these runs on both sides of that.
describe.each([1, 2])('every, round %i', () => {
  test('sends methods, properties and vocabulary', () => {
    expect(every([1.4, 2.4]).floor()).toEqual([1, 2]);
    expect(every(['axb']).replace(/x/, 'y')).toEqual(['ayb']);
    expect(every(new Set([{ name: 'a' }, { name: () => 'b' }, { name: undefined }])).name()).toEqual([
      'a',
      'b',
      undefined,
    ]);
    expect(every([{ all: (...args) => args }]).all(undefined)).toEqual([[undefined]]);
    expect(every([null, dynamic({ methodMissing: () => 'caught' })]).isNil()).toEqual([true, false]);
    expect(every([]).anything()).toEqual([]);
    expect([every([1]).toString(), every([new Date(5)]).valueOf()]).toEqual([['1'], [5]]);
  });

  test('stops at an element that does not respond', () => {
    const ping = jest.fn();
    expect(thrownBy(() => every([{ ping }, null, { ping }]).ping())).toMatchObject({
      code: 'NO_METHOD',
      index: 1,
      member: 'ping',
    });
    expect(ping).toHaveBeenCalledTimes(1);
    expectError(() => every([{ age: 1 }]).age(2), 'INVALID_ARGUMENT');
  });

  test('reaches elements that remove themselves', () => {
    for (const make of [(xs) => xs, (xs) => new Set(xs), (xs) => new Collection(xs)]) {
      const leave = (n) => ({ leave: () => (source.clear ? source.clear() : source.pop(), n) });
      const source = make([1, 2, 3].map(leave));
      expect(every(source).leave()).toEqual([1, 2, 3]);
    }
    const peeps = new Collection([1, 2].map((n) => ({ leave: () => (peeps.shift(), n) })));
    expect(peeps.via('map').leave().toArray()).toEqual([1, 2]);
  });
});

test('reserved members', () => {
  const source = [{ a: 1 }, { a: 2, b: 3 }];
  const all = every(source);
  expect([all.respondTo('a'), all.respondTo('b'), every([]).respondTo('b')]).toEqual([true, false, true]);
  expect(all.proxySend('respondTo', 'b')).toEqual([false, true]);
  expect(every([new Date(0)]).proxySend('toJSON')).toEqual(['1970-01-01T00:00:00.000Z']);
  expect([all.proxyTarget === source, all.proxyMethod, all.proxySet('a', 0) === source]).toEqual([true, 'map', true]);
  expect(all.a()).toEqual([0, 0]);
  expect(every([{ call: () => 1 }]).call()).toEqual([1]);
  for (const name of ['a', 'neverSent', 'proxyTarget'])
    expectError(() => (all[name] = 1), 'INVALID_ARGUMENT', /proxySet/);
});

test('a refused proxySet changes nothing', () => {
  const first = { a: 1 };
  expectError(() => every([first, Object.freeze({ a: 1 })]).proxySet('a', 2), 'FROZEN');
  expectError(() => every([first, 5]).proxySet('a', 2), 'INVALID_ARGUMENT');
  expectError(() => every([first]).proxySet('__proto__', {}), 'INVALID_ARGUMENT');
  expect(first).toStrictEqual({ a: 1 });
});

test('prints as itself, and a message may be passed around', () => {
  const numbers = every([1.4, 2.4]);
  const { floor } = numbers;
  expect([inspect(numbers), `${numbers}`, floor()]).toEqual(['every([ 1.4, 2.4 ])', 'every([ 1.4, 2.4 ])', [1, 2]]);
  expect(inspect(Collection.of(1).every)).toBe('every(Collection(1) [ 1 ])');
});

test('a message that was sent before does not make a broadcast look like a source', () => {
  every([[1]]).each(() => {});
  expectError(() => every(every([[1]])), 'INVALID_ARGUMENT');
});

test('keeps answering after more names than it caches', () => {
  const echo = [dynamic({ methodMissing: (name) => name })];
  const names = Array.from({ length: 2500 }, (_, n) => `name${n % 1200}`);
  expect(names.flatMap((name) => every(echo)[name]())).toEqual(names);
});

test('optional', () => {
  expect(every([{ onClose: null }, { onClose: String }], { optional: true }).onClose(1)).toEqual([undefined, '1']);
  expect(every([{ nick: () => 'a' }, null, {}], { optional: true }).nick()).toEqual(['a', undefined, undefined]);
});

test('settle reaches all at once, and reports the failures in order', async () => {
  const log = [];
  const slow = {
    close: async () => {
      log.push('slow');
      await null;
      await null;
      throw 'late';
    },
  };
  const fine = { close: async () => log.push('fine') };
  const closing = every([slow, {}, fine], { settle: true }).close();
  expect(log).toEqual(['slow', 'fine']);
  const error = await closing.catch((reason) => reason);
  expect(error).toBeInstanceOf(AggregateError);
  expect(error).toMatchObject({ code: 'BROADCAST_FAILED', indexes: [0, 1], errors: ['late', { code: 'NO_METHOD' }] });
  await expect(every([fine, null], { settle: true, optional: true }).close()).resolves.toEqual([3, undefined]);
  expect(every([fine]).close()[0]).toBeInstanceOf(Promise);
});

test('withEvery', () => {
  const source = [1.4, 2.4];
  const array = withEvery(source);
  expect(array).toBe(source);
  expect(array.every.floor().every.succ()).toStrictEqual([2, 3]);
  expect([array.every((n) => n > 1), array.every(async () => false), array.every.call([0], Boolean)]).toEqual([
    true,
    true,
    false,
  ]);
  expect(
    array.every(
      function (n, i, all) {
        return this.ok && all[i] === n;
      },
      { ok: true },
    ),
  ).toBe(true);
  for (const result of [array.map(String), array.filter(Boolean), every(array).floor()])
    expect(result.every).toBe([].every);
  expectError(() => withEvery(new Set()), 'INVALID_ARGUMENT');
  expectError(() => withEvery(Object.freeze([])), 'FROZEN');
});

describe.each(kinds)('on %s', (_, make) => {
  test('every is map of a message, and the all-match test', () => {
    const xs = make([1.4, 2.4]);
    expect(xs.every.floor().constructor).toBe(xs.map(String).constructor);
    expect(plain(xs.every.floor())).toEqual([1, 2]);
    expect(plain(make([{ name: 'a', length: 2 }]).every.name())).toEqual(['a']);
    const big = (n) => n > 2;
    expect([xs.every(big), xs.every.call(xs, Boolean), xs.every.apply(xs, [big]), xs.every.bind(xs)(Boolean)]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expectError(() => xs.every(), 'INVALID_ARGUMENT');
    expectError(() => (xs.every.x = 1), 'INVALID_ARGUMENT');
  });

  test('via', () => {
    const xs = make([3, 1, 2]);
    expect([plain(xs.via('select').gt(1)), plain(xs.via('sortBy', 'desc').abs()), xs.via('all').isOdd()]).toEqual([
      [3, 2],
      [3, 2, 1],
      false,
    ]);
    expect(xs.via('select').proxyMethod).toBe('select');
    expect(thrownBy(() => make([1, 'a']).via('each').floor()).index).toBe(1);
    expectError(() => xs.via('selct'), 'NO_METHOD', /'select'/);
    for (const method of ['includes', 'reduce', 'sort', 'toArray'])
      expectError(() => xs.via(method), 'INVALID_ARGUMENT');
    expectError(
      () =>
        plain(
          make([{ ok: async () => false }])
            .via('select')
            .ok(),
        ),
      'INVALID_ARGUMENT',
      /synchronous/,
    );
  });
});

test("via calls a class's own method", () => {
  class Ranked extends Collection {
    top(block, count) {
      return this.maxBy(block, count);
    }
  }
  expect(Ranked.of(1, -3, 2).via('top', 2).abs().toArray()).toEqual([-3, 2]);
  expect(range(0, Infinity).lazy().every.succ()).toBeInstanceOf(Lazy);
});

test('elementwise sends nothing until it is read, and can be read again', () => {
  const source = watched();
  const chain = elementwise(source).add(3).mul(2);
  expect(source.opened).toBe(0);
  const [a, b] = chain;
  expect([a, b, source.pulled, source.closed]).toEqual([6, 8, 2, 1]);
  const sizes = elementwise(['a', 'bc']).size().succ();
  expect([sizes.toArray(), [...sizes], sizes.respondTo('floor')]).toEqual([[2, 3], [2, 3], true]);
  expectError(() => elementwise(range(0, Infinity)).succ().toArray(), 'ENDLESS');
});

test('an unusual array is read as it iterates, and answers with a plain one', () => {
  class Row extends Array {}
  const backwards = Object.assign([1, 2], { [Symbol.iterator]: () => [2, 1].values() });
  const sparse = Object.assign([1], { 2: 3 });
  for (let use = 0; use < 3; use++) {
    expect(every(Row.of(1, 2)).succ()).toStrictEqual([2, 3]);
    expect(every(backwards).succ()).toStrictEqual([3, 2]);
    expect(every(sparse).isNil()).toStrictEqual([false, true, false]);
  }
});
