import { Enumerable, enumerable, forwarding } from 'retinue';
import { expectError } from '../support/errors';

test('keeps its target, uncopied, in an ordinary field that a subclass may reassign', () => {
  class Stack extends forwarding(['push', 'pop', 'length']) {
    push(n) {
      return super.push(n * 2);
    }
    reset() {
      this.target = [];
    }
  }
  const list = [1];
  const stack = new Stack(list);
  expect(stack.push(2)).toBe(2);
  expect(list).toEqual([1, 4]);
  expect(Object.entries(stack)).toEqual([['target', list]]);
  stack.reset();
  expect(stack.length).toBe(0);
});

test('takes the options of delegate', () => {
  const Client = forwarding({ title: 'name' }, { prefix: 'client', optional: true, as: 'getter' });
  expect(new Client({ name: 'a' }).clientTitle).toBe('a');
  expect(new Client(null).clientTitle).toBeUndefined();
});

test('a forwarded name wins over the parent, and re-wraps', () => {
  class Results extends forwarding(['each', 'filter'], { extends: Enumerable, rewrap: true }) {}
  const kept = new Results([1, 3, 2]).filter((n) => n > 1);
  expect(kept).toStrictEqual(new Results([3, 2]));
  expect(kept.max()).toBe(3);
  expect(kept).toBeInstanceOf(Enumerable);
});

describe('with parent arguments', () => {
  class Model {
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
    get target() {
      return "the parent's";
    }
  }
  class Rows extends forwarding(['slice'], { extends: Model, rewrap: true }) {}

  test('re-wrapping needs a rebuild', () => {
    class Rebuilding extends Rows {
      rebuild(items) {
        return new Rebuilding(items, this.id);
      }
    }
    expectError(() => new Rows([1], 7).slice(), 'CANNOT_REWRAP', /add to Rows/);
    expect(new Rebuilding([1, 2], 7).slice(1).id).toBe(7);
  });

  test('re-wrapping needs no rebuild when none were given', () => {
    expect(new Rows([1, 2]).slice(1).target).toEqual([2]);
  });

  test('a constructor may supply them', () => {
    class Fixed extends Rows {
      constructor(items, id = 7) {
        super(items, id);
      }
    }
    expect(new Fixed([1]).slice().id).toBe(7);
    expectError(() => new Fixed([1], 8).slice(), 'CANNOT_REWRAP');
  });
});

test.each([
  ['the name target', ['target'], undefined],
  ['a parent that is a plain object', ['push'], { extends: {} }],
  ['a parent that cannot be constructed', ['push'], { extends: () => 1 }],
  ['a misspelt option', ['push'], { extend: Object }],
  ['a name that is not in a list', 'push', undefined],
])('forwarding refuses %s', (_label, names, options) =>
  expectError(() => forwarding(names, options), 'INVALID_ARGUMENT'),
);

test('enumerable with only adds just those methods, and the iterator', () => {
  @enumerable({ only: ['map', 'select'] })
  class Feed {
    each(block) {
      [1, 2].forEach((n) => block(n));
    }
  }
  const feed = new Feed();
  expect(feed.map(String)).toEqual(['1', '2']);
  expect(feed.select((n) => n > 1)).toEqual([2]);
  expect([...feed]).toEqual([1, 2]);
  expect(
    Object.getOwnPropertyNames(Enumerable.prototype)
      .filter((name) => name in feed)
      .sort(),
  ).toEqual(['constructor', 'each', 'map', 'select']);
});

test.each([
  ['an unknown name in only', { only: ['mapp'] }],
  ['an only that is not a list', { only: 'map' }],
  ['an unknown option', { except: [] }],
])('enumerable refuses %s', (_label, options) => {
  expectError(() => enumerable(options), 'INVALID_ARGUMENT');
});
