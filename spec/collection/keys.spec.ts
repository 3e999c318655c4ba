import { produce } from 'immer';
import { KeyedCollection } from 'retinue';
import { computed, reactive } from 'vue';

let reads = 0;

class ById extends KeyedCollection {
  keyOf(element) {
    reads++;
    return element.id;
  }
}

class AsText extends ById {
  normalizeKey(key) {
    return String(key);
  }
}

test.each([
  ['as they are', ById],
  ['normalized to text', AsText],
])('upsert appends an element without a key once, where keys are %s', (_name, Class) => {
  const [one, two, three] = ['one', 'two', 'three'].map((name) => ({ name }));
  expect([...Class.of(one, two).upsert(three).upsert(two)]).toEqual([one, two, three]);
});

test('upsert treats null as a key', () => {
  expect(ById.of({ id: null }, { id: null }).upsert({ id: null }).length).toBe(1);
});

class Point {
  constructor(public x) {}
  equals(other) {
    return other.x === this.x;
  }
  hashCode() {
    return this.x;
  }
}

describe.each([
  ['an array', (n) => [n, 1], (key, n) => (key[0] = n)],
  ['a Date', (n) => new Date(n), (key, n) => key.setTime(n)],
  ['a value object', (n) => new Point(n), (key, n) => (key.x = n)],
])('%s that is changed in place', (_name, keyFor, move) => {
  test('is found after the element has left and come back', () => {
    const piece = { id: keyFor(1) };
    const board = ById.of(piece, { id: keyFor(2) });
    board.deleteKey(keyFor(1));
    move(piece.id, 5);
    expect(board.push(piece).get(keyFor(5))).toEqual(piece);
    expect(board.has(keyFor(1))).toBe(false);
  });

  test('is found after upsert, and does not hide another element with its old key', () => {
    const [piece, twin] = [{ id: keyFor(1) }, { id: keyFor(1), isTwin: true }];
    const board = ById.of(piece, twin);
    board.get(keyFor(1));
    move(piece.id, 5);
    expect(board.upsert(piece).length).toBe(2);
    expect(board.get(keyFor(5))).toEqual(piece);
    expect(board.get(keyFor(1))).toEqual(twin);
  });
});

test('upsert files an element anew through Vue, which hears of it', () => {
  const list = reactive(ById.of({ id: 1 }, { id: 2 }));
  const found = computed(() => list.has(9));
  const first = list.get(1);
  expect(found.value).toBe(false);
  first.id = 9;
  expect(list.upsert(first).length).toBe(2);
  expect(found.value).toBe(true);
});

test('upsert files an element anew through Immer', () => {
  produce(ById.of({ id: 1 }, { id: 2 }), (draft) => {
    const element = draft.get(1);
    element.id = 2;
    expect(draft.upsert(element).length).toBe(1);
    expect(draft.get(2)).toBe(element);
  });
});

test('Vue hears of a new key also between two upserts', () => {
  const element = { id: 1 };
  const list = reactive(ById.of(element));
  const found = computed(() => list.has(2));
  expect(found.value).toBe(false);
  expect(list.upsert(element).length).toBe(1);
  element.id = 2;
  expect(list.upsert(element).length).toBe(1);
  expect(found.value).toBe(true);
});

test.each([
  ['deleteKey with upsert', (list, fresh) => (list.deleteKey(list.first().id), list.upsert(fresh))],
  ['shift with push', (list, fresh) => (list.shift(), list.push(fresh))],
  ['pop with unshift', (list, fresh) => (list.pop(), list.unshift(fresh))],
  ['deleteAt with insert', (list, fresh) => (list.deleteAt(300), list.insert(100, fresh))],
  ['splice', (list, fresh) => list.splice(5, 1, fresh)],
  ['a write to an index', (list, fresh) => (list[7] = fresh)],
  ['delete with push', (list, fresh) => (list.delete(list[9]), list.push(fresh))],
  ['rejectInPlace with push', (list, fresh) => list.rejectInPlace((_, index) => index === 3).push(fresh)],
  ['push with sortInPlace', (list, fresh) => list.push(fresh).sortInPlace((a, b) => (a.id % 7) - (b.id % 7))],
])('%s reads the keys of the elements that come and go, and no others', (_name, change) => {
  const list = new ById(Array.from({ length: 500 }, (_, id) => ({ id })));
  list.has(0);
  reads = 0;
  for (let id = 500; id < 550; id++) {
    const fresh = { id };
    change(list, fresh);
    expect(list.get(id)).toBe(fresh);
  }
  expect(reads).toBeLessThanOrEqual(50 * 5);
});

test('mapInPlace reads every key again', () => {
  const list = ById.of({ id: 1 }, { id: 2 });
  list.has(1);
  expect(list.mapInPlace((element) => ((element.id *= 10), element)).has(20)).toBe(true);
});

test('a keyOf that throws loses no key', () => {
  const list = ById.of({ id: 1 }, { id: 2 });
  list.has(1);
  list.push(null, { id: 3 });
  expect(() => list.has(3)).toThrow(TypeError);
  expect(list.delete(null)).toBe(true);
  expect(list.has(3)).toBe(true);
});
