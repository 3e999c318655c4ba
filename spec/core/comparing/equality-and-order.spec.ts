import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { Collection, IntSet, toEnum } from 'retinue';
import { expectError } from '../../support/errors';
import { check } from '../../support/properties';

let comparisons = 0;
class Money {
  constructor(readonly cents) {}
  equals(other) {
    comparisons++;
    return this.cents === other.cents;
  }
  compareTo(other) {
    return this.cents - other.cents;
  }
}
class HashedMoney extends Money {
  hashCode() {
    return this.cents;
  }
}

describe('equality', () => {
  test.each([
    ['NaN equals NaN', NaN, NaN, true],
    ['0 equals -0', 0, -0, true],
    ['a number differs from its string', 1, '1', false],
    ['a number differs from its bigint', 1, 1n, false],
    ['null differs from undefined', null, undefined, false],
    ['two plain objects differ', {}, {}, false],
    ['a Date equals its like from another realm', new Date(5), runInNewContext('new Date(5)'), true],
    ['invalid Dates are equal', new Date(NaN), new Date(NaN), true],
    ['a Date differs from its time', new Date(5), 5, false],
    ['nested arrays are equal by their elements', [1, [NaN, new Date(1)]], [1, [NaN, new Date(1)]], true],
    ['0 equals -0 inside arrays', [0], [-0], true],
    ['a number differs from its string inside arrays', [1], ['1'], false],
    ['arrays that join alike differ', ['a,b'], ['a', 'b'], false],
    ['plain objects differ inside arrays', [{}], [{}], false],
    ['objects are equal by their equals', new Money(1), new Money(1), true],
    ['an object with equals differs from null', new Money(1), null, false],
    ['objects with hashCode are equal inside arrays', [new HashedMoney(1)], [new HashedMoney(1)], true],
    ['Collections are equal by their elements', Collection.of([1]), Collection.of([1]), true],
    ['a Collection differs from an array', Collection.of(1), [1], false],
    ['IntSets are equal by their members', new IntSet([1, 2]), new IntSet([2, 1]), true],
  ])('every method agrees that %s', (_label, a, b, isEqual) => {
    const both = Collection.of(a, b);
    const distinct = isEqual ? 1 : 2;
    expect(both.uniq().length).toBe(distinct);
    expect(both.tally().size).toBe(distinct);
    expect(both.toSet().size).toBe(distinct);
    expect(both.chunk((x) => x).count()).toBe(distinct);
    expect(Collection.of(a).includes(b)).toBe(isEqual);
    expect(Collection.of(b).difference([a]).isEmpty()).toBe(isEqual);
  });

  test('with hashCode, comparisons stay linear', () => {
    const amounts = Collection.from(Array.from({ length: 2000 }, (_, n) => new HashedMoney(n % 1000)));
    comparisons = 0;
    expect(amounts.uniq().length).toBe(1000);
    expect(amounts.groupBy((m) => m).size).toBe(1000);
    expect(amounts.intersection(amounts).length).toBe(1000);
    expect(comparisons).toBeLessThan(10_000);
  });

  test('a Map is keyed by the first equal key', () => {
    const first = new Date(1);
    expect(
      toEnum([first, new Date(1)])
        .tally()
        .get(first),
    ).toBe(2);
  });

  test('arrays that contain themselves do not overflow the stack', () => {
    const [a, b] = [[], []];
    a.push(a);
    b.push(b);
    expect(toEnum([a, a]).uniq()).toHaveLength(1);
    expectError(() => toEnum([a]).includes(b), 'CYCLE');
    expectError(() => toEnum([a, b]).sort(), 'CYCLE');
  });

  test('Collections that contain themselves do not overflow the stack', () => {
    const [c, d] = [new Collection(), new Collection()];
    expectError(() => c.push(c).equals(d.push(d)), 'CYCLE');
  });
});

describe('order', () => {
  test.each([
    ['numbers and bigints', [-Infinity, 1, 2n, 10]],
    ['strings', ['B', 'a', 'é']],
    ['booleans', [false, true]],
    ['Dates', [new Date(1), new Date(2)]],
    ['arrays', [[], [1], [1, 'a'], [1, 'b'], [2]]],
    ['objects with compareTo', [new Money(1), new Money(2)]],
    ['Temporal dates', ['2025-12-31', '2026-01-01'].map((day) => Temporal.PlainDate.from(day))],
    ['Luxon DateTimes', [1, 2].map((n) => DateTime.fromMillis(n))],
  ])('%s are put in order, with the unordered last', (_label, sorted) => {
    const mixed = toEnum([null, ...sorted.toReversed(), NaN, undefined]);
    expect(mixed.sort()).toEqual([...sorted, null, NaN, undefined]);
    expect(mixed.sortBy((x) => x, 'desc')).toEqual([...sorted.toReversed(), null, NaN, undefined]);
    expect(mixed.minmax()).toEqual([sorted[0], sorted.at(-1)]);
    expect(mixed.max(99)).toEqual(sorted.toReversed());
  });

  test.each([
    ['a number with a string', 1, '1'],
    ['a boolean with a number', true, 1],
    ['a Date with a number', new Date(1), 1],
    ['two plain objects', {}, {}],
    ['an array of numbers with one of strings', [1], ['a']],
    ['an array with a number', [1], 1],
    ['an object that has compareTo with a number', new Money(1), 1],
    ['two symbols', Symbol('a'), Symbol('b')],
    ['a DateTime with a Duration', DateTime.fromMillis(1), Duration.fromMillis(1)],
    ['a DateTime with a Date', DateTime.fromMillis(1), new Date(1)],
  ])('comparing %s is refused', (_label, a, b) => {
    expectError(() => toEnum([a, b]).sort(), 'NOT_COMPARABLE');
    expectError(() => toEnum([b, a]).min(), 'NOT_COMPARABLE');
  });

  test('a comparator is spared the unordered', () => {
    expect(toEnum(['b', null, 'a']).sort((a, b) => a.localeCompare(b))).toEqual(['a', 'b', null]);
  });

  test('a comparator must return a number', () => {
    expectError(() => toEnum([1, 2]).sort((a, b) => a > b), 'INVALID_ARGUMENT', /number, but got (true|false)/);
  });

  test('sorting by numbers is stable in both directions', () => {
    const keys = fc.array(fc.oneof(fc.integer({ min: -5, max: 5 }), fc.double({ noNaN: true })), {
      maxLength: 200,
      size: 'max',
    });
    check(
      fc.property(keys, fc.constantFrom(1, -1), (numbers, sign) => {
        const rows = numbers.map((key, id) => ({ key, id }));
        const expected = rows.toSorted((a, b) => sign * (a.key < b.key ? -1 : Number(a.key > b.key)));
        expect(toEnum(rows).sortBy('key', sign > 0 ? 'asc' : 'desc')).toEqual(expected);
      }),
    );
  });
});
