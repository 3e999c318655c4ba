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

test('every array broadcasts, and so do the answers', () => {
  class Stack extends Array {}
  expect([1.4, 2.4].every.floor()).toStrictEqual([1, 2]);
  expect([-1, 2.4].filter(isPositive).every.floor().every.succ()).toEqual([3]);
  expect(Stack.of(1.5).every.ceil()).toEqual([2]);
  expect(Object.freeze([{ name: 'Ada' }]).every.name()).toEqual(['Ada']);
  expect(withEvery(['ab']).every.length()).toEqual([2]);
});

test('a call is the native test', () => {
  const [list, self, block] = [[7, , 8], {}, jest.fn(() => true)];
  expect([list.every(block, self), [1, -1].every(isPositive)]).toEqual([true, false]);
  expect(block.mock.calls).toEqual([
    [7, 0, list],
    [8, 2, list],
  ]);
  expect(block.mock.contexts[0]).toBe(self);
  expect([[].every.call({ 0: -1, length: 1 }, isPositive), [].every.bind([-1])(isPositive)]).toEqual([false, false]);
  expect(() => [].every.call(null, isPositive)).toThrow(/null/);
  expect(() => [1].every()).toThrow(/not a function/);
});

test('prototypes show the native function, and a subclass can override it', () => {
  class Strict extends Array {
    every(block) {
      return this.length > 0 && super.every(block);
    }
  }
  expect(Array.prototype.every).toBe(original.value);
  expect(class extends Array {}.prototype.every).toBe(original.value);
  expect([new Strict().every(isPositive), Strict.of(1).every(isPositive)]).toEqual([false, true]);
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
  expect([[1.5].every.floor(), [1].every(isPositive), withEvery([-1]).every(isPositive)]).toEqual([[1], true, false]);
  expect(Array.prototype.every).toBe(original.value);
});

test("the library's own calls and a forwarded every go on working", () => {
  expect(range(0, 2).chain([5]).lazy().map(String).toArray()).toEqual(['0', '1', '5']);
  expect(Collection.of(1).concat([2]).every(isPositive)).toBe(true);
  const owner = defDelegators({ list: [1.5] }, 'list', ['every']);
  expect([owner.every(isPositive), owner.every.floor()]).toEqual([true, [1]]);
});

test('a reactive array keeps its tracked test, and a draft broadcasts', () => {
  const list = reactive([1.5]);
  const isAllPositive = computed(() => list.every(isPositive));
  expect(isAllPositive.value).toBe(true);
  list.push(-1);
  expect([isAllPositive.value, every(list).floor()]).toEqual([false, [1, -1]]);

  const before = [{ done: false }];
  const after = produce(before, (draft) => {
    if (draft.every(({ done }) => !done)) draft.every.proxySet('done', true);
  });
  expect([before, after]).toEqual([[{ done: false }], [{ done: true }]]);
});

test("another realm's prototype works, and a frozen one is refused", () => {
  const foreign = runInNewContext('[1.5]');
  withEvery(Object.getPrototypeOf(foreign));
  expect([foreign.every.floor(), foreign.every(isPositive)]).toEqual([[1], true]);
  expectError(() => withEvery(runInNewContext('Object.freeze(Array.prototype)')), 'FROZEN');
});
