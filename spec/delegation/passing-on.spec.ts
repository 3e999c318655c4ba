import { cached, defDelegators, delegate, delegateMissingTo, dynamic, functor } from 'retinue';
import { expectError, thrownBy } from '../support/errors';

describe.each([
  ['delegate', (names, options?) => delegate('inner', names, options)],
  ['delegateMissingTo', (_, options?) => delegateMissingTo('inner', { write: true, ...options })],
])('%s', (_, forward) => {
  const classFor = (names, options?) =>
    forward(
      names,
      options,
    )(
      class Owner {
        constructor(public inner) {}
      },
    );
  const wrap = (target, names, options?) => new (classFor(names, options))(target);

  test('a write runs no getter, however many owners it passes', () => {
    const written = [];
    class Target {
      get v() {
        throw new Error('unreadable');
      }
      set v(value) {
        written.push(value);
      }
    }
    wrap(new Target(), ['v']).v = 1;
    wrap(wrap(new Target(), ['v']), ['v']).v = 2;
    expect(written).toEqual([1, 2]);
  });

  describe.each([
    ['inherits', (members) => Object.create(members)],
    ['holds', (members) => members],
  ])('of what the target %s', (_how, targetWith) => {
    test('a class comes as it is, and works with new', () => {
      class Row {
        static kind = 'row';
        constructor(readonly n) {}
      }
      const owner = wrap(targetWith({ Row }), ['Row']);
      expect(new owner.Row(1)).toStrictEqual(new Row(1));
      expect(owner.Row).toBe(Row);
    });

    test('a constructor function works with new and instanceof, and keeps its statics', () => {
      function Cell(n) {
        this.n = n;
      }
      Cell.kind = 'cell';
      const owner = wrap(targetWith({ Cell }), ['Cell']);
      expect(new owner.Cell(2)).toStrictEqual(new Cell(2));
      expect(new Cell(1)).toBeInstanceOf(owner.Cell);
      expect(owner.Cell).toBe(owner.Cell);
      expect(owner.Cell.kind).toBe('cell');
    });
  });

  test('a method written as a function is still a method', () => {
    function chain() {
      return this;
    }
    const owner = wrap(Object.create({ chain }), ['chain']);
    expect(owner.chain()).toBe(owner);
    owner.chain = () => 'own';
    expect(owner.chain()).toBe('own');
    expect(Object.keys(owner.inner)).toEqual([]);
  });

  test('a re-wrapping concat opens owners of a parent class, and nothing else', () => {
    const Parent = classFor(['concat'], { rewrap: true });
    class Child extends Parent {}
    const [lookalike, stranger] = [{ inner: [8] }, wrap([9], ['concat'])];
    expect(new Child([1]).concat(new Parent([2]), lookalike, stranger)).toStrictEqual(
      new Child([1, 2, lookalike, stranger]),
    );
  });

  test('an async iterable target can be read with for await', async () => {
    const lines = (async function* () {
      yield* 'ab';
    })();
    const read = [];
    for await (const line of wrap(lines, [Symbol.asyncIterator])) read.push(line);
    expect(read).toEqual(['a', 'b']);
  });

  test('the owner has no async iterator where the target has none', () => {
    expect(wrap([], [Symbol.asyncIterator])[Symbol.asyncIterator]).toBeUndefined();
  });

  test('a method has its name, in a stack trace too', () => {
    class Oven {
      bake() {
        throw new Error('burnt');
      }
      *[Symbol.iterator]() {}
    }
    const owner = wrap(new Oven(), ['bake', Symbol.iterator]);
    expect(owner.bake.name).toBe('bake');
    expect(owner[Symbol.iterator].name).toBe('[Symbol.iterator]');
    expect(thrownBy(() => owner.bake()).stack).toMatch(/Oven\.bake[^]*Owner\.bake/);
  });

  test('a detached method says that it needs its object', () => {
    class Oven {
      bake() {}
    }
    const { bake } = wrap(new Oven(), ['bake']);
    expectError(bake, 'INVALID_ARGUMENT', /bake needs to be called on its object/);
  });

  test('a method is refused as the target, with the fix', () => {
    class Parent {
      inner() {
        return { name: 'Amara' };
      }
    }
    const fix = /\(self\) => self\.inner\(\)/;
    expectError(() => new (forward(['name'])(class extends Parent {}))().name, 'INVALID_ARGUMENT', fix);
    expectError(() => forward(['name'])(Parent), 'INVALID_ARGUMENT', fix);
  });

  test('a field that hides a method may be the target', () => {
    class Parent {
      inner() {}
    }
    class Hiding extends Parent {
      inner = { name: 'field' };
    }
    expect(new (forward(['name'])(Hiding))().name).toBe('field');
  });

  test('a function in a field may be the target', () => {
    expect(wrap(Math.max, ['name']).name).toBe('max');
  });

  test('a replaced prototype is still a prototype', () => {
    function Legacy(inner) {
      this.inner = inner;
    }
    Legacy.prototype = { own: () => 1 };
    forward(['slice'], { rewrap: true })(Legacy);
    expect(() => Legacy.prototype.slice).not.toThrow();
    expect(new Legacy([1, 2]).slice(1)).toStrictEqual(new Legacy([2]));
  });

  test("a constructor's own TypeError goes through", () => {
    class Strict {
      constructor(readonly inner) {
        if (inner.length === 1) throw new TypeError('one is not allowed');
      }
    }
    forward(['slice'], { rewrap: true })(Strict);
    expect(() => new Strict([1, 2]).slice(1)).toThrow(new TypeError('one is not allowed'));
  });

  test('a rebuild may not share the list', () => {
    class Sharing extends classFor(['slice'], { rewrap: true }) {
      rebuild(items) {
        return Object.assign(new Sharing(items), this);
      }
    }
    expectError(() => new Sharing([1, 2, 3]).slice(1), 'CANNOT_REWRAP', /shares/);
  });
});

test("a single object's concat opens its like, and leaves other objects alone", () => {
  const listOf = (list) => defDelegators({ list, rebuild: listOf }, 'list', ['concat'], { rewrap: true });
  const record = { list: [9] };
  expect(listOf([1]).concat(listOf([2]), record).list).toEqual([1, 2, record]);
});

test('a getter that is called without a receiver, as Vitest does, gives the method', () => {
  const Class = delegate('list', ['push'])(class {});
  const { get } = Object.getOwnPropertyDescriptor(Class.prototype, 'push');
  expect(get().call({ list: [1] }, 2)).toBe(2);
});

describe('what the library puts in place', () => {
  @cached(['total', 'best'], { until: ['add', 'push'] })
  @delegate('list', ['push'])
  class Scores {
    list = [];
    get total() {
      return 1;
    }
    best() {}
    add(score) {
      return score;
    }
  }

  test.each([
    ['a cached method', () => new Scores().best, 'best'],
    ['a cached getter', () => Object.getOwnPropertyDescriptor(Scores.prototype, 'total').get, 'total'],
    ['a method that is listed in until', () => new Scores().add, 'add'],
    ['a forwarded method that is listed in until', () => new Scores().push, 'push'],
    ['a method of a dynamic object', () => dynamic({ methodMissing() {} }).find, 'find'],
    ['a method of a functor', () => functor(String).em, 'em'],
  ])('for %s has its name', (_what, find, name) => {
    expect(find().name).toBe(name);
  });

  test('for a method that is listed in until has its number of parameters', () => {
    expect(new Scores().add.length).toBe(1);
  });
});
