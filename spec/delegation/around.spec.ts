import { EventEmitter } from 'node:events';
import * as files from 'node:fs/promises';
import { reactive } from 'vue';
import {
  cached,
  defDelegators,
  delegate,
  delegateMissingTo,
  dynamic,
  Enumerable,
  every,
  forwarding,
  NoMethodError,
  send,
} from 'retinue';
import { expectError, thrownBy } from '../support/errors';

class Account {
  #balance = 10;
  label = 'main';
  users = { find: () => 'found' };
  Entry = class {};
  double = (amount) => amount * 2;

  add(amount) {
    this.#balance += amount;
    return this.#balance;
  }
  addTwice(amount) {
    this.add(amount);
    return this.add(amount);
  }
  self() {
    return this;
  }
  fail() {
    throw new RangeError('overdrawn');
  }
}
(Account.prototype as any).OldStyle = function (amount) {
  this.last = amount;
  return amount;
};

const ACCOUNT = ['add', 'addTwice', 'self', 'fail', 'double', 'OldStyle', 'label', 'users', 'Entry'];

const holder = (): any =>
  class Owner {
    constructor(public target) {}
  };

/** Each way to forward, as a function of the names and options that gives a class. */
const classForms: [string, (names, options) => any][] = [
  ['delegate', (names, options) => delegate('target', names, options)(holder())],
  ['defDelegators with a function', (names, options) => defDelegators(holder(), (self) => self.target, names, options)],
  ['forwarding', (names, options) => class Owner extends (forwarding(names, options) as any) {}],
  ['delegateMissingTo', (_, options) => delegateMissingTo('target', options)(holder())],
];

const forms: [string, (target, names, options) => any][] = [
  ...classForms.map(([form, make]): any => [form, (target, names, options) => new (make(names, options))(target)]),
  ['a single object', (target, names, options) => defDelegators({ target }, 'target', names, options)],
];

let heard;
beforeEach(() => (heard = []));
const logged = (call, next) => (heard.push(call.name), next());
const passing = (_, next) => next();

