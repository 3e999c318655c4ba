import delegates from 'delegates';
import lodash from 'lodash';
import { Collection, delegate, every } from 'retinue';
import type { Case, Contender } from './case';
import { compile, makeUsers, otherObjects, useElsewhere, User } from './fixtures';

const CALLS = 10_000;

type Forward = (Class: new (inner: never) => object, name: string) => unknown;

function forwarding(forward: Forward): Contender {
  const ownerOf = (inner: object, name: string): unknown => {
    const Owner = compile<new (inner: object) => object>(
      `class { constructor(inner) { this.inner = inner; } /* ${name} */ }`,
    );
    forward(Owner, name);
    return new Owner(inner);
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

/** Times `source`, an expression in `users` and `NAME`, after a dozen copies of it have sent other names to other classes. */
function broadcasting(size: number, source: string): Contender {
  const work = (users: object[], name: string, repeats: number): (() => unknown) => {
    const Users = compile(`class extends Collection { /* ${name} */ }`, { Collection });
    const loop = `() => { let last; for (let n = 0; n < ${repeats}; n++) last = keep[n & 1] = ${source}; return last; }`;
    return compile(loop.replace('NAME', name), { users, Users, every, lodash, keep: [] });
  };
  return () => {
    useElsewhere((variant) => work(otherObjects(variant), `act${variant}`, 1));
    return work(makeUsers(size), 'score', CALLS / size);
  };
}

const MAP = 'users.map((user) => user.NAME(2))';

function broadcastCase(size: number, mostOverMap: number): Case {
  return {
    name: `every(users).score(2), ${size} elements`,
    units: CALLS / size,
    contenders: {
      retinue: broadcasting(size, 'every(users).NAME(2)'),
      map: broadcasting(size, MAP),
      'lodash invokeMap': broadcasting(size, "lodash.invokeMap(users, 'NAME', 2)"),
    },
    targets: { map: mostOverMap, 'lodash invokeMap': 0.15 },
  };
}

function collectionCase(size: number, mostOverMap: number): Case {
  return {
    name: `new Users(array).every.score(2), ${size} elements`,
    units: CALLS / size,
    contenders: { retinue: broadcasting(size, 'new Users(users).every.NAME(2)'), map: broadcasting(size, MAP) },
    targets: { map: mostOverMap },
  };
}

function indexing(source: string): Contender {
  return () => {
    const array = makeUsers(8);
    const loop = `() => { let sum = 0; for (let n = 0; n < ${CALLS}; n++) sum += ${source}.age; return sum; }`;
    return compile(loop, { array, list: new (class extends Collection<User> {})(array) });
  };
}

export const callCases: Case[] = [
  {
    name: 'a forwarded method call',
    units: CALLS,
    contenders: {
      retinue: forwarding((Class, name) => delegate('inner', [name])(Class)),
      'hand-written': forwarding(
        (Class, name) => (Class.prototype[name] = compile(`function (n) { return this.inner.${name}(n); }`)),
      ),
      delegates: forwarding((Class, name) => delegates(Class.prototype, 'inner').method(name)),
    },
    targets: { 'hand-written': 1.5, delegates: 0.1 },
  },
  broadcastCase(1000, 2),
  broadcastCase(10, 2.5),
  collectionCase(1000, 3),
  collectionCase(10, 10),
  {
    name: 'list[i] on a Collection',
    units: CALLS,
    contenders: {
      retinue: indexing('list[n & 7]'),
      'list.at(i)': indexing('list.at(n & 7)'),
      'array[i]': indexing('array[n & 7]'),
    },
  },
];
