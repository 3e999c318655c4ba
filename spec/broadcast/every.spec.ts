import { inspect } from 'node:util';
import { Collection, dynamic, elementwise, every, range, withEvery } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { watched } from '../support/kinds';

// A name's code is generated at its second use, so each of these runs on both sides of that.
describe.each([1, 2])('every, round %i', () => {
  test('sends a word of the vocabulary', () => expect(every([1.4, 2.4]).floor()).toEqual([1, 2]));

  test('calls a method with its arguments', () => expect(every(['axb']).replace(/x/, 'y')).toEqual(['ayb']));

  test('reads a property or calls a method, whichever each element has', () => {
    const named = new Set([{ name: 'a' }, { name: () => 'b' }, { name: undefined }]);
    expect(every(named).name()).toEqual(['a', 'b', undefined]);
  });

  test('passes on an argument that is undefined', () => {
    expect(every([{ all: (...args) => args }]).all(undefined)).toEqual([[undefined]]);
  });

  test('tries the vocabulary before methodMissing', () => {
    expect(every([null, dynamic({ methodMissing: () => 'caught' })]).isNil()).toEqual([true, false]);
  });

  test('takes any message when there are no elements', () => expect(every([]).anything()).toEqual([]));

  test('sends toString and valueOf to the elements', () => {
    expect(every([1]).toString()).toEqual(['1']);
    expect(every([new Date(5)]).valueOf()).toEqual([5]);
  });

  test('stops at an element that does not respond', () => {
    const ping = jest.fn();
    expect(thrownBy(() => every([{ ping }, null, { ping }]).ping())).toMatchObject({
      code: 'NO_METHOD',
      index: 1,
      member: 'ping',
    });
    expect(ping).toHaveBeenCalledTimes(1);
  });

  test('refuses arguments to a property', () => {
    expectError(() => every([{ age: 1 }]).age(2), 'INVALID_ARGUMENT');
  });

  test.each([
    ['an array', (xs) => xs],
    ['a Set', (xs) => new Set(xs)],
    ['a Collection', (xs) => new Collection(xs)],
  ])('reaches elements that remove themselves from %s', (_label, make) => {
    const leave = (n) => ({ leave: () => (source.clear ? source.clear() : source.pop(), n) });
    const source = make([1, 2, 3].map(leave));
    expect(every(source).leave()).toEqual([1, 2, 3]);
  });

  test('reaches elements that remove themselves during a via', () => {
    const peeps = new Collection([1, 2].map((n) => ({ leave: () => (peeps.shift(), n) })));
    expect(peeps.via('map').leave().toArray()).toEqual([1, 2]);
  });
});

describe('reserved members:', () => {
  let source, all;
  beforeEach(() => {
    source = [{ a: 1 }, { a: 2, b: 3 }];
    all = every(source);
  });

  test('respondTo is true only if no element fails to respond', () => {
    expect(all.respondTo('a')).toBe(true);
    expect(all.respondTo('b')).toBe(false);
    expect(every([]).respondTo('b')).toBe(true);
  });

  test('proxySend sends a reserved name to the elements', () => {
    expect(all.proxySend('respondTo', 'b')).toEqual([false, true]);
    expect(every([new Date(0)]).proxySend('toJSON')).toEqual(['1970-01-01T00:00:00.000Z']);
  });

  test('proxyTarget is the source', () => expect(all.proxyTarget).toBe(source));

  test('proxyMethod is map', () => expect(all.proxyMethod).toBe('map'));

  test('proxySet assigns to each element, and returns the source', () => {
    expect(all.proxySet('a', 0)).toBe(source);
    expect(all.a()).toEqual([0, 0]);
  });

  test('call is not one of them', () => expect(every([{ call: () => 1 }]).call()).toEqual([1]));

  test.each(['a', 'neverSent', 'proxyTarget'])('assigning to %s is refused, pointing to proxySet', (name) => {
    // A name that was sent before is a real member of every broadcast.
    all.a();
    expectError(() => (all[name] = 1), 'INVALID_ARGUMENT', /proxySet/);
  });
});

