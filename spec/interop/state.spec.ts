import assert from 'node:assert';
import { immerable, produce } from 'immer';
import { autorun, observable, runInAction } from 'mobx';
import { cached, Collection, dynamic, every, IntSet, range, toEnum, upto, withEvery } from 'retinue';
import { computed, reactive, readonly, toRaw, watchEffect } from 'vue';
import { expectError } from '../support/errors';
import { Peeps, Results, Wrapper } from './subjects';

@cached(['total'])
class Cart extends Collection {
  get total() {
    return this.sum('price');
  }
}

describe('Vue', () => {
  test.each([
    (xs) => xs.push(4),
    (xs) => xs.unshift(4),
    (xs) => xs.pop(),
    (xs) => xs.splice(1, 1, 7),
    (xs) => (xs[0] = 9),
    (xs) => xs.delete(1),
    (xs) => xs.clear(),
    (xs) => xs.sortInPlace(),
    (xs) => xs.mapInPlace((n) => n * 2),
    (xs) => xs.each((n) => xs.push(n)),
  ])('tracks change %#', (change) => {
    const peeps = reactive(Peeps.of(3, 1, 2));
    const readers = [
      (xs) => xs.join(),
      (xs) => [xs[0], xs.length],
      (xs) => [...xs],
      (xs) => xs.select(Boolean).every.succ().toArray(),
    ];
    const views = readers.map((read) => computed(() => read(peeps)));
    views.forEach((view) => view.value);
    const expected = Peeps.of(3, 1, 2);
    [peeps, expected].forEach(change);
    expect(views.map((view) => view.value)).toEqual(readers.map((read) => read(expected)));
  });

  test('finds the very object that was pushed', () => {
    const [ada, alan] = [{ name: 'ada' }, { name: 'alan' }];
    const peeps = reactive(new Peeps()).push(ada, alan);
    expect([
      peeps.includes(ada),
      peeps.indexOf(alan),
      peeps.union([ada]).length,
      toRaw(peeps).includes(peeps[0]),
    ]).toEqual([true, 1, 2, true]);
    expect([peeps.delete(ada), peeps.length, peeps.reverse() instanceof Peeps]).toEqual([true, 1, true]);
    expect(toRaw(peeps)[0]).toBe(alan);
  });

  test.each([(log) => log.push(1), (log) => log.splice(0, 0, 1), (log) => log.insert(0, 1), (log) => (log[0] = 1)])(
    'an effect that makes change %# does not come to depend on the collection',
    (change) => {
      const log = reactive(new Peeps());
      const effect = jest.fn(() => void change(log));
      const stop = watchEffect(effect, { flush: 'sync' });
      log.push(2).clear();
      stop();
      expect([effect.mock.calls.length, log.length]).toEqual([1, 0]);
    },
  );

  test('a synchronous watcher sees each change to an IntSet once, and whole', () => {
    const set = reactive(new IntSet());
    const seen = [];
    const stop = watchEffect(() => seen.push([set.size, set.toArray().length]), { flush: 'sync' });
    range(0, 400, { step: 2 })
      .chain(range(1, 400, { step: 2 }))
      .each((n) => set.add(n).add(n));
    stop();
    expect(seen).toEqual(upto(0, 400).map((n) => [n, n]));
    expectError(() => readonly(set).add(-1), 'FROZEN');
  });

  test('computes a cached member afresh, and a change through it reaches the raw cache', () => {
    const raw = Cart.of({ price: 1 });
    const cart = reactive(raw);
    const total = computed(() => cart.total);
    expect([raw.total, total.value]).toEqual([1, 1]);
    cart[0].price = 5;
    expect(total.value).toBe(5);
    cart.push({ price: 1 });
    expect([raw.total, total.value]).toEqual([6, 6]);
  });

  test.each([[Results], [Wrapper]])('tracks a %p', (Class) => {
    const owner = reactive(new Class([1]));
    const view = computed(() => [owner.length, every(owner).succ()]);
    expect(view.value).toEqual([1, [2]]);
    owner.push(2);
    expect(view.value).toEqual([2, [2, 3]]);
  });

  test('tracks an IntSet, and holds ranges, Enumerators and arrays with every', () => {
    const state = reactive({
      set: new IntSet(range(0, 900, { step: 3 })),
      range: upto(1, 3),
      cursor: toEnum([1, 2]),
      array: withEvery([1]),
    });
    const view = computed(() => [state.set.has(1), state.set.size, state.set.max()]);
    expect(view.value).toEqual([false, 300, 897]);
    state.set.add(1).delete(upto(6, 999));
    expect(view.value).toEqual([true, 3, 3]);
    assert.deepStrictEqual(toRaw(state.set), new IntSet([0, 1, 3]));
    expect([state.range.sum(), state.cursor.next(), state.cursor.next(), state.array.every((n) => n === 1)]).toEqual([
      6,
      1,
      2,
      true,
    ]);
  });
});