describe.each(forms)('around, with %s', (_, wrap) => {
  // A single hook has generated code of its own, so each promise is tried on a longer list too.
  describe.each([
    ['alone', (hook) => hook],
    ['outside another', (hook) => [hook, passing]],
    ['inside another', (hook) => [passing, hook]],
  ])('a hook %s', (_, placed) => {
    const account = (hook, target = new Account()) => wrap(target, ACCOUNT, { around: placed(hook) });

    test('is given the name and the arguments', () => {
      expect(account((call) => call).add(1, 2)).toMatchObject({ name: 'add', args: [1, 2] });
    });

    test('is given the owner', () => {
      const owner = account((call) => call.owner);
      expect(owner.add(1)).toBe(owner);
    });

    test('is given the target', () => {
      const target = new Account();
      expect(account((call) => call.target, target).add(1)).toBe(target);
    });

    test("gets the target's answer from next", () => {
      expect(account((_, next) => `got ${next()}`).add(1)).toBe('got 11');
    });

    test('gets the owner from next in place of the target', () => {
      const owner = account((_, next) => ({ answer: next() }));
      expect(owner.self().answer).toBe(owner);
    });

    test("gets the target's error from next", () => {
      expect(account((_, next) => thrownBy(next).message).fail()).toBe('overdrawn');
    });

    test('can pass other arguments', () => {
      expect(account((_, next) => next([5])).add(1)).toBe(15);
    });

    test('gets the first arguments again from a later next()', () => {
      expect(account((_, next) => (next([100]), next())).add(1)).toBe(111);
    });

    test('is refused arguments that are not in an array', () => {
      expectError(() => account((_, next) => next(5)).add(1), 'INVALID_ARGUMENT', /next needs an array.*got 5/);
    });

    test('that never calls next leaves the target alone', () => {
      const target = new Account();
      account(() => 'skipped', target).add(1);
      expect(target.add(0)).toBe(10);
    });

    test('that throws makes the call throw', () => {
      const refuse = () => {
        throw new Error('denied');
      };
      expect(() => account(refuse).add(1)).toThrow('denied');
    });

    test('that waits still calls the target that the call began with', async () => {
      const first = new Account();
      const owner = account((_, next) => Promise.resolve().then(() => next()), first);
      const pending = owner.add(1);
      owner.target = new Account();
      await pending;
      expect(first.add(0)).toBe(11);
    });

    test.each(['add', 'double', 'OldStyle'])('runs once for a call of %s', (name) => {
      const owner = account(logged);
      for (let call = 0; call < 3; call++) owner[name](1);
      expect(heard).toEqual([name, name, name]);
    });

    test('runs once for a message of the vocabulary', () => {
      wrap([1, 2], ['last'], { around: placed(logged) }).last();
      expect(heard).toEqual(['last']);
    });

    test.each(['add', 'double'])('runs once when %s comes through send', (name) => {
      send(account(logged), name, 1);
      expect(heard).toEqual([name]);
    });

    test('runs once for each element of a broadcast', () => {
      (every([account(logged), account(logged)]) as any).add(1);
      expect(heard).toEqual(['add', 'add']);
    });

    test('does not run for a call that the target makes on itself', () => {
      account(logged).addTwice(1);
      expect(heard).toEqual(['addTwice']);
    });

    test('runs once in each of two wrappers in a row', () => {
      const outer = (call, next) => (heard.push(`outer ${call.name}`), next());
      const owner = account(outer, account(logged));
      owner.add(1);
      owner.double(1);
      expect(heard).toEqual(['outer add', 'add', 'outer double', 'double']);
    });
  });

  test('hooks run with the first outermost', () => {
    const tag = (name) => (_, next) => `${name}(${next()})`;
    expect(wrap(new Account(), ACCOUNT, { around: [tag('a'), tag('b'), tag('c')] }).add(1)).toBe('a(b(c(11)))');
  });

  test('an inner hook sees the arguments that an outer one passed', () => {
    const around = [(_, next) => next([7]), (call) => call.args];
    expect(wrap(new Account(), ACCOUNT, { around }).add(1)).toEqual([7]);
  });

  test('an inner hook that edits its arguments does not change those of a second try', () => {
    const around = [(_, next) => (next(), next()), (call) => ++call.args[0]];
    expect(wrap(new Account(), ACCOUNT, { around }).add(1)).toBe(2);
  });

  test('an empty array of hooks changes nothing', () => {
    expect(wrap(new Account(), ACCOUNT, { around: [] }).add(1)).toBe(11);
  });

  test.each([
    ['reading a property', (owner) => owner.label],
    ['writing a property', (owner) => (owner.label = 'other')],
    ['sending the name of a property', (owner) => send(owner, 'label')],
    ['reading a method', (owner) => owner.add],
    ['a call on an object that the target holds', (owner) => owner.users.find()],
    ['constructing a class that the target holds', (owner) => new owner.Entry()],
    ['constructing an old-style function', (owner) => new owner.OldStyle(1)],
  ])('no hook runs for %s', (_, use) => {
    use(wrap(new Account(), ACCOUNT, { around: logged }));
    expect(heard).toEqual([]);
  });

  test.each([
    ['each', (owner) => owner.each(() => {})],
    ['the iterator', (owner) => [...owner]],
  ])('no hook runs for %s', (_, use) => {
    use(wrap([1], ['each', Symbol.iterator], { around: logged }));
    expect(heard).toEqual([]);
  });

  test('a hook runs with a Vue proxy as the owner', () => {
    const owner = reactive(wrap([1], ['push'], { around: (call) => call.owner }));
    expect(owner.push(2)).toBe(owner);
  });

  test.each([[5], [null], [{}], [[passing, undefined]], [[[passing]]], ['#logged'], ['constructor'], ['']])(
    '%p is refused as a hook',
    (around) => expectError(() => wrap([], ['push'], { around }), 'INVALID_ARGUMENT', /^around needs/),
  );

  test('a Map is wrapped', () => {
    const owner = wrap(new Map(), ['set', 'get'], { around: logged });
    heard.push(owner.set('a', 1).get('a'));
    expect(heard).toEqual(['set', 'get', 1]);
  });

  test('an EventEmitter is wrapped', () => {
    const owner = wrap(new EventEmitter(), ['on', 'emit'], { around: logged });
    owner.on('ring', (who) => heard.push(who)).emit('ring', 'Ada');
    expect(heard).toEqual(['on', 'emit', 'Ada']);
  });

  test('node:fs/promises is wrapped', async () => {
    const owner = wrap(files, ['readFile'], { around: (call, next) => next([call.args[0], 'utf8']) });
    expect(await owner.readFile(__filename)).toMatch(/^import/);
  });

  test('a file handle is wrapped', async () => {
    const handle = wrap(await files.open(__filename), ['stat', 'close'], { around: logged });
    await handle.stat();
    await handle.close();
    expect(heard).toEqual(['stat', 'close']);
  });
});

