import { enableMapSet, isDraft, produce } from 'immer';
import { cached, Chainable, Collection, delegate, elementwise, every, observe, snapshot } from 'retinue';
import { computed, reactive } from 'vue';

class Cart extends Collection {
  static rewrap = 'copy';
  tax = { rate: 1 };
  @cached get total() {
    return this.sum('price') * this.tax.rate;
  }
}

@delegate('list', ['each', 'push'])
class Basket extends Chainable {
  constructor(readonly list) {
    super();
  }
  @cached({ until: ['push'] }) get total() {
    return this.sum('price');
  }
}

const items = (count = 20) => Array.from({ length: count }, (_, id) => ({ id, price: 1, wanted: true }));

describe.each([
  ['a Collection', Cart],
  ['a Chainable that forwards to an array', Basket],
])('%s', (_name, Class) => {
  test.each([
    ['select', (owner) => owner.select('wanted')],
    ['a chain of derivations', (owner) => owner.select('wanted').sortBy('id').take(20)],
    ['groupBy', (owner) => owner.groupBy('wanted').get(true)],
    ['its constructor', (owner) => new Class(owner.toArray())],
    [
      'a push after the first read',
      (owner) => {
        const filled = new Class(items().map((item) => ({ ...item, price: 0 })));
        void filled.total;
        filled.push(...owner);
        return filled;
      },
    ],
  ])('that holds reactive elements, by %s, remembers nothing', (_name, derive) => {
    const owner = reactive(new Class(items()));
    const wanted = computed(() => derive(owner));
    const total = computed(() => wanted.value.total);
    expect(total.value).toBe(20);
    owner.first().price = 5;
    expect(total.value).toBe(24);
    expect(wanted.value.total).toBe(24);
  });

  test.each([
    ['its own every', (owner) => owner.every],
    ['the function every', every],
    ['elementwise', elementwise],
    ['via', (owner) => owner.via('select')],
  ])('forgets after proxySet through %s', (_name, broadcast) => {
    const owner = new Class(items());
    expect(owner.total).toBe(20);
    expect(broadcast(owner).proxySet('price', 2).total).toBe(40);
  });
});

test('a field that was copied through Vue is followed too', () => {
  const cart = reactive(Cart.of({ price: 1 }));
  const none = cart.drop(1).push({ price: 2 });
  expect(none.total).toBe(2);
  cart.tax.rate = 3;
  expect(none.total).toBe(6);
});

test("proxySet reaches the snapshot's cached values", () => {
  const cart = Cart.of({ price: 1 });
  const frozen = snapshot(cart);
  expect(frozen.total).toBe(1);
  expect(cart.every.proxySet('price', 2).total).toBe(2);
  expect(frozen.total).toBe(2);
});

test('a hook may call proxySet', () => {
  const cart = Cart.of({ price: 1 });
  void snapshot(cart).total;
  observe(cart, { changed: () => cart.every.proxySet('price', 3) });
  expect(cart.push({ price: 0 }).total).toBe(6);
});

test('a value that is remembered for good stays, whatever the owner holds', () => {
  class Service extends Basket {
    @cached({ until: [] }) get client() {
      return {};
    }
  }
  const service = new Service([reactive({ price: 1 })]);
  const { client } = service;
  expect(service.every.proxySet('price', 2).client).toBe(client);
});

test('reactive state of its own does not stop an owner from remembering', () => {
  class Service {
    listeners = [reactive({})];
    reset() {}
    @cached({ until: ['reset'] }) get connection() {
      return {};
    }
  }
  class Table extends Collection {
    view = reactive({ isOpen: false });
    @cached get sorted() {
      return this.toArray();
    }
  }
  const [service, table] = [new Service(), Table.of(1)];
  expect(service.connection).toBe(service.connection);
  expect(table.sorted).toBe(table.sorted);
});

test('a wrapper that was re-wrapped through Vue remembers nothing', () => {
  @delegate('list', ['filter', 'push'], { rewrap: true })
  class Lines {
    constructor(readonly list) {}
    @cached({ until: ['push'] }) get total() {
      return this.list[0].price;
    }
  }
  const lines = reactive(new Lines(items(1)));
  const all = lines.filter(Boolean);
  expect(all.total).toBe(1);
  lines.list[0].price = 5;
  expect(all.total).toBe(5);
});

