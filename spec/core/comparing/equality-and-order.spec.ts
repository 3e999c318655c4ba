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
    [NaN, NaN, true],
    [0, -0, true],
    [1, '1', false],
    [1, 1n, false],
    [null, undefined, false],
    [{}, {}, false],
    [new Date(5), runInNewContext('new Date(5)'), true],
    [new Date(NaN), new Date(NaN), true],
    [new Date(5), 5, false],
    [[1, [NaN, new Date(1)]], [1, [NaN, new Date(1)]], true],
    [[0], [-0], true],
    [[1], ['1'], false],
    [['a,b'], ['a', 'b'], false],
    [[{}], [{}], false],
    [new Money(1), new Money(1), true],
    [new Money(1), null, false],
    [[new HashedMoney(1)], [new HashedMoney(1)], true],
    [Collection.of([1]), Collection.of([1]), true],
    [Collection.of(1), [1], false],
    [new IntSet([1, 2]), new IntSet([2, 1]), true],
  ])('case %# agrees in every method', (a, b, isEqual) => {
    const both = Collection.of(a, b);
    const sizes = [both.uniq().length, both.tally().size, both.toSet().size, both.chunk((x) => x).count()];
    expect(sizes).toEqual(Array(4).fill(isEqual ? 1 : 2));
    expect(Collection.of(a).includes(b)).toBe(isEqual);
    expect(Collection.of(b).difference([a]).isEmpty()).toBe(isEqual);
  });

  test('with hashCode, comparisons stay linear', () => {
    const amounts = Collection.from(Array.from({ length: 2000 }, (_, n) => new HashedMoney(n % 1000)));
    comparisons = 0;
    expect([amounts.uniq().length, amounts.groupBy((m) => m).size, amounts.intersection(amounts).length]).toEqual([
      1000, 1000, 1000,
    ]);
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
    const [c, d] = [new Collection(), new Collection()];
    expectError(() => c.push(c).equals(d.push(d)), 'CYCLE');
  });
});

describe('order', () => {
  test.each([
    [[-Infinity, 1, 2n, 10]],
    [['B', 'a', 'é']],
    [[false, true]],
    [[new Date(1), new Date(2)]],
    [[[], [1], [1, 'a'], [1, 'b'], [2]]],
    [[new Money(1), new Money(2)]],
    [['2025-12-31', '2026-01-01'].map((day) => Temporal.PlainDate.from(day))],
    [[1, 2].map((n) => DateTime.fromMillis(n))],
  ])('case %#, with the unordered last', (sorted) => {
    const mixed = toEnum([null, ...sorted.toReversed(), NaN, undefined]);
    expect(mixed.sort()).toEqual([...sorted, null, NaN, undefined]);
    expect(mixed.sortBy((x) => x, 'desc')).toEqual([...sorted.toReversed(), null, NaN, undefined]);
    expect(mixed.minmax()).toEqual([sorted[0], sorted.at(-1)]);
    expect(mixed.max(99)).toEqual(sorted.toReversed());
  });

  test.each([
    [1, '1'],
    [true, 1],
    [new Date(1), 1],
    [{}, {}],
    [[1], ['a']],
    [[1], 1],
    [new Money(1), 1],
    [Symbol('a'), Symbol('b')],
    [DateTime.fromMillis(1), Duration.fromMillis(1)],
    [DateTime.fromMillis(1), new Date(1)],
  ])('mixture %# is refused', (a, b) => {
    expectError(() => toEnum([a, b]).sort(), 'NOT_COMPARABLE');
    expectError(() => toEnum([b, a]).min(), 'NOT_COMPARABLE');
  });

  test('a comparator is spared the unordered, and must return a number', () => {
    expect(toEnum(['b', null, 'a']).sort((a, b) => a.localeCompare(b))).toEqual(['a', 'b', null]);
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
