import { defDelegator, defDelegators, delegate, DelegationError, Enumerable, RewrapError } from 'retinue';
import { expectError, thrownBy } from '../support/errors';

const wrap = (target, names, options?) => {
  class Owner {
    constructor(public inner) {}
  }
  return new (delegate('inner', names, options)(Owner))(target);
};

test('forwards methods, properties and vocabulary, to a target that can be swapped', () => {
  @delegate('list', ['each', 'push', 'length', 'size'])
  class Results extends Enumerable {
    list = [];
  }
  const results = new Results();
  expect([results.push(3, 1), results.push(2)]).toEqual([2, 3]);
  expect([results.sort(), results.length, results.size]).toEqual([[1, 2, 3], 3, 3]);
  results.length = 1;
  expect(results.list).toEqual([3]);
  results.list = new Set([9]);
  expect([[...results], results.size, results.push]).toEqual([[9], 1, undefined]);
  expect(Object.getOwnPropertyDescriptor(Results.prototype, 'push')).toMatchObject({
    enumerable: false,
    configurable: true,
  });
});

test('reaches a private field, and reads off a prototype without a throw', () => {
  class Stack {
    #items = [1];
    static {
      defDelegators(this, (self) => self.#items, { add: 'push', [Symbol.iterator]: Symbol.iterator });
    }
  }
  class Child extends Stack {}
  const stack = new Child();
  stack.add(2);
  expect([...stack]).toEqual([1, 2]);
  expect([typeof Stack.prototype.add, typeof Child.prototype.add]).toEqual(['function', 'function']);
});

test('a read off the prototype does not run a getter that creates the target', () => {
  @delegate('list', ['push'])
  class Lazily {
    get list() {
      return (this.made ??= []);
    }
  }
  expect(Lazily.prototype.push).toBeDefined();
  expect([new Lazily().push(1), new Lazily().push(1)]).toEqual([1, 1]);
});

test('defDelegator renames, on one object', () => {
  const object = { list: [1, 2] };
  expect(defDelegator(object, 'list', 'last', 'peek')).toBe(object);
  expect([object.peek(), Object.keys(object)]).toEqual([2, ['list']]);
});

test('the owner stands in for a returned target, except a primitive or an iterator', () => {
  const tags = wrap(new Set(), ['add', 'each']);
  expect(
    tags
      .add('a')
      .add('b')
      .each(() => {}),
  ).toBe(tags);
  expect(wrap('a', ['trim']).trim()).toBe('a');
  const iterator = [1].values();
  expect(wrap(iterator, [Symbol.iterator])[Symbol.iterator]()).toBe(iterator);
});

test('a function that the target owns writes through, and its wrapper restores it', () => {
  const original = Object.assign(
    function () {
      return this.name;
    },
    { cancel: 'kept' },
  );
  const target = { name: 'inner', onDone: original };
  const owner = wrap(target, ['onDone']);
  const wrapper = owner.onDone;
  expect([wrapper(), wrapper.cancel, owner.onDone]).toEqual(['inner', 'kept', wrapper]);
  owner.onDone = () => `${wrapper()}!`;
  expect(target.onDone()).toBe('inner!');
  owner.onDone = wrapper;
  expect(target.onDone).toBe(original);
});

test('a callback behind an accessor writes through', () => {
  class Button {
    #handler = () => 'old';
    get onclick() {
      return this.#handler;
    }
    set onclick(handler) {
      this.#handler = handler;
    }
  }
  const owner = wrap(new Button(), ['onclick']);
  owner.onclick = () => 'new';
  expect(owner.inner.onclick()).toBe('new');
});

test('assigning to an inherited method or a message overrides it on that owner alone', () => {
  const owner = wrap([1], ['push', 'first']);
  const outer = wrap(owner, ['push']);
  outer.push = () => 'outer';
  owner.push = owner.push.bind(owner);
  owner.first = () => 'stub';
  expect([owner.push(2), owner.first(), outer.push()]).toEqual([2, 'stub', 'outer']);
  expect(Reflect.ownKeys(owner.inner)).toEqual(['0', '1', 'length']);
  expect(new owner.constructor([5]).first()).toBe(5);
});

test("the class's own member wins, and a subclass can call super", () => {
  @delegate('list', ['push', 'pop'])
  class Own {
    list = [1];
    push() {
      return 'own';
    }
  }
  class Child extends Own {
    pop() {
      return super.pop() * 10;
    }
  }
  expect([new Own().push(), new Child().pop()]).toEqual(['own', 10]);
});

test('a nil target throws, naming class, member and target', () => {
  const owner = wrap(null, ['push']);
  expect(thrownBy(() => owner.push)).toBeInstanceOf(DelegationError);
  expectError(() => owner.push(1), 'NIL_TARGET', /Owner#push.*'inner'.*null/);
  expectError(() => (wrap(undefined, ['name'], { optional: true }).name = 'x'), 'NIL_TARGET');
  expect(wrap(undefined, ['greet'], { optional: true }).greet?.()).toBeUndefined();
});

test('prefix', () => {
  expect(wrap({ name: 'a' }, ['name'], { prefix: 'client' }).clientName).toBe('a');
  expect(wrap({ name: 'a' }, { title: 'name' }, { prefix: true }).innerTitle).toBe('a');
});

test.each([
  ['twice', 'list', ['pop', 'push']],
  ['twice in one call', 'list', ['pop', 'pop']],
  ['as __proto__', 'list', JSON.parse('{"pop":"pop","__proto__":"push"}')],
  ['constructor', 'list', ['pop', 'constructor']],
  ['the target itself', 'list', ['pop', 'list']],
  ['a bare name', 'list', 'pop'],
  ['to a #private name', '#list', ['pop']],
  ['with a misspelt option', 'list', ['pop'], { optinal: true }],
  ['with a stray rewrap', 'list', ['pop'], { rewrap: ['map'] }],
  ['with prefix: true and no name', (self) => self, ['pop'], { prefix: true }],
])('forwarding %s is refused, and defines nothing', (_, target, names, options = undefined) => {
  const Class = delegate('list', ['push'])(class {});
  expectError(() => delegate(target, names, options)(Class), 'INVALID_ARGUMENT');
  expect(Reflect.ownKeys(Class.prototype)).toEqual(['constructor', 'push']);
});

test('a read-only or frozen target refuses a write', () => {
  expectError(() => (wrap(new Set(), ['size']).size = 1), 'INVALID_ARGUMENT');
  expectError(() => (wrap(Object.freeze({ a: 1 }), ['a']).a = 2), 'FROZEN');
});

describe('rewrap', () => {
  test('true re-wraps what keeps the elements', () => {
    const owner = wrap([1, 2], ['filter', 'select', 'map', 'splice'], { rewrap: true });
    for (const result of [owner.filter((n) => n > 1), owner.select((n) => n > 1)]) {
      expect(result).toStrictEqual(new owner.constructor([2]));
    }
    expect([owner.map(String), owner.splice(0, 1)]).toStrictEqual([['1', '2'], [1]]);
  });

  test("true re-wraps only the target's own kind", () => {
    class Tags extends Set {
      copy() {
        return new Set(this);
      }
    }
    const owner = wrap(new Tags('ab'), ['copy', 'select'], { rewrap: true });
    expect([owner.copy().inner, owner.select(() => true)]).toEqual([new Set('ab'), ['a', 'b']]);
  });

  test('a list re-wraps exactly those', () => {
    const owner = wrap([1, 2], ['map', 'slice'], { rewrap: ['map'] });
    expect([owner.map((n) => n * 2).inner, owner.slice(1)]).toEqual([[2, 4], [2]]);
    expect(wrap(new Set([1, 2]), ['select'], { rewrap: ['select'] }).select((n) => n > 1).inner).toEqual(new Set([2]));
    expectError(() => wrap([1], ['pop'], { rewrap: ['pop'] }).pop(), 'CANNOT_REWRAP');
  });

  test('a constructor that would lose state needs rebuild', () => {
    @delegate('list', ['slice'], { rewrap: true })
    class Street {
      constructor(
        readonly city,
        readonly list = [],
      ) {}
    }
    class Rebuilding extends Street {
      rebuild(list) {
        return new Rebuilding(this.city, list);
      }
    }
    class Heir extends Rebuilding {}
    expect(thrownBy(() => new Street('Oslo', [1]).slice())).toBeInstanceOf(RewrapError);
    expect(new Rebuilding('Oslo', [1, 2]).slice(1)).toStrictEqual(new Rebuilding('Oslo', [2]));
    expectError(() => new Heir('Oslo').slice(), 'CANNOT_REWRAP', /add to Heir/);
  });
});
