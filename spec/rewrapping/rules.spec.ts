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
  expect(given).toEqual([[1, 2], [1]]);
  expect(warnings.map(({ code }) => code)).toEqual(['STATE_RESET']);
});

test("a rebuild that restores state after calling its parent's is not warned about", () => {
  class Fares extends Prices {
    rebuild(items) {
      return Object.assign(super.rebuild(items), { currency: this.currency });
    }
  }
  expect(new Fares([1], 'EUR').take(1).currency).toBe('EUR');
  expect(warnings).toEqual([]);
});

describe('a copy of a frozen, watched collection', () => {
  const mark = Symbol();

  function copyUsers() {
    const [constructed, setter, changed] = [jest.fn(), jest.fn(), jest.fn()];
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
    expect(users.total).toBe(3);
    expect(users.has(1)).toBe(true);
    const copy = Object.freeze(users).drop(1).push(5);
    return { Users, users, copy, constructed, setter, changed };
  }

  test('is made in the same class without a constructor or a setter', () => {
    const { Users, copy, constructed, setter } = copyUsers();
    expect(copy).toBeInstanceOf(Users);
    expect(constructed).toHaveBeenCalledTimes(1);
    expect(setter).not.toHaveBeenCalled();
  });

  test.each([
    ['under a symbol', mark, 1],
    ['that is not enumerable', 'hidden', 2],
    ['that hides a setter', 'name', 'all'],
    ['called __proto__', '__proto__', 3],
  ])('has a field %s', (_name, key, value) => {
    expect(copyUsers().copy[key]).toBe(value);
  });

  test('has the same enumerable keys', () => {
    const { users, copy } = copyUsers();
    expect(Object.keys(copy)).toEqual(Object.keys(users));
  });

  test('has fields that can be written', () => {
    const { copy } = copyUsers();
    copy.hidden++;
    expect(copy.hidden).toBe(3);
  });

  test('has no cached value, index or hook of its source', () => {
    const { copy, changed } = copyUsers();
    expect(copy.total).toBe(7);
    expect(copy.has(1)).toBe(false);
    expect(changed).not.toHaveBeenCalled();
  });
});

test('the inherited rebuild follows the rule, and shares no array with its caller', () => {
  class Fares extends Prices {
    static rewrap = 'copy';
    rebuild(items) {
      return Object.assign(super.rebuild(items), { given: items });
    }
  }
  const derived = new Fares([1, 2], 'EUR').take(1).push(9);
  expect(derived.currency).toBe('EUR');
  expect(derived.given).toEqual([1]);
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

test.each([
  ['a getter', 'view'],
  ['a function', (self) => self.list],
])('a copy is refused where the target is %s, and no named data field', (_name, target) => {
  class Base {
    static rewrap = 'copy';
    list = [1];
    get view() {
      return this.list;
    }
  }
  const Class = delegate(target, ['slice'], { rewrap: true })(class extends Base {});
  expectError(() => new Class().slice(), 'CANNOT_REWRAP', /rebuild\(items/);
});

describe('a static rewrap that names no rule', () => {
  const withRule = (rewrap) => new (Object.assign(class extends Collection {}, { rewrap }))([1, 2]);

  test('is refused at the first derivation if it is a string', () => {
    const misspelt = withRule('clone');
    expectError(() => misspelt.take(1), 'INVALID_ARGUMENT', /'copy' or 'construct'.*'clone'/);
  });

  test.each([
    ['a boolean', true],
    ['a function', () => 1],
    ['an object', {}],
  ])('is ignored if it is %s', (_name, own) => {
    expect([...withRule(own).take(1)]).toEqual([1]);
  });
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
    expect(Copying.of(1, 2).take(1)).toStrictEqual(new Copying([1]));
    expect(Copying.from([1]).drop(1)).toStrictEqual(new Copying());
    expect(Copying.of()).toStrictEqual(new Copying());
  });

  test('is refused where a field differs', () => {
    expectError(() => new Copying([1], 'EUR').take(1), 'CANNOT_REWRAP', /'currency'/);
  });

  test("resets that field if the class says 'construct'", () => {
    class Fresh extends Copying {
      static rewrap = 'construct';
    }
    expect(new Fresh([1], 'EUR').take(1)).toStrictEqual(new Fresh([1]));
  });
});

test("'construct' allows later parameters", () => {
  class Pair extends Collection {
    static rewrap = 'construct';
    constructor(items, label) {
      super(items);
      this.label = label;
    }
  }
  expect(new Pair([1, 2], 'x').take(1)).toStrictEqual(new Pair([1]));
});

test("'construct' never allows wrong elements", () => {
  class Street extends Collection {
    static rewrap = 'construct';
    constructor(city, items = []) {
      super(items);
      this.city = city;
    }
  }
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
