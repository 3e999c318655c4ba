import { Enumerator, StopIteration, toEnum } from 'retinue';
import { expectError } from '../support/errors';
import { kinds, watched } from '../support/kinds';

test.each(kinds)('a cursor over %s', (_, make) => {
  const cursor = make([undefined, 2]).toEnum();
  expect([cursor.hasNext(), cursor.peek(), cursor.next(), cursor.peek()]).toEqual([true, undefined, undefined, 2]);
  expect([[...cursor], cursor.count()]).toEqual([[undefined, 2], 2]);
  expect([cursor.next(), cursor.hasNext()]).toEqual([2, false]);
  expect(() => cursor.next()).toThrow(StopIteration);
  expectError(() => cursor.peek(), 'STOP_ITERATION');
  expect(cursor.rewind().hasNext()).toBe(true);
});

test('rewind closes the pass', () => {
  const source = watched();
  const cursor = toEnum(source);
  expect([cursor.next(), cursor.next(), cursor.rewind().next(), source.closed]).toEqual([0, 1, 0, 1]);
});

test('size is given where it is known', () => {
  const three = toEnum([1, 2, 3]);
  const enumerators = [
    three,
    three.eachSlice(2),
    three.eachCons(2),
    three.cycle(2),
    three.cycle(),
    three.chain(new Set([1])),
    three.chunk(String),
    toEnum(watched()),
  ];
  expect(enumerators.map((enumerator) => enumerator.size)).toEqual([3, 2, 2, 6, Infinity, 4, undefined, undefined]);
});

test('feed sets the pending yield, once', () => {
  const echo = new Enumerator(function* () {
    for (let got = 'start'; ;) got = yield got;
  });
  echo.feed('early');
  expectError(() => echo.feed('again'), 'INVALID_ARGUMENT');
  expect([echo.next(), echo.next(), echo.next()]).toEqual(['start', 'early', undefined]);
  echo.feed(0);
  expect(echo.next()).toBe(0);
});

test('toEnum enumerates a method, with its arguments', () => {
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
  expect([toEnum(object, 'eachPlus', 4).toArray(), toEnum(object, 'generate', 4).next()]).toEqual([[5, 1], 5]);
  expect([toEnum(new Map([['a', 1]]), 'keys').toArray(), toEnum([1], 'each').toArray()]).toEqual([['a'], [1]]);
  expect(toEnum(toEnum([1, 2, 3]), 'eachSlice', 2).toArray()).toEqual([[1, 2], [3]]);
  expectError(() => toEnum(object, 'eachPls'), 'NO_METHOD', /eachPlus/);
  expectError(() => toEnum({ items: () => [1] }, 'items').first(), 'INVALID_ARGUMENT', /toEnum\(list\)/);
  expectError(() => toEnum(object, 'base'), 'INVALID_ARGUMENT');
});

test('produce ends at StopIteration, and computes nothing extra', () => {
  const next = jest.fn((n) => {
    if (n > 3) throw new StopIteration();
    return n * 2;
  });
  expect([Enumerator.produce(1, next).first(2), next.mock.calls.length]).toEqual([[1, 2], 1]);
  expect(Enumerator.produce(1, next).toArray()).toEqual([1, 2, 4]);
});

test('a generator must be synchronous', () => {
  expectError(() => new Enumerator([1]), 'INVALID_ARGUMENT');
  expectError(() => new Enumerator(async function* () {}).first(), 'INVALID_ARGUMENT', /synchronous/);
});

test('a chain built in a loop does not overflow the stack', () => {
  let chain = toEnum([]);
  for (let n = 0; n < 5000; n++) chain = chain.chain([1]);
  expect(chain.sum()).toBe(5000);
});
