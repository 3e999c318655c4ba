import { ImmutableCollection } from 'retinue';
import { expectError, thrownBy } from '../../support/errors';
import { heardWarnings } from '../../support/warnings';

const warnings = heardWarnings();

/** A class whose constructor hands `super` what `prepare` makes of its argument. */
const preparing = (prepare) =>
  class extends ImmutableCollection {
    constructor(items = []) {
      super(prepare(items));
    }
  };

test.each([
  ['sorts', (items) => [...items].sort(), [1, 2, 2, 3]],
  ['sorts its argument in place', (items) => items.sort(), [1, 2, 2, 3]],
  ['de-duplicates', (items) => new Set(items), [3, 2, 1]],
  ['converts', (items) => items.map(String), ['3', '2', '2', '1']],
])('a constructor that %s has its say on each new list', (_name, prepare, elements) => {
  const Class = preparing(prepare);
  expect(Class.of(3).append(2, 2, 1).toArray()).toEqual(elements);
  expect(Class.of(3).drop(1).length).toBe(0);
  expect(warnings).toEqual([]);
});

test('a constructor that sorts may keep its argument in a field too', () => {
  class Ranked extends ImmutableCollection {
    constructor(readonly given) {
      super([...given].sort());
    }
  }
  expect(Ranked.of(2).append(1).toArray()).toEqual([1, 2]);
  expect(Ranked.of(2).drop(1).length).toBe(0);
});

test.each([TypeError, RangeError, Error])("a constructor's %p passes through, after one call", (Kind) => {
  const error = new Kind('no');
  const check = jest.fn((items) => {
    if (items.includes(0)) throw error;
    return items;
  });
  const list = preparing(check).of(1);
  check.mockClear();
  expect(thrownBy(() => list.append(0))).toBe(error);
  expect(check).toHaveBeenCalledTimes(1);
});

test('a constructor may freeze its list, and arrow fields belong to the new one', () => {
  class Frozen extends ImmutableCollection {
    head = () => this.first();
    constructor(items) {
      super(items);
      Object.freeze(this);
    }
  }
  const rest = Frozen.of(1, 2).drop(1);
  expect(Object.isFrozen(rest)).toBe(true);
  expect(rest.head()).toBe(2);
});

describe('CANNOT_REWRAP', () => {
  class Pair extends ImmutableCollection {
    constructor(
      items,
      readonly unit,
    ) {
      super(items);
    }
  }
  class Street extends ImmutableCollection {
    constructor(
      readonly city,
      items = [],
    ) {
      super(items);
    }
  }

  describe.each([
    ['requires a second argument', () => new Pair([1], 'kg')],
    ['puts the elements in another field', () => new Street('Oslo', [1])],
  ])('for a constructor that %s', (_name, make) => {
    test.each([0, 1])('is thrown for %i elements, and asks for a rebuild and not a copy', (count) => {
      const { code, message } = thrownBy(() => make().take(count));
      expect(code).toBe('CANNOT_REWRAP');
      expect(message).toContain('rebuild(items)');
      expect(message).not.toContain('copy');
    });

    test('is thrown by of', () => expectError(() => make().constructor.of(1), 'CANNOT_REWRAP', /use new/));
  });

  test("is thrown for a second argument even if the class says 'construct'", () => {
    class Computed extends Pair {
      static rewrap = 'construct';
      constructor(items, unit) {
        super(items, unit);
      }
    }
    expectError(() => new Computed([1], 'kg').append(2), 'CANNOT_REWRAP', /rebuild\(items\)/);
  });

  test('is thrown for a constructor with a rest parameter', () => {
    class Spread extends ImmutableCollection {
      constructor(...items) {
        super(items);
      }
    }
    expectError(() => new Spread(1, 2, 3).drop(1), 'CANNOT_REWRAP');
  });

  test("tells a subclass how its parent's rebuild can serve it", () => {
    class Parent extends Pair {
      rebuild(items) {
        return new Parent(items, this.unit);
      }
    }
    class Child extends Parent {}
    expectError(() => new Child([1], 'kg').take(1), 'CANNOT_REWRAP', /new \(this\.constructor as typeof Parent\)/);
  });

  test('is thrown for a constructor that clones the elements and then derives a list from this', () => {
    class Cloning extends preparing((items) => items.map((item) => ({ ...item }))) {
      static rewrap = 'construct';
      taxed = this.select('isTaxed');
    }
    expectError(() => new Cloning([{ isTaxed: true }]), 'CANNOT_REWRAP', /lazy\(\)/);
  });

  test("is thrown when super gets another, empty list, unless the class says 'construct'", () => {
    const positive = (items) => items.filter((n) => n > 0);
    expectError(() => new (preparing(positive))().append(-1), 'CANNOT_REWRAP');
    const Lenient = Object.assign(preparing(positive), { rewrap: 'construct' });
    expect(new Lenient().append(-1).length).toBe(0);
  });

  test('is thrown for a constructor that derives a list from this, and names lazy() and a getter', () => {
    class Taxed extends ImmutableCollection {
      tax = this.select(Boolean).sum();
    }
    expectError(() => new Taxed([0, 1]), 'CANNOT_REWRAP', /lazy\(\).*getter/);
  });

  test('is not thrown once that chain is lazy', () => {
    class Taxed extends ImmutableCollection {
      static rewrap = 'construct';
      tax = this.lazy().select(Boolean).sum();
    }
    expect(new Taxed([0, 1]).append(2).tax).toBe(3);
  });
});

test.each([
  ['without a rebuild', ImmutableCollection],
  [
    'with a rebuild',
    class extends ImmutableCollection {
      rebuild(items) {
        return new this.constructor(items);
      }
    },
  ],
])("rewrap = 'copy' is refused %s", (_name, Parent) => {
  class Copied extends Parent {
    static rewrap = 'copy';
  }
  expectError(() => new Copied([1]).take(1), 'INVALID_ARGUMENT', /'copy'.*skip the constructor/);
});

test.each([
  ['passes on', (items) => items],
  ['sorts', (items) => [...items].sort()],
])('a lost field gives STATE_RESET with no advice to copy, where the constructor %s its elements', (_name, prepare) => {
  class Prices extends ImmutableCollection {
    constructor(
      items,
      readonly currency = 'USD',
    ) {
      super(prepare(items));
    }
  }
  expect(new Prices([1], 'EUR').take(1).currency).toBe('USD');
  expect(warnings).toMatchObject([{ code: 'STATE_RESET', message: expect.not.stringContaining('copy') }]);
});

describe("the inherited rebuild, called by the class's own method", () => {
  class Positive extends ImmutableCollection {
    constructor(items) {
      super(items);
      if (this.any((n) => n < 0)) throw new RangeError('negative');
    }
    add(n) {
      return this.rebuild([...this, n]);
    }
  }

  test('goes through the constructor', () => expect(() => new Positive([1]).add(-1)).toThrow('negative'));

  test("refuses rewrap = 'copy'", () => {
    class Copied extends Positive {
      static rewrap = 'copy';
    }
    expectError(() => new Copied([1]).add(-1), 'INVALID_ARGUMENT', /skip the constructor/);
  });
});
