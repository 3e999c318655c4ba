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

test('finds by normalized key, in order', () => {
  const headers = make();
  expect([headers.get('a').value, headers.get('z'), headers.has('B'), headers.has('z')]).toEqual([
    0,
    undefined,
    true,
    false,
  ]);
  expect(headers.getAll('A')).toStrictEqual(Headers.of(headers[0], headers[2]));
  expect(headers.getAll('z')).toStrictEqual(Headers.of());
  expect([headers.keys().next().value, ...headers.keys()]).toEqual([...'aabc']);
  expect(headers).toStrictEqual(make());
  expect(JSON.stringify(headers)).toBe(JSON.stringify([...make()]));
  expect([snapshot(headers).get('c').value, headers.reverse().get('a').value]).toEqual([3, 2]);
});

test('upsert and deleteKey are one change each, which reads nothing and can be vetoed', () => {
  const [headers, hooks, fresh] = [make(), { changed: jest.fn(), read: jest.fn() }, { name: 'a' }];
  const [a, b, secondA, c] = headers;
  observe(headers, hooks);
  expect(headers.upsert(fresh).upsert(fresh) === headers).toBe(true);
  expect([headers.deleteKey('B'), headers.deleteKey('B')]).toEqual([true, false]);
  expect(hooks.read).not.toHaveBeenCalled();
  expect(hooks.changed.mock.calls.map(([change]) => change)).toEqual([
    { added: [fresh], removed: [a, secondA] },
    { added: [], removed: [b] },
  ]);
  observe(headers, { changing: () => headers.deleteKey('c') });
  expectError(() => headers.upsert(b), 'INVALID_ARGUMENT');
  expect([headers.has('b'), ...headers]).toEqual([false, fresh, c]);
});

test.each(['get', 'has', 'getAll', 'keys'])('%s runs the read hook, and needs keyOf', (name) => {
  const [headers, read] = [make(), jest.fn()];
  observe(headers, { read });
  headers[name]('z');
  expect(read).toHaveBeenCalled();
  expectError(() => new (class extends KeyedCollection {})()[name]('z'), 'INVALID_ARGUMENT', /keyOf/);
});

test.each([() => NaN, () => null, () => [1, [2]], () => new Date(5), () => Buffer.from('a')])(
  "keys compare by the library's equality: %s",
  (key) => {
    const list = ById.of({ id: 'other' }, { id: key(), n: 1 }, { id: key(), n: 2 });
    expect([list.get(key()).n, list.getAll(key()).length, [...list.keys()].length]).toEqual([1, 2, 2]);
    expect([list.upsert({ id: key() }).length, list.deleteKey(key()), list.has(key())]).toEqual([2, true, false]);
  },
);

test('a key that changed in place is never found under its old name, and is under the new after refresh', () => {
  const headers = make();
  headers.get('a').name = 'x';
  expect(headers.get('a').value).toBe(2);
  headers.get('b').name = 'y';
  refresh(headers);
  expect([headers.get('y').value, headers.has('b'), ...headers.keys()]).toEqual([1, false, ...'xyac']);
  headers.get('c').name = 'z';
  expect([headers.deleteKey('c'), headers.length]).toEqual([false, 4]);
});

test.each([
  ['itself', (list) => list],
  ['reactive', reactive],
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
  const answers = (list) => [
    [...list.keys()],
    [...'Abcd'].map((key) => [list.get(key), list.has(key), [...list.getAll(key)]]),
  ];
  const expected = (model) => [
    [...new Set(model.map(keyOf))],
    [...'abcd']
      .map((key) => model.filter((header) => keyOf(header) === key))
      .map((all) => [all[0], all.length > 0, all]),
  ];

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
        expect([[...list], answers(list)]).toEqual([model, expected(model)]);
      }),
      100,
    );
  });
});

test.each([reactive, shallowReactive])('%p tracks a look-up, found or not', (wrap) => {
  const headers = wrap(make());
  const value = computed(() => headers.get('z')?.value);
  expect([value.value, headers.upsert({ name: 'Z', value: 9 }).length, value.value]).toEqual([undefined, 5, 9]);
  expect([headers.deleteKey('z'), value.value]).toEqual([true, undefined]);
});

test('through Vue an object is the same key as its proxy', () => {
  const id = {};
  const list = reactive(ById.of({ id }, { id }));
  for (const view of [list, toRaw(list)]) for (const key of [id, reactive(id)]) expect(view.getAll(key).length).toBe(2);
  expect([...toRaw(list).keys()][0] === id).toBe(true);
});

test('Immer drafts what get gives, and leaves the old state and its index alone', () => {
  const before = make();
  before.get('a');
  const after = produce(before, (draft) => void (draft.get('b').name = 'z'));
  expect([before.has('b'), before.has('z'), after.has('b'), after.has('z')]).toEqual([true, false, false, true]);
  expect(produce(before, (draft) => void draft.getAll('a'))).toBe(before);
});
