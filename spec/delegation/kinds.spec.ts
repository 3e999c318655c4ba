import { defDelegators, delegate, delegateMissingTo, forwarding } from 'retinue';
import { expectError } from '../support/errors';

const wrap = (target, names, options?) =>
  new (delegate(
    'inner',
    names,
    options,
  )(
    class Owner {
      constructor(public inner) {}
    },
  ))(target);

describe("as: 'method'", () => {
  test('is a real method, which is read and replaced without the target', () => {
    const owner = wrap(null, { add: 'push' }, { as: 'method', prefix: 'list' });
    const descriptor = Object.getOwnPropertyDescriptor(owner.constructor.prototype, 'listAdd');
    expect(descriptor).toEqual({ value: owner.listAdd, writable: true, configurable: true, enumerable: false });
    expect(owner.listAdd.name).toBe('listAdd');
    expectError(() => owner.listAdd(1), 'NIL_TARGET');
    owner.listAdd = () => 'stub';
    expect(owner.listAdd()).toBe('stub');
  });

  test('looks the target up once for a call', () => {
    const find = jest.fn(() => [1]);
    const owner = defDelegators({}, find, ['at', 'first', 'length'], { as: 'method' });
    expect([owner.at(0), owner.first(), owner.length(), find.mock.calls.length]).toEqual([1, 1, 1, 3]);
  });

  test('returns the owner, re-wraps, and may be optional', () => {
    const owner = wrap([2, 1], ['sort', 'select', 'nothing'], { as: 'method', rewrap: true });
    expect(owner.sort()).toBe(owner);
    expect(owner.select((n) => n > 1)).toStrictEqual(new owner.constructor([2]));
    expectError(() => owner.nothing(), 'NO_METHOD');
    expect(wrap(null, ['push'], { as: 'method', optional: true }).push(1)).toBeUndefined();
  });
});

test('an accessor passes a function as it is, and a write reads nothing', () => {
  const handler = () => 1;
  const owner = wrap([], ['push', 'size'], { as: 'accessor' });
  expect([owner.push, owner.size]).toEqual([Array.prototype.push, 0]);
  owner.push = handler;
  expect([owner.inner.push, owner.push]).toEqual([handler, handler]);

  const get = jest.fn();
  const set = jest.fn();
  wrap(Object.defineProperty({}, 'v', { get, set }), ['v'], { as: 'accessor' }).v = 2;
  expect([get.mock.calls, set.mock.calls]).toEqual([[], [[2]]]);
});

test('a getter has no setter, a setter reads undefined, and other names are told apart', () => {
  const owner = wrap({ a: 1, b: 2, c: () => 3 }, ['a', 'b', 'c'], { as: { a: 'getter', b: 'setter' } });
  expect(() => (owner.a = 5)).toThrow(TypeError);
  owner.b = 6;
  expect([owner.a, owner.b, owner.inner.b, owner.c(), owner.constructor.prototype.a]).toEqual([
    1,
    undefined,
    6,
    3,
    undefined,
  ]);
});

test.each([['property'], [true], [['method']], [{ push: 'function' }], [{ pop: 'method' }]])(
  'as: %j is refused where it is given',
  (as) => expectError(() => delegate('list', ['push'], { as }), 'INVALID_ARGUMENT', /^as needs/),
);

describe('delegateMissingTo with write', () => {
  class Settings {
    theme = 'light';
    onSave = () => 'old';
    secret = 1;
    set level(value) {
      this.theme = `level ${value}`;
    }
    save() {
      return 'saved';
    }
  }
  const make = (options, inner: unknown = new Settings()) =>
    new (delegateMissingTo('inner', { write: true, ...options })(
      class {
        inner = inner;
      },
    ))();

  test('sends a property that the target has, and keeps the rest', () => {
    const owner = make({ except: ['secret'] });
    Object.assign(owner, { level: 2, onSave: () => 'new', save: () => 'own', extra: 1, secret: 2 });
    expect([owner.inner.theme, owner.inner.onSave(), owner.inner.save(), owner.inner.secret]).toEqual([
      'level 2',
      'new',
      'saved',
      1,
    ]);
    expect(Object.keys(owner)).toEqual(['inner', 'save', 'extra', 'secret']);
  });

  test('writes a length, through a second wrapper too, and refuses what is read-only', () => {
    const inner = make({}, [1, 2]);
    make({}, inner).length = 1;
    expect(inner.inner).toEqual([1]);
    expectError(() => (inner.size = 0), 'INVALID_ARGUMENT');
    expectError(() => (make({}, Object.freeze({ a: 1 })).a = 2), 'FROZEN');
    expect(Object.assign(make({}, null), { a: 1 }).a).toBe(1);
    expectError(() => delegateMissingTo('inner', { write: 'yes' }), 'INVALID_ARGUMENT');
  });
});

