import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { IntSet, range, upto } from 'retinue';
import { expectError } from '../../support/errors';
import { check } from '../../support/properties';

const MOST = Number.MAX_SAFE_INTEGER;
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

test.each([40, 4000])('agrees with Set, and its history leaves no trace, within ±%i', (reach) => {
  const start = fc.integer({ min: -reach, max: reach });
  const part = fc.oneof(
    start,
    fc
      .tuple(start, fc.nat(reach / 4), fc.constantFrom(1, 1, 2, 3))
      .map(([from, length, step]) => range(from, from + length, { step })),
  );
  check(
    fc.property(fc.array(fc.tuple(fc.boolean(), part), { maxLength: 40, size: 'max' }), (edits) => {
      const [set, model] = [new IntSet(), new Set()];
      for (const [isAdded, numbers] of edits) {
        const each = typeof numbers === 'number' ? [numbers] : numbers.toArray();
        if (isAdded) each.forEach((n) => model.add(n));
        if (isAdded) expect(set.add(numbers)).toBe(set);
        else expect(set.delete(numbers)).toBe(each.filter((n) => model.delete(n)).length > 0);
      }
      const members = ascending(model);
      expect([set.toArray(), set.size, set.min(), set.max()]).toEqual([
        members,
        model.size,
        members[0],
        members.at(-1),
      ]);
      expect(upto(-reach, reach * 2).select((n) => set.has(n))).toEqual(members);
      deepStrictEqual(set, new IntSet(members));
      deepStrictEqual(set, IntSet.fromRuns(JSON.parse(JSON.stringify(set)).reverse()));
    }),
    60,
  );
});

test('set operations agree with Set, and change neither operand', () => {
  const numbers = fc.array(fc.nat(30), { maxLength: 30 });
  check(
    fc.property(numbers, numbers, (a, b) => {
      const [left, right] = [new IntSet(a), new IntSet(b)];
      const expected = [[...a, ...b], a.filter((n) => b.includes(n)), a.filter((n) => !b.includes(n)), a, b];
      const results = [left.union(right), left.intersection(b), left.difference(right), left, right];
      expect(results.map((set) => set.toArray())).toEqual(expected.map((members) => ascending(new Set(members))));
      expect(left.equals(right)).toBe(String(left.toArray()) === String(right.toArray()));
    }),
  );
});

test('a run of any length is as small as one number', () => {
  const all = new IntSet(upto(-MOST, MOST));
  expect([all.delete(0), all.runs(), all.includes(MOST), all.first(2)]).toEqual([
    true,
    [
      [-MOST, -1],
      [1, MOST],
    ],
    true,
    [-MOST, 1 - MOST],
  ]);
  all.delete(upto(MOST, -MOST, { step: -1 }));
  deepStrictEqual(all.add(-0), new IntSet([0]));
  expect(JSON.stringify({ ...new IntSet(upto(1, 1e15)) }).length).toBeLessThan(200);
  expect(String(new IntSet([upto(1, 20), 25]))).toBe('IntSet(21) { 1..20, 25 }');
});

test('its iterator sees changes ahead of it', () => {
  const set = new IntSet(upto(1, 4));
  expect(set.map((n) => (set.delete(n + 1), n === 3 && set.add(9), n))).toEqual([1, 3, 9]);
});

test('the stored format opens whole, and is written back alike', () => {
  const stored = JSON.parse(readFileSync(`${__dirname}/int-set.fixture.json`, 'utf8'));
  const set = IntSet.fromRuns(stored);
  expect(set.equals(new IntSet([upto(-MOST, 1 - MOST), upto(-1, 20), 25, upto(1e15, MOST)]))).toBe(true);
  expect(set.toJSON()).toEqual(stored);
});

test('bad input leaves the set as it was', () => {
  const set = new IntSet([1, 2]);
  for (const bad of [
    1.5,
    NaN,
    2 ** 53,
    '1',
    1n,
    null,
    [3],
    range(1, 3, { step: 0.5 }),
    upto(0.5, 2),
    upto(1, 2 ** 53 + 2),
  ]) {
    for (const method of ['add', 'delete']) expectError(() => set[method](bad), 'INVALID_ARGUMENT');
  }
  expectError(() => set.add(range(0, Infinity)), 'ENDLESS');
  expectError(() => set.add(range(0, 1e12, { step: 2 })), 'LIMIT');
  expectError(() => Object.freeze(set).add(5), 'FROZEN');
  expect([set.runs(), set.has(1.5), set.has('1')]).toEqual([[[1, 2]], false, false]);
  for (const runs of [[[2, 1]], [[1]], [[1, 2, 3]], [[1, 1.5]], [1, 2], [['1', '2']], '[[1,2]]', null]) {
    expectError(() => IntSet.fromRuns(runs), 'INVALID_ARGUMENT');
  }
});
