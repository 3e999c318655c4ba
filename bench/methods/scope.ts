import * as es from 'es-toolkit';
import _ from 'lodash';
import {
  cached,
  Chainable,
  Collection,
  delegateMissingTo,
  dynamic,
  Enumerable,
  every,
  forwarding,
  withEvery,
} from 'retinue';
import { compile, randomFrom } from '../fixtures';
import type { Row } from './rows';

/** `size` users and half as many again, of a class that no other variant has. */
function usersOf(size: number, variant: number): Record<string, unknown>[] {
  const User = compile<new (id: number, random: () => number) => Record<string, unknown>>(
    `class {
      constructor(id, random) {
        this.only${variant} = 0;
        this.id = id;
        this.age = Math.floor(random() * 80);
        this.rating = random() * 5;
        this.city = cities[Math.floor(random() * 50)];
        this.tags = [id, this.age];
        this.isAdult = this.age >= 18;
        this.isFirst = id === 0;
        this.isLast = id === ${size - 1};
        this.isNotLast = !this.isLast;
        this.next = null;
      }
      score(weight) { return this.age * weight; }
      olderThan(age) { return this.age > age; }
      touch(sink) { sink.total += this.age & 1; }
      toJSON() { return this.id; }
    }`,
    { cities: Object.keys(Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`city ${n}`, n]))) },
  );
  const random = randomFrom(size);
  const users = Array.from({ length: size * 1.5 }, (_, id) => new User(id, random));
  for (const user of users) user.next = user;
  return users;
}

const HAND_WRITTEN = `{
  proxiedWrapper: (function wrap(list) {
    return new Proxy({ list }, {
      get(self, name) {
        if (name in self) return self[name];
        const member = self.list[name];
        if (typeof member !== 'function') return member;
        return (...args) => { const result = member.apply(self.list, args); return Array.isArray(result) ? wrap(result) : result; };
      },
    });
  })(a),
  proxiedFinder: new Proxy(new Finder(), {
    get: (self, name) => (name in self || !self.respondToMissing(name) ? self[name] : (...args) => self.methodMissing(name, args)),
  }),
  memoized: { get total() { return (this.known ??= a.reduce((sum, u) => sum + u.age, 0)); } },
}`;

const FINDER = `class {
  respondToMissing(name) { return name.startsWith('findBy'); }
  methodMissing(name, args) { return name.length + args[0]; }
}`;

/** Makes the names that a row's source may use. All that it makes are of the same classes, around new lists. */
export function scopeMaker(size: number, variant: number): (receiver: Row['receiver']) => Record<string, unknown> {
  const all = usersOf(size, variant);
  const own = <T>(source: string, bindings?: Record<string, unknown>): T =>
    compile<T>(`${source} /* ${variant} */`, bindings);
  type Wrapping = new (list: unknown[]) => object;
  const Users = own<Wrapping>('class Users extends Collection {}', { Collection });
  const Chained = own<Wrapping>('class extends Parent { toJSON() { return this.target; } }', {
    Parent: forwarding(['each'], { extends: Chainable }),
  });
  const Results = own<Wrapping>('class extends Parent {}', { Parent: forwarding(['each'], { extends: Enumerable }) });
  const Cart = cached(['total'])(
    own<Wrapping>("class extends Collection { get total() { return this.sum('age'); } }", { Collection }),
  );
  const Wrapper = delegateMissingTo('list', { rewrap: true })(
    own<Wrapping>('class { constructor(list) { this.list = list; } }'),
  );
  const Finder = dynamic(own<new () => object>(FINDER));
  const shared = {
    ...own<object>(HAND_WRITTEN, { a: all.slice(0, size), Finder: own(`${FINDER} /* plain */`) }),
    Users,
    every,
    withEvery,
    _,
    es,
  };

  return (receiver) => {
    const a = all.slice(0, size);
    const [ns, rs] = [a.map((user) => user.age), a.map((user) => user.rating)];
    const [ws, lists] = [a.map((user) => user.city), a.map((user) => user.tags)];
    const Class = { Enumerable: Results, Chainable: Chained, Collection: Users, '': Users }[receiver];
    const wrap = (list: unknown[]): object => new Class([...list]);
    return {
      ...shared,
      ...{ a, ns, rs, ws, lists, b: all.slice(size / 2), copied: [...a], ownRatings: rs.slice() },
      ...{ xs: wrap(a), twin: wrap(a), numbers: wrap(ns), ratings: wrap(rs), words: wrap(ws), nested: wrap(lists) },
      ...{ first: a[0], last: a[size - 1], half: size / 2, sink: { total: 0 } },
      ...{ wrapper: new Wrapper([...a]), finder: new Finder(), cart: new Cart(a) },
      gappy: a.map((user, index) => (index % 10 ? user : null)),
    };
  };
}
