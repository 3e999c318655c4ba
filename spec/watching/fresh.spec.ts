// Hooks that must run, and remembered values that must not be stale, in the less usual situations.
import { produce } from 'immer';
import { cached, Chainable, Collection, delegateMissingTo, observe, refresh, snapshot } from 'retinue';
import { reactive } from 'vue';
import { secondCopy } from '../support/copies';

class Cart extends Collection {
  @cached get total() {
    return this.sum('price');
  }
}

describe('a collection that is given another class', () => {
  test.each(['changing', 'changed', 'read'])('keeps its own %s hook', (name) => {
    const [list, hook] = [class extends Collection {}.of(1), jest.fn()];
    observe(list, { [name]: hook });
    Object.setPrototypeOf(list, class extends Collection {}.prototype);
    list.push(2).at(0);
    expect(hook).toHaveBeenCalledTimes(1);
  });

  test('gets the hooks of that class', () => {
    class Audited extends Cart {}
    const [cart, changed] = [Cart.of({ price: 1 }), jest.fn()];
    observe(Audited, { changed });
    observe(cart, { changed() {} });
    Object.setPrototypeOf(cart.push({ price: 1 }), Audited.prototype).pop();
    expect(changed).toHaveBeenCalledTimes(1);
  });

  test('still forgets its cached values', () => {
    const cart = Cart.of({ price: 1 });
    expect(cart.total).toBe(1);
    Object.setPrototypeOf(cart, class extends Cart {}.prototype);
    expect(cart.push({ price: 2 }).total).toBe(3);
  });
});

test('a frozen class can be observed', () => {
  class Sealed extends Collection {}
  const changed = jest.fn();
  Object.freeze(Sealed.prototype);
  observe(Object.freeze(Sealed), { changed });
  Sealed.of().push(1);
  expect(changed).toHaveBeenCalledTimes(1);
});

describe.each([
  ['mapInPlace', (list) => list.mapInPlace((n) => -n)],
  ['an assignment', (list) => (list[0] = -0)],
  ['replace', (list) => list.replace([-0])],
])('0 that becomes -0 by %s', (_name, change) => {
  test('is a change', () => {
    const [list, changed] = [Collection.of(0), jest.fn()];
    observe(list, { changed });
    change(list);
    expect(changed).toHaveBeenCalledWith({ added: [-0], removed: [0] }, list);
  });

  test('shows in the next snapshot', () => {
    const list = Collection.of(0);
    snapshot(list);
    change(list);
    expect(snapshot(list).first()).toBe(-0);
  });
});

test.each([
  ['its snapshot', snapshot],
  ['a list derived from its snapshot', (cart) => snapshot(cart).first(1)],
])('after an element of a reactive cart is edited, the cached total of %s is fresh', (_name, derive) => {
  const raw = Cart.of({ price: 1 });
  expect(snapshot(raw).total).toBe(1);
  const cart = reactive(raw);
  const derived = derive(cart);
  expect(derived.total).toBe(1);
  cart.at(0).price = 9;
  expect(derived.total).toBe(9);
});

test.each([
  ['a broadcast', (draft) => draft.every.box()],
  ['via', (draft) => draft.via('map').box()],
  ['flatMap', (draft) => draft.flatMap((item) => [item.box()])],
])('a snapshot of what %s made from drafts outlives the recipe', (_name, derive) => {
  function box() {
    return { item: this };
  }
  let kept;
  produce(Collection.of({ id: 1, box }), (draft) => void (kept = snapshot(derive(draft))));
  expect(kept.first().item.id).toBe(1);
});

test('a list that was derived in a recipe remembers again once the recipe is over', () => {
  class Names extends Collection {
    @cached get all() {
      return this.toArray();
    }
  }
  const { names } = produce({ names: Names.of({}) }, (draft) => void (draft.names = draft.names.first(1)));
  expect(names.all).toBe(names.all);
});

