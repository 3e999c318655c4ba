// Ordinary classes, in each way of keeping a class. In every cell the derived owner has its state, or a warning or an error
// gives a line that makes it so.
import { immerable, produce } from 'immer';
import { Chainable, Collection, delegate, enumerable, forwarding, snapshot } from 'retinue';
import ts from 'typescript';
import { reactive } from 'vue';
import { heardWarnings } from '../support/warnings';

const warnings = heardWarnings();

class Model {
  kind = 'model';
}

const holding = (Parent, Container) =>
  class extends Parent {
    [immerable] = true;
    constructor(items = new Container()) {
      super();
      this.list = items;
    }
  };

/** Each makes a parent whose constructor takes the elements, and the container in which it takes them. */
const parents = {
  Collection: () => [Collection, Array],
  'Chainable over an array': () => [delegate('list', ['each'])(holding(Chainable, Array)), Array],
  'Chainable over a Set': () => [delegate('list', ['each'])(holding(Chainable, Set)), Set],
  'Chainable by its iterator': () => [delegate('list', [Symbol.iterator])(holding(Chainable, Array)), Array],
  'Chainable with a function target': () => [delegate((self) => self.list, ['each'])(holding(Chainable, Array)), Array],
  'Chainable with a hand-written each': () => [
    class extends holding(Chainable, Array) {
      each(block) {
        for (const element of this.list) block(element);
      }
    },
    Array,
  ],
  'forwarding Chainable': () => [
    class extends forwarding(['each'], { extends: Chainable }) {
      [immerable] = true;
    },
    Array,
  ],
  'mix-in on another parent': () => [
    enumerable({ rewrap: true })(delegate('list', ['each'])(holding(Model, Array))),
    Array,
  ],
  'the rewrap option': () => [
    delegate('list', ['select', Symbol.iterator], { rewrap: true })(holding(Model, Array)),
    Array,
  ],
};

/** The body of a class whose `unit` is 'EUR', and how an instance is made. */
const states = {
  'a required first parameter': [
    'constructor(unit, items) { super(items); this.unit = unit; }',
    (C, xs) => new C('EUR', xs),
  ],
  'a first parameter before a default': [
    'constructor(unit, items = undefined) { super(items); this.unit = unit; }',
    (C, xs) => new C('EUR', xs),
  ],
  'a default': ["constructor(items, unit = 'USD') { super(items); this.unit = unit; }", (C, xs) => new C(xs, 'EUR')],
  'an options bag': [
    "constructor(items, options = { unit: 'USD' }) { super(items); this.options = options; } get unit() { return this.options.unit; }",
    (C, xs) => new C(xs, { unit: 'EUR' }),
  ],
  'a later field': ['', (C, xs) => Object.assign(new C(xs), { unit: 'EUR' })],
  'a constructor that copies': [
    "constructor(items, unit = 'USD') { super(items instanceof Set ? new Set(items) : [...items]); this.unit = unit; }",
    (C, xs) => new C(xs, 'EUR'),
  ],
};

const derive = (owner) => owner.select((n) => n > 1);
const summary = (owner) => [owner.constructor, owner.unit, [...owner]];

const routes = {
  directly: (owner) => summary(derive(owner)),
  'through Vue': (owner) => summary(derive(reactive(owner))),
  'through Immer': (owner) => {
    // Immer drafts a Set only with a plug-in, which is beside the point here.
    if (owner.list instanceof Set) return summary(derive(owner));
    return summary(produce({ owner }, (draft) => void (draft.owner = derive(draft.owner))).owner);
  },
};

function classOf(Parent, body) {
  const { outputText } = ts.transpileModule(`class Prices extends Parent { ${body} }`, {
    compilerOptions: { target: 9 },
  });
  return new Function('Parent', `${outputText}; return Prices;`)(Parent);
}

const lineIn = ({ message }) => /add to \w+: (static rewrap = 'copy';|rebuild\(.*\})/.exec(message)[1];

