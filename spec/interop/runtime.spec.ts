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

describe.each([...subjects, ['xs.every', (list) => new Peeps(list).every]])('%s', (_name, make) => {
  test('is ordinary to the language and to inspectors', async () => {
    const subject = make([1, 2]);
    expect(await subject).toBe(subject);
    expect(JSON.stringify({ subject })).toMatch(/^\{.*\}$/);
    expect(
      [
        String(subject),
        `${subject}`,
        inspect(subject),
        inspect(subject, { showProxy: true, showHidden: true, getters: true }),
      ].every(Boolean),
    ).toBe(true);
    const inherited = [];
    for (const key in subject) inherited.push(key);
    expect([inherited, Object.keys({ ...subject })]).toEqual([Object.keys(subject), Object.keys(subject)]);
    expect(inspect(Object.freeze(subject))).toBe(inspect(make([1, 2])));
  });

  test('is ordinary to libraries', () => {
    const subject = make([1, 2]);
    expect([
      isRef(subject),
      isObservable(subject),
      jest.isMockFunction(subject),
      _.isElement(subject),
      _.isError(subject),
    ]).toEqual(Array(5).fill(false));
    expect(_.cloneDeep({ subject })).toHaveProperty('subject');
    watchEffect(() => reactive({ subject }).subject)();
    expect(produce({ subject, n: 0 }, (draft) => void draft.n++).subject).toBe(subject);
    expect(thrownBy(() => expect(subject).toBeNull()).message).toMatch(/Received/);
    expect(thrownBy(() => chai.expect(subject).to.equal(null)).message).toMatch(/to equal null/);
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

test('equal collections match whatever was done to them, and a failure shows the elements', () => {
  const used = Peeps.of('x', 'ada');
  used
    .each(() => used.shift() && used.push('ada'))
    .toEnum()
    .next();
  used.pop();
  expect(used).toStrictEqual(Peeps.of('ada'));
  assert.deepStrictEqual(used, Peeps.of('ada'));
  expect(used).not.toEqual(['ada']);
  expect(used).not.toStrictEqual(Collection.of('ada'));
  expect(used).toContain('ada');
  expect(used).toHaveLength(1);
  for (const compare of [(a, b) => expect(a).toEqual(b), chai.assert.deepEqual, assert.deepStrictEqual]) {
    expect(thrownBy(() => compare(used, Peeps.of('alan'))).message).toMatch(/alan[^]*ada|ada[^]*alan/);
  }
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
  expect([owner.push('b'), spy.mock.calls]).toEqual(['stubbed', [['a'], ['b']]]);
  spy.mockRestore();
  expect([owner.push('c'), owner.list, jest.isMockFunction(owner.push)]).toEqual([2, ['a', 'c'], false]);
  expect(owner).toStrictEqual(Object.assign(make(), { list: ['a', 'c'] }));
});

test.each([
  [new Map([[1, 2]]), 'get', 2],
  [new Set([1]), 'has', true],
  [new Date(5), 'getTime', 5],
  [
    new (class {
      #secret = 7;
      reveal() {
        return this.#secret;
      }
    })(),
    'reveal',
    7,
  ],
])('%p works as a target', (target, name, expected) => {
  @delegateMissingTo((self) => self.inner())
  class Box {
    #target = target;
    inner() {
      return this.#target;
    }
  }
  expect([new Box()[name](1), defDelegators({ target }, 'target', [name])[name](1)]).toEqual([expected, expected]);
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

test.each([[Peeps], [Wrapper]])("lodash and Array's methods read a %p", (Class) => {
  const list = new Class([3, undefined, 1]);
  const { map, indexOf, slice } = Array.prototype;
  expect([map.call(list, String), indexOf.call(list, undefined), slice.call(list, 1), Array.from(list)]).toStrictEqual([
    ['3', 'undefined', '1'],
    1,
    [undefined, 1],
    [3, undefined, 1],
  ]);
  expect([_.map(list, String), _.sortBy(list), _.chunk(list, 2), _.last(list), _.size(list)]).toEqual([
    ['3', 'undefined', '1'],
    [1, 3, undefined],
    [[3, undefined], [1]],
    1,
    3,
  ]);
  const copy = _.cloneDeep(list);
  copy.push(9);
  expect([copy instanceof Class, copy.length, list.length]).toEqual([true, 4, 3]);
});

test("Array's push and sort change a Collection through its indexes", () => {
  const peeps = Peeps.of(2, 1);
  Array.prototype.push.call(peeps, 0);
  expect(Array.prototype.sort.call(peeps).toArray()).toEqual([0, 1, 2]);
});

test('the documented limits hold', () => {
  const peeps = Peeps.of(1);
  expect([].concat(peeps)[0]).toBe(peeps);
  expect(structuredClone(peeps)).not.toBeInstanceOf(Peeps);
});
