import { runInNewContext } from 'node:vm';
import { produce } from 'immer';
import { Chainable, Collection, delegate, forwarding, snapshot } from 'retinue';
import { computed, reactive, ref } from 'vue';
import { expectError } from '../support/errors';
import { heardWarnings } from '../support/warnings';

const warnings = heardWarnings();
const codes = () => warnings.map(({ code }) => code);

describe('a snapshot', () => {
  test.each([
    ['passes on', (items) => items],
    ['copies', (items) => [...items]],
  ])('warns of a lost field, where the constructor %s its elements', (_name, prepare) => {
    class Prices extends Collection {
      constructor(
        items,
        readonly currency = 'USD',
      ) {
        super(prepare(items));
      }
    }
    expect(snapshot(new Prices([1], 'EUR')).currency).toBe('USD');
    expect(warnings).toMatchObject([{ code: 'STATE_RESET', message: expect.stringContaining("'currency'") }]);
  });
});

describe('a field with a symbol name', () => {
  const unit = Symbol('unit');

  test.each([
    ['a subclass', () => new (class extends Collection {})([1])],
    ['a plain Collection', () => Collection.of(1)],
    [
      'a class whose constructor copies',
      () =>
        new (class extends Collection {
          constructor(items) {
            super([...items]);
          }
        })([1]),
    ],
  ])('is warned about on %s', (_name, make) => {
    Object.assign(make(), { [unit]: 'kg' }).filter(Boolean);
    expect(warnings).toMatchObject([{ code: 'STATE_RESET', message: expect.stringContaining('Symbol(unit)') }]);
  });

  test("is kept by 'copy' even if it is hidden", () => {
    class Weights extends Collection {
      static rewrap = 'copy';
    }
    const copy = Object.defineProperty(Weights.of(1), unit, { value: 'kg' }).filter(Boolean);
    expect(Object.getOwnPropertyDescriptor(copy, unit)).toMatchObject({ value: 'kg', enumerable: false });
  });
});

describe.each([
  ['the rewrap option', () => class extends forwarding(['select'], { rewrap: ['select'] }) {}],
  ['a Chainable', () => class extends forwarding(['each'], { extends: Chainable }) {}],
  [
    'a hand-written each',
    () =>
      class extends Chainable {
        constructor(readonly list) {
          super();
        }
        each(block) {
          for (const element of this.list) block(element);
        }
      },
  ],
])('the target of %s', (_name, newClass) => {
  class Amounts extends Array {}
  const page = (length) =>
    Object.assign(
      Array.from({ length }, (_, n) => n),
      { totalPages: 4 },
    );

  test.each([
    ['a field', () => page(3), "'totalPages'"],
    ['a field of a long array', () => page(2000), "'totalPages'"],
    ['a field of an empty array', () => page(0), "'totalPages'"],
    ['a field with a symbol name', () => Object.assign([1], { [Symbol('cursor')]: 1 }), 'cursor'],
    ['its subclass of Array', () => Amounts.of(1), 'Amounts'],
    ['its subclass of Set', () => new (class Tags extends Set {})([1]), 'Tags'],
  ])('is warned about when it loses %s', (_loss, makeTarget, named) => {
    new (newClass())(makeTarget()).select(Boolean);
    expect(warnings).toMatchObject([{ code: 'STATE_RESET', message: expect.stringContaining(named) }]);
  });

  test.each([
    ['a plain array', () => [1]],
    ['an array of another realm', () => runInNewContext('[1]')],
    ['a reactive array', () => reactive([1])],
  ])('is not warned about if it is %s', (_kind, makeTarget) => {
    new (newClass())(makeTarget()).select(Boolean);
    expect(warnings).toEqual([]);
  });

  test("is not warned about under 'construct'", () => {
    new (Object.assign(newClass(), { rewrap: 'construct' }))(page(3)).select(Boolean);
    expect(warnings).toEqual([]);
  });
});

