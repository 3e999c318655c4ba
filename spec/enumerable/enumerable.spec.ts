import { Collection, delegate, Enumerable, enumerable, extendEnumerable, Lazy, toEnum } from 'retinue';
import { expectError } from '../support/errors';
import { EachOnly, IteratorOnly, kinds, plain } from '../support/kinds';

test('the nearer of each and the iterator feeds the methods, and the iterator on a tie', () => {
  class NearEach extends IteratorOnly {
    each(block) {
      super.each((x) => block(x * 2));
    }
  }
  class NearIterator extends EachOnly {
    *[Symbol.iterator]() {
      yield 'iterator';
    }
  }
  class Tie extends Enumerable {
    each(block) {
      block('each');
    }
    *[Symbol.iterator]() {
      yield 'iterator';
    }
  }
  expect([NearEach, NearIterator, Tie].map((Class) => new Class([1]).first())).toEqual([2, 'iterator', 'iterator']);
});

test('a class with neither is told so', () => {
  const empty = new (class Empty extends Enumerable {})();
  for (const read of [() => empty.first(), () => [...empty], () => empty.each(String)])
    expectError(read, 'INVALID_ARGUMENT', /each.*Empty/);
});

test('Lazy and Collection are not Enumerables', () => {
  expect([toEnum([]), toEnum([]).lazy(), new Collection()].map((xs) => xs instanceof Enumerable)).toEqual([
    true,
    false,
    false,
  ]);
  expect(new Lazy([1]).toArray()).toEqual([1]);
});

test.each([EachOnly, Collection])('a %p may reuse built-in names', (Parent) => {
  const calls = {
    map: [String],
    sortBy: [String],
    first: [1],
    single: [(n) => n > 1],
    minmax: [],
    eachSlice: [1],
    isEmpty: [],
    average: [],
    uniq: [],
  };
  for (const [method, args] of Object.entries(calls)) {
    class Reusing extends Parent {}
    for (const name of Object.getOwnPropertyNames(Collection.prototype)) {
      if (![method, 'constructor', 'each', 'rebuild', 'every', '$retinueItems'].includes(name))
        Object.defineProperty(Reusing.prototype, name, { value: [] });
    }
    const xs = new Reusing([2, 1]);
    expect(plain(xs[method](...args))).toEqual(plain(toEnum([2, 1])[method](...args)));
    expect(plain(xs.every.succ())).toEqual([3, 2]);
  }
});

describe('enumerable', () => {
  class Parent {
    first() {
      return 'parent';
    }
  }

  test.each([[[enumerable, delegate('list', ['each'])]], [[delegate('list', ['each']), enumerable]]])(
    'mixes in, %#',
    (decorators) => {
      class Mixed extends Parent {
        list = [2, 1];
        count() {
          return 'own';
        }
      }
      decorators.forEach((decorate) => expect(decorate(Mixed)).toBe(Mixed));
      const mixed = new Mixed();
      expect([mixed.first(), mixed.count(), mixed.sort(), [...mixed], mixed.every.succ()]).toEqual([
        'parent',
        'own',
        [1, 2],
        [2, 1],
        [3, 2],
      ]);
      expect([mixed instanceof Parent, 'sort' in new Parent()]).toEqual([true, false]);
    },
  );

  test("uses a parent's iterator", () => {
    expect(new (enumerable(class extends Set {}))([1, 2]).sum()).toBe(3);
  });
});

test('extendEnumerable reaches every kind and earlier mix-ins, and refuses a taken name', () => {
  const Mixed = enumerable(class extends Set {});
  extendEnumerable({
    second() {
      return this.first(2).at(1);
    },
  });
  expect([...kinds.map(([, make]) => make([1, 2])), new Mixed([1, 2])].map((xs) => xs.second())).toEqual(
    Array(6).fill(2),
  );
  for (const name of ['map', 'push', 'peek', 'toString', '__proto__']) {
    expectError(() => extendEnumerable({ fresh() {}, [name]() {} }), 'INVALID_ARGUMENT', new RegExp(name));
  }
  expect(new Collection().fresh).toBeUndefined();

  class Parent extends Set {
    second() {
      return "the parent's";
    }
  }
  const Shadowed = enumerable(class extends Parent {});
  extendEnumerable({ second: () => 'reloaded' });
  expect([...kinds.map(([, make]) => make([])), new Mixed(), new Shadowed()].map((xs) => xs.second())).toEqual([
    ...Array(6).fill('reloaded'),
    "the parent's",
  ]);
});
