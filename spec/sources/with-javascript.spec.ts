import fc from 'fast-check';
import { Collection, combinations, elementwise, IntSet, product, range, upto, walk } from 'retinue';

describe.each([
  ['a range', range(1, 4)],
  ['an IntSet', new IntSet([1, 2, 3])],
])('includes of %s', (_label, set) => {
  test('ignores what filter supplies', () => expect([9, 3, 2, 1].filter(set.includes, set)).toEqual([3, 2, 1]));

  test('keeps fromIndex', () => {
    expect(set.includes(1, 1)).toBe(false);
    expect(set.includes(2, 1)).toBe(true);
  });
});

test("an IntSet's min and max ignore what map supplies", () => {
  const set = new IntSet([1, 2]);
  expect([undefined].map(set.min, set)).toEqual([1]);
  expect([undefined].map(set.max, set)).toEqual([2]);
});

test("an IntSet's min keeps a comparator", () => {
  const set = new IntSet([1, 2]);
  expect(set.min((a, b) => b - a)).toBe(2);
});

test('an IntSet has the keys that the methods of Set ask for', () => {
  const keys = new IntSet([upto(1, 1e15)]).keys();
  expect(keys.next().value).toBe(1);
  expect(keys.next().value).toBe(2);
  expect([...new IntSet([5, 2]).keys()]).toEqual([2, 5]);
});

test.each([
  ['a product', product([1], [2])],
  ['combinations', combinations([1, 2], 1)],
  ['an IntSet', new IntSet([1])],
  ['a walk', walk([1])],
  ['a chain', range(0, 1).chain([1])],
  ['elementwise', elementwise([1]).succ()],
])('the iterator of %s inherits from the prototype that has the iterator helpers', (_, source) => {
  const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  expect(Object.prototype.isPrototypeOf.call(shared, source[Symbol.iterator]())).toBe(true);
});

test.each([
  ['union', [1, 2, 3]],
  ['intersection', [2]],
  ['difference', [1]],
])("an IntSet's %s serves as a callback", (name, members) => {
  const set = new IntSet([1, 2]);
  const [result] = [[2, 3]].map(set[name], set);
  expect(result.toArray()).toEqual(members);
});

test("a range's covers serves as a callback", () => {
  const valid = range(0, 5);
  expect([1, range(1, 2), 9].filter(valid.covers, valid)).toEqual([1]);
});

test("an IntSet's intersection and difference agree with filtering, for sets and for lists", () => {
  const numbers = fc.array(fc.integer({ min: -15, max: 15 }), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(numbers, numbers, numbers, (own, second, third) => {
      const set = new IntSet(own);
      const others = [new IntSet(second), third];
      expect([...set.intersection(...others)]).toEqual(set.select((n) => second.includes(n) && third.includes(n)));
      expect([...set.difference(...others)]).toEqual(set.reject((n) => second.includes(n) || third.includes(n)));
    }),
    { seed: 1 },
  );
});

test('a product looks an element of a Collection up as it is now', () => {
  const sizes = Collection.of('S', 'M');
  const choices = product(sizes, [1, 2]);
  sizes.push('L');
  expect(choices.at(2)).toEqual(['M', 1]);
  expect(choices.at(-1)).toEqual(['L', 2]);
});
