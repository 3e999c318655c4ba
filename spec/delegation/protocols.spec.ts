import { open } from 'node:fs/promises';
import { reactive } from 'vue';
import { Collection, defDelegators, delegate, delegateMissingTo, dynamic, forwarding, send } from 'retinue';
import { expectError } from '../support/errors';

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  equals(other) {
    return other instanceof Money && other.#cents === this.#cents;
  }
  compareTo(other) {
    return this.#cents - other.#cents;
  }
}

const holder = (Parent: any = class {}): any =>
  class Wrapper extends Parent {
    constructor(public inner) {
      super();
    }
  };

const standInClass = (options = {}, Class = holder()) =>
  delegateMissingTo('inner', { protocols: true, ...options })(Class);
const StandIn = standInClass();
const Plain = delegateMissingTo('inner')(holder());
const url = new URL('https://example.com/a');

describe('a wrapper with protocols', () => {
  test("gives the target's string", () => {
    expect(`${new StandIn(url)}`).toBe('https://example.com/a');
  });

  test("gives the target's valueOf", () => {
    expect(new StandIn({ valueOf: () => 4 }) * 2).toBe(8);
  });

  test("gives the target's Symbol.toPrimitive", () => {
    expect(`${new StandIn({ [Symbol.toPrimitive]: (hint) => hint })}`).toBe('string');
  });

  test('converts as a primitive target does', () => {
    expect(new StandIn(4) + 1).toBe(5);
  });

  test("is awaited as the target's rows", async () => {
    class Query {
      #rows = [1, 2, 3];
      where(test) {
        this.#rows = this.#rows.filter(test);
        return this;
      }
      then(resolve) {
        resolve(this.#rows);
      }
    }
    expect(await new StandIn(new Query()).where((row) => row > 1)).toEqual([2, 3]);
  });

  test('is awaited as itself when the target has no then', async () => {
    const wrapper = new StandIn(url);
    expect(await wrapper).toBe(wrapper);
  });

  test('disposes of its target at the end of using', () => {
    const resource = { [Symbol.dispose]: jest.fn() };
    {
      using wrapper = new StandIn(resource);
      void wrapper;
    }
    expect(resource[Symbol.dispose]).toHaveBeenCalledTimes(1);
  });

  test('closes a file handle at the end of await using', async () => {
    const handle = await open(__filename);
    {
      await using wrapper = new StandIn(handle);
      await wrapper.stat();
    }
    expect(handle.fd).toBe(-1);
  });

  test('forwards the symbol that compilers use where the engine has no Symbol.dispose', () => {
    const RealSymbol = Symbol;
    const dispose = Symbol.for('Symbol.dispose');
    const wrapper = new (standInClass())({ [dispose]: () => 'closed' });
    globalThis.Symbol = Object.create(RealSymbol, { dispose: { value: undefined } });
    let member;
    try {
      member = wrapper[dispose];
    } finally {
      globalThis.Symbol = RealSymbol;
    }
    expect(member()).toBe('closed');
  });

  test.each([
    ['a URL', url],
    ['a plain object', { a: 1 }],
    ['an array', [1, 2]],
    ['a string', 'text'],
    ['null', null],
    ['undefined', undefined],
    ['an object whose toJSON reads its key', { toJSON: (key) => key }],
    [
      'an object whose toJSON returns itself',
      {
        a: 1,
        toJSON() {
          return this;
        },
      },
    ],
    ['another wrapper', new StandIn(url)],
  ])('has the JSON of %s', (_, target) => {
    expect(JSON.stringify({ key: new StandIn(target) })).toBe(JSON.stringify({ key: target }));
  });

  test("has the target's JSON inside Vue's reactive", () => {
    expect(JSON.stringify(reactive(new StandIn({ a: 1 })))).toBe('{"a":1}');
  });

  test.each(['toString', 'valueOf', 'then', 'toJSON', 'equals'])("keeps the class's own %s", (name) => {
    const Class = holder();
    Class.prototype[name] = () => 'own';
    expect(new (standInClass({}, Class))({ [name]: () => 'target' })[name]()).toBe('own');
  });

  test.each(['toString', 'valueOf', 'then', 'toJSON', 'equals'])("keeps a parent's %s", (name) => {
    class Parent {
      [name]() {
        return 'parent';
      }
    }
    expect(new (standInClass({}, holder(Parent)))({ [name]: () => 'target' })[name]()).toBe('parent');
  });

  test.each(['then', 'equals', 'hashCode', 'compareTo', Symbol.toPrimitive, Symbol.dispose])(
    'has no %s when the target has none',
    (name) => expect(new StandIn({})[name]).toBeUndefined(),
  );

  test('has the usual string while its target is missing', () => {
    expect(`${new StandIn(null)}`).toBe('[object Object]');
  });

  test.each(['then', 'toJSON', 'equals', 'hashCode', 'compareTo', Symbol.toPrimitive, Symbol.dispose])(
    'does not show %s to the in operator',
    (name) => expect(name in new StandIn({ [name]() {} })).toBe(false),
  );

  test('keeps its own keys', () => {
    expect(Object.keys(new StandIn({ a: 1 }))).toEqual(['inner']);
  });

  test("is no instance of the target's class", () => {
    expect(new StandIn(url)).not.toBeInstanceOf(URL);
  });

  test.each(['asymmetricMatch', '__typename', 'hasOwnProperty', Symbol.toStringTag])(
    'still leaves %s alone',
    (name) => {
      expect(new StandIn({ [name]: 'target' })[name]).not.toBe('target');
    },
  );

  test.each(['toString', 'valueOf', 'then', 'toJSON', 'equals', 'hashCode', 'compareTo', Symbol.dispose])(
    'runs no hook for %s',
    (name) => {
      const wrapper = new (standInClass({ around: () => 'hooked' }))({ [name]: () => 'plain' });
      expect(send(wrapper, name)).toBe('plain');
    },
  );

  test.each(['only', 'except'])('cannot also have %s', (option) => {
    expectError(() => standInClass({ [option]: [] }), 'INVALID_ARGUMENT', new RegExp(`protocols.*'${option}'`));
  });

  test('can have only when protocols is false', () => {
    expect(new (standInClass({ protocols: false, only: ['length'] }))([1]).length).toBe(1);
  });
});

describe('the library, given wrappers with protocols', () => {
  const wrappersOf = (...targets): Collection<any> => Collection.from(targets.map((target) => new StandIn(target)));

  test('counts those of equal targets once', () => {
    expect(wrappersOf(new Money(1), new Money(2), new Money(1)).uniq().map('cents').toArray()).toEqual([1, 2]);
  });

  test('finds one by an equal target', () => {
    expect(wrappersOf(new Money(1)).includes(new StandIn(new Money(1)))).toBe(true);
  });

  test('sorts them as their targets', () => {
    expect(wrappersOf(new Money(3), new Money(1), new Money(2)).sort().map('cents').toArray()).toEqual([1, 2, 3]);
  });

  test("sorts them by their targets' valueOf", () => {
    expect(wrappersOf(new Date(2), new Date(1)).sort().toArray().map(Number)).toEqual([1, 2]);
  });

  test("hashes them with their targets' hashCode, and so compares no unequal ones", () => {
    const equals = jest.fn(() => false);
    wrappersOf(...[1, 2, 3].map((id) => ({ equals, hashCode: () => id }))).uniq();
    expect(equals).not.toHaveBeenCalled();
  });

  test('tells those of unrelated classes apart, though one equals would throw', () => {
    expect(wrappersOf(Buffer.from('a'), new Money(1)).includes(new StandIn(new Money(1)))).toBe(true);
  });

  test('compares wrappers of Collections by their elements', () => {
    expect(wrappersOf(Collection.of(1), Collection.of(1), Collection.of(2)).uniq().size).toBe(2);
  });

  test('compares wrappers of wrappers', () => {
    expect(wrappersOf(new StandIn(new Money(1)), new StandIn(new Money(1))).uniq().size).toBe(1);
  });

  test('compares wrappers of two classes', () => {
    expect(Collection.of(new StandIn(new Money(1)), new (standInClass())(new Money(1))).uniq().size).toBe(1);
  });

  test("does not take an equals that the target's methodMissing makes up", () => {
    const ghost = () => dynamic({ methodMissing: () => true });
    expect(wrappersOf(ghost(), ghost()).uniq().size).toBe(2);
  });

  test("does not take an equals that the wrapper's methodMissing makes up", () => {
    const Class = holder();
    Class.prototype.methodMissing = () => true;
    const Ghost: any = dynamic(standInClass({}, Class));
    expect(Collection.of(new Ghost({}), new Ghost({})).uniq().size).toBe(2);
  });
});

describe('a catch-all without protocols', () => {
  test('keeps the usual string', () => {
    expect(`${new Plain(url)}`).toBe('[object Object]');
  });

  test('has its own fields as JSON', () => {
    expect(JSON.stringify(new Plain({ a: 1 }))).toBe('{"inner":{"a":1}}');
  });

  test('is compared by identity in a list', () => {
    expect(Collection.of(new Plain(new Money(1)), new Plain(new Money(1))).uniq().size).toBe(2);
  });
});

const NAMES = ['equals', 'compareTo', 'cents'];
const instancesOf = (Class) => (target) => new Class(target);
const listingForms: [string, (target) => any][] = [
  ['forwarding', instancesOf(forwarding(NAMES))],
  ['delegate', instancesOf(delegate('inner', NAMES)(holder()))],
  ["as: 'method'", instancesOf(delegate('inner', NAMES, { as: { equals: 'method', compareTo: 'method' } })(holder()))],
  ['a hook', instancesOf(delegate('inner', NAMES, { around: (_, next) => next() })(holder()))],
  ['a single object', (money) => defDelegators({ money }, 'money', NAMES)],
  ['protocols', instancesOf(StandIn)],
];
const allForms: typeof listingForms = [...listingForms, ['a catch-all', instancesOf(Plain)]];

describe.each(allForms)('a comparison that is forwarded with %s', (_, wrap) => {
  test('finds a wrapper equal to itself', () => {
    const price = wrap(new Money(1));
    expect(price.equals(price)).toBe(true);
  });

  test('tells wrappers of unequal targets apart', () => {
    expect(wrap(new Money(1)).equals(wrap(new Money(2)))).toBe(false);
  });

  test.each(allForms)('takes an owner that forwards with %s', (_, wrapOther) => {
    expect(wrap(new Money(5)).compareTo(wrapOther(new Money(2)))).toBe(3);
  });

  test('takes a bare target', () => {
    expect(wrap(new Money(1)).equals(new Money(1))).toBe(true);
  });

  test.each([null, undefined, 1, { inner: new Money(1) }])('passes %p on as it is', (other) => {
    expect(wrap({ equals: (given) => ({ given }) }).equals(other).given).toBe(other);
  });

  test('reaches an equals that is an arrow field', () => {
    const target = { equals: (other) => other === target };
    expect(wrap(target).equals(wrap(target))).toBe(true);
  });

  test('takes a wrapper that has more layers', () => {
    expect(wrap(new Money(5)).compareTo(wrap(wrap(new Money(2))))).toBe(3);
  });

  test('takes a wrapper that has fewer layers', () => {
    expect(wrap(wrap(new Money(5))).compareTo(wrap(new Money(2)))).toBe(3);
  });

  test("takes an owner inside Vue's reactive", () => {
    const target = () => ({
      id: 1,
      equals(other) {
        return Object.hasOwn(other, 'id') && other.id === this.id;
      },
    });
    expect(wrap(target()).equals(reactive(wrap(target())))).toBe(true);
  });
});

describe.each(listingForms)('a list of wrappers made with %s', (_, wrap) => {
  const pricesOf = (...amounts): Collection<any> => Collection.from(amounts.map((cents) => wrap(new Money(cents))));

  test('counts two wrappers of one target once', () => {
    const money = new Money(1);
    expect(Collection.of(wrap(money), wrap(money)).uniq().size).toBe(1);
  });

  test('includes a wrapper of an equal target', () => {
    expect(pricesOf(1, 2).includes(wrap(new Money(2)))).toBe(true);
  });

  test('sorts as the targets do', () => {
    expect(pricesOf(3, 1, 2).sort().map('cents').toArray()).toEqual([1, 2, 3]);
  });
});

describe('a forwarded comparison', () => {
  test('takes an owner through the super call of an override', () => {
    class Price extends (forwarding(['equals']) as any) {
      equals(other) {
        return super.equals(other);
      }
    }
    expect(new (Price as any)(new Money(1)).equals(new (Price as any)(new Money(1)))).toBe(true);
  });

  test('takes an owner when equals has another name on the owner', () => {
    const Price: any = forwarding({ sameAs: 'equals' });
    expect(new Price(new Money(1)).sameAs(new Price(new Money(1)))).toBe(true);
  });

  test('takes an owner when compareTo has another name on the target', () => {
    const Bytes: any = forwarding({ compareTo: 'compare' });
    expect(new Bytes(Buffer.from('b')).compareTo(new Bytes(Buffer.from('a')))).toBe(1);
  });

  test('passes on an owner that forwards only other names', () => {
    const other = new (forwarding(['cents']) as any)(new Money(1));
    expect(new (forwarding(['equals']) as any)(new Money(1)).equals(other)).toBe(false);
  });

  test('shows a hook the owner that was passed', () => {
    const price = new (forwarding(['equals'], { around: (call) => call.args[0] }) as any)(new Money(1));
    expect(price.equals(price)).toBe(price);
  });
});

describe.each([
  ['dynamic first', (Class) => delegateMissingTo('inner')(dynamic(Class))],
  ['dynamic last', (Class) => dynamic(delegateMissingTo('inner')(Class))],
])('a class with both catch-alls, %s', (_, decorate) => {
  const Class = holder();
  Class.prototype.methodMissing = (name) => `missing ${name}`;
  const Both: any = decorate(Class);

  test('asks the target first', () => {
    expect(new Both([1, 2]).join('-')).toBe('1-2');
  });

  test('gives methodMissing what the target lacks', () => {
    expect(new Both([]).jion()).toBe('missing jion');
  });
});

test('a stand-in and a stand-in of a stand-in count as one element', () => {
  const once = new StandIn(new Money(5));
  const twice = new StandIn(new StandIn(new Money(5)));
  expect(Collection.of(once, twice).uniq().length).toBe(1);
});
