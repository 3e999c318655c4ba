import * as first from 'retinue';

let second;
beforeAll(() => jest.isolateModulesAsync(async () => void (second = await import('retinue'))));

/** Each decorator, and what shows that it works. */
const features = {
  delegate: [(retinue) => retinue.delegate('list', ['pop']), (owner) => expect(owner.pop()).toBe(2)],
  'delegate as methods': [
    (retinue) => retinue.delegate('list', ['each', 'push'], { as: 'method' }),
    (owner) => expect(owner.each(String).push(3)).toBe(3),
  ],
  delegateMissingTo: [
    (retinue) => retinue.delegateMissingTo('list'),
    (owner) => {
      expect(owner[1]).toBe(2);
      expect(owner.length).toBe(2);
      expect([...owner]).toEqual([1, 2]);
      expect(owner.join()).toBe('1,2');
    },
  ],
  dynamic: [(retinue) => retinue.dynamic, (owner) => expect(owner.findByName()).toBe('findByName')],
  enumerable: [(retinue) => retinue.enumerable, (owner) => expect(typeof owner.minmax).toBe('function')],
  cached: [
    (retinue) => retinue.cached(['copy'], { until: ['add'] }),
    (owner) => {
      expect(owner.copy).toBe(owner.copy);
      owner.add(3);
      expect(owner.copy).toEqual([1, 2, 3]);
    },
  ],
};

const define = () =>
  class {
    list = [1, 2];
    get copy() {
      return [...this.list];
    }
    add(n) {
      this.list.push(n);
    }
    respondToMissing(name) {
      return name.startsWith('findBy');
    }
    methodMissing(name) {
      return name;
    }
  };

const names = Object.keys(features);
const pairs = names.flatMap((one) => names.filter((other) => other !== one).map((other) => [one, other]));

describe.each(['one copy', 'two copies', 'a class and its heir'])('with %s', (setting) => {
  test.each(pairs)('%s, then %s', (one, other) => {
    const Inner = features[one][0](first)(define());
    const Class = features[other][0](setting === 'two copies' ? second : first)(
      setting.endsWith('heir') ? class extends Inner {} : Inner,
    );
    for (const name of [one, other]) features[name][1](new Class());
    if ([one, other].includes('enumerable') && /Missing|methods/.test(one + other)) {
      expect(new Class().sum()).toBe(3);
      expect([...new Class()]).toEqual([1, 2]);
      expect(new Class().every.succ()).toEqual([2, 3]);
    }
  });
});

test.each([
  ['enumerable before delegateMissingTo', ['enumerable', 'delegateMissingTo']],
  ['enumerable after delegateMissingTo', ['delegateMissingTo', 'enumerable']],
])('%s reads a target that has only each', (_name, order) => {
  class Wrapper {
    list = { each: (block) => [1, 2].forEach((n) => block(n)) };
  }
  for (const name of order) features[name][0](first)(Wrapper);
  expect(new Wrapper().sum()).toBe(3);
  expect([...new Wrapper()]).toEqual([1, 2]);
});

test.each([
  ['a Collection', first.Collection],
  ['an Array', Array],
])('delegateMissingTo leaves %s its own indexes', (_name, Parent) => {
  class Page extends Parent {
    meta = { 0: 'meta', 1: 'meta', title: 'Home' };
  }
  const page = new (first.delegateMissingTo('meta')(Page))();
  page[0] = 9;
  expect(page[0]).toBe(9);
  expect(page[1]).toBeUndefined();
  expect([...page]).toEqual([9]);
  expect(page.title).toBe('Home');
  expect(page.meta[0]).toBe('meta');
});

test('a name that another copy forwards is taken', () => {
  const Class = first.delegate('list', ['push'])(class {});
  expect(() => second.delegate('other', ['push'])(Class)).toThrow(/not yet in use/);
});

test("a mix-in's iterator follows the class's own each, beside delegateMissingTo", async () => {
  const { delegateMissingTo, enumerable } = await import('retinue');
  class Evens {
    list = [1, 2];
    each(block) {
      for (const n of this.list) if (n % 2 === 0) block(n);
    }
  }
  const evens = new (enumerable(delegateMissingTo('list')(Evens)))();
  expect(evens.toArray()).toEqual([2]);
  expect([...evens]).toEqual([2]);
});