describe('Immer', () => {
  test.each([
    (xs) => xs.push({ price: 4 }),
    (xs) => xs.shift(),
    (xs) => (xs[0] = { price: 9 }),
    (xs) => xs[-1].price++,
    (xs) => xs.splice(0, 1),
    (xs) => xs.each((x) => x.price++),
    (xs) => xs.every.proxySet('price', 0),
    (xs) => xs.sortInPlace((a, b) => b.price - a.price),
    (xs) => xs.rejectInPlace((x) => x.price > 1),
    (xs) => xs.delete(xs[0]),
    (xs) => xs.each((x) => xs.push({ price: x.price++ })),
    (xs) => xs.select(Boolean).first().price++,
  ])('recipe %# changes the new state alone', (change) => {
    const make = () => Cart.of({ price: 1 }, { price: 2 });
    const [before, expected] = [{ cart: make() }, make()];
    expect(before.cart.total).toBe(3);
    const after = produce(before, (draft) => void change(draft.cart));
    change(expected);
    assert.deepStrictEqual([before.cart, after.cart, after.cart.total], [make(), expected, expected.total]);
    expectError(() => after.cart.clear(), 'FROZEN');
  });

  test('a derived collection can be stored, and an untouched one is shared', () => {
    const before = { cart: Cart.of({ price: 1 }, { price: 2 }), other: Cart.of() };
    const after = produce(before, (draft) => void (draft.cart = draft.cart.drop(draft.other.length + 1)));
    assert.deepStrictEqual(after.cart, Cart.of({ price: 2 }));
    expect([after.other === before.other, after.cart[0] === before.cart[1]]).toEqual([true, true]);
  });

  test('a dynamic object and a draftable wrapper leave the old state alone', () => {
    const before = {
      ghost: dynamic({ n: 1, methodMissing: (name) => name }),
      wrapper: Object.assign(new Wrapper([1]), { [immerable]: true }),
    };
    const after = produce(before, (draft) => {
      draft.ghost.n = 2;
      draft.wrapper[0] = 2;
    });
    expect([before.ghost.n, before.wrapper[0], after.ghost.n, after.wrapper[0], after.ghost.hi()]).toEqual([
      1,
      1,
      2,
      2,
      'hi',
    ]);
  });

  test('drafts an IntSet', () => {
    const make = () => new IntSet(range(0, 9000, { step: 3 }));
    const change = (set) =>
      void range(1, 4000, { step: 7 })
        .reduce((same, n) => same.add(n), set)
        .delete(upto(2000, 7000));
    const [before, expected] = [make(), make()];
    const after = produce(before, change);
    change(expected);
    assert.deepStrictEqual([before, after], [make(), expected]);
    expectError(() => after.add(1), 'FROZEN');
  });
});

test('MobX tracks a class that delegates to its array', () => {
  const results = new Results(observable([1]));
  const sums = [];
  const stop = autorun(() => sums.push(results.sum()));
  runInAction(() => results.push(2));
  stop();
  expect(sums).toEqual([1, 3]);
});
