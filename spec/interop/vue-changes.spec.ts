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
  ['push', (c) => c.push(4, 5, 6)],
  ['unshift', (c) => c.unshift(4, 5)],
  ['insert', (c) => c.insert(1, 4, 5)],
  ['replace', (c) => c.replace([7, 8])],
  ['clear', (c) => c.clear()],
  ['mapInPlace', (c) => c.mapInPlace((n) => n * 2)],
  ['selectInPlace', (c) => c.selectInPlace((n) => n < 2)],
  ['rejectInPlace', (c) => c.rejectInPlace((n) => n > 1)],
  ['sortInPlace', (c) => c.sortInPlace()],
  ['pop', (c) => c.pop()],
  ['shift', (c) => c.shift()],
  ['deleteAt', (c) => c.deleteAt(1)],
  ['delete', (c) => c.delete(3)],
  ['splice', (c) => c.splice(0, 2, 7, 8, 9)],
  ['a write to an index', (c) => (c[1] = 9)],
  ['refresh', refresh],
];

describe.each([
  ['reactive', reactive],
  ['shallowReactive', shallowReactive],
  ['ref', (cart) => ref(cart).value],
])('%s', (_name, wrap) => {
  test.each(changes)('%s runs an effect and a hook once, on the finished list', (_name, change) => {
    const [raw, model, seen, changed] = [Cart.of(3, 1, 2), Cart.of(3, 1, 2), [], jest.fn()];
    const cart = wrap(raw);
    observe(cart, { changed });
    effect(() =>
      seen.push({ elements: [...cart], total: cart.total, rawTotal: raw.total, snapshot: [...snapshot(cart)] }),
    );
    change(cart);
    change(model);
    expect(seen.slice(1)).toEqual([
      { elements: [...model], total: model.total, rawTotal: model.total, snapshot: [...model] },
    ]);
    expect(changed).toHaveBeenCalledTimes(1);
  });

  test.each(changes)('an effect that makes a change with %s does not depend on the collection', (_name, change) => {
    const cart = wrap(Cart.of(3, 1, 2));
    const run = jest.fn(() => void change(cart));
    effect(run);
    cart.unshift(0);
    expect(run).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['length', (c) => c.length],
    ['an index', (c) => c[0]],
    ['a cached getter', (c) => c.total],
    ['includes', (c) => c.includes(9)],
    ['a read through a Lazy', (c) => c.lazy().first()],
    ['snapshot', snapshot],
  ])('%s is tracked, and a call that changes nothing runs no effect', (_name, read) => {
    const cart = wrap(Cart.of(1, 2));
    read(cart);
    const run = jest.fn(() => void read(cart));
    effect(run);
    cart.sortInPlace().push().unshift(9);
    expect(run).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['the proxy', 'the raw collection', wrap, (raw) => raw],
    ['the raw collection', 'the proxy', (raw) => raw, wrap],
    ['the proxy', 'the proxy', wrap, wrap],
  ])('an in-place block of %s is refused a change to %s', (_outer, _inner, outerOf, innerOf) => {
    const raw = Cart.of(1);
    const [outer, inner] = [outerOf(raw), innerOf(raw)];
    expectError(() => outer.selectInPlace(() => inner.push(2)), 'INVALID_ARGUMENT');
  });

  test('a pass visits the elements that were there when it began', () => {
    const [cart, seen] = [wrap(Cart.of(1, 2, 3)), []];
    cart.each((n) => seen.push(n, cart.shift()));
    expect(seen).toEqual([1, 1, 2, 2, 3, 3]);
  });
});

test('a hook sees objects that stay as staying', () => {
  const [a, b, changed] = [{ n: 2 }, { n: 1 }, jest.fn()];
  const cart = reactive(Collection.of(a, b));
  observe(cart, { changed });
  cart.sortInPlace((x, y) => x.n - y.n).selectInPlace('n');
  expect(changed.mock.calls.map(([change]) => change)).toEqual([{ added: [], removed: [] }]);
});

test('a readonly view refuses a change, and runs no hook', () => {
  const [cart, changed] = [reactive(Collection.of({ n: 1 })), jest.fn()];
  observe(cart, { changed });
  expectError(() => readonly(cart).pop(), 'FROZEN');
  expect(changed).not.toHaveBeenCalled();
});