describe.each(classForms)('around, in a class made with %s', (_, classWith) => {
  const withMethod = (around = 'hook') =>
    class Client extends classWith(ACCOUNT, { around }) {
      #tag = 'client';
      hook(_, next) {
        return `${this.#tag} ${next()}`;
      }
    } as any;

  test('a named method runs on the owner', () => {
    expect(new (withMethod())(new Account()).add(1)).toBe('client 11');
  });

  test('a name and a function can share a list', () => {
    expect(new (withMethod(['hook', (_, next) => -next()] as any))(new Account()).add(1)).toBe('client -11');
  });

  test('a subclass can override a named method', () => {
    class Loud extends withMethod() {
      hook(call, next) {
        return super.hook(call, next).toUpperCase();
      }
    }
    expect(new (Loud as any)(new Account()).add(1)).toBe('CLIENT 11');
  });

  test('a named method is looked up at each call', () => {
    const client = new (withMethod())(new Account());
    client.add(1);
    client.hook = () => 'replaced';
    expect(client.add(1)).toBe('replaced');
  });

  test('a symbol can name the method', () => {
    const hook = Symbol('hook');
    const client = Object.assign(new (classWith(ACCOUNT, { around: hook }))(new Account()), { [hook]: () => 'ran' });
    expect(client.add(1)).toBe('ran');
  });

  test('a named method that only the target has is not used', () => {
    const client = new (classWith(ACCOUNT, { around: 'hook' }))(Object.assign(new Account(), { hook: passing }));
    expectError(() => client.add(1), 'NO_METHOD', /'hook' is no member of an Owner.*hook\(call, next\)/);
  });

  test('a named method is not made up by methodMissing', () => {
    class Ghost extends classWith(['add'], { around: 'hook' }) {
      methodMissing() {}
    }
    expect(() => new (dynamic(Ghost) as any)(new Account()).add(1)).toThrow(NoMethodError);
  });

  test('a hook runs once for a call through super', () => {
    class Careful extends classWith(ACCOUNT, { around: logged }) {
      add(amount) {
        return super.add(Math.abs(amount));
      }
    }
    new (Careful as any)(new Account()).add(-1);
    expect(heard).toEqual(['add']);
  });

  test('next gives a new owner under rewrap', () => {
    const Owner = classWith(['slice'], { rewrap: true, around: (_, next) => ({ answer: next() }) });
    expect(new Owner([1, 2]).slice(1).answer).toStrictEqual(new Owner([2]));
  });

  test("the hook's own answer is not re-wrapped", () => {
    expect(new (classWith(['slice'], { rewrap: true, around: () => [9] }))([1]).slice()).toStrictEqual([9]);
  });

  test('a hook that returns the target hands out the target', () => {
    const list = [1];
    expect(new (classWith(['sort'], { around: (call) => call.target }))(list).sort()).toBe(list);
  });

  test('concat takes an owner that a hook passes', () => {
    const Owner = classWith(['concat'], { rewrap: true, around: (call, next) => next([call.owner]) });
    expect(new Owner([1]).concat().target).toEqual([1, 1]);
  });

  describe('with a cached value that lasts until a hooked call', () => {
    const cartWith = (around): any => {
      class Cart extends classWith(['push'], { around }) {
        @cached({ until: ['push'] })
        get count() {
          return this.target.length;
        }
      }
      return new (Cart as any)([1]);
    };

    test('the hook runs once', () => {
      const cart = cartWith(logged);
      cart.push(cart.count);
      expect(heard).toEqual(['push']);
    });

    test('the value is fresh after an async hook has gone on', async () => {
      const cart = cartWith((_, next) => Promise.resolve().then(() => next()));
      const pending = cart.push(cart.count);
      void cart.count;
      await pending;
      expect(cart.count).toBe(2);
    });
  });
});

