import {
  Collection,
  delegate,
  delegateMissingTo,
  Enumerable,
  enumerable,
  extendEnumerable,
  Lazy,
  toEnum,
} from 'retinue';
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
  expect(new NearEach([1]).first()).toBe(2);
  expect(new NearIterator([1]).first()).toBe('iterator');
  expect(new Tie([1]).first()).toBe('iterator');
});

test.each([
  ['first', (xs) => xs.first()],
  ['its iterator', (xs) => [...xs]],
  ['each', (xs) => xs.each(String)],
])('a class with neither each nor an iterator is told so by %s', (_label, read) => {
  const empty = new (class Empty extends Enumerable {})();
  expectError(() => read(empty), 'INVALID_ARGUMENT', /each.*Empty/);
});

test('an Enumerator is an Enumerable, but a Lazy and a Collection are not', () => {
  expect(toEnum([])).toBeInstanceOf(Enumerable);
  expect(toEnum([]).lazy()).not.toBeInstanceOf(Enumerable);
  expect(new Collection()).not.toBeInstanceOf(Enumerable);
});

test('a Lazy can be constructed from a source', () => expect(new Lazy([1]).toArray()).toEqual([1]));

describe.each([
  ['an Enumerable', EachOnly],
  ['a Collection', Collection],
])('a subclass of %s', (_label, Parent) => {
  test.each([
    ['map', [String]],
    ['sortBy', [String]],
    ['first', [1]],
    ['single', [(n) => n > 1]],
    ['minmax', []],
    ['eachSlice', [1]],
    ['isEmpty', []],
    ['average', []],
    ['uniq', []],
  ])('keeps %s and every working when it reuses the other built-in names', (method, args) => {
    class Reusing extends Parent {}
    for (const name of Object.getOwnPropertyNames(Collection.prototype)) {
      if (![method, 'constructor', 'each', 'rebuild', 'every', '$retinueItems'].includes(name))
        Object.defineProperty(Reusing.prototype, name, { value: [] });
    }
    const xs = new Reusing([2, 1]);
    expect(plain(xs[method](...args))).toEqual(plain(toEnum([2, 1])[method](...args)));
    expect(plain(xs.every.succ())).toEqual([3, 2]);
  });
});

describe('enumerable', () => {
  class Parent {
    first() {
      return 'parent';
    }
  }

  describe.each([
    ['before', [enumerable, delegate('list', ['each'])]],
    ['after', [delegate('list', ['each']), enumerable]],
  ])('applied %s delegate,', (_label, decorators) => {
    const newClass = () =>
      class Mixed extends Parent {
        list = [2, 1];
        count() {
          return 'own';
        }
      };
    const newMixed = () => new (decorators.reduce((Class, decorate) => decorate(Class), newClass()))();

    test('returns the class itself', () => {
      const Mixed = newClass();
      for (const decorate of decorators) expect(decorate(Mixed)).toBe(Mixed);
    });

    test('adds the methods, the iterator and every', () => {
      const mixed = newMixed();
      expect(mixed.sort()).toEqual([1, 2]);
      expect([...mixed]).toEqual([2, 1]);
      expect(mixed.every.succ()).toEqual([3, 2]);
    });

    test('keeps the methods of the class and of its parent', () => {
      const mixed = newMixed();
      expect(mixed.first()).toBe('parent');
      expect(mixed.count()).toBe('own');
    });

    test('keeps the parent, and adds nothing to it', () => {
      expect(newMixed()).toBeInstanceOf(Parent);
      expect('sort' in new Parent()).toBe(false);
    });
  });

  test("uses a parent's iterator", () => {
    expect(new (enumerable(class extends Set {}))([1, 2]).sum()).toBe(3);
  });
});

describe('extendEnumerable', () => {
  const Mixed = enumerable(class extends Set {});

  beforeEach(() => {
    extendEnumerable({
      second() {
        return this.first(2).at(1);
      },
    });
  });

  describe.each([...kinds, ['an earlier mix-in', (source) => new Mixed(source)]])('on %s', (_kind, make) => {
    test('adds a method', () => expect(make([1, 2]).second()).toBe(2));

    test('replaces a method that it added before', () => {
      extendEnumerable({ second: () => 'reloaded' });
      expect(make([]).second()).toBe('reloaded');
    });
  });

  test.each(['map', 'push', 'peek', 'toString', '__proto__'])('refuses the taken name %s, and adds nothing', (name) => {
    expectError(() => extendEnumerable({ fresh() {}, [name]() {} }), 'INVALID_ARGUMENT', new RegExp(name));
    expect(new Collection().fresh).toBeUndefined();
  });

  test("does not replace the method of a mix-in's parent", () => {
    class Parent extends Set {
      second() {
        return "the parent's";
      }
    }
    const Shadowed = enumerable(class extends Parent {});
    extendEnumerable({ second: () => 'reloaded' });
    expect(new Shadowed().second()).toBe("the parent's");
  });
});

test('each can be replaced on one instance of a class with a catch-all', () => {
  @enumerable
  @delegateMissingTo('list')
  class Wrapper {
    list = [1];
  }
  const wrapper: any = new Wrapper();
  const each = jest.fn();
  wrapper.each = each;
  expect(wrapper.each).toBe(each);
});
