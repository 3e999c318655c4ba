import assert from 'node:assert';
import { immerable, produce } from 'immer';
import _ from 'lodash';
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
    ['push', (xs) => xs.push(4)],
    ['unshift', (xs) => xs.unshift(4)],
    ['pop', (xs) => xs.pop()],
    ['splice', (xs) => xs.splice(1, 1, 7)],
    ['a write to an index', (xs) => (xs[0] = 9)],
    ['delete', (xs) => xs.delete(1)],
    ['clear', (xs) => xs.clear()],
    ['sortInPlace', (xs) => xs.sortInPlace()],
    ['mapInPlace', (xs) => xs.mapInPlace((n) => n * 2)],
    ['a push during each', (xs) => xs.each((n) => xs.push(n))],
  ])('tracks %s', (_name, change) => {
    const peeps = reactive(Peeps.of(3, 1, 2));
    const readers = {
      joined: (xs) => xs.join(),
      first: (xs) => xs[0],
      length: (xs) => xs.length,
      spread: (xs) => [...xs],
      broadcast: (xs) => xs.select(Boolean).every.succ().toArray(),
    };
    const views = _.mapValues(readers, (read) => computed(() => read(peeps)));
    Object.values(views).forEach((view) => view.value);
    const expected = Peeps.of(3, 1, 2);
    [peeps, expected].forEach(change);
    expect(_.mapValues(views, (view) => view.value)).toEqual(_.mapValues(readers, (read) => read(expected)));
  });

  test('finds the very object that was pushed', () => {
    const [ada, alan] = [{ name: 'ada' }, { name: 'alan' }];
    const peeps = reactive(new Peeps()).push(ada, alan);
    expect(peeps.includes(ada)).toBe(true);
    expect(peeps.indexOf(alan)).toBe(1);
    expect(peeps.union([ada]).length).toBe(2);
    expect(toRaw(peeps).includes(peeps[0])).toBe(true);
  });

  test('deletes the very object that was pushed, and keeps the others unwrapped', () => {
    const [ada, alan] = [{ name: 'ada' }, { name: 'alan' }];
    const peeps = reactive(new Peeps()).push(ada, alan);
    expect(peeps.delete(ada)).toBe(true);
    expect(peeps.length).toBe(1);
    expect(toRaw(peeps)[0]).toBe(alan);
  });

  test('derives in the owning class', () => {
    expect(reactive(Peeps.of({ name: 'alan' })).reverse()).toBeInstanceOf(Peeps);
  });

  test.each([
    ['push', (log) => log.push(1)],
    ['splice', (log) => log.splice(0, 0, 1)],
    ['insert', (log) => log.insert(0, 1)],
    ['a write to an index', (log) => (log[0] = 1)],
  ])('an effect that makes a change with %s does not come to depend on the collection', (_name, change) => {
    const log = reactive(new Peeps());
    const effect = jest.fn(() => void change(log));
    const stop = watchEffect(effect, { flush: 'sync' });
    log.push(2).clear();
    stop();
    expect(effect).toHaveBeenCalledTimes(1);
    expect(log.length).toBe(0);
  });

  test('a synchronous watcher sees each change to an IntSet once, and whole', () => {
    const set = reactive(new IntSet());
    const seen = [];
    const stop = watchEffect(() => seen.push([set.size, set.toArray().length]), { flush: 'sync' });
    range(0, 400, { step: 2 })
      .chain(range(1, 400, { step: 2 }))
      .each((n) => set.add(n).add(n));
    stop();
    expect(seen).toEqual(upto(0, 400).map((n) => [n, n]));
  });

  test('a readonly IntSet refuses a change', () => {
    const set = reactive(new IntSet(range(0, 400)));
    expectError(() => readonly(set).add(-1), 'FROZEN');
  });

  test('computes a cached member afresh, and a change through it reaches the raw cache', () => {
    const raw = Cart.of({ price: 1 });
    const cart = reactive(raw);
    const total = computed(() => cart.total);
    expect(raw.total).toBe(1);
    expect(total.value).toBe(1);
    cart[0].price = 5;
    expect(total.value).toBe(5);
    cart.push({ price: 1 });
    expect(raw.total).toBe(6);
    expect(total.value).toBe(6);
  });

  test.each([
    ['delegate', Results],
    ['delegateMissingTo', Wrapper],
  ])('tracks a class with %s', (_name, Class) => {
    const owner = reactive(new Class([1]));
    const view = computed(() => ({ length: owner.length, successors: every(owner).succ() }));
    expect(view.value).toEqual({ length: 1, successors: [2] });
    owner.push(2);
    expect(view.value).toEqual({ length: 2, successors: [2, 3] });
  });

  test('tracks an IntSet', () => {
    const { set } = reactive({ set: new IntSet(range(0, 900, { step: 3 })) });
    const view = computed(() => ({ hasOne: set.has(1), size: set.size, max: set.max() }));
    expect(view.value).toEqual({ hasOne: false, size: 300, max: 897 });
    set.add(1).delete(upto(6, 999));
    expect(view.value).toEqual({ hasOne: true, size: 3, max: 3 });
    assert.deepStrictEqual(toRaw(set), new IntSet([0, 1, 3]));
  });

  test('holds a range', () => {
    expect(reactive({ range: upto(1, 3) }).range.sum()).toBe(6);
  });

  test('holds an Enumerator, which keeps its place', () => {
    const state = reactive({ cursor: toEnum([1, 2]) });
    expect(state.cursor.next()).toBe(1);
    expect(state.cursor.next()).toBe(2);
  });

  test('holds an array with every', () => {
    expect(reactive({ array: withEvery([1]) }).array.every((n) => n === 1)).toBe(true);
  });
});

