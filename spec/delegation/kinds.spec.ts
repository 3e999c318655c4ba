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

describe('a member that is forwarded as a method', () => {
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
    expect(owner.at(0)).toBe(1);
    expect(owner.first()).toBe(1);
    expect(owner.length()).toBe(1);
    expect(find).toHaveBeenCalledTimes(3);
  });

  test('returns the owner in place of the target', () => {
    const owner = wrap([2, 1], ['sort'], { as: 'method', rewrap: true });
    expect(owner.sort()).toBe(owner);
  });

  test('re-wraps', () => {
    const owner = wrap([2, 1], ['select'], { as: 'method', rewrap: true });
    expect(owner.select((n) => n > 1)).toStrictEqual(new owner.constructor([2]));
  });

  test('throws when the target lacks the method', () => {
    const owner = wrap([2, 1], ['nothing'], { as: 'method', rewrap: true });
    expectError(() => owner.nothing(), 'NO_METHOD');
  });

  test('gives undefined for an optional nil target', () => {
    expect(wrap(null, ['push'], { as: 'method', optional: true }).push(1)).toBeUndefined();
  });
});

test('an accessor passes a function as it is', () => {
  const handler = () => 1;
  const owner = wrap([], ['push', 'size'], { as: 'accessor' });
  expect(owner.push).toBe(Array.prototype.push);
  expect(owner.size).toBe(0);
  owner.push = handler;
  expect(owner.inner.push).toBe(handler);
  expect(owner.push).toBe(handler);
});

test('a write to an accessor reads nothing', () => {
  const get = jest.fn();
  const set = jest.fn();
  wrap(Object.defineProperty({}, 'v', { get, set }), ['v'], { as: 'accessor' }).v = 2;
  expect(get).not.toHaveBeenCalled();
  expect(set.mock.calls).toEqual([[2]]);
});

describe('with a kind for some names', () => {
  const make = () => wrap({ a: 1, b: 2, c: () => 3 }, ['a', 'b', 'c'], { as: { a: 'getter', b: 'setter' } });

  test('a getter has no setter', () => {
    const owner = make();
    expect(() => (owner.a = 5)).toThrow(TypeError);
    expect(owner.a).toBe(1);
  });

  test('a getter reads undefined off the prototype', () => {
    expect(make().constructor.prototype.a).toBeUndefined();
  });

  test('a setter writes through, and reads undefined', () => {
    const owner = make();
    owner.b = 6;
    expect(owner.inner.b).toBe(6);
    expect(owner.b).toBeUndefined();
  });

  test('a name without a kind is forwarded as usual', () => {
    expect(make().c()).toBe(3);
  });
});

test.each([
  ['an unknown kind', 'property'],
  ['a boolean', true],
  ['an array of kinds', ['method']],
  ['an unknown kind for one name', { push: 'function' }],
  ['a kind for a name that is not forwarded', { pop: 'method' }],
])('the option as refuses %s where it is given', (_name, as) =>
  expectError(() => delegate('list', ['push'], { as }), 'INVALID_ARGUMENT', /^as needs/),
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
    expect(owner.inner.theme).toBe('level 2');
    expect(owner.inner.onSave()).toBe('new');
    expect(owner.inner.save()).toBe('saved');
    expect(owner.inner.secret).toBe(1);
    expect(Object.keys(owner)).toEqual(['inner', 'save', 'extra', 'secret']);
  });

  test('writes a length, through a second wrapper too', () => {
    const inner = make({}, [1, 2]);
    make({}, inner).length = 1;
    expect(inner.inner).toEqual([1]);
  });

  test('refuses a write to what is read-only', () => {
    const inner = make({}, [1, 2]);
    expectError(() => (inner.size = 0), 'INVALID_ARGUMENT');
  });

  test('refuses a write to a frozen target', () => {
    expectError(() => (make({}, Object.freeze({ a: 1 })).a = 2), 'FROZEN');
  });

  test('keeps a write on the owner while the target is nil', () => {
    expect(Object.assign(make({}, null), { a: 1 }).a).toBe(1);
  });

  test('needs write to be a boolean', () => {
    expectError(() => delegateMissingTo('inner', { write: 'yes' }), 'INVALID_ARGUMENT');
  });
});

describe.each(['getter', 'accessor'])('a vocabulary message that is forwarded as %s', (as) => {
  test.each([
    ['an array', [4, 5]],
    ['a Set', new Set([4, 5])],
  ])('gives its answer if it needs no argument, on %s', (_name, target) => {
    const owner = wrap(target, ['isEmpty', 'first', 'last', 'size', 'isNil'], { as });
    expect(owner.isEmpty).toBe(false);
    expect(owner.first).toBe(4);
    expect(owner.last).toBe(5);
    expect(owner.size).toBe(2);
    expect(owner.isNil).toBe(false);
    owner.inner = [];
    expect(owner.isEmpty).toBe(true);
    expect(owner.first).toBeUndefined();
  });

  test.each([
    ['floor', 'a number', 2.5, 2],
    ['isZero', 'a number', 2.5, false],
    ['isEmpty', 'a string', '', true],
  ])('gives the answer of %s on %s', (name, _kind, target, expected) => {
    expect(wrap(target, [name], { as })[name]).toBe(expected);
  });

  test('stays a method if it needs an argument', () => {
    expect(wrap(2.5, ['add'], { as }).add(1)).toBe(3.5);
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
  ])('is completed by a forwarded %s beside %s, once', (as, _, Class) => {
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

  test('stays alone without the option as', () => {
    expect(() => (new (delegate('inner', ['title'])(withGetter()))().title = 'b')).toThrow(TypeError);
  });

  test("hides a parent's whole pair if it is a forwarded getter", () => {
    const Parent = delegate('inner', ['title'], { as: 'setter' })(withGetter());
    const Child = delegate('inner', ['title'], { as: 'getter' })(class extends Parent {});
    expect(() => (new Child().title = 'b')).toThrow(TypeError);
  });
});

test.each([
  ['defDelegators on a class with names one by one', () => defDelegators(class {}, 'list', 'push', 'pop')],
  ['defDelegators on an object with a bare name', () => defDelegators({}, 'list', 'push')],
  ['delegate with names one by one', () => delegate('list', 'push', 'pop')],
  ['delegate with names first and the target last', () => delegate('push', 'pop', { to: 'list' })],
  ['forwarding with names one by one', () => forwarding('push', 'pop')],
  ['delegateMissingTo with a bare name for only', () => delegateMissingTo('list', { only: 'push' })],
])('%s gets an error that asks for an array', (_name, declare) => {
  expectError(declare, 'INVALID_ARGUMENT', /an array of names.*\['a', 'b'\]/);
});
