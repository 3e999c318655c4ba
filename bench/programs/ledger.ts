// Writes a statement for each quarter, from a ledger whose currency is a #private field.
import { Collection } from 'retinue';
import { listOf } from '../fixtures';

const ENTRIES = listOf(60, (index, below) => ({ month: 1 + (index % 12), cents: below(90_000) - 40_000 }));
type Entry = (typeof ENTRIES)[number];

class Ledger extends Collection<Entry> {
  readonly #currency: string;

  constructor(currency: string, entries: Entry[]) {
    super(entries);
    this.#currency = currency;
  }

  protected override rebuild(entries: Entry[]): Ledger {
    return new Ledger(this.#currency, entries);
  }

  quarter(number: number): this {
    return this.select((entry) => Math.ceil(entry.month / 3) === number);
  }

  creditsAndDebits(): [this, this] {
    return this.partition((entry) => entry.cents >= 0);
  }

  balance(): string {
    return `${this.sum('cents') / 100} ${this.#currency}`;
  }
}

class PlainLedger {
  readonly #currency: string;
  readonly #entries: Entry[];

  constructor(currency: string, entries: Entry[]) {
    this.#currency = currency;
    this.#entries = entries;
  }

  quarter(number: number): PlainLedger {
    return this.#where((entry) => Math.ceil(entry.month / 3) === number);
  }

  creditsAndDebits(): [PlainLedger, PlainLedger] {
    return [this.#where((entry) => entry.cents >= 0), this.#where((entry) => entry.cents < 0)];
  }

  balance(): string {
    return `${this.#entries.reduce((sum, entry) => sum + entry.cents, 0) / 100} ${this.#currency}`;
  }

  #where(test: (entry: Entry) => boolean): PlainLedger {
    return new PlainLedger(this.#currency, this.#entries.filter(test));
  }
}

function statements(ledger: Ledger | PlainLedger): unknown {
  const quarters = [1, 2, 3, 4].map((number) => {
    const quarter = ledger.quarter(number);
    const [credits, debits] = quarter.creditsAndDebits();
    return { received: credits.balance(), paid: debits.balance(), net: quarter.balance() };
  });
  return { quarters, year: ledger.balance() };
}

export const withRetinue = (): unknown => statements(new Ledger('EUR', ENTRIES));
export const byHand = (): unknown => statements(new PlainLedger('EUR', ENTRIES));