describe.each(Object.keys(parents))('%s', (parent) => {
  describe.each(Object.keys(states))('with %s', (state) => {
    test.each(Object.keys(routes))('is told %s what to add, which serves it and its heirs', (route) => {
      const [body, make] = states[state];
      const [Parent, Container] = parents[parent]();
      const instanceOf = (Class) => make(Class, Container === Set ? new Set([1, 2, 3]) : [1, 2, 3]);
      let complaint;
      try {
        routes[route](instanceOf(classOf(Parent, body)));
        [complaint] = warnings.splice(0);
      } catch (error) {
        complaint = error;
      }
      expect(complaint.code).toMatch(/^(STATE_RESET|CANNOT_REWRAP)$/);

      const Mended = classOf(Parent, `${body}\n${lineIn(complaint)}`);
      for (const Class of [Mended, class extends class extends Mended {} {}])
        expect(routes[route](instanceOf(Class))).toEqual([Class, 'EUR', [2, 3]]);
      expect(warnings).toEqual([]);
    });
  });

  test('starts a lazily computed field anew, and says so until the class does', () => {
    const [Parent, Container] = parents[parent]();
    const body = 'get total() { return (this.memo ??= [...this].reduce((sum, n) => sum + n, 0)); }';
    for (const [line, codes] of [
      ['', ['STATE_RESET']],
      ["static rewrap = 'construct';", []],
    ]) {
      const owner = new (classOf(Parent, body + line))(Container === Set ? new Set([1, 2]) : [1, 2]);
      expect([owner.total, derive(owner).total, derive(owner).total]).toEqual([3, 2, 2]);
      expect(warnings.splice(0).map(({ code }) => code)).toEqual(codes);
    }
  });

  test('says nothing of fields that start alike, nor of functions', () => {
    const [Parent, Container] = parents[parent]();
    const body = 'tags = []; options = { sort: { by: [1] } }; seen = new Map(); unset = NaN; log = () => 1;';
    const owner = new (classOf(Parent, body))(Container === Set ? new Set([1, 2]) : [1, 2]);
    expect([[...derive(owner)], [...derive(derive(owner)).select(() => false)], warnings]).toEqual([[2], [], []]);
  });

  test('warns of a list of its own also when nothing is selected', () => {
    const [Parent, Container] = parents[parent]();
    const owner = new (classOf(Parent, 'tags = [];'))(Container === Set ? new Set([1]) : [1]);
    owner.tags.push('sale');
    derive(owner);
    expect(warnings.map(({ message }) => /'tags'/.test(message))).toEqual([true]);
  });

  test('says nothing of a constructor that only copies its elements', () => {
    const [Parent, Container] = parents[parent]();
    const Class = classOf(Parent, 'constructor(items) { super(items instanceof Set ? new Set(items) : [...items]); }');
    const owner = new Class(Container === Set ? new Set([0, 1, 2, 3]) : [0, 1, 2, 3]);
    expect([[...derive(owner)], [...owner.select(() => false)], warnings]).toEqual([[2, 3], [], []]);
  });

  test('carries a #private field over with a rebuild, for its heirs too', () => {
    const [Parent, Container] = parents[parent]();
    class Prices extends Parent {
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
    const owner = new Heir(Container === Set ? new Set([1, 2]) : [1, 2]).in('EUR');
    expect([summary(derive(owner)), warnings]).toEqual([[Heir, 'EUR', [2]], []]);
  });
});

test.each(Object.keys(states))('a snapshot keeps %s by the same line', (state) => {
  const [body, make] = states[state];
  const Class = classOf(Collection, `${body} static rewrap = 'copy';`);
  const frozen = snapshot(make(Class, [1, 2]));
  expect([summary(frozen), summary(derive(frozen).push(3))]).toEqual([
    [Class, 'EUR', [1, 2]],
    [Class, 'EUR', [2, 3]],
  ]);
});
