import { inspect } from 'node:util';
import { Enumerator, orNone, product } from 'retinue';
import { thrownBy } from '../support/errors';

const error = new Error('no more');
function fail(): never {
  throw error;
}

test("an error from produce's function passes through", () => {
  expect(thrownBy(() => Enumerator.produce(1, fail).first(2))).toBe(error);
});

test("a factor's error passes through a product's iterator, and ends it", () => {
  const failing = {
    *[Symbol.iterator]() {
      yield 1;
      fail();
    },
  };
  const iterator = product(failing, ['a'])[Symbol.iterator]();
  expect(thrownBy(() => [iterator.next(), iterator.next()])).toBe(error);
  expect(iterator.next().done).toBe(true);
});

test("a product's iterator names itself", () => {
  expect(String(product([1], [2])[Symbol.iterator]())).toBe('[object Product Iterator]');
});

test('orNone prints its factor', () => expect(inspect(orNone([1, 2]))).toBe('orNone([ 1, 2 ])'));
