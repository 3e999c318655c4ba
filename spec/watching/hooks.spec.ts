import { inspect } from 'node:util';
import { cached, Collection, every, observe, refresh, snapshot } from 'retinue';
import { secondCopy } from '../support/copies';
import { expectError, thrownBy } from '../support/errors';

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

test.each([
  ...['length', 'size', 'total'].map((name) => [`reading ${name}`, (c) => c[name]]),
  ['reading an index', (c) => c[0]],
  ...`toArray toJSON toString entries first last isEmpty count sum average min max minmax sort reverse toSorted toReversed
    rotate shuffle sample slice concat union intersection difference flat compact uniq tally toSet join zip any all none
    one`
    .split(/\s+/)
    .map((name) => [name, (c) => c[name]()]),
  ...'at take drop first last includes indexOf lastIndexOf grep equals'
    .split(' ')
    .map((name) => [`${name} with an argument`, (c) => c[name](1)]),
  ...`each forEach reverseEach map flatMap filterMap remap select reject find findLast findIndex findLastIndex every
    sortBy minBy groupBy indexBy partition reduce takeWhile dropWhile`
    .split(/\s+/)
    .map((name) => [`${name} with a block`, (c) => c[name]((n) => n)]),
  ['snapshot', snapshot],
  ['spreading', (c) => [...c]],
  ['conversion to JSON', (c) => JSON.stringify(c)],
  ['a message to its every', (c) => c.every.abs()],
  ['a message through via', (c) => c.via('map').abs()],
  ['a message through the function every', (c) => every(c).abs()],
  ['a message with limited concurrency', (c) => every(c, { concurrency: 1 }).abs()],
  ['first on its Lazy', (c) => c.lazy().first()],
  ['count on its Lazy', (c) => c.lazy().count()],
  ['the size of its Enumerator', (c) => c.each().size],
  ['next on its Enumerator', (c) => c.each().next()],
  ['reading eachSlice', (c) => c.eachSlice(2).toArray()],
  ['reading cycle', (c) => c.cycle(2).toArray()],
  ['being copied by a constructor', (c) => new Collection(c)],
  ['being given to equals', (c) => Collection.of(1).equals(c)],
  ['being given to concat', (c) => Collection.of(1).concat(c)],
  ['being given to zip', (c) => Collection.of(1).zip(c)],
  ['being opened by flat', (c) => Collection.of(c).flat()],
  ['being opened by flatMap', (c) => Collection.of(1).flatMap(() => c)],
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
  expect(cart.first()).toBe(1);
  expect(seen).toEqual([1]);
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

test('stopping twice is harmless, even to the same hooks added again', () => {
  const [cart, hooks] = [Cart.of(), { changed: jest.fn() }];
  const stop = observe(cart, hooks);
  observe(cart, hooks);
  stop();
  stop();
  cart.push(1);
  expect(hooks.changed).toHaveBeenCalledTimes(1);
});

test('a hook may stop a later one', () => {
  const [cart, hooks] = [Cart.of(), { changed: jest.fn() }];
  observe(cart, hooks);
  observe(cart, { changed: () => stopLast() });
  const stopLast = observe(cart, hooks);
  cart.push(1);
  expect(hooks.changed).toHaveBeenCalledTimes(1);
});

test('changed may change the collection', () => {
  const cart = Cart.of(1, 2);
  observe(cart, { changed: () => cart.length > 2 && cart.shift() });
  expect([...cart.push(3)]).toEqual([2, 3]);
});

test('every changed hook runs before the first error is thrown, and the change stays', () => {
  const [cart, last] = [Cart.of(2, 3), jest.fn()];
  [fail('first'), fail('second'), last].forEach((changed) => observe(cart, { changed }));
  expect(thrownBy(() => cart.pop())).toBe('first');
  expect([...cart]).toEqual([2]);
  expect(last).toHaveBeenCalledTimes(1);
});

test.each([
  ['the constructor', (bag) => new bag.constructor([1])],
  ['from', (bag) => bag.constructor.from([1])],
  ['sort', (bag) => bag.sort()],
  ['take', (bag) => bag.take(1)],
  ['partition', (bag) => bag.partition(Boolean)[0]],
  ["a snapshot's slice", (bag) => snapshot(bag).slice()],
])("%s is no change, and its result has the class's hooks but not another collection's", (_name, makeFrom) => {
  class Bag extends Collection {}
  const bag = Bag.of(2, 1);
  const [ofClass, own] = [logOf(Bag), logOf(bag)];
  const made = makeFrom(bag);
  expect(ofClass).toEqual([]);
  made.push(1);
  expect(ofClass).toHaveLength(2);
  expect(own).toEqual([]);
});

test('hooks and a snapshot are invisible', () => {
  const [cart, bare] = [Object.freeze(Cart.of(1)), Cart.of(1)];
  observe(cart, { read() {}, changed() {} });
  snapshot(cart);
  expect(cart).toStrictEqual(bare);
  for (const show of [JSON.stringify, inspect, Reflect.ownKeys]) expect(show(cart)).toEqual(show(bare));
});

test('hooks work on a frozen collection', () => {
  const [cart, hooks] = [Object.freeze(Cart.of(1)), { read: jest.fn(), changed: jest.fn() }];
  observe(cart, hooks);
  snapshot(cart);
  expectError(() => cart.push(1), 'FROZEN');
  refresh(cart);
  expect(hooks.read).toHaveBeenCalled();
  expect(hooks.changed.mock.calls).toEqual([[{ added: [], removed: [] }, cart]]);
});

test.each([
  ['observing an array', () => observe([], {})],
  ['observing a class that is no Collection', () => observe(Array, {})],
  ['observing without hooks', () => observe(Cart.of())],
  ['a function in place of the hooks', () => observe(Cart.of(), () => {})],
  ['a misspelt hook', () => observe(Cart.of(), { change() {} })],
  ['a hook that is no function', () => observe(Cart.of(), { changed: 1 })],
  ['a snapshot of an array', () => snapshot([])],
  ['a snapshot of a class', () => snapshot(Cart)],
  ['refreshing null', () => refresh(null)],
])('%s is refused', (_name, call) => expectError(call, 'INVALID_ARGUMENT'));

test('a snapshot is a frozen copy in the owning class', () => {
  const cart = Cart.of(1);
  const first = snapshot(cart);
  expect(first).toStrictEqual(Cart.of(1));
  expect(Object.isFrozen(first)).toBe(true);
  expect(Object.isFrozen(cart)).toBe(false);
  expect(first.total).toBe(1);
  expectError(() => (first[0] = 2), 'FROZEN');
});

test('a snapshot stays the same until a refresh', () => {
  const cart = Cart.of(1);
  const first = snapshot(cart);
  expect(snapshot(cart)).toBe(first);
  refresh(cart);
  expect(snapshot(cart)).not.toBe(first);
});

test('refresh forgets the cached values of any owner', () => {
  @cached(['twice'], { until: [] })
  class Box {
    n = 1;
    get twice() {
      return this.n * 2;
    }
  }
  const box = new Box();
  expect(box.twice).toBe(2);
  box.n = 2;
  expect(box.twice).toBe(2);
  expect(refresh(box)).toBeUndefined();
  expect(box.twice).toBe(4);
});

test('refresh runs the changed hooks of its own collection, and no changing hook', () => {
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
  const [own, ofClass] = [logOf(bag, other.observe), logOf(Bag, other.observe)];
  const before = other.snapshot(bag);
  expect(snapshot(bag)).toBe(before);
  other.refresh(bag.push(2));
  expect(own).toHaveLength(3);
  expect(ofClass).toHaveLength(3);
  expect([...other.snapshot(bag)]).toEqual([1, 2]);
});
