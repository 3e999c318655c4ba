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
      expect(set.toArray()).toEqual(members);
      expect(set.size).toBe(model.size);
      expect(set.min()).toBe(members[0]);
      expect(set.max()).toBe(members.at(-1));
      expect(upto(-reach, reach * 2).select((n) => set.has(n))).toEqual(members);
      deepStrictEqual(set, new IntSet(members));
      deepStrictEqual(set, IntSet.fromRuns(JSON.parse(JSON.stringify(set)).reverse()));
    }),
    60,
  );
});

test('set operations agree with Set, and change neither operand', () => {
  const numbers = fc.array(fc.nat(30), { maxLength: 30 });
  const distinct = (members) => ascending(new Set(members));
  check(
    fc.property(numbers, numbers, (a, b) => {
      const [left, right] = [new IntSet(a), new IntSet(b)];
      const [union, intersection, difference] = [left.union(right), left.intersection(b), left.difference(right)];
      expect(union.toArray()).toEqual(distinct([...a, ...b]));
      expect(intersection.toArray()).toEqual(distinct(a.filter((n) => b.includes(n))));
      expect(difference.toArray()).toEqual(distinct(a.filter((n) => !b.includes(n))));
      expect(left.toArray()).toEqual(distinct(a));
      expect(right.toArray()).toEqual(distinct(b));
      expect(left.equals(right)).toBe(String(left.toArray()) === String(right.toArray()));
    }),
  );
});

test('a run of all safe integers can be split, read and emptied', () => {
  const all = new IntSet(upto(-MOST, MOST));
  expect(all.delete(0)).toBe(true);
  expect(all.runs()).toEqual([
    [-MOST, -1],
    [1, MOST],
  ]);
  expect(all.includes(MOST)).toBe(true);
  expect(all.first(2)).toEqual([-MOST, 1 - MOST]);
  all.delete(upto(MOST, -MOST, { step: -1 }));
  deepStrictEqual(all.add(-0), new IntSet([0]));
});

test('a run of any length is as small as one number', () => {
  expect(JSON.stringify({ ...new IntSet(upto(1, 1e15)) }).length).toBeLessThan(200);
});

test('it prints as its size and its runs', () => {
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

describe.each(['add', 'delete'])('%s', (method) => {
  test.each([
    ['a fraction', 1.5],
    ['NaN', NaN],
    ['an unsafe integer', 2 ** 53],
    ['a string', '1'],
    ['a bigint', 1n],
    ['null', null],
    ['an array', [3]],
    ['a range with a fractional step', range(1, 3, { step: 0.5 })],
    ['a range with a fractional start', upto(0.5, 2)],
    ['a range that ends past the safe integers', upto(1, 2 ** 53 + 2)],
  ])('refuses %s, and leaves the set as it was', (_label, bad) => {
    const set = new IntSet([1, 2]);
    expectError(() => set[method](bad), 'INVALID_ARGUMENT');
    expect(set.runs()).toEqual([[1, 2]]);
  });
});

test.each([
  ['an endless range', (set) => set.add(range(0, Infinity)), 'ENDLESS'],
  ['too many runs', (set) => set.add(range(0, 1e12, { step: 2 })), 'LIMIT'],
  ['to a frozen set', (set) => Object.freeze(set).add(5), 'FROZEN'],
])('adding %s is refused, and leaves the set as it was', (_label, add, code) => {
  const set = new IntSet([1, 2]);
  expectError(() => add(set), code);
  expect(set.runs()).toEqual([[1, 2]]);
});

test.each([1.5, '1'])('it does not have %p, which is no integer', (value) => {
  expect(new IntSet([1, 2]).has(value)).toBe(false);
});

test.each([
  ['a reversed run', [[2, 1]]],
  ['a run with one end', [[1]]],
  ['a run with three ends', [[1, 2, 3]]],
  ['a fractional end', [[1, 1.5]]],
  ['bare numbers', [1, 2]],
  ['ends that are strings', [['1', '2']]],
  ['unparsed JSON', '[[1,2]]'],
  ['null', null],
])('fromRuns refuses %s', (_label, runs) => expectError(() => IntSet.fromRuns(runs), 'INVALID_ARGUMENT'));
