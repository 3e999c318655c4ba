import assert from 'node:assert';
import { inspect } from 'node:util';
import chai from 'chai';
import _ from 'lodash';
import { isObservable } from 'mobx';
import { isRef, reactive, watchEffect } from 'vue';
import { produce } from 'immer';
import { Collection, defDelegators, delegateMissingTo, dynamic, every } from 'retinue';
import { thrownBy } from '../support/errors';
import { caught, Peeps, Results, subjects, Wrapper } from './subjects';

afterEach(() => assert.deepStrictEqual(caught.splice(0), []));

describe.each([...subjects, ["a Collection's every", (list) => new Peeps(list).every]])('%s', (_name, make) => {
  test('is not taken for a promise', async () => {
    const subject = make([1, 2]);
    expect(await subject).toBe(subject);
  });

  test('can be turned into JSON', () => {
    expect(JSON.stringify({ subject: make([1, 2]) })).toMatch(/^\{.*\}$/);
  });

  test.each([
    ['String', String],
    ['a template literal', (subject) => `${subject}`],
    ['inspect', (subject) => inspect(subject)],
    [
      'inspect with everything shown',
      (subject) => inspect(subject, { showProxy: true, showHidden: true, getters: true }),
    ],
  ])('gives some text to %s', (_how, show) => {
    expect(show(make([1, 2]))).toBeTruthy();
  });

  test('shows only its own keys to a loop over keys and to a spread', () => {
    const subject = make([1, 2]);
    const inherited = [];
    for (const key in subject) inherited.push(key);
    expect(inherited).toEqual(Object.keys(subject));
    expect(Object.keys({ ...subject })).toEqual(Object.keys(subject));
  });

  test('is inspected alike when it is frozen', () => {
    expect(inspect(Object.freeze(make([1, 2])))).toBe(inspect(make([1, 2])));
  });

  test.each([
    ['a ref by Vue', isRef],
    ['an observable by MobX', isObservable],
    ['a mock by Jest', jest.isMockFunction],
    ['a DOM element by lodash', _.isElement],
    ['an error by lodash', _.isError],
  ])('is not taken for %s', (_what, isSuch) => {
    expect(isSuch(make([1, 2]))).toBe(false);
  });

  test('can be cloned by lodash', () => {
    expect(_.cloneDeep({ subject: make([1, 2]) })).toHaveProperty('subject');
  });

  test("can be read from Vue's state without a call to a catch-all", () => {
    const subject = make([1, 2]);
    watchEffect(() => reactive({ subject }).subject)();
    expect(caught).toEqual([]);
  });

  test('is shared by the next state in Immer', () => {
    const subject = make([1, 2]);
    expect(produce({ subject, n: 0 }, (draft) => void draft.n++).subject).toBe(subject);
  });

  test.each([
    ['Jest', (subject) => expect(subject).toBeNull(), /Received/],
    ['chai', (subject) => chai.expect(subject).to.equal(null), /to equal null/],
  ])('can be printed in a failure of %s', (_library, fail, message) => {
    const subject = make([1, 2]);
    expect(thrownBy(() => fail(subject)).message).toMatch(message);
  });
});

describe.each(subjects)('%s', (_name, make) => {
  test.each(
    Object.entries({
      toEqual: (a, b) => expect(a).toEqual(b),
      toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
      chai: (a, b) => chai.expect(a).to.deep.equal(b),
      'node:assert': (a, b) => assert.deepStrictEqual(a, b),
      lodash: (a, b) => assert(_.isEqual(a, b), 'expected isEqual'),
    }),
  )('equals its like, and nothing else, under %s', (_matcher, assertEqual) => {
    assertEqual(make([1, 2]), make([1, 2]));
    expect(thrownBy(() => assertEqual(make([1, 2]), make([1, 3]))).message).toMatch(/expect|equal/i);
  });
});

test('messages that were sent before do not turn into probes', () => {
  const ghost = dynamic({ methodMissing: (name) => caught.push(name) });
  for (const name of ['inspect', 'size', 'length', 'equals', 'name', 'message']) every([ghost])[name]();
  caught.length = 0;
  expect(thrownBy(() => chai.expect(every([ghost])).to.equal(null)).message).toMatch(/to equal null/);
  assert.deepStrictEqual(every([ghost]), every([ghost]));
});

