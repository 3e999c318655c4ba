import { inspect } from 'node:util';
import fc from 'fast-check';
import { cached, Collection, every, observe, refresh, snapshot, toEnum } from 'retinue';
import { secondCopy } from '../support/copies';
import { expectError, thrownBy } from '../support/errors';
import { check } from '../support/properties';

@cached(['total'])
class Cart extends Collection {
  get total() {
    return this.sum();
  }
}

function logOf(subject, watch = observe) {
  const log = [];
  watch(subject, {
    changing: (change, cart) => log.push(['changing', change, [...cart]]),
    changed: (change, cart) => log.push(['changed', change, [...cart]]),
  });
  return log;
}

const fail = (error) => () => {
  throw error;
};

/** From [3, 1, 2]: the call, what it adds and removes, and what it leaves. */
const changes = [
  [(c) => c.push(4, 5), [4, 5], [], [3, 1, 2, 4, 5]],
  [(c) => c.push(1), [1], [], [3, 1, 2, 1]],
  [(c) => c.unshift(4, 5), [4, 5], [], [4, 5, 3, 1, 2]],
  [(c) => c.insert(1, 4, 5), [4, 5], [], [3, 4, 5, 1, 2]],
  [(c) => c.replace([2, 2, 9]), [2, 9], [3, 1], [2, 2, 9]],
  [(c) => c.clear(), [], [3, 1, 2], []],
  [(c) => c.mapInPlace((n) => n + 1), [4], [1], [4, 2, 3]],
  [(c) => c.selectInPlace((n) => n === 1), [], [3, 2], [1]],
  [(c) => c.rejectInPlace((n) => n === 1), [], [1], [3, 2]],
  [(c) => c.via('selectInPlace').isOdd(), [], [2], [3, 1]],
  [(c) => c.sortInPlace(), [], [], [1, 2, 3]],
  [(c) => c.pop(), [], [2], [3, 1]],
  [(c) => c.shift(), [], [3], [1, 2]],
  [(c) => c.deleteAt(-2), [], [1], [3, 2]],
  [(c) => c.delete(1), [], [1], [3, 2]],
  [(c) => c.splice(0, 2, 1, 7), [7], [3], [1, 7, 2]],
  [(c) => (c[0] = 9), [9], [3], [9, 1, 2]],
  [(c) => (c[-1] = 9), [9], [2], [3, 1, 9]],
  [(c) => (c[3] = 9), [9], [], [3, 1, 2, 9]],
];

describe.each(changes)('%s', (change, added, removed, after) => {
  test('is one change, with a hook on either side', () => {
    const cart = Cart.of(3, 1, 2);
    const log = logOf(cart);
    change(cart);
    expect(log).toEqual([
      ['changing', { added, removed }, [3, 1, 2]],
      ['changed', { added, removed }, after],
    ]);
  });

  test('can be vetoed, and cannot be made from the veto', () => {
    const [cart, changed, veto] = [Cart.of(3, 1, 2), jest.fn(), new Error('no')];
    const before = snapshot(cart);
    const stop = observe(cart, { changing: fail(veto), changed });
    expect(thrownBy(() => change(cart))).toBe(veto);
    stop();
    observe(cart, { changing: () => change(cart), changed });
    expectError(() => cart.push(0), 'INVALID_ARGUMENT');
    expect([[...cart], changed.mock.calls]).toEqual([[3, 1, 2], []]);
    expect(snapshot(cart)).toBe(before);
  });

  test('runs no read hook, and outdates caches and the snapshot before changed', () => {
    const [cart, read, seen] = [Cart.of(3, 1, 2), jest.fn(), []];
    const stop = observe(cart, { read });
    change(cart);
    stop();
    expect(read).not.toHaveBeenCalled();
    cart.replace([3, 1, 2]);
    const before = [cart.total, snapshot(cart)];
    observe(cart, { changed: () => seen.push(cart.total, [...snapshot(cart)]) });
    change(cart);
    expect(seen).toEqual([toEnum(after).sum(), after]);
    expect([...before[1]]).toEqual([3, 1, 2]);
  });

  // A block that rejects every element loses nothing by removing some of them itself.
  const losing = [
    'mapInPlace',
    'selectInPlace',
    'sortInPlace',
    ...(added.length || !removed.length ? ['rejectInPlace'] : []),
  ];

  test.each(losing)('is refused inside %s', (name) => {
    const cart = Cart.of(3, 1, 2);
    expectError(() => cart[name](() => (change(cart), 1)), 'INVALID_ARGUMENT', new RegExp(name));
    expect([...cart.push(0)]).toEqual([3, 1, 2, 0]);
  });
});

