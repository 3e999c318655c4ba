import { cached, Collection, observe, refresh, snapshot } from 'retinue';
import { effect, reactive, readonly, ref, shallowReactive } from 'vue';
import { expectError } from '../support/errors';

@cached(['total'])
class Cart extends Collection {
  get total() {
    return this.sum();
  }
}

const changes = [
  (c) => c.push(4, 5, 6),
  (c) => c.unshift(4, 5),
  (c) => c.insert(1, 4, 5),
  (c) => c.replace([7, 8]),
  (c) => c.clear(),
  (c) => c.mapInPlace((n) => n * 2),
  (c) => c.selectInPlace((n) => n < 2),
  (c) => c.rejectInPlace((n) => n > 1),
  (c) => c.sortInPlace(),
  (c) => c.pop(),
  (c) => c.shift(),
  (c) => c.deleteAt(1),
  (c) => c.delete(3),
  (c) => c.splice(0, 2, 7, 8, 9),
  (c) => (c[1] = 9),
  refresh,
];

describe.each([
  ['reactive', reactive],
  ['shallowReactive', shallowReactive],
  ['ref', (cart) => ref(cart).value],
])('%s', (_name, wrap) => {
  test.each(changes)('%s runs an effect and a hook once, on the finished list', (change) => {
    const [raw, model, seen, changed] = [Cart.of(3, 1, 2), Cart.of(3, 1, 2), [], jest.fn()];
    const cart = wrap(raw);
    observe(cart, { changed });
    effect(() => seen.push([[...cart], cart.total, raw.total, [...snapshot(cart)]]));
    change(cart);
    change(model);
    expect(seen.slice(1)).toEqual([[[...model], model.total, model.total, [...model]]]);
    expect(changed).toHaveBeenCalledTimes(1);
  });

  test.each(changes)('an effect that calls %s does not depend on the collection', (change) => {
    const cart = wrap(Cart.of(3, 1, 2));
    const run = jest.fn(() => void change(cart));
    effect(run);
    cart.unshift(0);
    expect(run).toHaveBeenCalledTimes(1);
  });

  test.each([(c) => c.length, (c) => c[0], (c) => c.total, (c) => c.includes(9), (c) => c.lazy().first(), snapshot])(
    '%s is tracked, and a call that changes nothing runs no effect',
    (read) => {
      const cart = wrap(Cart.of(1, 2));
      read(cart);
      const run = jest.fn(() => void read(cart));
      effect(run);
      cart.sortInPlace().push().unshift(9);
      expect(run).toHaveBeenCalledTimes(2);
    },
  );

  test('a change from an in-place block is refused, by the proxy or behind it', () => {
    const raw = Cart.of(1);
    for (const [outer, inner] of [
      [wrap(raw), raw],
      [raw, wrap(raw)],
      [wrap(raw), wrap(raw)],
    ])
      expectError(() => outer.selectInPlace(() => inner.push(2)), 'INVALID_ARGUMENT');
  });

  test('a pass visits the elements that were there when it began', () => {
    const [cart, seen] = [wrap(Cart.of(1, 2, 3)), []];
    cart.each((n) => seen.push(n, cart.shift()));
    expect(seen).toEqual([1, 1, 2, 2, 3, 3]);
  });
});

test('a hook sees objects that stay as staying, and a readonly view changes nothing', () => {
  const [a, b, changed] = [{ n: 2 }, { n: 1 }, jest.fn()];
  const cart = reactive(Collection.of(a, b));
  observe(cart, { changed });
  cart.sortInPlace((x, y) => x.n - y.n).selectInPlace('n');
  expectError(() => readonly(cart).pop(), 'FROZEN');
  expect(changed.mock.calls.map(([change]) => change)).toEqual([{ added: [], removed: [] }]);
});
