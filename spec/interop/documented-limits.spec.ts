// What the manual says of the places where Vue and Immer do less than one might hope.
import { current, produce } from 'immer';
import { cached, Chainable, Collection, forwarding, ImmutableCollection } from 'retinue';
import { effect, isProxy, reactive, readonly, ref, shallowReactive } from 'vue';

class Names extends forwarding(['each', 'push'], { extends: Chainable }) {}

test("a Chainable's push triggers nothing under shallowReactive", () => {
  const names = shallowReactive(new Names([]));
  const run = jest.fn(() => names.count());
  effect(run);
  names.push('a');
  expect(run).toHaveBeenCalledTimes(1);
});

test("under readonly, Vue warns of a Chainable's push and ignores it", () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const names = new Names([]);
  readonly(names).push('a');
  expect(warn).toHaveBeenCalled();
  expect(names.toArray()).toEqual([]);
  warn.mockRestore();
});

test('an index of a reactive Collection unwraps a ref, and at does not', () => {
  const count = ref(1);
  const list = reactive(Collection.of(count));
  expect(list[0]).toBe(1);
  expect(list.at(0)).toBe(count);
});

test('a value that is cached for good is computed anew through reactive', () => {
  class Service {
    @cached({ until: [] }) get client() {
      return {};
    }
  }
  const service = reactive(new Service());
  expect(service.client).not.toBe(service.client);
});

describe('an ImmutableCollection', () => {
  test.each([
    ['reactive', (list) => reactive({ list }).list],
    ['ref', (list) => ref(list).value],
  ])('is no proxy inside %s', (_name, hold) => expect(isProxy(hold(ImmutableCollection.of({})))).toBe(false));

  const appending = (elementOf) =>
    produce({ list: ImmutableCollection.of(), item: { id: 1 } }, (draft) => {
      draft.list = draft.list.append(elementOf(draft.item));
    }).list;

  test('keeps a draft that it was given, which is then revoked', () => {
    expect(() => appending((item) => item).first().id).toThrow('revoked');
  });

  test("keeps a draft's current value for good", () => expect(appending(current).first().id).toBe(1));
});

test('an element that a block of rejectInPlace deleted stays deleted when that block throws', () => {
  const list = Collection.of(1, 2, 3);
  const rejecting = (n) => {
    if (n === 3) throw new Error('late');
    return n === 1 ? list.delete(1) : true;
  };
  expect(() => list.rejectInPlace(rejecting)).toThrow('late');
  expect(list.toArray()).toEqual([2, 3]);
});
