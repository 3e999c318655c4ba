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
    expect([prices.includes(cents(200)), prices.indexOf(cents(200)), prices.includes(cents(2))]).toEqual([
      true,
      1,
      false,
    ]);
  });

  test('counts such values once, and deletes one by the other', () => {
    const prices = Collection.of(euros(2), cents(200), euros(3));
    expect([prices.uniq().length, prices.difference([cents(300)]).length]).toEqual([2, 2]);
    expect([prices.delete(cents(200)), prices.length]).toEqual([true, 1]);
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
    expect([Collection.of(agreeable).includes(stranger), Collection.of(stranger).includes(agreeable)]).toEqual([
      false,
      false,
    ]);
  });
});
