// Ordinary classes, in each way of keeping a class. In every cell the derived owner has its state, or a warning or an error
// gives a line that makes it so.
import { enableMapSet, immerable, produce } from 'immer';
import { Chainable, Collection, delegate, enumerable, forwarding, snapshot } from 'retinue';
import { reactive } from 'vue';
import { heardWarnings } from '../support/warnings';

enableMapSet();

const warnings = heardWarnings();

class Model {
  kind = 'model';
}

const holding = (Parent, Container = Array) =>
  class extends Parent {
    [immerable] = true;
    constructor(items = new Container()) {
      super();
      this.list = items;
    }
  };

const COPY_LINE = "static rewrap = 'copy';";

/** A cure is the line that a complaint gives, and a subclass that has that line. */
const copying = {
  line: COPY_LINE,
  addTo: (Parent) =>
    class extends Parent {
      static rewrap = 'copy';
    },
};

const rebuilding = {
  line: 'rebuild(items',
  addTo: (Parent) =>
    class extends Parent {
      rebuild(items) {
        return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { list: items });
      }
    },
};

/** Each makes a parent whose constructor takes the elements, which are in an array unless `contain` says otherwise. */
const parents = Object.entries({
  Collection: { makeParent: () => Collection, cure: copying },
  'Chainable over an array': { makeParent: () => delegate('list', ['each'])(holding(Chainable)), cure: copying },
  'Chainable over a Set': {
    makeParent: () => delegate('list', ['each'])(holding(Chainable, Set)),
    contain: (items) => new Set(items),
    cure: copying,
  },
  'Chainable by its iterator': {
    makeParent: () => delegate('list', [Symbol.iterator])(holding(Chainable)),
    cure: copying,
  },
  'Chainable with a function target': {
    makeParent: () => delegate((self) => self.list, ['each'])(holding(Chainable)),
    cure: rebuilding,
  },
  'Chainable with a hand-written each': {
    makeParent: () =>
      class extends holding(Chainable) {
        each(block) {
          for (const element of this.list) block(element);
        }
      },
    cure: rebuilding,
  },
  'forwarding Chainable': {
    makeParent: () =>
      class extends forwarding(['each'], { extends: Chainable }) {
        [immerable] = true;
      },
    cure: copying,
  },
  'mix-in on another parent': {
    makeParent: () => enumerable({ rewrap: true })(delegate('list', ['each'])(holding(Model))),
    cure: copying,
  },
  'the rewrap option': {
    makeParent: () => delegate('list', ['select', Symbol.iterator], { rewrap: true })(holding(Model)),
    cure: copying,
  },
});

const copyOf = (items) => (items instanceof Set ? new Set(items) : [...items]);

/** Each makes a subclass that has a `unit`, and an instance in which that is 'EUR'. */
const states = Object.entries({
  'a required first parameter': {
    subclass: (Parent) =>
      class Prices extends Parent {
        constructor(unit, items) {
          super(items);
          this.unit = unit;
        }
      },
    make: (Class, items) => new Class('EUR', items),
  },
  'a first parameter before a default': {
    subclass: (Parent) =>
      class Prices extends Parent {
        constructor(unit, items = undefined) {
          super(items);
          this.unit = unit;
        }
      },
    make: (Class, items) => new Class('EUR', items),
  },
  'a default': {
    subclass: (Parent) =>
      class Prices extends Parent {
        constructor(items, unit = 'USD') {
          super(items);
          this.unit = unit;
        }
      },
    make: (Class, items) => new Class(items, 'EUR'),
  },
  'an options bag': {
    subclass: (Parent) =>
      class Prices extends Parent {
        constructor(items, options = { unit: 'USD' }) {
          super(items);
          this.options = options;
        }
        get unit() {
          return this.options.unit;
        }
      },
    make: (Class, items) => new Class(items, { unit: 'EUR' }),
  },
  'a later field': {
    subclass: (Parent) => class Prices extends Parent {},
    make: (Class, items) => Object.assign(new Class(items), { unit: 'EUR' }),
  },
  'a constructor that copies': {
    subclass: (Parent) =>
      class Prices extends Parent {
        constructor(items, unit = 'USD') {
          super(copyOf(items));
          this.unit = unit;
        }
      },
    make: (Class, items) => new Class(items, 'EUR'),
  },
});

const derive = (owner) => owner.select((n) => n > 1);

const routes = Object.entries({
  directly: derive,
  'through Vue': (owner) => derive(reactive(owner)),
  'through Immer': (owner) => produce({ owner }, (draft) => void (draft.owner = derive(draft.owner))).owner,
});