describe('through a draft', () => {
  const stateOf = () => ({ cart: new Cart(items(3)), undo: [] });

  test('a snapshot is the collection as it was, and outlives the recipe', () => {
    enableMapSet();
    const before = stateOf();
    let outside;
    const after = produce(before, ({ cart, undo }) => {
      cart[0].price = 2;
      cart.tax.rate = 10;
      cart.push({ price: 0, twins: new Map([['of', new Set([cart[1]])]]) });
      undo.push(snapshot(cart), (outside = snapshot(cart.take(1))));
      cart[0].price = 3;
      cart.pop();
    });
    const [whole] = after.undo;
    expect(before.cart.total).toBe(3);
    expect(whole.total).toBe(40);
    expect(outside.total).toBe(20);
    expect(after.cart.total).toBe(50);
    expect(Object.isFrozen(whole)).toBe(true);
    expect(whole.any(isDraft)).toBe(false);
    expect(whole[1]).toBe(before.cart[1]);
    expect(whole[3].twins.get('of').has(before.cart[1])).toBe(true);
  });

  test('a snapshot of values that were made from drafts outlives the recipe', () => {
    const after = produce(
      stateOf(),
      ({ cart, undo }) => void undo.push(snapshot(cart.map((item) => ({ item })).take(1))),
    );
    expect(after.undo[0].toArray()).toEqual([{ item: items(1)[0] }]);
  });

  test.each([
    ['includes finds a changed draft by its original', (draft, base) => draft.includes(base[0]), true],
    ['indexOf finds a draft by its original', (draft, base) => draft.indexOf(base[1]), 1],
    ['lastIndexOf finds a draft by its original', (draft, base) => draft.lastIndexOf(base[1]), 1],
    ['grep finds a changed draft by its original', (draft, base) => draft.grep(base[0]).length, 1],
    ['union counts a draft and its original once', (draft, base) => draft.union([base[0]]).length, 3],
    ['difference drops a draft by its original', (draft, base) => draft.difference([base[0]]).length, 2],
    ['intersection keeps a draft by its original', (draft, base) => draft.intersection([base[0]]).length, 1],
    ['includes finds an original by its draft', (draft, base) => base.includes(draft[2]), true],
    ['indexOf finds an original by its draft', (draft, base) => base.indexOf(draft[2]), 2],
    ['equals takes each draft for its original', (draft, base) => draft.equals(base), true],
  ])('%s', (_name, ask, expected) => {
    const before = stateOf();
    produce(before, ({ cart }) => {
      cart[0].price = 9;
      expect(ask(cart, before.cart)).toBe(expected);
    });
  });

  test('delete and replace take a draft for its original, and so do the hooks', () => {
    const before = stateOf();
    const [first, second] = before.cart;
    const changes = [];
    const after = produce(before, ({ cart }) => {
      cart[0].price = 9;
      // Reading the elements makes a draft of each.
      void [...cart];
      observe(cart, {
        changed: ({ added, removed }) => changes.push({ added: added.length, removed: removed.length }),
      });
      cart.delete(second);
      cart.replace([first]);
    });
    expect([...after.cart]).toEqual([first]);
    expect(changes).toEqual([
      { added: 0, removed: 1 },
      { added: 0, removed: 1 },
    ]);
  });
});

describe('hooks that make changes', () => {
  const logging = (log) => ({ changed: ({ added, removed }) => log.push(`+${added} -${removed}`) });

  test('are heard in the order made, by the hooks before and after, and on other collections', () => {
    class List extends Collection {}
    const [list, other, early, late] = [List.of(), List.of(), [], []];
    observe(List, logging(early));
    observe(List, { changed: ({ added }) => added.includes(1) && (list.delete(1), other.push(2)) });
    observe(List, logging(late));
    list.push(1);
    expect(early).toEqual(['+1 -', '+ -1', '+2 -']);
    expect(late).toEqual(['+1 -', '+ -1', '+2 -']);
  });

  test('have been heard when their own call returns, and an error goes to the call that it belongs to', () => {
    const [list, log] = [Collection.of(), []];
    let isBusy = false;
    observe(list, {
      changed() {
        if (isBusy) return;
        isBusy = true;
        log.push(list.push('tail').length);
        isBusy = false;
      },
    });
    observe(list, {
      changed({ added }) {
        if (added[0] === 'head') throw new Error('late');
      },
    });
    expect(() => list.push('head')).toThrow('late');
    expect(log).toEqual([2]);
  });
});
