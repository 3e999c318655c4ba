import fc from 'fast-check';
import { cached, Collection, observe, snapshot, toEnum } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { check } from '../support/properties';

@cached(['total'])
class Cart extends Collection {
  get total() {
    return this.sum();
  }
}

function logOf(subject) {
  const log = [];
  observe(subject, {
    changing: (change, cart) => log.push(['changing', change, [...cart]]),
    changed: (change, cart) => log.push(['changed', change, [...cart]]),
  });
  return log;
}

const fail = (error) => () => {
  throw error;
};

/** From [3, 1, 2]: a name, the call, what it adds and removes, and what it leaves. */
const changes = [
  ['push', (c) => c.push(4, 5), [4, 5], [], [3, 1, 2, 4, 5]],
  ['push of an element that is there already', (c) => c.push(1), [1], [], [3, 1, 2, 1]],
  ['unshift', (c) => c.unshift(4, 5), [4, 5], [], [4, 5, 3, 1, 2]],
  ['insert', (c) => c.insert(1, 4, 5), [4, 5], [], [3, 4, 5, 1, 2]],
  ['replace', (c) => c.replace([2, 2, 9]), [2, 9], [3, 1], [2, 2, 9]],
  ['clear', (c) => c.clear(), [], [3, 1, 2], []],
  ['mapInPlace', (c) => c.mapInPlace((n) => n + 1), [4], [1], [4, 2, 3]],
  ['selectInPlace', (c) => c.selectInPlace((n) => n === 1), [], [3, 2], [1]],
  ['rejectInPlace', (c) => c.rejectInPlace((n) => n === 1), [], [1], [3, 2]],
  ['selectInPlace through via', (c) => c.via('selectInPlace').isOdd(), [], [2], [3, 1]],
  ['sortInPlace', (c) => c.sortInPlace(), [], [], [1, 2, 3]],
  ['pop', (c) => c.pop(), [], [2], [3, 1]],
  ['shift', (c) => c.shift(), [], [3], [1, 2]],
  ['deleteAt', (c) => c.deleteAt(-2), [], [1], [3, 2]],
  ['delete', (c) => c.delete(1), [], [1], [3, 2]],
  ['splice', (c) => c.splice(0, 2, 1, 7), [7], [3], [1, 7, 2]],
  ['a write to the first index', (c) => (c[0] = 9), [9], [3], [9, 1, 2]],
  ['a write to a negative index', (c) => (c[-1] = 9), [9], [2], [3, 1, 9]],
  ['a write just past the end', (c) => (c[3] = 9), [9], [], [3, 1, 2, 9]],
];

describe.each(changes)('%s', (_name, change, added, removed, after) => {
  test('is one change, with a hook on either side', () => {
    const cart = Cart.of(3, 1, 2);
    const log = logOf(cart);
    change(cart);
    expect(log).toEqual([
      ['changing', { added, removed }, [3, 1, 2]],
      ['changed', { added, removed }, after],
    ]);
  });

  test('can be vetoed', () => {
    const [cart, changed, veto] = [Cart.of(3, 1, 2), jest.fn(), new Error('no')];
    const before = snapshot(cart);
    observe(cart, { changing: fail(veto), changed });
    expect(thrownBy(() => change(cart))).toBe(veto);
    expect([...cart]).toEqual([3, 1, 2]);
    expect(changed).not.toHaveBeenCalled();
    expect(snapshot(cart)).toBe(before);
  });

  test('cannot be made from a changing hook, also after an earlier veto', () => {
    const [cart, changed] = [Cart.of(3, 1, 2), jest.fn()];
    const before = snapshot(cart);
    const stop = observe(cart, { changing: fail(new Error('no')), changed });
    thrownBy(() => change(cart));
    stop();
    observe(cart, { changing: () => change(cart), changed });
    expectError(() => cart.push(0), 'INVALID_ARGUMENT');
    expect([...cart]).toEqual([3, 1, 2]);
    expect(changed).not.toHaveBeenCalled();
    expect(snapshot(cart)).toBe(before);
  });

  test('runs no read hook', () => {
    const [cart, read] = [Cart.of(3, 1, 2), jest.fn()];
    observe(cart, { read });
    change(cart);
    expect(read).not.toHaveBeenCalled();
  });

  test('outdates caches and the snapshot before changed runs', () => {
    const [cart, seen] = [Cart.of(3, 1, 2), []];
    void cart.total;
    const before = snapshot(cart);
    observe(cart, { changed: () => seen.push({ total: cart.total, snapshot: [...snapshot(cart)] }) });
    change(cart);
    expect(seen).toEqual([{ total: toEnum(after).sum(), snapshot: after }]);
    expect([...before]).toEqual([3, 1, 2]);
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
  ['push of nothing', (c) => c.push()],
  ['unshift of nothing', (c) => c.unshift()],
  ['insert of nothing', (c) => c.insert(1)],
  ['replace with the same elements', (c) => c.replace([1, 2, NaN])],
  ['replace with the collection itself', (c) => c.replace(c)],
  ['mapInPlace of each element to itself', (c) => c.mapInPlace((n) => n)],
  ['selectInPlace that keeps all', (c) => c.selectInPlace(() => true)],
  ['rejectInPlace that drops none', (c) => c.rejectInPlace(() => false)],
  ['sortInPlace of a sorted collection', (c) => c.sortInPlace()],
  ['deleteAt past the end', (c) => c.deleteAt(9)],
  ['delete of an absent element', (c) => c.delete(9)],
  ['splice of nothing', (c) => c.splice(1, 0)],
  ['splice of an element for itself', (c) => c.splice(1, 1, 2)],
  ['a write of NaN over NaN', (c) => (c[2] = NaN)],
])('%s leaves the same elements, and so runs no hook and keeps the snapshot', (_name, call) => {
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
      const beforeWithAdded = [...before, ...change.added].sort();
      const afterWithRemoved = [...after, ...change.removed].sort();
      expect(beforeWithAdded).toEqual(afterWithRemoved);
      expect(change.added.filter((n) => change.removed.includes(n))).toEqual([]);
    }),
  );
});

test('a change from the source of replace is refused, since it would be lost', () => {
  const cart = Cart.of(1, 2);
  expectError(() => cart.replace(cart.lazy().map((n) => cart.push(n))), 'INVALID_ARGUMENT');
  expect([...cart]).toEqual([1, 2]);
});

test('an in-place block may read its collection and change another', () => {
  const [cart, other] = [Cart.of(1, 2), Cart.of()];
  cart.selectInPlace((n) => other.push(n + cart.total));
  expect([...cart]).toEqual([1, 2]);
  expect([...other]).toEqual([4, 5]);
});

test('an equal element in place of another is a change', () => {
  const cart = Collection.of([1]);
  const log = logOf(cart);
  cart[0] = [1];
  expect(log[1][1]).toEqual({ added: [[1]], removed: [[1]] });
});
