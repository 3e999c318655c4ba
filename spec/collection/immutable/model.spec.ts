import fc from 'fast-check';
import { ImmutableCollection } from 'retinue';
import { thrownBy } from '../../support/errors';
import { check } from '../../support/properties';

class Amounts extends ImmutableCollection {
  #currency;
  constructor(amounts, currency) {
    super(amounts);
    if (this.any((amount) => amount < 0)) throw new RangeError('negative');
    this.#currency = currency;
    this.total = this.sum();
  }
  rebuild(amounts) {
    return new Amounts(amounts, this.#currency);
  }
  get currency() {
    return this.#currency;
  }
}

const isOdd = (n) => n % 2;

/** What each step does to a list and to an array, given a small position and an amount that may be negative. */
const steps = {
  append: [(list, _, n) => list.append(n), (array, _, n) => [...array, n]],
  with: [
    (list, at, n) => list.append(0).with(at % (list.length + 1), n),
    (array, at, n) => [...array, 0].with(at % (array.length + 1), n),
  ],
  toSpliced: [(list, at, n) => list.toSpliced(at - 2, 1, n, 1), (array, at, n) => array.toSpliced(at - 2, 1, n, 1)],
  concat: [(list, _, n) => list.concat(list, [n]), (array, _, n) => [...array, ...array, n]],
  union: [(list, _, n) => list.union([n]), (array, _, n) => [...new Set([...array, n])]],
  difference: [(list, at) => list.difference([at]), (array, at) => array.filter((n) => n !== at)],
  remap: [(list, _, n) => list.remap((old) => old + n), (array, _, n) => array.map((old) => old + n)],
  select: [(list) => list.select(isOdd), (array) => array.filter(isOdd)],
  partition: [(list) => list.partition(isOdd)[1], (array) => array.filter((n) => !isOdd(n))],
  sort: [(list) => list.sort(), (array) => array.toSorted((a, b) => a - b)],
  reverse: [(list) => list.reverse(), (array) => array.toReversed()],
  slice: [(list, at) => list.slice(1, at), (array, at) => array.slice(1, at)],
  take: [(list, at) => list.take(at), (array, at) => array.slice(0, at)],
  uniq: [(list) => list.uniq(), (array) => [...new Set(array)]],
};

const factsOf = (list) => ({
  Class: list.constructor,
  elements: [...list],
  total: list.total,
  currency: list.currency,
  last: list[-1],
  positionOfOne: list.indexOf(1),
});

const factsFor = (array) => ({
  Class: Amounts,
  elements: array,
  total: array.reduce((sum, n) => sum + n, 0),
  currency: 'EUR',
  last: array.at(-1),
  positionOfOne: array.indexOf(1),
});

test('in random chains, each list agrees with an array and has passed the check, and no earlier list changes', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(6), fc.integer({ min: -2, max: 9 }), fc.nat());
  const chains = fc.property(fc.array(fc.nat(9)), fc.array(step, { minLength: 5, maxLength: 25 }), (start, chain) => {
    const met = [[new Amounts(start, 'EUR'), start]];
    for (const [name, at, amount, earlier] of chain) {
      const [list, array] = met.at(-1 - (earlier % Math.min(met.length, 3)));
      const [onList, onArray] = steps[name];
      const expected = onArray(array, at, amount);
      if (expected.some((n) => n < 0)) expect(thrownBy(() => onList(list, at, amount)).message).toBe('negative');
      else met.push([onList(list, at, amount), expected]);
    }
    for (const [list, array] of met) expect(factsOf(list)).toEqual(factsFor(array));
  });
  check(chains);
});
