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

describe.each([Cart, Basket])('a %p', (Class) => {
  test.each([
    (owner) => owner.select('wanted'),
    (owner) => owner.select('wanted').sortBy('id').take(20),
    (owner) => owner.groupBy('wanted').get(true),
    (owner) => new Class(owner.toArray()),
    (owner) => {
      const filled = new Class(items().map((item) => ({ ...item, price: 0 })));
      void filled.total;
      filled.push(...owner);
      return filled;
    },
  ])('that holds reactive elements, by %s, remembers nothing', (derive) => {
    const owner = reactive(new Class(items()));
    const wanted = computed(() => derive(owner));
    const total = computed(() => wanted.value.total);
    expect(total.value).toBe(20);
    owner.first().price = 5;
    expect([total.value, wanted.value.total]).toEqual([24, 24]);
  });

  test.each([(owner) => owner.every, every, elementwise, (owner) => owner.via('select')])(
    'forgets after proxySet on %s',
    (broadcast) => {
      const owner = new Class(items());
      expect([owner.total, broadcast(owner).proxySet('price', 2).total]).toEqual([20, 40]);
    },
  );
});

test('a field that was copied through Vue is followed too', () => {
  const cart = reactive(Cart.of({ price: 1 }));
  const none = cart.drop(1).push({ price: 2 });
  expect([none.total, (cart.tax.rate = 3), none.total]).toEqual([2, 3, 6]);
});

test("proxySet reaches the snapshot's values, and a hook may call it", () => {
  const cart = Cart.of({ price: 1 });
  const frozen = snapshot(cart);
  expect([frozen.total, cart.every.proxySet('price', 2).total, frozen.total]).toEqual([1, 2, 2]);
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
  expect([service.connection === service.connection, table.sorted === table.sorted]).toEqual([true, true]);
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
  expect([all.total, (lines.list[0].price = 5), all.total]).toEqual([1, 5, 5]);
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
    expect([before.cart.total, whole.total, outside.total, after.cart.total]).toEqual([3, 40, 20, 50]);
    expect([Object.isFrozen(whole), whole.any(isDraft), whole[1] === before.cart[1]]).toEqual([true, false, true]);
    expect(whole[3].twins.get('of').has(before.cart[1])).toBe(true);
  });

  test('a snapshot of values that were made from drafts outlives the recipe', () => {
    const after = produce(
      stateOf(),
      ({ cart, undo }) => void undo.push(snapshot(cart.map((item) => ({ item })).take(1))),
    );
    expect(after.undo[0].toArray()).toEqual([{ item: items(1)[0] }]);
  });

  test('an element is found by its original, as through Vue', () => {
    const before = stateOf();
    const [first, second] = before.cart;
    const changes = [];
    const after = produce(before, ({ cart }) => {
      cart[0].price = 9;
      expect([cart.includes(first), cart.indexOf(second), cart.lastIndexOf(second), cart.grep(first).length]).toEqual([
        true,
        1,
        1,
        1,
      ]);
      expect(
        [cart.union([first]), cart.difference([first]), cart.intersection([first])].map((xs) => xs.length),
      ).toEqual([3, 2, 1]);
      expect([before.cart.includes(cart[2]), before.cart.indexOf(cart[2]), cart.equals(before.cart)]).toEqual([
        true,
        2,
        true,
      ]);
      observe(cart, { changed: ({ added, removed }) => changes.push([added.length, removed.length]) });
      cart.delete(second);
      cart.replace([first]);
    });
    expect([[...after.cart], changes]).toEqual([
      [first],
      [
        [0, 1],
        [0, 1],
      ],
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
    expect([early, late]).toEqual(Array(2).fill(['+1 -', '+ -1', '+2 -']));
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

test('watching one instance or caching a result flags no other class', () => {
  class Bare extends Collection {}
  class Names extends Collection {
    @cached get all() {
      return this.map('name');
    }
  }
  void Names.of({ name: 'a' }).all;
  observe(Collection.of(), { read() {}, changed() {} });
  reactive(Collection.of());
  expect(
    Object.getOwnPropertyNames(Bare)
      .concat(Object.getOwnPropertyNames(Collection))
      .filter((name) => /^\$retinue.*(?<!In)$/.test(name)),
  ).toEqual([]);
});
