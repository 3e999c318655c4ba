import { defDelegator, defDelegators, delegate, DelegationError, Enumerable, RewrapError } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { heardWarnings } from '../support/warnings';

heardWarnings();

const wrap = (target, names, options?) => {
  class Owner {
    constructor(public inner) {}
  }
  return new (delegate('inner', names, options)(Owner))(target);
};

describe('an Enumerable that forwards to a list', () => {
  @delegate('list', ['each', 'push', 'length', 'size'])
  class Results extends Enumerable {
    list = [];
  }

  test('forwards methods, properties and vocabulary', () => {
    const results = new Results();
    expect(results.push(3, 1)).toBe(2);
    expect(results.push(2)).toBe(3);
    expect(results.sort()).toEqual([1, 2, 3]);
    expect(results.length).toBe(3);
    expect(results.size).toBe(3);
  });

  test('writes a property through', () => {
    const results = new Results();
    results.push(3, 1, 2);
    results.length = 1;
    expect(results.list).toEqual([3]);
  });

  test('follows a target that is swapped for another kind', () => {
    const results = new Results();
    results.push(3);
    expect([...results]).toEqual([3]);
    expect(results.size).toBe(1);
    results.list = new Set([9]);
    expect([...results]).toEqual([9]);
    expect(results.size).toBe(1);
    expect(results.push).toBeUndefined();
  });

  test('has members that are configurable and not enumerable', () => {
    expect(Object.getOwnPropertyDescriptor(Results.prototype, 'push')).toMatchObject({
      enumerable: false,
      configurable: true,
    });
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
  expect(typeof Stack.prototype.add).toBe('function');
  expect(typeof Child.prototype.add).toBe('function');
});

test('a read off the prototype does not run a getter that creates the target', () => {
  @delegate('list', ['push'])
  class Lazily {
    get list() {
      return (this.made ??= []);
    }
  }
  expect(Lazily.prototype.push).toBeDefined();
  expect(new Lazily().push(1)).toBe(1);
  expect(new Lazily().push(1)).toBe(1);
});

test('defDelegator renames, on one object', () => {
  const object = { list: [1, 2] };
  expect(defDelegator(object, 'list', 'last', 'peek')).toBe(object);
  expect(object.peek()).toBe(2);
  expect(Object.keys(object)).toEqual(['list']);
});

test('the owner stands in for a returned target', () => {
  const tags = wrap(new Set(), ['add', 'each']);
  expect(
    tags
      .add('a')
      .add('b')
      .each(() => {}),
  ).toBe(tags);
});

test('a returned target that is a primitive stays as it is', () => {
  expect(wrap('a', ['trim']).trim()).toBe('a');
});

test('a returned target that is an iterator stays as it is', () => {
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
  expect(wrapper()).toBe('inner');
  expect(wrapper.cancel).toBe('kept');
  expect(owner.onDone).toEqual(wrapper);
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
  expect(owner.push(2)).toBe(2);
  expect(owner.first()).toBe('stub');
  expect(outer.push()).toBe('outer');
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
  expect(new Own().push()).toBe('own');
  expect(new Child().pop()).toBe(10);
});

test('a nil target throws, naming class, member and target', () => {
  const owner = wrap(null, ['push']);
  expect(thrownBy(() => owner.push)).toBeInstanceOf(DelegationError);
  expectError(() => owner.push(1), 'NIL_TARGET', /Owner#push.*'inner'.*null/);
});

test('an optional nil target refuses a write', () => {
  expectError(() => (wrap(undefined, ['name'], { optional: true }).name = 'x'), 'NIL_TARGET');
});

test('an optional nil target reads as undefined', () => {
  expect(wrap(undefined, ['greet'], { optional: true }).greet?.()).toBeUndefined();
});

test('a prefix goes before the name', () => {
  expect(wrap({ name: 'a' }, ['name'], { prefix: 'client' }).clientName).toBe('a');
});

test('a prefix of true is the name of the target, and goes before an alias', () => {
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

test('a read-only property of the target refuses a write', () => {
  expectError(() => (wrap(new Set(), ['size']).size = 1), 'INVALID_ARGUMENT');
});

test('a frozen target refuses a write', () => {
  expectError(() => (wrap(Object.freeze({ a: 1 }), ['a']).a = 2), 'FROZEN');
});

describe('rewrap', () => {
  test.each(['filter', 'select'])('true re-wraps %s, which keeps the elements', (method) => {
    const owner = wrap([1, 2], [method], { rewrap: true });
    expect(owner[method]((n) => n > 1)).toStrictEqual(new owner.constructor([2]));
  });

  test.each([
    ['map', [String], ['1', '2']],
    ['splice', [0, 1], [1]],
  ])('true leaves the result of %s as it is', (method, args, expected) => {
    expect(wrap([1, 2], [method], { rewrap: true })[method](...args)).toStrictEqual(expected);
  });

  test("true re-wraps only the target's own kind", () => {
    class Tags extends Set {
      copy() {
        return new Set(this);
      }
    }
    const owner = wrap(new Tags('ab'), ['copy', 'select'], { rewrap: true });
    expect(owner.copy().inner).toEqual(new Set('ab'));
    expect(owner.select(() => true)).toEqual(['a', 'b']);
  });

  test('a list re-wraps exactly those', () => {
    const owner = wrap([1, 2], ['map', 'slice'], { rewrap: ['map'] });
    expect(owner.map((n) => n * 2).inner).toEqual([2, 4]);
    expect(owner.slice(1)).toEqual([2]);
  });

  test('a listed method of a Set is re-wrapped around a Set', () => {
    expect(wrap(new Set([1, 2]), ['select'], { rewrap: ['select'] }).select((n) => n > 1).inner).toEqual(new Set([2]));
  });

  test('a listed method that gives no list is refused', () => {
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