describe('a collection that was changed during a pass', () => {
  function makeUsed() {
    const used = Peeps.of('x', 'ada');
    used
      .each(() => used.shift() && used.push('ada'))
      .toEnum()
      .next();
    used.pop();
    return used;
  }

  test('equals a new one with its elements', () => {
    expect(makeUsed()).toStrictEqual(Peeps.of('ada'));
    assert.deepStrictEqual(makeUsed(), Peeps.of('ada'));
  });

  test('differs from an array and from another class', () => {
    expect(makeUsed()).not.toEqual(['ada']);
    expect(makeUsed()).not.toStrictEqual(Collection.of('ada'));
  });

  test("works with Jest's matchers for lists", () => {
    expect(makeUsed()).toContain('ada');
    expect(makeUsed()).toHaveLength(1);
  });

  test.each([
    ['Jest', (a, b) => expect(a).toEqual(b)],
    ['chai', chai.assert.deepEqual],
    ['node:assert', assert.deepStrictEqual],
  ])('shows its elements in a failure of %s', (_library, compare) => {
    const used = makeUsed();
    expect(thrownBy(() => compare(used, Peeps.of('alan'))).message).toMatch(/alan[^]*ada|ada[^]*alan/);
  });
});

test.each([
  ['an instance', () => new Results([]), (owner) => owner],
  ['a prototype', () => new Results([]), () => Results.prototype],
  ['delegateMissingTo', () => new Wrapper([]), (owner) => owner],
])('spyOn and restore work on %s', (_name, make, holderOf) => {
  const owner = make();
  const spy = jest.spyOn(holderOf(owner), 'push');
  expect(owner.push('a')).toBe(1);
  spy.mockReturnValue('stubbed');
  expect(owner.push('b')).toBe('stubbed');
  expect(spy.mock.calls).toEqual([['a'], ['b']]);
  spy.mockRestore();
  expect(owner.push('c')).toBe(2);
  expect(owner.list).toEqual(['a', 'c']);
  expect(jest.isMockFunction(owner.push)).toBe(false);
  expect(owner).toStrictEqual(Object.assign(make(), { list: ['a', 'c'] }));
});

test.each([
  ['a Map', new Map([[1, 2]]), 'get', 2],
  ['a Set', new Set([1]), 'has', true],
  ['a Date', new Date(5), 'getTime', 5],
  [
    'an object with a #private field',
    new (class {
      #secret = 7;
      reveal() {
        return this.#secret;
      }
    })(),
    'reveal',
    7,
  ],
])('%s works as a target', (_name, target, name, expected) => {
  @delegateMissingTo((self) => self.inner())
  class Box {
    #target = target;
    inner() {
      return this.#target;
    }
  }
  expect(new Box()[name](1)).toEqual(expected);
  expect(defDelegators({ target }, 'target', [name])[name](1)).toEqual(expected);
});

test('a Collection subclass keeps #private fields', () => {
  class Counted extends Collection {
    #factor = 2;
    doubled() {
      return this[0] * this.#factor;
    }
  }
  expect(Counted.of(1, 4).drop(1).doubled()).toBe(8);
});

describe.each([
  ['a Collection', Peeps],
  ['a wrapper with delegateMissingTo', Wrapper],
])('%s', (_name, Class) => {
  const { map, indexOf, slice } = Array.prototype;

  test.each([
    ["Array's map", (list) => map.call(list, String), ['3', 'undefined', '1']],
    ["Array's indexOf", (list) => indexOf.call(list, undefined), 1],
    ["Array's slice", (list) => slice.call(list, 1), [undefined, 1]],
    ["Array's from", (list) => Array.from(list), [3, undefined, 1]],
    ["lodash's map", (list) => _.map(list, String), ['3', 'undefined', '1']],
    ["lodash's sortBy", (list) => _.sortBy(list), [1, 3, undefined]],
    ["lodash's chunk", (list) => _.chunk(list, 2), [[3, undefined], [1]]],
    ["lodash's last", (list) => _.last(list), 1],
    ["lodash's size", (list) => _.size(list), 3],
  ])('is read by %s', (_reader, read, expected) => {
    expect(read(new Class([3, undefined, 1]))).toStrictEqual(expected);
  });

  test("shares nothing with lodash's deep clone of it", () => {
    const list = new Class([3, undefined, 1]);
    const copy = _.cloneDeep(list);
    copy.push(9);
    expect(copy).toBeInstanceOf(Class);
    expect(copy.length).toBe(4);
    expect(list.length).toBe(3);
  });
});

test("Array's push and sort change a Collection through its indexes", () => {
  const peeps = Peeps.of(2, 1);
  Array.prototype.push.call(peeps, 0);
  expect(Array.prototype.sort.call(peeps).toArray()).toEqual([0, 1, 2]);
});

test("Array's concat does not open a Collection", () => {
  const peeps = Peeps.of(1);
  expect([].concat(peeps)[0]).toBe(peeps);
});

test('structuredClone loses the class of a Collection', () => {
  expect(structuredClone(Peeps.of(1))).not.toBeInstanceOf(Peeps);
});
