import { Collection, delegateMissingTo, dynamic, Enumerable, functor, respondTo, send, toEnum } from 'retinue';
import { expectError } from '../support/errors';

const PROBES = [
  'then',
  'toJSON',
  'asymmetricMatch',
  'nodeType',
  'tagName',
  'hasAttribute',
  '_isMockFunction',
  '$$typeof',
  '@@x',
  '__x',
];

describe('dynamic', () => {
  @dynamic
  class Finder {
    #prefix = 'findBy';
    respondToMissing(name) {
      return this.unknown === undefined && name.startsWith(this.#prefix);
    }
    methodMissing(name, args) {
      return name === 'findByAlias' ? this.findByName(...args) : [name, ...args];
    }
  }

  describe('in a subclass', () => {
    const finder = new (class extends Finder {})();

    test('answers what respondToMissing accepts, and may re-enter', () => {
      expect(respondTo(finder, 'findByX')).toBe(true);
      expect(finder.findByAlias('a')).toEqual(['findByName', 'a']);
    });

    test('lacks what respondToMissing declines', () => {
      expect(finder.other).toBeUndefined();
      expect(respondTo(finder, 'other')).toBe(false);
      expectError(() => send(finder, 'other'), 'NO_METHOD');
    });
  });

  test('answers nothing on the prototype, even a name that an instance has answered', () => {
    new Finder().findByName('a');
    expect(Finder.prototype.findByName).toBeUndefined();
  });

  test("changes one object in place, and keeps a parent's members", () => {
    const object = Object.assign(new Map([[1, 2]]), { methodMissing: (name) => name });
    expect(dynamic(object)).toBe(object);
    expect(object.get(1)).toBe(2);
    expect(object.size).toBe(1);
    expect(object.anything()).toBe('anything');
    expect(object).toBeInstanceOf(Map);
    expect(new Map().anything).toBeUndefined();
  });

  test('respondToMissing can opt a probed name in', () => {
    expect(JSON.stringify(dynamic({ respondToMissing: (name) => name === 'toJSON', methodMissing: () => 5 }))).toBe(
      '5',
    );
  });

  test('needs methodMissing', () => expectError(() => dynamic(class {}), 'INVALID_ARGUMENT', /methodMissing/));

  test("never supplies the library's protocols", () => {
    const methodMissing = jest.fn(() => true);
    const [a, b] = [dynamic({ methodMissing }), dynamic({ methodMissing })];
    expect(toEnum([a, b]).uniq()).toHaveLength(2);
    expectError(() => toEnum([a, b]).sort(), 'NOT_COMPARABLE');
    expect(methodMissing).not.toHaveBeenCalled();
  });

  test('works on a Collection', () => {
    @dynamic
    class Rows extends Collection {
      methodMissing(name) {
        return this.map(name).toArray();
      }
    }
    const rows = Rows.of({ id: 1 }, { id: 2 });
    expect(rows.drop(1).id()).toEqual([2]);
    expect(rows[0]).toEqual({ id: 1 });
    expect(rows[5]).toBeUndefined();
  });
});

describe('delegateMissingTo', () => {
  const wrap = (target, options?) => {
    class Wrapper {
      constructor(list) {
        if (list !== undefined) this.list = list;
      }
      pop() {
        return 'own';
      }
    }
    return new (delegateMissingTo('list', options)(Wrapper))(target);
  };

  test('forwards calls, reads and indexes', () => {
    const wrapper = wrap([2, String]);
    expect(wrapper.push(3)).toBe(3);
    expect(wrapper.length).toBe(3);
    expect(wrapper.size).toBe(3);
    expect(wrapper[1]).toBe(String);
  });

  test("leaves the class's own method in place", () => {
    const wrapper = wrap([2]);
    expect(wrapper.pop()).toBe('own');
    expect(wrapper.list).toEqual([2]);
  });

  test('returns the owner in place of the target, and iterates what the target then holds', () => {
    const wrapper = wrap([2, String, 3]);
    expect(wrapper.reverse()).toBe(wrapper);
    expect([...wrapper]).toEqual([3, String, 2]);
  });

  test('responds to what the target has, and to nothing else', () => {
    const wrapper = wrap([2]);
    expect(wrapper.nothing).toBeUndefined();
    expect(respondTo(wrapper, 'nothing')).toBe(false);
    expect(respondTo(wrapper, 'map')).toBe(true);
  });

  test('send reads a property of the target that is undefined', () => {
    expect(send(wrap({ blank: undefined }), 'blank')).toBeUndefined();
  });

  test('writes through to indexes only', () => {
    const wrapper = wrap(Object.assign([1], { label: 'inner' }));
    wrapper[0] = 9;
    wrapper.label = 'outer';
    expect(wrapper.list[0]).toBe(9);
    expect(wrapper.list.label).toBe('inner');
    expect(wrapper.label).toBe('outer');
  });

  test.each(['length', 'size'])('refuses a write to %s', (name) => {
    const wrapper = wrap([1]);
    expectError(() => (wrapper[name] = 0), 'INVALID_ARGUMENT', /delegate/);
    expect(wrapper.length).toBe(1);
  });

  test.each([null, undefined])('with a %s target, reads are undefined and send throws', (target) => {
    const wrapper = wrap(target);
    expect(wrapper.push).toBeUndefined();
    expect(wrapper[0]).toBeUndefined();
    expect(respondTo(wrapper, 'push')).toBe(false);
    expectError(() => send(wrapper, 'push'), 'NIL_TARGET', /Wrapper#push/);
    expectError(() => (wrapper[0] = 1), 'NIL_TARGET');
  });

  test('a target getter may read an unset field', () => {
    @delegateMissingTo('inner')
    class Late {
      get inner() {
        return this.made;
      }
    }
    expect(new Late().push).toBeUndefined();
  });

  test('only forwards the listed names alone', () => {
    const wrapper = wrap([1], { only: ['at'] });
    expect(wrapper.at(0)).toBe(1);
    expect(wrapper.length).toBeUndefined();
  });

  test('except forwards all but the listed names', () => {
    const wrapper = wrap([1], { except: ['at'] });
    expect(wrapper.at).toBeUndefined();
    expect(wrapper[0]).toBe(1);
  });

  test('only and except are refused together', () => {
    expectError(() => wrap([], { only: [], except: [] }), 'INVALID_ARGUMENT');
  });

  test('rewrap keeps the class through a chain', () => {
    const wrapper = wrap([1, 2, 3], { rewrap: true });
    expect(wrapper.filter((n) => n > 1).slice(1)).toStrictEqual(new wrapper.constructor([3]));
  });

  test('gives an Enumerable its iterator', () => {
    @delegateMissingTo('list')
    class Scores extends Enumerable {
      list = [1, 2];
    }
    expect(new Scores().sum()).toBe(3);
  });

  test.each([
    ['after dynamic', [dynamic, delegateMissingTo('list')]],
    ['before dynamic', [delegateMissingTo('list'), dynamic]],
  ])('comes before methodMissing when it is applied %s', (_name, decorators) => {
    class Both {
      list = [7];
      methodMissing(name) {
        return name;
      }
    }
    decorators.forEach((decorate) => decorate(Both));
    expect(new Both().at(0)).toBe(7);
    expect(new Both().other()).toBe('other');
  });

  test('forwards no probed name', () => {
    const wrapper = wrap(Object.fromEntries(PROBES.map((name) => [name, 1])));
    expect(PROBES.filter((name) => wrapper[name] !== undefined)).toEqual([]);
  });
});

describe('functor', () => {
  const echo = functor((name, ...args) => [name, ...args]);

  test('answers every message', () => {
    expect(echo.a(1)).toEqual(['a', 1]);
    expect(send(echo, 'floor', 2)).toEqual(['floor', 2]);
    expect(respondTo(echo, 'b')).toBe(true);
  });

  test('needs a function', () => expectError(() => functor({}), 'INVALID_ARGUMENT'));
});

test.each([
  ['a functor', () => functor((name) => name)],
  ['a dynamic object', () => dynamic({ methodMissing() {} })],
])('%s answers no probed name, and has no iterator', (_name, make) => {
  const object = make();
  const probes = [...PROBES, Symbol.iterator];
  expect(probes.filter((name) => object[name] !== undefined)).toEqual([]);
});

test('a re-wrapping concat opens another owner', () => {
  const List = delegateMissingTo('list', { rewrap: true })(
    class {
      constructor(readonly list) {}
    },
  );
  expect(new List([1]).concat(new List([2]), [3], 4).list).toEqual([1, 2, 3, 4]);
});

test("a catch-all added to an Enumerable leaves its iterator to the class's own each", () => {
  class Evens extends Enumerable {
    list = [1, 2];
    each(block) {
      for (const n of this.list) if (n % 2 === 0) block(n);
    }
  }
  const evens = new (delegateMissingTo('list')(Evens))();
  expect(evens.toArray()).toEqual([2]);
  expect([...evens]).toEqual([2]);
});

test("a catch-all added to an Enumerable leaves its each to the class's own iterator", () => {
  class Own extends Enumerable {
    inner = { each: (block) => block('target') };
    *[Symbol.iterator]() {
      yield 'own';
    }
  }
  const seen = [];
  new (delegateMissingTo('inner')(Own))().each((element) => seen.push(element));
  expect(seen).toEqual(['own']);
});

test('a method that a catch-all gave works detached, if its target needs no owner', () => {
  const names = new Set(['ada']);
  const { has } = new (delegateMissingTo(() => names)(class {}))();
  expect(has('ada')).toBe(true);
});

test('size reaches methodMissing like any other name', () => {
  class Echo {
    methodMissing(name, args) {
      return `${name}(${args})`;
    }
  }
  expect(new (dynamic(Echo) as any)().size('cm')).toBe('size(cm)');
});