test("a target's field is warned about under 'copy', which keeps only the owner's", () => {
  class Page extends forwarding(['filter'], { rewrap: true }) {
    static rewrap = 'copy';
  }
  new Page(Object.assign([1], { totalPages: 4 })).filter(Boolean);
  expect(codes()).toEqual(['STATE_RESET']);
});

describe('the check for lost state', () => {
  test('does not run a computed in a field, and takes it for no state', () => {
    class Tasks extends Collection {
      stats = reactive({ open: computed(() => this.reject('done').length) });
    }
    expect(Tasks.of({ done: true }, { done: false }).stats.open).toBe(1);
    expect(warnings).toEqual([]);
  });

  test('sees the value of a ref', () => {
    class Tasks extends Collection {
      view = reactive({ page: ref(1) });
    }
    const tasks = Tasks.of(1);
    tasks.first(1);
    expect(warnings).toEqual([]);
    tasks.view.page = 2;
    tasks.first(1);
    expect(codes()).toEqual(['STATE_RESET']);
  });

  test('runs no getter of the list, or of an object in one of its fields', () => {
    const get = jest.fn();
    class Tasks extends Collection {
      nested = Object.defineProperty({}, 'count', { get, enumerable: true });
      constructor(items) {
        super(items);
        Object.defineProperty(this, 'count', { get, enumerable: true });
      }
    }
    Tasks.of(1).first(1);
    expect(get).not.toHaveBeenCalled();
  });

  test('takes the draft of a shared Collection for that Collection', () => {
    const catalogue = Collection.of('tea');
    class Cart extends Collection {
      catalogue = catalogue;
    }
    produce(Cart.of(1), (draft) => void (draft.catalogue.length, draft.first(1)));
    expect(warnings).toEqual([]);
  });

  test('sees a field that a recipe has changed', () => {
    class Cart extends Collection {
      tags = [];
    }
    produce(Cart.of(1), (draft) => void (draft.tags.push('sale'), draft.first(1)));
    expect(codes()).toEqual(['STATE_RESET']);
  });
});

describe('a constructor that derives a list from this', () => {
  const deriving = (Parent) =>
    class extends Parent {
      positive = this.select((n) => n > 0);
    };
  const withRebuild = class extends Collection {
    rebuild(items) {
      return new this.constructor(items);
    }
  };
  const Wrapper = delegate('target', ['select'], { rewrap: true })(class extends forwarding([]) {});

  test.each([
    ['a Collection', Collection],
    ['a Collection with a rebuild', withRebuild],
    ['a Chainable', forwarding(['each'], { extends: Chainable })],
    ['a class with the rewrap option', Wrapper],
  ])('is refused on %s, with the cure', (_name, Parent) => {
    expectError(() => new (deriving(Parent))([1, -1]), 'CANNOT_REWRAP', /lazy\(\).*getter/);
  });

  test('works if it ends, as it does where each list is shorter', () => {
    class Chain extends Collection {
      static rewrap = 'construct';
      rest = this.length ? this.drop(1) : undefined;
    }
    expect(new Chain(Array(300).fill(1)).rest.rest.length).toBe(298);
  });
});

test('a longer list that begins with the same elements is a field like any other', () => {
  class Page extends Chainable {
    all = [];
    constructor(readonly shown = []) {
      super();
    }
    each(block) {
      for (const row of this.shown) block(row);
    }
  }
  const page = new Page([...Array(20).keys()]);
  page.all = [...Array(40).keys()];
  page.first(1);
  expect(warnings).toMatchObject([{ code: 'STATE_RESET', message: expect.stringContaining("'all'") }]);
});

test('a rebuild may derive lists from its elements, nested hundreds deep', () => {
  class Thread extends Collection {
    rebuild(items) {
      return new Thread(items.map((item) => (item instanceof Thread ? item.slice() : item)));
    }
  }
  let thread = new Thread(['post', 'last']);
  for (let depth = 0; depth < 250; depth++) thread = new Thread(['post', thread]);
  expect(thread.slice().length).toBe(2);
});