test.each([
  (c) => c.push(),
  (c) => c.unshift(),
  (c) => c.insert(1),
  (c) => c.replace([1, 2, NaN]),
  (c) => c.replace(c),
  (c) => c.mapInPlace((n) => n),
  (c) => c.selectInPlace(() => true),
  (c) => c.rejectInPlace(() => false),
  (c) => c.sortInPlace(),
  (c) => c.deleteAt(9),
  (c) => c.delete(9),
  (c) => c.splice(1, 0),
  (c) => c.splice(1, 1, 2),
  (c) => (c[2] = NaN),
])('%s leaves the same elements, and so runs no hook and keeps the snapshot', (call) => {
  const cart = Cart.of(1, 2, NaN);
  const [log, before] = [logOf(cart), snapshot(cart)];
  call(cart);
  expect(log).toEqual([]);
  expect(snapshot(cart)).toBe(before);
});

test('added and removed are the least that accounts for a change', () => {
  const list = fc.array(fc.nat(4));
  check(
    fc.property(list, list, (before, after) => {
      const cart = new Collection(before);
      let change = { added: [], removed: [] };
      observe(cart, { changed: (given) => (change = given) });
      cart.replace(after);
      expect([...before, ...change.added].sort()).toEqual([...after, ...change.removed].sort());
      expect(change.added.filter((n) => change.removed.includes(n))).toEqual([]);
    }),
  );
});

test('an equal element in place of another is a change', () => {
  const cart = Collection.of([1]);
  const log = logOf(cart);
  cart[0] = [1];
  expect(log[1][1]).toEqual({ added: [[1]], removed: [[1]] });
});

test.each([
  ...'length size 0 total'.split(' ').map((name) => [name, (c) => c[name]]),
  ...`toArray toJSON toString entries first last isEmpty count sum average min max minmax sort reverse toSorted toReversed
    rotate shuffle sample slice concat union intersection difference flat compact uniq tally toSet join zip any all none
    one`
    .split(/\s+/)
    .map((name) => [name, (c) => c[name]()]),
  ...'at take drop first last includes indexOf lastIndexOf grep equals'
    .split(' ')
    .map((name) => [name, (c) => c[name](1)]),
  ...`each forEach reverseEach map flatMap filterMap remap select reject find findLast findIndex findLastIndex every
    sortBy minBy groupBy indexBy partition reduce takeWhile dropWhile`
    .split(/\s+/)
    .map((name) => [name, (c) => c[name]((n) => n)]),
  ...[
    snapshot,
    (c) => [...c],
    (c) => JSON.stringify(c),
    (c) => c.every.abs(),
    (c) => c.via('map').abs(),
    (c) => every(c).abs(),
    (c) => every(c, { concurrency: 1 }).abs(),
    (c) => c.lazy().first(),
    (c) => c.lazy().count(),
    (c) => c.each().size,
    (c) => c.each().next(),
    (c) => c.eachSlice(2).toArray(),
    (c) => c.cycle(2).toArray(),
    (c) => new Collection(c),
    (c) => Collection.of(1).equals(c),
    (c) => Collection.of(1).concat(c),
    (c) => Collection.of(1).zip(c),
    (c) => Collection.of(c).flat(),
    (c) => Collection.of(1).flatMap(() => c),
  ].map((read) => [String(read).slice(0, 60), read]),
])('%s runs the read hook, each time', (_name, readFrom) => {
  const [cart, read] = [Cart.of(1, 2), jest.fn()];
  readFrom(cart);
  observe(cart, { read });
  readFrom(cart);
  expect(read.mock.calls[0]?.[0]).toBe(cart);
});

test('a read hook may read', () => {
  const [cart, seen] = [Cart.of(1), []];
  observe(cart, { read: () => seen.push(cart.length) });
  expect([cart.first(), seen]).toEqual([1, [1]]);
});

test("a parent's hooks run first, then its child's, then the collection's own in order", () => {
  class Parent extends Collection {}
  class Child extends Parent {}
  const [child, log] = [Child.of(1), []];
  for (const [name, subject] of Object.entries({ a: child, child: Child, b: child, parent: Parent }))
    observe(subject, Object.fromEntries(['changing', 'changed', 'read'].map((hook) => [hook, () => log.push(name)])));
  child.push(2).at(0);
  expect(log.splice(0).join(' ')).toBe('parent child a b parent child a b parent child a b');
  Parent.of(1).push(2);
  Collection.of(1).push(2);
  expect(log).toEqual(['parent', 'parent']);
});

