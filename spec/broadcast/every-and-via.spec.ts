import { Chainable, Collection, forwarding, Lazy, range } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { kinds, plain } from '../support/kinds';

describe.each(kinds)('on %s', (_, make) => {
  describe('every', () => {
    test('is map of a message', () => {
      const xs = make([1.4, 2.4]);
      expect(xs.every.floor().constructor).toBe(xs.map(String).constructor);
      expect(plain(xs.every.floor())).toEqual([1, 2]);
    });

    test('sends a name that functions have too', () => {
      expect(plain(make([{ name: 'a', length: 2 }]).every.name())).toEqual(['a']);
    });

    test('is the all-match test when it is called, also by call, apply and bind', () => {
      const xs = make([1.4, 2.4]);
      const big = (n) => n > 2;
      expect(xs.every(big)).toBe(false);
      expect(xs.every.call(xs, Boolean)).toBe(true);
      expect(xs.every.apply(xs, [big])).toBe(false);
      expect(xs.every.bind(xs)(Boolean)).toBe(true);
    });

    test('refuses a call without a block', () => expectError(() => make([1.4, 2.4]).every(), 'INVALID_ARGUMENT'));

    test('refuses an assignment', () => expectError(() => (make([1.4, 2.4]).every.x = 1), 'INVALID_ARGUMENT'));
  });

  describe('via', () => {
    const numbers = () => make([3, 1, 2]);

    test('makes the message the block of a method', () => {
      expect(plain(numbers().via('select').gt(1))).toEqual([3, 2]);
      expect(numbers().via('all').isOdd()).toBe(false);
    });

    test('passes its later arguments to the method', () => {
      expect(plain(numbers().via('sortBy', 'desc').abs())).toEqual([3, 2, 1]);
    });

    test('names the method in proxyMethod', () => expect(numbers().via('select').proxyMethod).toBe('select'));

    test('gives the index of an element that does not respond', () => {
      expect(thrownBy(() => make([1, 'a']).via('each').floor()).index).toBe(1);
    });

    test('names the method nearest to a misspelt one', () => {
      expectError(() => numbers().via('selct'), 'NO_METHOD', /'select'/);
    });

    test.each(['includes', 'reduce', 'sort', 'toArray'])(
      'refuses %s, which takes no block of one element',
      (method) => {
        expectError(() => numbers().via(method), 'INVALID_ARGUMENT');
      },
    );

    test('refuses a promise as the answer to a test', () => {
      const xs = make([{ ok: async () => false }]);
      expectError(() => plain(xs.via('select').ok()), 'INVALID_ARGUMENT', /synchronous/);
    });
  });
});

test("via calls a class's own method", () => {
  class Ranked extends Collection {
    top(block, count) {
      return this.maxBy(block, count);
    }
  }
  expect(Ranked.of(1, -3, 2).via('top', 2).abs().toArray()).toEqual([-3, 2]);
});

test('a broadcast to an endless Lazy stays lazy', () => {
  expect(range(0, Infinity).lazy().every.succ()).toBeInstanceOf(Lazy);
});

test("via('each') sends to each element of a list that each is forwarded to, and returns the owner", () => {
  const List: any = forwarding(['each'], { extends: Chainable });
  const ring = jest.fn();
  const bells = new List([{ ring }, { ring }]);
  expect(bells.via('each').ring('loud')).toBe(bells);
  expect(ring.mock.calls).toEqual([['loud'], ['loud']]);
});
