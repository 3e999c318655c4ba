import delegates from 'delegates';
import { Collection, delegate, forwarding, KeyedCollection } from 'retinue';
import type { Case, Contender } from './case';
import { compile, makeUsers, otherObjects, useElsewhere, User } from '../fixtures';

const CALLS = 10_000;

type Owner = new (inner: object) => object;

/** Gives a class that forwards `name`: the one that it got, or another. */
type Forward = (Class: Owner, name: string) => Owner;

function forwardedCalls(forward: Forward): Contender {
  const ownerOf = (inner: object, name: string): unknown => {
    const Class = compile<Owner>(`class { constructor(inner) { this.inner = inner; } /* ${name} */ }`);
    return new (forward(Class, name))(inner);
  };
  return () => {
    useElsewhere((variant) =>
      compile(`() => owner.act${variant}(1)`, { owner: ownerOf(otherObjects(variant)[0], `act${variant}`) }),
    );
    // Several owners, so that the call cannot be hoisted out of the loop.
    const first = ownerOf(makeUsers(1)[0], 'score') as object;
    const owners = makeUsers(8).map((user) => new (first.constructor as new (inner: User) => User)(user));
    return () => {
      let sum = 0;
      for (let call = 0; call < CALLS; call++) sum += owners[call & 7].score(2);
      return sum;
    };
  };
}

const handWrittenCalls: Contender = forwardedCalls((Class, name) => {
  Class.prototype[name] = compile(`function (n) { return this.inner.${name}(n); }`);
  return Class;
});

function forwardedCase(name: string, forward: Forward): Case {
  return {
    name,
    units: CALLS,
    contenders: { retinue: forwardedCalls(forward), 'hand-written': handWrittenCalls },
    targets: { 'hand-written': 1.5 },
  };
}

function indexing(source: string): Contender {
  return () => {
    const array = makeUsers(8);
    const loop = `() => { let sum = 0; for (let n = 0; n < ${CALLS}; n++) sum += ${source}.age; return sum; }`;
    return compile(loop, { array, list: new (class extends Collection<User> {})(array) });
  };
}

/** Looks users up by name, in a class of their own and after a dozen others. */
function lookingUp(source: string): Contender {
  const work = (elements: object[], field: string): (() => unknown) => {
    const Keyed = compile<new (items: object[]) => object>(
      `class extends KeyedCollection { keyOf(element) { return element.${field}; } }`,
      { KeyedCollection },
    );
    const keys = elements.map((element) => (element as Record<string, unknown>)[field]);
    const bindings = { keys, keyed: new Keyed(elements), map: new Map(keys.map((key, at) => [key, elements[at]])) };
    return compile(
      `() => { let found = 0; for (const key of keys) if (${source}) found++; return found; } /* ${field} */`,
      bindings,
    );
  };
  return () => {
    useElsewhere((variant) => work(otherObjects(variant), `key${variant}`));
    return work(
      makeUsers(1000).map((user) => ({ ...user, name: `user ${user.id}` })),
      'name',
    );
  };
}

export const callCases: Case[] = [
  {
    name: 'a forwarded method call',
    units: CALLS,
    contenders: {
      retinue: forwardedCalls((Class, name) => delegate('inner', [name])(Class)),
      'hand-written': handWrittenCalls,
      delegates: forwardedCalls((Class, name) => (delegates(Class.prototype, 'inner').method(name), Class)),
    },
    targets: { 'hand-written': 1.5 },
  },
  forwardedCase("the same with `as: 'method'`", (Class, name) => delegate('inner', [name], { as: 'method' })(Class)),
  forwardedCase('the same through `forwarding`', (_, name) =>
    compile(`class extends Parent { /* ${name} */ }`, { Parent: forwarding([name]) }),
  ),
  {
    name: '`list[i]` on a Collection',
    units: CALLS,
    contenders: {
      retinue: indexing('list[n & 7]'),
      'array[i]': indexing('array[n & 7]'),
    },
  },
  {
    name: '`get` on a KeyedCollection of 1,000',
    units: 1000,
    contenders: { retinue: lookingUp('keyed.get(key)'), 'Map#get': lookingUp('map.get(key)') },
  },
];
