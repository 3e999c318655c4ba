// Shows each person's billable time, and their five longest entries, from a timesheet that knows its total.
import { List } from 'immutable';
import { ImmutableCollection } from 'retinue';
import { listOf } from '../../fixtures';

const ENTRIES = listOf(120, (n, below) => ({ person: n % 6, minutes: 5 + below(240), isBillable: below(4) > 0 }));
type Entry = (typeof ENTRIES)[number];

const longestFirst = (one: Entry, other: Entry): number => other.minutes - one.minutes;

class Timesheet extends ImmutableCollection<Entry> {
  static rewrap = 'construct';
  readonly minutes: number;

  constructor(entries: Iterable<Entry>) {
    super(entries);
    this.minutes = this.sum('minutes');
  }
}

class PlainTimesheet {
  readonly #entries: Entry[];
  readonly minutes: number;

  constructor(entries: Iterable<Entry>) {
    this.#entries = [...entries];
    this.minutes = this.#entries.reduce((sum, entry) => sum + entry.minutes, 0);
  }

  select(test: (entry: Entry) => boolean): PlainTimesheet {
    return new PlainTimesheet(this.#entries.filter(test));
  }

  sort(compare: typeof longestFirst): PlainTimesheet {
    return new PlainTimesheet(this.#entries.toSorted(compare));
  }

  slice(start: number, end: number): PlainTimesheet {
    return new PlainTimesheet(this.#entries.slice(start, end));
  }
}

class ListTimesheet {
  readonly #entries: List<Entry>;
  readonly minutes: number;

  constructor(entries: Iterable<Entry>) {
    this.#entries = List(entries);
    this.minutes = this.#entries.reduce((sum, entry) => sum + entry.minutes, 0);
  }

  select(test: (entry: Entry) => boolean): ListTimesheet {
    return new ListTimesheet(this.#entries.filter(test));
  }

  sort(compare: typeof longestFirst): ListTimesheet {
    return new ListTimesheet(this.#entries.sort(compare));
  }

  slice(start: number, end: number): ListTimesheet {
    return new ListTimesheet(this.#entries.slice(start, end));
  }
}

interface Sheet {
  readonly minutes: number;
  select(test: (entry: Entry) => boolean): Sheet;
  sort(compare: typeof longestFirst): Sheet;
  slice(start: number, end: number): Sheet;
}

function report(sheet: Sheet): unknown {
  return [0, 1, 2, 3, 4, 5].map((person) => {
    const own = sheet.select((entry: Entry) => entry.person === person);
    const billable = own.select((entry: Entry) => entry.isBillable);
    return { all: own.minutes, billable: billable.minutes, longest: own.sort(longestFirst).slice(0, 5).minutes };
  });
}

export const withRetinue = (): unknown => report(new Timesheet(ENTRIES));
export const byHand = (): unknown => report(new PlainTimesheet(ENTRIES));
export const withList = (): unknown => report(new ListTimesheet(ENTRIES));
