import fc from 'fast-check';
import { produce } from 'immer';
import { KeyedCollection, observe, refresh, snapshot } from 'retinue';
import { computed, reactive, shallowReactive, toRaw } from 'vue';
import { expectError } from '../support/errors';
import { check } from '../support/properties';

class Headers extends KeyedCollection {
  keyOf(header) {
    return header.name;
  }
  normalizeKey(key) {
    return key.toLowerCase();
  }
}

class ById extends KeyedCollection {
  static reads = 0;
  keyOf(element) {
    ById.reads++;
    return element.id;
  }
}

const make = () => new Headers([...'AbaC'].map((name, value) => ({ name, value })));

test('get finds the first element with the normalized key', () => {
  const headers = make();
  expect(headers.get('a').value).toBe(0);
  expect(headers.get('z')).toBeUndefined();
});

test('has looks for the normalized key', () => {
  const headers = make();
  expect(headers.has('B')).toBe(true);
  expect(headers.has('z')).toBe(false);
});

test('getAll gives every match in order, in the owning class', () => {
  const headers = make();
  expect(headers.getAll('A')).toStrictEqual(Headers.of(headers[0], headers[2]));
  expect(headers.getAll('z')).toStrictEqual(Headers.of());
});

test('keys gives a new iterator over the distinct normalized keys', () => {
  const headers = make();
  expect(headers.keys().next().value).toBe('a');
  expect([...headers.keys()]).toEqual(['a', 'b', 'c']);
});

test('look-ups leave no trace in equality or JSON', () => {
  const headers = make();
  for (const method of ['get', 'has', 'getAll', 'keys']) headers[method]('a');
  expect(headers).toStrictEqual(make());
  expect(JSON.stringify(headers)).toBe(JSON.stringify([...make()]));
});

test('a snapshot and a derived collection find by key in their own order', () => {
  const headers = make();
  headers.get('a');
  expect(snapshot(headers).get('c').value).toBe(3);
  expect(headers.reverse().get('a').value).toBe(2);
});

test('upsert and deleteKey are one change each, which runs no read hook', () => {
  const [headers, hooks, fresh] = [make(), { changed: jest.fn(), read: jest.fn() }, { name: 'a' }];
  const [a, b, secondA] = headers;
  observe(headers, hooks);
  expect(headers.upsert(fresh).upsert(fresh)).toBe(headers);
  expect(headers.deleteKey('B')).toBe(true);
  expect(headers.deleteKey('B')).toBe(false);
  expect(hooks.read).not.toHaveBeenCalled();
  expect(hooks.changed.mock.calls.map(([change]) => change)).toEqual([
    { added: [fresh], removed: [a, secondA] },
    { added: [], removed: [b] },
  ]);
  expect([...headers]).toEqual([fresh, { name: 'C', value: 3 }]);
});

test('a vetoed upsert leaves the elements and the keys as they were', () => {
  const headers = make();
  const b = headers.get('b');
  headers.deleteKey('b');
  const before = [...headers];
  observe(headers, { changing: () => headers.deleteKey('c') });
  expectError(() => headers.upsert(b), 'INVALID_ARGUMENT');
  expect(headers.has('b')).toBe(false);
  expect([...headers]).toEqual(before);
});

describe.each(['get', 'has', 'getAll', 'keys'])('%s', (name) => {
  test('runs the read hook', () => {
    const [headers, read] = [make(), jest.fn()];
    observe(headers, { read });
    headers[name]('z');
    expect(read).toHaveBeenCalled();
  });

  test('needs keyOf', () => {
    expectError(() => new (class extends KeyedCollection {})()[name]('z'), 'INVALID_ARGUMENT', /keyOf/);
  });
});

test.each([
  ['NaN', () => NaN],
  ['null', () => null],
  ['a nested array', () => [1, [2]]],
  ['a Date', () => new Date(5)],
  ['a Buffer', () => Buffer.from('a')],
])("%s as a key compares by the library's equality", (_name, key) => {
  const list = ById.of({ id: 'other' }, { id: key(), n: 1 }, { id: key(), n: 2 });
  expect(list.get(key()).n).toBe(1);
  expect(list.getAll(key()).length).toBe(2);
  expect([...list.keys()].length).toBe(2);
  expect(list.upsert({ id: key() }).length).toBe(2);
  expect(list.deleteKey(key())).toBe(true);
  expect(list.has(key())).toBe(false);
});

describe('a key that changed in place', () => {
  test('is not found under its old name', () => {
    const headers = make();
    headers.get('a').name = 'x';
    expect(headers.get('a').value).toBe(2);
  });

  test('is found under its new name after refresh', () => {
    const headers = make();
    headers.get('a').name = 'x';
    headers.get('b').name = 'y';
    refresh(headers);
    expect(headers.get('y').value).toBe(1);
    expect(headers.has('b')).toBe(false);
    expect([...headers.keys()]).toEqual(['x', 'y', 'a', 'c']);
  });

  test('is not deleted under its old name', () => {
    const headers = make();
    headers.get('c').name = 'z';
    expect(headers.deleteKey('c')).toBe(false);
    expect(headers.length).toBe(4);
  });
});

