import { Collection } from 'retinue';
import { expectError } from '../support/errors';
import { heardWarnings } from '../support/warnings';

heardWarnings();

class Street extends Collection {
  constructor(
    readonly city,
    items = [],
  ) {
    super(items);
  }
}

class PropertyList extends Street {
  rebuild(items) {
    return new PropertyList(this.city, items);
  }
}

class Pair extends Collection {
  constructor(
    items,
    readonly label,
  ) {
    super(items);
  }
}

test('rebuild carries state through a chain', () => {
  expect(new PropertyList('Oslo', [3, 1, 2]).select((n) => n > 1).sort()).toStrictEqual(
    new PropertyList('Oslo', [2, 3]),
  );
});

test.each([
  ['state first', () => new Street('Oslo', [1])],
  ['a second parameter', () => new Pair([1], 'x')],
  [
    'rest parameters',
    () =>
      new (class Rest extends Collection {
        constructor(...items) {
          super(items);
        }
      })(1),
  ],
  [
    'a first parameter that it uses',
    () =>
      new (class Named extends Collection {
        constructor(name) {
          super([name.trim()]);
        }
      })('a'),
  ],
  ["a parent's rebuild", () => new (class Heir extends PropertyList {})('Oslo')],
])('a class with %s is refused, also when nothing is selected', (_, make) => {
  const collection = make();
  const before = collection.toArray();
  const line = new RegExp(`rebuild\\(items.*return new ${collection.constructor.name}\\(`);
  expectError(() => collection.select(() => false), 'CANNOT_REWRAP', line);
  expectError(() => collection.splice(0), 'CANNOT_REWRAP');
  expect(collection.map((x) => x).toArray()).toEqual(before);
});

describe('a constructor that makes the elements come out wrong is refused', () => {
  class Cents extends Collection {
    constructor(items) {
      super(items.map((n) => n * 100));
    }
  }
  class Fixed extends Collection {
    constructor() {
      super([1]);
    }
  }

  test.each([
    ['in take, when it converts its argument', () => new Cents([1]).take(1)],
    ['in splice, when it converts its argument', () => new Cents([1]).splice(0)],
    ['in drop, when it ignores its argument', () => new Fixed().drop(1)],
  ])('%s', (_name, derive) => expectError(derive, 'CANNOT_REWRAP', /add to \w+: static rewrap = 'copy';/));
});

test("a constructor may supply its parent's other arguments, and build other collections", () => {
  class Labelled extends Pair {
    constructor(items = []) {
      super(items, Collection.of(1, 2).take(1).join());
    }
  }
  expect(Labelled.of(1, 2).drop(1)).toStrictEqual(new Labelled([2]));
});

test("a constructor's own validation is not disguised", () => {
  class Team extends Collection {
    constructor(items) {
      if (!items.length) throw new RangeError('empty team');
      super(items);
    }
  }
  expect(() => Team.of(1).drop(1)).toThrow(new RangeError('empty team'));
});

test.each([
  ['state first', Street],
  ['state first and a rebuild', PropertyList],
  ['a second parameter', Pair],
])('of and from refuse a class with %s', (_name, Class) => {
  expectError(() => Class.of(1), 'CANNOT_REWRAP', /use new/);
  expectError(() => Class.from([]), 'CANNOT_REWRAP', /use new/);
});

test("a derived collection shares no array with a constructor's argument, however far up that constructor is", () => {
  class Keeper extends Collection {
    constructor(readonly given) {
      super(given);
    }
  }
  for (const Class of [Keeper, class extends Keeper {}]) {
    const derived = new Class([1, 2, 3]).take(2).push(9);
    expect(derived.given).toEqual([1, 2]);
    expect(derived.toArray()).toEqual([1, 2, 9]);
  }
});

test('the fields of a class without a constructor see the derived elements', () => {
  class Totalled extends Collection {
    total = this.sum();
  }
  const whole = new Totalled([1, 2, 3]);
  const part = whole.slice().push(4);
  expect(whole.take(2).total).toBe(3);
  expect(part.total).toBe(6);
  expect(whole.toArray()).toEqual([1, 2, 3]);
});
