// Loops over IntSets, ranges, products and walks.
import { combinations, IntSet, permutations, product, range, walk } from 'retinue';
import { randomFrom } from '../fixtures';
import { constant, growth, type Limit } from './limit';
import { items, numbers } from './subjects';

/** No two of its numbers touch, so it has as many runs as members. */
function evens(size: number): IntSet {
  return new IntSet(range(0, size * 2, { step: 2 }));
}

export const sources: Limit[] = [
  growth('scattered IntSet adds, then as many deletes', 20_000, (size) => () => {
    const set = new IntSet();
    for (const method of ['add', 'delete'] as const) {
      const random = randomFrom(3);
      for (let n = 0; n < size; n++) set[method](Math.floor(random() * 1e15));
    }
  }),
  constant('`min`, `max`, `first(3)` and `count()` of an IntSet', evens, (set) => [
    [set.min(), set.max()],
    [set.first(3), set.count()],
  ]),
  growth('`intersection` and `difference` of a small IntSet and a large one', 500, (size) => {
    const set = evens(size);
    return () => numbers(size).map((n) => [new IntSet([n]).intersection(set), new IntSet([n]).difference(set)]);
  }),
  constant(
    '`at`, `includes`, `count()` and `first(3)` of a range',
    (size) => range(0, size),
    (all, n) => [all.at(n), all.includes(n), all.count(), all.first(3)],
  ),
  constant(
    '`at` and `size` of a product of arrays',
    (size) => product(numbers(size), numbers(size)),
    (pairs, n) => [pairs.at(n), pairs.size],
  ),
  constant(
    '`at` of combinations and permutations of two',
    (size) => [combinations(numbers(size), 2), permutations(numbers(size), 2)],
    (both, n, size) => both.map((pairs) => pairs.at((n * size) >> 2)),
  ),
  growth('`walk` down nested arrays', 20_000, (size) => {
    const nested = range(0, size).reduce<unknown>((inner, n) => [n, inner], []);
    return () => walk(nested).count();
  }),
  constant('the first leaf of a wide `walk`', items, (all) => walk(all).first()),
];