test('a refused proxySet changes nothing', () => {
  const first = { a: 1 };
  expectError(() => every([first, Object.freeze({ a: 1 })]).proxySet('a', 2), 'FROZEN');
  expectError(() => every([first, 5]).proxySet('a', 2), 'INVALID_ARGUMENT');
  expectError(() => every([first]).proxySet('__proto__', {}), 'INVALID_ARGUMENT');
  expect(first).toStrictEqual({ a: 1 });
});

test('a broadcast prints as itself', () => {
  const numbers = every([1.4, 2.4]);
  expect(inspect(numbers)).toBe('every([ 1.4, 2.4 ])');
  expect(`${numbers}`).toBe('every([ 1.4, 2.4 ])');
  expect(inspect(Collection.of(1).every)).toBe('every(Collection(1) [ 1 ])');
});

test('a message may be passed around', () => {
  const { floor } = every([1.4, 2.4]);
  expect(floor()).toEqual([1, 2]);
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

test('optional skips a handler that is null', () => {
  expect(every([{ onClose: null }, { onClose: String }], { optional: true }).onClose(1)).toEqual([undefined, '1']);
});

test('optional skips an element that is null or does not respond', () => {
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
});

test('settle resolves to the answers when nothing fails', async () => {
  const fine = { close: async () => 3 };
  await expect(every([fine, null], { settle: true, optional: true }).close()).resolves.toEqual([3, undefined]);
});

test('without settle, the answers stay promises', () => {
  const fine = { close: async () => 3 };
  expect(every([fine]).close()[0]).toBeInstanceOf(Promise);
});

describe('withEvery', () => {
  const numbers = () => withEvery([1.4, 2.4]);

  test('returns the array that it was given', () => {
    const source = [1.4, 2.4];
    expect(withEvery(source)).toBe(source);
  });

  test('makes the array broadcast, and its answers too', () => {
    expect(numbers().every.floor().every.succ()).toStrictEqual([2, 3]);
  });

  test('keeps the native test', () => {
    const array = numbers();
    expect(array.every((n) => n > 1)).toBe(true);
    expect(array.every(async () => false)).toBe(true);
    expect(array.every.call([0], Boolean)).toBe(false);
  });

  test('gives the block of the test its this, the index and the array', () => {
    function isInPlace(n, i, all) {
      return this.ok && all[i] === n;
    }
    expect(numbers().every(isInPlace, { ok: true })).toBe(true);
  });

  test.each([
    ['map', (array) => array.map(String)],
    ['filter', (array) => array.filter(Boolean)],
    ['a broadcast by every(array)', (array) => every(array).floor()],
  ])('leaves the result of %s with the native every', (_label, derive) => {
    expect(derive(numbers()).every).toBe([].every);
  });

  test('refuses what is not an array', () => expectError(() => withEvery(new Set()), 'INVALID_ARGUMENT'));

  test('refuses a frozen array', () => expectError(() => withEvery(Object.freeze([])), 'FROZEN'));
});

test('elementwise sends nothing until it is read, and pulls only what is read', () => {
  const source = watched();
  const chain = elementwise(source).add(3).mul(2);
  expect(source.opened).toBe(0);
  const [a, b] = chain;
  expect(a).toBe(6);
  expect(b).toBe(8);
  expect(source.pulled).toBe(2);
  expect(source.closed).toBe(1);
});

test('elementwise can be read again', () => {
  const sizes = elementwise(['a', 'bc']).size().succ();
  expect(sizes.toArray()).toEqual([2, 3]);
  expect([...sizes]).toEqual([2, 3]);
  expect(sizes.respondTo('floor')).toBe(true);
});

test('elementwise refuses to gather an endless source', () => {
  expectError(() => elementwise(range(0, Infinity)).succ().toArray(), 'ENDLESS');
});

class Row extends Array {}

test.each([
  ['an instance of a subclass', Row.of(1, 2), 'succ', [2, 3]],
  [
    'an array with its own iterator',
    Object.assign([1, 2], { [Symbol.iterator]: () => [2, 1].values() }),
    'succ',
    [3, 2],
  ],
  ['a sparse array', Object.assign([1], { 2: 3 }), 'isNil', [false, true, false]],
])('%s is read as it iterates, and answers with a plain array', (_label, array, name, answers) => {
  for (let use = 0; use < 3; use++) expect(every(array)[name]()).toStrictEqual(answers);
});
