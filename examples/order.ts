// Prices an order with an ImmutableCollection. Each derived list has passed the check, and has its own total and the currency.
import { ImmutableCollection } from 'retinue';

interface Line {
  readonly item: string;
  readonly cents: number;
  readonly quantity: number;
  readonly isTaxed: boolean;
}

class OrderLines extends ImmutableCollection<Line> {
  readonly #currency: string;
  readonly cents: number;

  constructor(lines: Iterable<Line>, currency: string) {
    super(lines);
    if (this.any((line) => line.quantity < 1)) throw new RangeError('A line needs a quantity');
    this.#currency = currency;
    this.cents = this.sum((line) => line.cents * line.quantity);
  }

  protected override rebuild(lines: Line[]): OrderLines {
    return new OrderLines(lines, this.#currency);
  }

  withTax(rate: number): this {
    const cents = Math.round(this.select('isTaxed').cents * rate);
    return this.append({ item: 'tax', cents, quantity: 1, isTaxed: false });
  }

  label(): string {
    return `${this.map('item').join(', ')}: ${(this.cents / 100).toFixed(2)} ${this.#currency}`;
  }
}

const book: Line = { item: 'book', cents: 1500, quantity: 2, isTaxed: false };
const pen: Line = { item: 'pen', cents: 200, quantity: 4, isTaxed: true };
const order = new OrderLines([book, pen], 'EUR');

console.log(order.withTax(0.23).label());
console.log(order.with(1, { ...pen, quantity: 1 }).label());
try {
  order.append({ ...pen, quantity: 0 });
} catch (error) {
  console.log((error as Error).message);
}
console.log(order.label());