describe.each(['getter', 'accessor'])("as: '%s' on a vocabulary message", (as) => {
  test.each([[[4, 5]], [new Set([4, 5])]])('gives the answer of one that needs no argument, on %p', (target) => {
    const owner = wrap(target, ['isEmpty', 'first', 'last', 'size', 'isNil'], { as });
    expect([owner.isEmpty, owner.first, owner.last, owner.size, owner.isNil]).toEqual([false, 4, 5, 2, false]);
    owner.inner = [];
    expect([owner.isEmpty, owner.first]).toEqual([true, undefined]);
  });

  test('does so for numbers and strings, and leaves a message that needs an argument a method', () => {
    const owner = wrap(2.5, ['floor', 'isZero', 'add'], { as });
    expect([owner.floor, owner.isZero, owner.add(1), wrap('', ['isEmpty'], { as }).isEmpty]).toEqual([
      2,
      false,
      3.5,
      true,
    ]);
    expect(wrap([1, 2], ['select'], { as }).select((n) => n > 1)).toEqual([2]);
  });
});

describe('a lone getter or setter', () => {
  const withGetter = () =>
    class {
      inner = { title: 'a' };
      get title() {
        return this.inner.title.toUpperCase();
      }
    };
  const withSetter = () =>
    class {
      inner = { title: 'a' };
      set title(text) {
        this.inner.title = text.toUpperCase();
      }
    };

  test.each([
    ['setter', 'its own getter', withGetter()],
    ['accessor', 'its own getter', withGetter()],
    ['setter', "a parent's getter", class extends withGetter() {}],
    ['getter', 'its own setter', withSetter()],
    ['accessor', 'its own setter', withSetter()],
    ['getter', "a parent's setter", class extends withSetter() {}],
  ])("is completed by as: '%s' beside %s, once", (as, _, Class) => {
    const owner = new (delegate('inner', ['title'], { as })(Class))();
    owner.title = 'b';
    expect(owner.title).toBe('B');
    expectError(() => delegate('inner', ['title'], { as })(Class), 'INVALID_ARGUMENT', /not yet in use/);
  });

  test('stays enumerable on a single object', () => {
    const inner = { title: 'a' };
    const owner = {
      get title() {
        return inner.title;
      },
    };
    defDelegators(owner, () => inner, ['title'], { as: 'setter' }).title = 'b';
    expect({ ...owner }).toEqual({ title: 'b' });
  });

  test("stays alone without as, and a getter still hides a parent's whole pair", () => {
    expect(() => (new (delegate('inner', ['title'])(withGetter()))().title = 'b')).toThrow(TypeError);
    const Parent = delegate('inner', ['title'], { as: 'setter' })(withGetter());
    const Child = delegate('inner', ['title'], { as: 'getter' })(class extends Parent {});
    expect(() => (new Child().title = 'b')).toThrow(TypeError);
  });
});

test.each([
  () => defDelegators(class {}, 'list', 'push', 'pop'),
  () => defDelegators({}, 'list', 'push'),
  () => delegate('list', 'push', 'pop'),
  () => delegate('push', 'pop', { to: 'list' }),
  () => forwarding('push', 'pop'),
  () => delegateMissingTo('list', { only: 'push' }),
])('names that are given one by one get an error that asks for an array: %#', (declare) => {
  expectError(declare, 'INVALID_ARGUMENT', /an array of names.*\['a', 'b'\]/);
});
