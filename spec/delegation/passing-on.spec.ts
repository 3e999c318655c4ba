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

  test('new works on a class or a constructor function that the target inherits or holds', () => {
    class Row {
      static kind = 'row';
      constructor(readonly n) {}
    }
    function Cell(n) {
      this.n = n;
    }
    Cell.kind = 'cell';
    for (const target of [Object.create({ Row, Cell }), { Row, Cell }]) {
      const owner = wrap(target, ['Row', 'Cell']);
      expect([new owner.Row(1), new owner.Cell(2)]).toStrictEqual([new Row(1), new Cell(2)]);
      expect([owner.Row, owner.Cell, owner.Cell.kind, new Cell(1) instanceof owner.Cell]).toEqual([
        Row,
        owner.Cell,
        'cell',
        true,
      ]);
    }
  });

  test('a method written as a function is still a method', () => {
    function chain() {
      return this;
    }
    const owner = wrap(Object.create({ chain }), ['chain']);
    expect(owner.chain()).toBe(owner);
    owner.chain = () => 'own';
    expect([owner.chain(), Object.keys(owner.inner)]).toEqual(['own', []]);
  });

  test('a re-wrapping concat opens owners of a parent class, and nothing else', () => {
    const Parent = classFor(['concat'], { rewrap: true });
    class Child extends Parent {}
    const [lookalike, stranger] = [{ inner: [8] }, wrap([9], ['concat'])];
    expect(new Child([1]).concat(new Parent([2]), lookalike, stranger)).toStrictEqual(
      new Child([1, 2, lookalike, stranger]),
    );
  });

  test('async iteration', async () => {
    const lines = (async function* () {
      yield* 'ab';
    })();
    const read = [];
    for await (const line of wrap(lines, [Symbol.asyncIterator])) read.push(line);
    expect([read, wrap([], [Symbol.asyncIterator])[Symbol.asyncIterator]]).toEqual([['a', 'b'], undefined]);
  });

  test('a method has its name, in a stack trace too', () => {
    class Oven {
      bake() {
        throw new Error('burnt');
      }
      *[Symbol.iterator]() {}
    }
    const owner = wrap(new Oven(), ['bake', Symbol.iterator]);
    expect([owner.bake.name, owner[Symbol.iterator].name]).toEqual(['bake', '[Symbol.iterator]']);
    expect(thrownBy(() => owner.bake()).stack).toMatch(/Oven\.bake[^]*Owner\.bake/);
    const { bake } = owner;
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
    class Hiding extends Parent {
      inner = { name: 'field' };
    }
    expect([new (forward(['name'])(Hiding))().name, wrap(Math.max, ['name']).name]).toEqual(['field', 'max']);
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

  test("a constructor's own TypeError goes through, and a rebuild may not share the list", () => {
    class Strict {
      constructor(readonly inner) {
        if (inner.length === 1) throw new TypeError('one is not allowed');
      }
    }
    forward(['slice'], { rewrap: true })(Strict);
    expect(() => new Strict([1, 2]).slice(1)).toThrow(new TypeError('one is not allowed'));
    class Sharing extends Strict {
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

test('what cached and the catch-alls put in place has its name', () => {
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
  const scores = new Scores();
  const made = [scores.best, scores.add, scores.push, dynamic({ methodMissing() {} }).find, functor(String).em];
  expect(made.map(({ name }) => name)).toEqual(['best', 'add', 'push', 'find', 'em']);
  expect([Object.getOwnPropertyDescriptor(Scores.prototype, 'total').get.name, scores.add.length]).toEqual([
    'total',
    1,
  ]);
});