/** The error that an action throws, or else its first warning. */
function complaintAbout(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return warnings[0];
}

function expectEuros(owner, Class, elements) {
  expect(owner.constructor).toBe(Class);
  expect(owner.unit).toBe('EUR');
  expect([...owner]).toEqual(elements);
}

describe.each(parents)('%s', (_parent, { makeParent, cure, contain = (items) => items }) => {
  describe.each(states)('with %s', (_state, { subclass, make }) => {
    describe.each(routes)('derived %s', (_route, deriveFrom) => {
      test('is told what to add', () => {
        const owner = make(subclass(makeParent()), contain([1, 2, 3]));
        const complaint = complaintAbout(() => deriveFrom(owner));
        expect(complaint?.code).toMatch(/^(STATE_RESET|CANNOT_REWRAP)$/);
        expect(complaint.message).toContain(cure.line);
        // The advice to copy mentions a rebuild too, so that line alone does not tell the two apart.
        if (cure === rebuilding) expect(complaint.message).not.toContain(COPY_LINE);
      });

      test.each([
        ['has the cure', (Parent) => cure.addTo(subclass(Parent))],
        ['has the constructor and inherits the cure', (Parent) => subclass(cure.addTo(Parent))],
        [
          'inherits both from a grandparent',
          (Parent) => class extends class extends cure.addTo(subclass(Parent)) {} {},
        ],
      ])('keeps its state without a warning in a class that %s', (_place, makeClass) => {
        const Class = makeClass(makeParent());
        expectEuros(deriveFrom(make(Class, contain([1, 2, 3]))), Class, [2, 3]);
        expect(warnings).toEqual([]);
      });
    });
  });

  describe('starts a lazily computed field anew', () => {
    const totalling = (Parent) =>
      class Prices extends Parent {
        get total() {
          return (this.memo ??= [...this].reduce((sum, n) => sum + n, 0));
        }
      };

    test('and says so once', () => {
      const owner = new (totalling(makeParent()))(contain([1, 2]));
      expect(owner.total).toBe(3);
      expect(derive(owner).total).toBe(2);
      expect(derive(owner).total).toBe(2);
      expect(warnings.map(({ code }) => code)).toEqual(['STATE_RESET']);
    });

    test("and says nothing if the class says 'construct'", () => {
      class Fresh extends totalling(makeParent()) {
        static rewrap = 'construct';
      }
      const owner = new Fresh(contain([1, 2]));
      expect(owner.total).toBe(3);
      expect(derive(owner).total).toBe(2);
      expect(derive(owner).total).toBe(2);
      expect(warnings).toEqual([]);
    });
  });

  test('says nothing of fields that start alike, nor of functions', () => {
    class Prices extends makeParent() {
      tags = [];
      options = { sort: { by: [1] } };
      seen = new Map();
      unset = NaN;
      log = () => 1;
    }
    const owner = new Prices(contain([1, 2]));
    expect([...derive(owner)]).toEqual([2]);
    expect([...derive(derive(owner)).select(() => false)]).toEqual([]);
    expect(warnings).toEqual([]);
  });

  test('warns of a list of its own also when nothing is selected', () => {
    class Prices extends makeParent() {
      tags = [];
    }
    const owner = new Prices(contain([1]));
    owner.tags.push('sale');
    derive(owner);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("'tags'")]);
  });

  test('says nothing of a constructor that only copies its elements', () => {
    class Prices extends makeParent() {
      constructor(items) {
        super(copyOf(items));
      }
    }
    const owner = new Prices(contain([0, 1, 2, 3]));
    expect([...derive(owner)]).toEqual([2, 3]);
    expect([...owner.select(() => false)]).toEqual([]);
    expect(warnings).toEqual([]);
  });

  test('carries a #private field over with a rebuild, for its heirs too', () => {
    class Prices extends makeParent() {
      #unit = 'USD';
      get unit() {
        return this.#unit;
      }
      in(unit) {
        this.#unit = unit;
        return this;
      }
      rebuild(items) {
        return (super.rebuild?.(items) ?? new this.constructor(items)).in(this.#unit);
      }
    }
    class Heir extends Prices {}
    expectEuros(derive(new Heir(contain([1, 2])).in('EUR')), Heir, [2]);
    expect(warnings).toEqual([]);
  });
});

test.each(states)('a snapshot keeps %s by the same line', (_state, { subclass, make }) => {
  const Class = copying.addTo(subclass(Collection));
  const frozen = snapshot(make(Class, [1, 2]));
  expectEuros(frozen, Class, [1, 2]);
  expectEuros(derive(frozen).push(3), Class, [2, 3]);
});
