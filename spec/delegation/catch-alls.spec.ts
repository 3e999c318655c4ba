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

  test('answers what respondToMissing accepts, in subclasses too, and may re-enter', () => {
    const finder = new (class extends Finder {})();
    expect(finder.findByAlias('a')).toEqual(['findByName', 'a']);
    expect([finder.other, respondTo(finder, 'other'), respondTo(finder, 'findByX')]).toEqual([undefined, false, true]);
    expectError(() => send(finder, 'other'), 'NO_METHOD');
    expect(Finder.prototype.findByName).toBeUndefined();
  });

  test("changes one object in place, and keeps a parent's members", () => {
    const object = Object.assign(new Map([[1, 2]]), { methodMissing: (name) => name });
    expect(dynamic(object)).toBe(object);
    expect([object.get(1), object.size, object.anything(), object instanceof Map]).toEqual([2, 1, 'anything', true]);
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
    expect([rows.drop(1).id(), rows[0], rows[5]]).toEqual([[2], { id: 1 }, undefined]);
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

  test('forwards calls, reads, indexes and iteration', () => {
    const wrapper = wrap([2, String]);
    expect([wrapper.push(3), wrapper.length, wrapper.size, wrapper[1], wrapper.pop()]).toEqual([
      3,
      3,
      3,
      String,
      'own',
    ]);
    expect(wrapper.reverse()).toBe(wrapper);
    expect([...wrapper]).toEqual([3, String, 2]);
    expect([wrapper.nothing, respondTo(wrapper, 'nothing'), respondTo(wrapper, 'map')]).toEqual([
      undefined,
      false,
      true,
    ]);
    expect(send(wrap({ blank: undefined }), 'blank')).toBeUndefined();
  });

  test('writes through to indexes only', () => {
    const wrapper = wrap(Object.assign([1], { label: 'inner' }));
    wrapper[0] = 9;
    wrapper.label = 'outer';
    expect([wrapper.list[0], wrapper.list.label, wrapper.label]).toEqual([9, 'inner', 'outer']);
    for (const name of ['length', 'size']) expectError(() => (wrapper[name] = 0), 'INVALID_ARGUMENT', /delegate/);
    expect(wrapper.length).toBe(1);
  });

  test.each([null, undefined])('with a %s target, reads are undefined and send throws', (target) => {
    const wrapper = wrap(target);
    expect([wrapper.push, wrapper[0], respondTo(wrapper, 'push')]).toEqual([undefined, undefined, false]);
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

  test('only, except and rewrap', () => {
    expect([wrap([1], { only: ['at'] }).at(0), wrap([1], { only: ['at'] }).length]).toEqual([1, undefined]);
    expect([wrap([1], { except: ['at'] }).at, wrap([1], { except: ['at'] })[0]]).toEqual([undefined, 1]);
    const wrapper = wrap([1, 2, 3], { rewrap: true });
    expect(wrapper.filter((n) => n > 1).slice(1)).toStrictEqual(new wrapper.constructor([3]));
    expectError(() => wrap([], { only: [], except: [] }), 'INVALID_ARGUMENT');
  });

  test('gives an Enumerable its iterator', () => {
    @delegateMissingTo('list')
    class Scores extends Enumerable {
      list = [1, 2];
    }
    expect(new Scores().sum()).toBe(3);
  });

  test.each([[[dynamic, delegateMissingTo('list')]], [[delegateMissingTo('list'), dynamic]]])(
    'comes before methodMissing, %#',
    (decorators) => {
      class Both {
        list = [7];
        methodMissing(name) {
          return name;
        }
      }
      decorators.forEach((decorate) => decorate(Both));
      expect([new Both().at(0), new Both().other()]).toEqual([7, 'other']);
    },
  );

  test('forwards no probed name', () => {
    const wrapper = wrap(Object.fromEntries(PROBES.map((name) => [name, 1])));
    expect(PROBES.filter((name) => wrapper[name] !== undefined)).toEqual([]);
  });
});

test('functor answers every message but the probes', () => {
  const echo = functor((name, ...args) => [name, ...args]);
  expect([echo.a(1), send(echo, 'floor', 2), respondTo(echo, 'b')]).toEqual([['a', 1], ['floor', 2], true]);
  for (const object of [echo, dynamic({ methodMissing() {} })]) {
    expect([...PROBES, Symbol.iterator].filter((name) => object[name] !== undefined)).toEqual([]);
  }
  expectError(() => functor({}), 'INVALID_ARGUMENT');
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
  expect([evens.toArray(), [...evens]]).toEqual([[2], [2]]);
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
