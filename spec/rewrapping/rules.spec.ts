import { cached, Collection, delegate, forwarding, KeyedCollection, observe } from 'retinue';
import { expectError } from '../support/errors';
import { heardWarnings } from '../support/warnings';

const warnings = heardWarnings();

class Prices extends Collection {
  constructor(
    items = [],
    readonly currency = 'USD',
  ) {
    super(items);
  }
}

test('the warning names the class, the field, both values and both lines', () => {
  class Fares extends Prices {}
  expect(new Fares([1], 'EUR').filter(Boolean).currency).toBe('USD');
  expect(warnings[0].message).toMatch(/Fares.*'currency'.*'EUR'.*'USD'.*rewrap = 'construct';.*rewrap = 'copy';/);
});

test("a parent's second parameter is warned about, and no constructor is called with a made-up argument", () => {
  const given = [];
  class Pair extends Collection {
    constructor(items, label) {
      super(items);
      given.push(items);
      this.label = label;
    }
  }
  new (class extends Pair {})([1, 2], 'x').take(1);
  expect([given, warnings.map(({ code }) => code)]).toEqual([[[1, 2], [1]], ['STATE_RESET']]);
});

test('a rebuild that restores state after super.rebuild is not warned about', () => {
  class Fares extends Prices {
    rebuild(items) {
      return Object.assign(super.rebuild(items), { currency: this.currency });
    }
  }
  expect([new Fares([1], 'EUR').take(1).currency, warnings]).toEqual(['EUR', []]);
});

test('a copy runs no constructor or setter, and has every own field but no hook, cached value or index', () => {
  const [constructed, setter, changed, mark] = [jest.fn(), jest.fn(), jest.fn(), Symbol()];
  class Users extends KeyedCollection {
    static rewrap = 'copy';
    [mark] = 1;
    constructor(items) {
      super(items);
      constructed();
      Object.defineProperty(this, 'hidden', { value: 2 });
      Object.defineProperty(this, 'name', { value: 'all', enumerable: true });
      Object.defineProperty(this, '__proto__', { value: 3, enumerable: true });
    }
    set name(value) {
      setter(value);
    }
    keyOf(id) {
      return id;
    }
    @cached get total() {
      return this.sum();
    }
  }
  const users = new Users([1, 2]);
  observe(users, { changed });
  expect([users.total, users.has(1)]).toEqual([3, true]);
  const copy = Object.freeze(users).drop(1).push(5);
  expect([copy.total, copy.has(1), copy[mark], copy.hidden, copy.name, copy.__proto__]).toEqual([
    7,
    false,
    1,
    2,
    'all',
    3,
  ]);
  expect([copy instanceof Users, Object.keys(copy), ++copy.hidden]).toEqual([true, Object.keys(users), 3]);
  expect([constructed, setter, changed].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
});

test('super.rebuild follows the rule, and shares no array with its caller', () => {
  class Fares extends Prices {
    static rewrap = 'copy';
    rebuild(items) {
      return Object.assign(super.rebuild(items), { given: items });
    }
  }
  const derived = new Fares([1, 2], 'EUR').take(1).push(9);
  expect([derived.currency, derived.given]).toEqual(['EUR', [1]]);
});

test("a subclass may say how it is made where its parent's rebuild names the parent", () => {
  class Fares extends Prices {
    rebuild(items) {
      return new Fares(items, this.currency);
    }
  }
  class Heir extends Fares {
    static rewrap = 'copy';
  }
  expect(new Heir([1, 2], 'EUR').take(1)).toStrictEqual(new Heir([1], 'EUR'));
});

test("a copy keeps a forwarding class's parent arguments", () => {
  class Model {
    constructor(readonly id) {}
  }
  class Rows extends forwarding(['slice'], { extends: Model, rewrap: true }) {
    static rewrap = 'copy';
  }
  expect(new Rows([1, 2], 7).slice(1).slice()).toStrictEqual(new Rows([2], 7));
});

test('a copy needs a named data field', () => {
  class Base {
    static rewrap = 'copy';
    list = [1];
    get view() {
      return this.list;
    }
  }
  for (const target of ['view', (self) => self.list]) {
    const Class = delegate(target, ['slice'], { rewrap: true })(class extends Base {});
    expectError(() => new Class().slice(), 'CANNOT_REWRAP', /rebuild\(items/);
  }
});

test('another string is refused at the first derivation, and anything else is ignored', () => {
  const withRule = (rewrap) => new (Object.assign(class extends Collection {}, { rewrap }))([1, 2]);
  const misspelt = withRule('clone');
  expectError(() => misspelt.take(1), 'INVALID_ARGUMENT', /'copy' or 'construct'.*'clone'/);
  for (const own of [true, () => 1, {}]) expect([...withRule(own).take(1)]).toEqual([1]);
});

describe('a constructor that copies its argument', () => {
  class Copying extends Collection {
    constructor(
      items = [],
      readonly currency = 'USD',
    ) {
      super([...items]);
    }
  }

  test('works while nothing is lost, also for of and from', () => {
    expect([Copying.of(1, 2).take(1), Copying.from([1]).drop(1), Copying.of()]).toStrictEqual([
      new Copying([1]),
      new Copying(),
      new Copying(),
    ]);
  });

  test("is refused where a field differs, unless the class says 'construct'", () => {
    expectError(() => new Copying([1], 'EUR').take(1), 'CANNOT_REWRAP', /'currency'/);
    class Fresh extends Copying {
      static rewrap = 'construct';
    }
    expect(new Fresh([1], 'EUR').take(1)).toStrictEqual(new Fresh([1]));
  });
});

test("'construct' allows later parameters, but never wrong elements", () => {
  class Pair extends Collection {
    static rewrap = 'construct';
    constructor(items, label) {
      super(items);
      this.label = label;
    }
  }
  class Street extends Collection {
    static rewrap = 'construct';
    constructor(city, items = []) {
      super(items);
      this.city = city;
    }
  }
  expect(new Pair([1, 2], 'x').take(1)).toStrictEqual(new Pair([1]));
  for (const count of [0, 1]) expectError(() => new Street('Oslo', [1]).take(count), 'CANNOT_REWRAP');
});

test('the advice names no field that does not hold the elements', () => {
  class Nested {
    tags = [];
    constructor(name, list) {
      this.data = { list };
    }
  }
  delegate((self) => self.data.list, ['slice'], { rewrap: true })(Nested);
  expectError(() => new Nested('a', [1]).slice(), 'CANNOT_REWRAP', /add to Nested: a rebuild\(items\)$/);
});
