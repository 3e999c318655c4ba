// Sums the taxed lines of 200 short invoices, whose currency is a #private field.
import { Collection } from 'retinue';
import { listOf } from '../../fixtures';

const LISTS = listOf(200, (_, below) =>
  Array.from({ length: 3 + below(6) }, () => ({ cents: 100 + below(5000), isTaxed: below(3) > 0 })),
);
type Line = (typeof LISTS)[number][number];

class Invoice extends Collection<Line> {
  readonly #currency: string;

  constructor(lines: Line[], currency: string) {
    super(lines);
    this.#currency = currency;
  }

  protected override rebuild(lines: Line[]): Invoice {
    return new Invoice(lines, this.#currency);
  }

  taxedCents(): number {
    return this.select((line) => line.isTaxed).sum((line) => line.cents);
  }
}

class PlainInvoice {
  readonly #lines: Line[];
  readonly #currency: string;

  constructor(lines: Line[], currency: string) {
    this.#lines = [...lines];
    this.#currency = currency;
  }

  taxedCents(): number {
    const taxed = this.#lines.filter((line) => line.isTaxed);
    return new PlainInvoice(taxed, this.#currency).#cents();
  }

  #cents(): number {
    return this.#lines.reduce((sum, line) => sum + line.cents, 0);
  }
}

const invoices = LISTS.map((lines) => new Invoice(lines, 'EUR'));
const plainInvoices = LISTS.map((lines) => new PlainInvoice(lines, 'EUR'));

export const withRetinue = (): unknown => invoices.map((invoice) => invoice.taxedCents());
export const byHand = (): unknown => plainInvoices.map((invoice) => invoice.taxedCents());
