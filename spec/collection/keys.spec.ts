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

test('upsert appends an element without a key, and treats null as a key', () => {
  const [one, two, three] = ['one', 'two', 'three'].map((name) => ({ name }));
  class AsText extends ById {
    normalizeKey(key) {
      return String(key);
    }
  }
  for (const Class of [ById, AsText])
    expect([...Class.of(one, two).upsert(three).upsert(two)]).toEqual([one, two, three]);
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
    expect([board.push(piece).get(keyFor(5)), board.has(keyFor(1))]).toEqual([piece, false]);
  });

  test('is found after upsert, and does not hide another element with its old key', () => {
    const [piece, twin] = [{ id: keyFor(1) }, { id: keyFor(1), isTwin: true }];
    const board = ById.of(piece, twin);
    board.get(keyFor(1));
    move(piece.id, 5);
    expect([board.upsert(piece).length, board.get(keyFor(5)), board.get(keyFor(1))]).toEqual([2, piece, twin]);
  });
});

test('upsert files an element anew through Vue, which hears of it, and through Immer', () => {
  const list = reactive(ById.of({ id: 1 }, { id: 2 }));
  const found = computed(() => list.has(9));
  const first = list.get(1);
  expect([found.value, (first.id = 9), list.upsert(first).length, found.value]).toEqual([false, 9, 2, true]);
  produce(ById.of({ id: 1 }, { id: 2 }), (draft) => {
    const element = draft.get(1);
    element.id = 2;
    expect([draft.upsert(element).length, draft.get(2) === element]).toEqual([1, true]);
  });
});

test('Vue hears of a new key also between two upserts', () => {
  const element = { id: 1 };
  const list = reactive(ById.of(element));
  const found = computed(() => list.has(2));
  expect([
    found.value,
    list.upsert(element).length,
    (element.id = 2),
    list.upsert(element).length,
    found.value,
  ]).toEqual([false, 1, 2, 1, true]);
});

test.each([
  (list, fresh) => (list.deleteKey(list.first().id), list.upsert(fresh)),
  (list, fresh) => (list.shift(), list.push(fresh)),
  (list, fresh) => (list.pop(), list.unshift(fresh)),
  (list, fresh) => (list.deleteAt(300), list.insert(100, fresh)),
  (list, fresh) => list.splice(5, 1, fresh),
  (list, fresh) => (list[7] = fresh),
  (list, fresh) => (list.delete(list[9]), list.push(fresh)),
  (list, fresh) => list.rejectInPlace((_, index) => index === 3).push(fresh),
  (list, fresh) => list.push(fresh).sortInPlace((a, b) => (a.id % 7) - (b.id % 7)),
])('%s reads the keys of the elements that come and go, and no others', (change) => {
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

test('mapInPlace reads every key again, and a keyOf that throws loses none', () => {
  const list = ById.of({ id: 1 }, { id: 2 });
  list.has(1);
  expect(list.mapInPlace((element) => ((element.id *= 10), element)).has(20)).toBe(true);
  list.push(null, { id: 3 });
  expect(() => list.has(3)).toThrow(TypeError);
  expect([list.delete(null), list.has(3)]).toEqual([true, true]);
});
