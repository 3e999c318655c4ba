import { Temporal } from '@js-temporal/polyfill';
import { Collection } from 'retinue';

/** An amount of money in a unit of its own. Each has its own tag, and its own `equals`. */
const moneyIn = (unit, centsEach) => (amount) => ({
  [Symbol.toStringTag]: unit,
  cents: amount * centsEach,
  equals(other) {
    return this.cents === other.cents;
  },
});

describe('a program for cafda92', () => {
  const [euros, cents] = [moneyIn('Euros', 100), moneyIn('Cents', 1)];

  test('finds a value by one with another tag, when the equals of both agree', () => {
    const prices = Collection.of(euros(1), euros(2));
    expect(prices.includes(cents(200))).toBe(true);
    expect(prices.indexOf(cents(200))).toBe(1);
    expect(prices.includes(cents(2))).toBe(false);
  });

  test('counts such values once', () => {
    expect(Collection.of(euros(2), cents(200), euros(3)).uniq().length).toBe(2);
  });

  test('drops one such value by the other in a difference', () => {
    const prices = Collection.of(euros(2), cents(200), euros(3));
    expect(prices.difference([cents(300)]).length).toBe(2);
  });

  test('deletes one such value by the other', () => {
    const prices = Collection.of(euros(2), cents(200), euros(3));
    expect(prices.delete(cents(200))).toBe(true);
    expect(prices.length).toBe(1);
  });
});

describe('a program for 1fe631c', () => {
  test('tells a Temporal date from its midnight, though each converts the other', () => {
    const day = new Temporal.PlainDate(2024, 2, 29);
    expect(Collection.of(day).includes(day.toPlainDateTime())).toBe(false);
  });

  test.each([
    ['says no', () => false],
    ['throws', (other) => other.missing.id],
  ])('finds no match with a stranger whose equals %s', (_name, equals) => {
    const [agreeable, stranger] = [{ equals: () => true }, { equals }];
    expect(Collection.of(agreeable).includes(stranger)).toBe(false);
    expect(Collection.of(stranger).includes(agreeable)).toBe(false);
  });
});