test.each([
  ['a plain collection', (list) => list],
  ['a reactive collection', reactive],
])('look-ups among push, pop and upsert read a constant number of keys, on %s', (_name, wrap) => {
  const list = wrap(new ById());
  ById.reads = 0;
  for (let id = 0; id < 500; id++) {
    list
      .upsert({ id })
      .upsert({ id: id >> 1 })
      .push({ id: `spare ${id}` })
      .get(id);
    list.has(list.pop().id);
  }
  expect(ById.reads).toBeLessThan(500 * 12);
});

describe('agrees with a search of an array', () => {
  const keyOf = ({ name }) => name.toLowerCase();
  const others = (model, header) => model.filter((other) => keyOf(other) !== keyOf(header));
  const alike = (change) => [change, (model, ...args) => (change(model, ...args), model)];
  const steps = [
    alike((list, header) => list.push(header)),
    alike((list, header) => list.unshift(header)),
    alike((list) => list.pop()),
    alike((list) => list.shift()),
    alike((list, header, at) => list.splice(at, 1, header, { ...header })),
    alike((list, header, at) => (list[Math.min(at, list.length)] = header)),
    [(list) => list.sortInPlace((a, b) => b.value - a.value), (model) => model.sort((a, b) => b.value - a.value)],
    [(list) => list.selectInPlace(({ value }) => value % 3), (model) => model.filter(({ value }) => value % 3)],
    [(list, { name }) => list.deleteKey(name), others],
    [
      (list, header) => list.upsert(header),
      (model, header) => {
        const at = model.findIndex((other) => keyOf(other) === keyOf(header));
        return others(model, header).toSpliced(at < 0 ? model.length : at, 0, header);
      },
    ],
  ];
  const script = fc.array(fc.tuple(fc.nat(steps.length - 1), fc.constantFrom(...'aAbBcd'), fc.nat(5), fc.boolean()), {
    maxLength: 30,
    size: 'max',
  });
  const answers = (list) => ({
    keys: [...list.keys()],
    lookUps: [...'Abcd'].map((key) => ({ get: list.get(key), has: list.has(key), getAll: [...list.getAll(key)] })),
  });
  const expected = (model) => ({
    keys: [...new Set(model.map(keyOf))],
    lookUps: [...'abcd']
      .map((key) => model.filter((header) => keyOf(header) === key))
      .map((all) => ({ get: all[0], has: all.length > 0, getAll: all })),
  });

  test.each([
    ['directly', (list, work) => (work(list), list)],
    ['through reactive', (list, work) => (work(reactive(list)), list)],
    ['through shallowReactive', (list, work) => (work(shallowReactive(list)), list)],
    ['through Immer', (list, work) => produce(list, (draft) => void work(draft))],
  ])('%s', (_name, apply) => {
    check(
      fc.property(script, (moves) => {
        let [list, model] = [new Headers(), []];
        moves.forEach(([step, name, at, looks], value) => {
          model = steps[step][1](model, { name, value }, at);
          const compare = (view) =>
            looks && expect(JSON.stringify(answers(view))).toBe(JSON.stringify(expected(model)));
          list = apply(list, (view) => (steps[step][0](view, { name, value }, at), compare(view)));
          compare(list);
        });
        expect([...list]).toEqual(model);
        expect(answers(list)).toEqual(expected(model));
      }),
      100,
    );
  });
});

test.each([
  ['reactive', reactive],
  ['shallowReactive', shallowReactive],
])('%s tracks a look-up, found or not', (_name, wrap) => {
  const headers = wrap(make());
  const value = computed(() => headers.get('z')?.value);
  expect(value.value).toBeUndefined();
  expect(headers.upsert({ name: 'Z', value: 9 }).length).toBe(5);
  expect(value.value).toBe(9);
  expect(headers.deleteKey('z')).toBe(true);
  expect(value.value).toBeUndefined();
});

test('through Vue an object is the same key as its proxy', () => {
  const id = {};
  const list = reactive(ById.of({ id }, { id }));
  for (const view of [list, toRaw(list)]) for (const key of [id, reactive(id)]) expect(view.getAll(key).length).toBe(2);
  expect([...toRaw(list).keys()][0]).toBe(id);
});

test('Immer drafts what get gives, and leaves the old state and its index alone', () => {
  const before = make();
  before.get('a');
  const after = produce(before, (draft) => void (draft.get('b').name = 'z'));
  expect(before.has('b')).toBe(true);
  expect(before.has('z')).toBe(false);
  expect(after.has('b')).toBe(false);
  expect(after.has('z')).toBe(true);
});

test('a look-up in an Immer recipe is no change', () => {
  const before = make();
  before.get('a');
  expect(produce(before, (draft) => void draft.getAll('a'))).toBe(before);
});
