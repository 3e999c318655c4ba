import { produce } from 'immer';
import { cached, Collection } from 'retinue';

const listOf = (compute, isGetter = false) => {
  class List extends Collection {}
  Object.defineProperty(List.prototype, 'value', { [isGetter ? 'get' : 'value']: compute, configurable: true });
  return cached(['value'])(List).of({ n: 1 }, { n: 2 });
};

test('with cached on a class and its subclass, instances do not wrap the methods again', () => {
  @cached(['a'], { until: ['bump'] })
  class Parent {
    n = 0;
    get a() {
      return this.n;
    }
    bump() {
      this.n++;
    }
  }
  @cached(['b'], { until: ['bump'] })
  class Child extends Parent {
    get b() {
      return -this.n;
    }
  }
  class Grandchild extends Child {
    bump() {
      super.bump();
    }
  }
  for (const Class of [Child, Grandchild]) {
    const use = (one) => [one.a, one.b, one.bump(), one.a, one.b].join();
    use(new Class());
    const { bump } = Class.prototype;
    expect(new Set(Array.from({ length: 3000 }, () => use(new Class())))).toEqual(new Set(['0,0,,1,-1']));
    expect(Class.prototype.bump).toBe(bump);
  }
});

test.each([
  ['an async method', (attempt) => async () => attempt()],
  ['a method that returns a promise', (attempt) => () => Promise.resolve().then(attempt)],
])('%s is shared while pending, tried again after a rejection, and then kept', async (_name, around) => {
  const attempt = jest.fn(() => 7).mockRejectedValueOnce('down');
  const list = listOf(around(attempt));
  const first = list.value();
  expect(list.value()).toBe(first);
  await expect(Promise.resolve(first)).rejects.toBe('down');
  expect(await list.value()).toBe(7);
  expect(await list.value()).toBe(7);
  expect(attempt).toHaveBeenCalledTimes(2);
});

test('a late rejection does not drop a newer value', async () => {
  let reject;
  const compute = jest.fn(async () => 7).mockReturnValueOnce(new Promise((_, fail) => (reject = fail)));
  const list = listOf(() => compute());
  const old = list.value();
  const newer = list.push({}).value();
  reject('late');
  await expect(old).rejects.toBe('late');
  expect(list.value()).toBe(newer);
});

test.each([
  [
    'a generator',
    function* () {
      yield* [1, 2];
    },
  ],
  [
    'an async generator',
    async function* () {
      yield* [1, 2];
    },
  ],
  ["an array's iterator", () => [1, 2].values()],
  ["a Set's iterator", () => new Set([1, 2]).keys()],
])('%s is whole for each reader', async (_name, compute) => {
  const [list, seen] = [listOf(compute, true), []];
  for (let reader = 0; reader < 2; reader++) for await (const n of list.value) seen.push(n);
  expect(seen).toEqual([1, 2, 1, 2]);
});

test.each([
  ['a Lazy', (list) => list.lazy()],
  ['an Enumerator', (list) => list.each()],
  ['a Set', (list) => list.toSet()],
])('%s can be reused, and is kept', (_name, compute) => {
  const list = listOf(function () {
    return compute(this);
  }, true);
  expect(list.value).toBe(list.value);
});

test.each([
  ['an element', (list) => list.first(), (value) => value.n],
  ['a derived collection', (list) => list.take(1), (value) => value[0].n],
  ['a Map of groups', (list) => list.groupBy('n'), (value) => value.get(1)[0].n],
  ['an element deep in plain objects', (list) => ({ best: { of: [list.first()] } }), (value) => value.best.of[0].n],
])('%s from inside an Immer recipe does not come back revoked', (_name, compute, read) => {
  const before = listOf(function () {
    return compute(this);
  }, true);
  const after = produce(before, (draft) => {
    expect(read(draft.value)).toBe(1);
    draft[0].n = 5;
    draft.push({ n: 1 });
    draft[0].n = 1;
    expect(read(draft.value)).toBe(1);
  });
  let made;
  const state = produce({ list: before, copy: undefined }, (draft) => {
    made = draft.copy = draft.list.take(2);
    read(made.value);
  });
  expect(read(before.value)).toBe(1);
  expect(read(after.value)).toBe(1);
  expect(read(state.copy.value)).toBe(1);
});

test("another library's promise is tried again after a rejection", async () => {
  const attempt = jest.fn(async () => 7).mockRejectedValueOnce('down');
  const list = listOf(() => {
    const promise = attempt();
    return { then: promise.then.bind(promise), catch: promise.catch.bind(promise) };
  });
  await expect(Promise.resolve(list.value())).rejects.toBe('down');
  await expect(Promise.resolve(list.value())).resolves.toBe(7);
});

test.each(['sum', 'toArray', 'sort', 'last'])('the built-in %s can be cached', (name) => {
  const list = cached([name])(class extends Collection {}).of(1, 2);
  expect(list[name]()).toBe(list[name]());
});