describe('Immer', () => {
  test.each([
    ['push', (xs) => xs.push({ price: 4 })],
    ['shift', (xs) => xs.shift()],
    ['a write to an index', (xs) => (xs[0] = { price: 9 })],
    ['a write to an element found by a negative index', (xs) => xs[-1].price++],
    ['splice', (xs) => xs.splice(0, 1)],
    ['a write to each element', (xs) => xs.each((x) => x.price++)],
    ['proxySet', (xs) => xs.every.proxySet('price', 0)],
    ['sortInPlace', (xs) => xs.sortInPlace((a, b) => b.price - a.price)],
    ['rejectInPlace', (xs) => xs.rejectInPlace((x) => x.price > 1)],
    ['delete', (xs) => xs.delete(xs[0])],
    ['a write and a push during each', (xs) => xs.each((x) => xs.push({ price: x.price++ }))],
    ['a write to an element of a derived collection', (xs) => xs.select(Boolean).first().price++],
  ])('%s changes the new state alone', (_name, change) => {
    const make = () => Cart.of({ price: 1 }, { price: 2 });
    const [before, expected] = [{ cart: make() }, make()];
    expect(before.cart.total).toBe(3);
    const after = produce(before, (draft) => void change(draft.cart));
    change(expected);
    assert.deepStrictEqual(before.cart, make());
    assert.deepStrictEqual(after.cart, expected);
    expect(after.cart.total).toBe(expected.total);
    expectError(() => after.cart.clear(), 'FROZEN');
  });

  test('a derived collection can be stored, and an untouched one is shared', () => {
    const before = { cart: Cart.of({ price: 1 }, { price: 2 }), other: Cart.of() };
    const after = produce(before, (draft) => void (draft.cart = draft.cart.drop(draft.other.length + 1)));
    assert.deepStrictEqual(after.cart, Cart.of({ price: 2 }));
    expect(after.other).toBe(before.other);
    expect(after.cart[0]).toBe(before.cart[1]);
  });

  test('a dynamic object leaves the old state alone, and stays dynamic', () => {
    const before = { ghost: dynamic({ n: 1, methodMissing: (name) => name }) };
    const after = produce(before, (draft) => void (draft.ghost.n = 2));
    expect(before.ghost.n).toBe(1);
    expect(after.ghost.n).toBe(2);
    expect(after.ghost.hi()).toBe('hi');
  });

  test('a draftable wrapper leaves the old state alone', () => {
    const before = { wrapper: Object.assign(new Wrapper([1]), { [immerable]: true }) };
    const after = produce(before, (draft) => void (draft.wrapper[0] = 2));
    expect(before.wrapper[0]).toBe(1);
    expect(after.wrapper[0]).toBe(2);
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
    assert.deepStrictEqual(before, make());
    assert.deepStrictEqual(after, expected);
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
