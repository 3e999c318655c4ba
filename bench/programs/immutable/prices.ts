// Splits 300 lines into their orders, and prices each order and its taxed part. The currency is a #private field.
import { List } from 'immutable';
import { ImmutableCollection } from 'retinue';
import { listOf } from '../../fixtures';

const LINES = listOf(300, (n, below) => ({ order: n % 60, cents: 100 + below(5000), isTaxed: below(3) > 0 }));
type Line = (typeof LINES)[number];

class Lines extends ImmutableCollection<Line> {
  readonly #currency: string;
  readonly total: number;

  constructor(lines: Iterable<Line>, currency: string) {
    super(lines);
    if (this.any((line) => line.cents < 0)) throw new RangeError('A price cannot be negative');
    this.#currency = currency;
    this.total = this.sum('cents');
  }

  protected override rebuild(lines: Line[]): Lines {
    return new Lines(lines, this.#currency);
  }

  orders(): Lines[] {
    return [...this.groupBy('order').values()];
  }

  taxed(): Lines {
    return this.select('isTaxed');
  }
}

class PlainLines {
  readonly #lines: Line[];
  readonly #currency: string;
  readonly total: number;

  constructor(lines: Iterable<Line>, currency: string) {
    this.#lines = [...lines];
    if (this.#lines.some((line) => line.cents < 0)) throw new RangeError('A price cannot be negative');
    this.#currency = currency;
    this.total = this.#lines.reduce((sum, line) => sum + line.cents, 0);
  }

  orders(): PlainLines[] {
    const groups = new Map<number, Line[]>();
    for (const line of this.#lines) {
      const group = groups.get(line.order);
      if (group) group.push(line);
      else groups.set(line.order, [line]);
    }
    return [...groups.values()].map((lines) => new PlainLines(lines, this.#currency));
  }

  taxed(): PlainLines {
    const lines = this.#lines.filter((line) => line.isTaxed);
    return new PlainLines(lines, this.#currency);
  }
}

class ListLines {
  readonly #lines: List<Line>;
  readonly #currency: string;
  readonly total: number;

  constructor(lines: Iterable<Line>, currency: string) {
    this.#lines = List(lines);
    if (this.#lines.some((line) => line.cents < 0)) throw new RangeError('A price cannot be negative');
    this.#currency = currency;
    this.total = this.#lines.reduce((sum, line) => sum + line.cents, 0);
  }

  orders(): ListLines[] {
    return [...this.#lines.groupBy((line) => line.order).values()].map((lines) => new ListLines(lines, this.#currency));
  }

  taxed(): ListLines {
    const lines = this.#lines.filter((line) => line.isTaxed);
    return new ListLines(lines, this.#currency);
  }
}

function prices(lines: Lines | PlainLines | ListLines): unknown {
  return lines.orders().map((order) => ({ net: order.total, tax: Math.round(order.taxed().total / 5) }));
}

export const withRetinue = (): unknown => prices(new Lines(LINES, 'EUR'));
export const byHand = (): unknown => prices(new PlainLines(LINES, 'EUR'));
export const withList = (): unknown => prices(new ListLines(LINES, 'EUR'));