describe('around, beside the other options', () => {
  const wrap = (target, names, options) => new (delegate('target', names, options)(holder()))(target);

  test('a hook gets the name with its prefix', () => {
    wrap([], ['push'], { prefix: 'list', around: logged }).listPush(1);
    expect(heard).toEqual(['listPush']);
  });

  test("a hook gets the owner's name for a renamed member", () => {
    wrap([], { enqueue: 'push' }, { around: logged }).enqueue(1);
    expect(heard).toEqual(['enqueue']);
  });

  test('no hook runs for a member that is renamed to each', () => {
    class Bag extends (forwarding({ each: 'forEach' }, { extends: Enumerable, around: () => 'hooked' }) as any) {}
    expect(new (Bag as any)([1, 2]).sum()).toBe(3);
  });

  test("a hook runs for as: 'method'", () => {
    expect(wrap(new Account(), ['add'], { as: 'method', around: (_, next) => -next() }).add(1)).toBe(-11);
  });

  test("a hook runs for a property that as: 'method' turned into a call", () => {
    expect(wrap([1, 2], ['length'], { as: 'method', around: (_, next) => -next() }).length()).toBe(-2);
  });

  test("next throws for an as: 'method' member that the target lacks", () => {
    const owner = wrap({}, ['add'], { as: 'method', around: (_, next) => thrownBy(next).code });
    expect(owner.add()).toBe('NO_METHOD');
  });

  test.each(['accessor', 'getter'])("no hook runs for a function that is read as: '%s'", (as) => {
    wrap(new Account(), ['double'], { as, around: logged }).double(1);
    wrap([1], ['select'], { as, around: logged }).select(Boolean);
    expect(heard).toEqual([]);
  });

  test('no hook runs while an optional target is missing', () => {
    expect(wrap(null, ['add'], { optional: true, as: 'method', around: () => 'hooked' }).add(1)).toBeUndefined();
  });

  test('a hook runs when an optional target is there', () => {
    expect(wrap(new Account(), ['add'], { optional: true, around: () => 'hooked' }).add(1)).toBe('hooked');
  });

  test('a missing target throws before any hook runs', () => {
    expectError(() => wrap(null, ['add'], { as: 'method', around: () => 'hooked' }).add(1), 'NIL_TARGET');
  });

  test.each([[{ only: ['push'] }], [{ except: ['pop'] }], [{ write: true }], [{ protocols: true }]])(
    'a catch-all with %j runs its hook',
    (options) => {
      new (delegateMissingTo('target', { ...options, around: logged })(holder()))([]).push(1);
      expect(heard).toEqual(['push']);
    },
  );

  test("a hook runs for a name that the target's methodMissing takes", () => {
    const ghost = dynamic({ methodMissing: (name) => name });
    const owner = new (delegateMissingTo('target', { around: (_, next) => `${next()}!` })(holder()))(ghost);
    expect(owner.boo()).toBe('boo!');
  });

  test("a hook runs for a URL's toString that is listed by name", () => {
    const link = wrap(new URL('https://example.com/a'), ['toString'], { around: (_, next) => `<${next()}>` });
    expect(`${link}`).toBe('<https://example.com/a>');
  });

  test('no hook runs for a member that the class defines itself', () => {
    const Owner = holder();
    Owner.prototype.push = () => 'own';
    expect(new (delegate('target', ['push'], { around: () => 'hooked' })(Owner))([]).push(1)).toBe('own');
  });

  test('a hook cannot be one of the forwarded names', () => {
    expectError(() => wrap({}, ['add', 'hook'], { around: 'hook' }), 'INVALID_ARGUMENT', /'hook'/);
  });

  test('single objects whose hooks have the same source each run their own', () => {
    const tagged = (tag): any => defDelegators({ list: [1] }, 'list', ['pop'], { around: () => tag });
    tagged('first').pop();
    expect(tagged('second').pop()).toBe('second');
  });

  test("a single object without a hook does not get another's", () => {
    defDelegators({ list: [1] }, 'list', ['shift'], { around: () => 'hooked' });
    expect(defDelegators({ list: [1] }, 'list', ['shift']).shift()).toBe(1);
  });

  test('a detached method cannot find a named hook', () => {
    const list = [1];
    const { pop } = defDelegators({ hook: passing }, () => list, ['pop'], { around: 'hook' });
    expectError(() => pop(), 'INVALID_ARGUMENT', /called on its object/);
  });
});