test('stopping twice is harmless, even to the same hooks added again, and a hook may stop another', () => {
  const [cart, hooks] = [Cart.of(), { changed: jest.fn() }];
  const stop = observe(cart, hooks);
  observe(cart, hooks);
  stop();
  stop();
  observe(cart, { changed: () => stopLast() });
  const stopLast = observe(cart, hooks);
  cart.push(1);
  expect(hooks.changed).toHaveBeenCalledTimes(1);
});

test('changed may change the collection, and all run before the first error is thrown', () => {
  const [cart, last] = [Cart.of(1, 2), jest.fn()];
  observe(cart, { changed: () => cart.length > 2 && cart.shift() });
  expect([...cart.push(3)]).toEqual([2, 3]);
  [fail('first'), fail('second'), last].forEach((changed) => observe(cart, { changed }));
  expect(thrownBy(() => cart.pop())).toBe('first');
  expect([[...cart], last.mock.calls.length]).toEqual([[2], 1]);
});

test("constructing and deriving are no change, and a derived collection lacks its source's own hooks", () => {
  class Bag extends Collection {}
  const bag = Bag.of(2, 1);
  const [ofClass, own] = [logOf(Bag), logOf(bag)];
  const made = [new Bag([1]), Bag.from([1]), bag.sort(), bag.take(1), bag.partition(Boolean)[0], snapshot(bag).slice()];
  expect(ofClass).toEqual([]);
  made.forEach((other) => other.push(1));
  expect([ofClass.length, own.length]).toEqual([2 * made.length, 0]);
});

test('hooks are invisible, and work on a frozen collection', () => {
  const [cart, bare, hooks] = [Object.freeze(Cart.of(1)), Cart.of(1), { read: jest.fn(), changed: jest.fn() }];
  observe(cart, hooks);
  snapshot(cart);
  expect(cart).toStrictEqual(bare);
  for (const show of [JSON.stringify, inspect, Reflect.ownKeys]) expect(show(cart)).toEqual(show(bare));
  expectError(() => cart.push(1), 'FROZEN');
  refresh(cart);
  expect(hooks.read).toHaveBeenCalled();
  expect(hooks.changed.mock.calls).toEqual([[{ added: [], removed: [] }, cart]]);
});

test.each([
  () => observe([], {}),
  () => observe(Array, {}),
  () => observe(Cart.of()),
  () => observe(Cart.of(), () => {}),
  () => observe(Cart.of(), { change() {} }),
  () => observe(Cart.of(), { changed: 1 }),
  () => snapshot([]),
  () => snapshot(Cart),
  () => refresh(null),
])('%s is refused', (call) => expectError(call, 'INVALID_ARGUMENT'));

test('a snapshot is a frozen copy in the owning class, the same until a change or a refresh', () => {
  const cart = Cart.of(1);
  const first = snapshot(cart);
  expect(first).toStrictEqual(Cart.of(1));
  expect([Object.isFrozen(first), Object.isFrozen(cart), first.total]).toEqual([true, false, 1]);
  expectError(() => (first[0] = 2), 'FROZEN');
  expect(snapshot(cart)).toBe(first);
  refresh(cart);
  expect(snapshot(cart)).not.toBe(first);
});

test('refresh forgets the cached values of any owner, and runs no changing hook', () => {
  @cached(['twice'], { until: [] })
  class Box {
    n = 1;
    get twice() {
      return this.n * 2;
    }
  }
  const box = new Box();
  expect([box.twice, ++box.n, box.twice, refresh(box), box.twice]).toEqual([2, 2, 2, undefined, 4]);
  const cart = Cart.of(1);
  const log = logOf(cart);
  refresh(cart);
  refresh({});
  expect(log).toEqual([['changed', { added: [], removed: [] }, [1]]]);
});

test('another copy of the package can observe, snapshot and refresh', async () => {
  const other = await secondCopy();
  class Bag extends Collection {}
  const bag = Bag.of(1);
  const [logs, before] = [[logOf(bag, other.observe), logOf(Bag, other.observe)], other.snapshot(bag)];
  expect(snapshot(bag)).toBe(before);
  other.refresh(bag.push(2));
  expect([logs[0].length, logs[1].length, [...other.snapshot(bag)]]).toEqual([3, 3, [1, 2]]);
});

test('a source of replace cannot lose a change either, and an in-place block may change another collection', () => {
  const [cart, other] = [Cart.of(1, 2), Cart.of()];
  expectError(() => cart.replace(cart.lazy().map((n) => cart.push(n))), 'INVALID_ARGUMENT');
  cart.selectInPlace((n) => other.push(n + cart.total));
  expect([...cart, ...other]).toEqual([1, 2, 4, 5]);
});
