import { runInNewContext } from 'node:vm';
import { produce } from 'immer';
import { Collection, defDelegators, every, range, withEvery } from 'retinue';
import { computed, reactive } from 'vue';
import { secondCopy } from '../support/copies';
import { expectError } from '../support/errors';

const original = Object.getOwnPropertyDescriptor(Array.prototype, 'every');
const isPositive = (n) => n > 0;

beforeEach(() => void withEvery(Array.prototype));
afterEach(() => void Object.defineProperty(Array.prototype, 'every', original));

describe('every array broadcasts:', () => {
  test('a literal', () => expect([1.4, 2.4].every.floor()).toStrictEqual([1, 2]));

  test('the answer of a method or of a broadcast', () => {
    expect([-1, 2.4].filter(isPositive).every.floor().every.succ()).toEqual([3]);
  });

  test('an instance of a subclass', () => {
    class Stack extends Array {}
    expect(Stack.of(1.5).every.ceil()).toEqual([2]);
  });

  test('a frozen one', () => expect(Object.freeze([{ name: 'Ada' }]).every.name()).toEqual(['Ada']));

  test('one that is also given to withEvery', () => expect(withEvery(['ab']).every.length()).toEqual([2]));
});

test('a call is the native test', () => {
  const [list, self, block] = [[7, , 8], {}, jest.fn(() => true)];
  expect(list.every(block, self)).toBe(true);
  expect([1, -1].every(isPositive)).toBe(false);
  expect(block.mock.calls).toEqual([
    [7, 0, list],
    [8, 2, list],
  ]);
  expect(block.mock.contexts[0]).toBe(self);
});

test('the native test can be borrowed with call and bind', () => {
  expect([].every.call({ 0: -1, length: 1 }, isPositive)).toBe(false);
  expect([].every.bind([-1])(isPositive)).toBe(false);
});

test('the native test still refuses a null receiver and a missing block', () => {
  expect(() => [].every.call(null, isPositive)).toThrow(/null/);
  expect(() => [1].every()).toThrow(/not a function/);
});

test('prototypes show the native function', () => {
  expect(Array.prototype.every).toBe(original.value);
  expect(class extends Array {}.prototype.every).toBe(original.value);
});

test('a subclass can override every', () => {
  class Strict extends Array {
    every(block) {
      return this.length > 0 && super.every(block);
    }
  }
  expect(new Strict().every(isPositive)).toBe(false);
  expect(Strict.of(1).every(isPositive)).toBe(true);
});

test('an array can be assigned an every of its own', () => {
  expect(Object.assign([1], { every: 5 }).every).toBe(5);
});

test('for…in sees nothing', () => {
  const keys = [];
  for (const key in [1]) keys.push(key);
  expect(keys).toEqual(['0']);
});

test('a second call is harmless, from another copy too', async () => {
  withEvery(Array.prototype);
  const copy = await secondCopy();
  copy.withEvery(Array.prototype);
  expect([1.5].every.floor()).toEqual([1]);
  expect([1].every(isPositive)).toBe(true);
  expect(withEvery([-1]).every(isPositive)).toBe(false);
  expect(Array.prototype.every).toBe(original.value);
});

test("the library's own calls go on working", () => {
  expect(range(0, 2).chain([5]).lazy().map(String).toArray()).toEqual(['0', '1', '5']);
  expect(Collection.of(1).concat([2]).every(isPositive)).toBe(true);
});

test('a forwarded every both tests and broadcasts', () => {
  const owner = defDelegators({ list: [1.5] }, 'list', ['every']);
  expect(owner.every(isPositive)).toBe(true);
  expect(owner.every.floor()).toEqual([1]);
});

test('a reactive array keeps its tracked test, and a broadcast sees its change', () => {
  const list = reactive([1.5]);
  const isAllPositive = computed(() => list.every(isPositive));
  expect(isAllPositive.value).toBe(true);
  list.push(-1);
  expect(isAllPositive.value).toBe(false);
  expect(every(list).floor()).toEqual([1, -1]);
});

test('an Immer draft broadcasts', () => {
  const before = [{ done: false }];
  const after = produce(before, (draft) => {
    if (draft.every(({ done }) => !done)) draft.every.proxySet('done', true);
  });
  expect(before).toEqual([{ done: false }]);
  expect(after).toEqual([{ done: true }]);
});

test("another realm's prototype works", () => {
  const foreign = runInNewContext('[1.5]');
  withEvery(Object.getPrototypeOf(foreign));
  expect(foreign.every.floor()).toEqual([1]);
  expect(foreign.every(isPositive)).toBe(true);
});

test('a frozen prototype is refused', () => {
  expectError(() => withEvery(runInNewContext('Object.freeze(Array.prototype)')), 'FROZEN');
});

test('the getter has the property by which get-intrinsic knows to read the native function through it', () => {
  expect(Object.getOwnPropertyDescriptor(Array.prototype, 'every').get).toHaveProperty('originalValue');
});