describe('a long list that was found to hold no proxies', () => {
  test.each([
    ['push', (cart, item) => cart.push(item)],
    ['pop and push', (cart, item) => (cart.pop(), cart.push(item))],
    ['unshift', (cart, item) => cart.unshift(item)],
    ['an assignment in the middle', (cart, item) => (cart[100] = item)],
    ['shift and push', (cart, item) => (cart.shift(), cart.push(item))],
  ])('notices one that comes by %s', (_name, add) => {
    const cart = new Cart(Array.from({ length: 300 }, () => ({ price: 0 })));
    const raw = { price: 1 };
    expect(cart.total).toBe(0);
    add(cart, reactive(raw));
    expect(cart.includes(raw)).toBe(true);
    expect(cart.total).toBe(1);
    reactive(raw).price = 5;
    expect(cart.total).toBe(5);
  });
});

describe('a thenable that many owners remember', () => {
  function ownersOf(thenable, compute = jest.fn(() => thenable)) {
    class Client {
      @cached({ until: [] }) get ready() {
        return compute();
      }
    }
    const owners = Array.from({ length: 20_000 }, () => new Client());
    for (const owner of owners) void owner.ready;
    compute.mockClear();
    return { owners, compute };
  }

  test('gives its value', async () => {
    const { owners } = ownersOf({ then: (onValue) => onValue(7) });
    expect(await owners[0].ready).toBe(7);
  });

  test('is forgotten by all of them when it is rejected, and can be remembered again', async () => {
    const { owners, compute } = ownersOf({ then: (_, onError) => onError('down') });
    await expect(Promise.resolve(owners[0].ready)).rejects.toBe('down');
    for (const owner of [owners[1], owners[1], owners[2]]) void owner.ready;
    expect(compute).toHaveBeenCalledTimes(2);
  });
});

test.each([
  ['a change', (cart) => cart.push({ price: 1 })],
  ['refresh', (cart) => (cart.first().price++, refresh(cart))],
])("another copy's cached total is fresh after %s, and runs the read hooks", async (_name, change) => {
  const other = await secondCopy();
  class Bag extends Collection {
    get total() {
      return this.sum('price');
    }
  }
  const [bag, read] = [other.cached(['total'])(Bag).of({ price: 1 }), jest.fn()];
  expect(bag.total).toBe(1);
  change(bag);
  expect(bag.total).toBe(2);
  observe(bag, { read });
  void bag.total;
  expect(read).toHaveBeenCalled();
});

test("a cached member that a parent's constructor reads is fresh on the first instance too", () => {
  class Account {
    amounts = [1];
    opening = this.total;
  }
  class Wallet extends Account {
    add(amount) {
      this.amounts.push(amount);
    }
    @cached({ until: ['add'] }) get total() {
      return this.amounts.reduce((sum, amount) => sum + amount);
    }
  }
  const wallet = new Wallet();
  wallet.add(2);
  expect(wallet.total).toBe(3);
});

test('a cached value follows reactive elements that are kept in a Set', () => {
  class Basket extends Chainable {
    constructor(readonly lines) {
      super();
    }
    each(block) {
      for (const line of this.lines) block(line);
    }
    @cached({ until: ['clear'] }) get dearest() {
      return this.map('price').at(0);
    }
    clear() {
      this.lines.clear();
    }
  }
  const line = reactive({ price: 1 });
  const basket = new Basket(new Set([line]));
  expect(basket.dearest).toBe(1);
  line.price = 9;
  expect(basket.dearest).toBe(9);
});

test("a thenable's rejection passes on through a reader that has no handler for it", async () => {
  class Report {
    @cached({ until: [] }) get rows() {
      return { then: (onValue, onError = undefined) => Promise.reject(new Error('down')).then(onValue, onError) };
    }
  }
  await expect(new Report().rows.then(String)).rejects.toThrow('down');
});

test("a catch-all's member that until lists still works when it is taken from the prototype", () => {
  class Stack {
    list = [1];
    get depth() {
      return this.list.length;
    }
  }
  const Wrapped: any = cached(['depth'], { until: ['push'] })(delegateMissingTo('list')(Stack));
  const stack = new Wrapped();
  expect(stack.depth).toBe(1);
  let home = Wrapped.prototype;
  while (!Object.hasOwn(home, 'push')) home = Object.getPrototypeOf(home);
  Object.getOwnPropertyDescriptor(home, 'push').get.call(undefined).call(stack, 2);
  expect(stack.depth).toBe(2);
});
