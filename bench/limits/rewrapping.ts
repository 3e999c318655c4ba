// Loops that derive many short lists from one long one. Making each must not cost as much as the long one.
import { Chainable, delegate } from 'retinue';
import { growth, type Job, type Limit } from './limit';
import { type Item, items } from './subjects';

class Rows extends Chainable<Item> {
  constructor(private readonly rows: Item[]) {
    super();
  }

  override each(block: (row: Item) => unknown): void {
    for (const row of this.rows) block(row);
  }
}

function paging(target: 'rows' | ((self: { rows: Item[] }) => Item[])): Job {
  class Pages {
    declare slice: (start: number, end: number) => Pages;

    constructor(readonly rows: Item[]) {}
  }
  delegate(target, ['slice'], { rewrap: true })(Pages);
  return (size) => {
    const all = new Pages(items(size));
    return () => {
      for (let start = 0; start < size; start += 10) all.slice(start, start + 10);
    };
  };
}

export const rewrapping: Limit[] = [
  growth('`groupBy` into groups of 4, on a Chainable with its own `each`', 10_000, (size) => {
    const rows = new Rows(items(size));
    return () => rows.groupBy(({ id }) => id >> 2);
  }),
  growth(
    'paging with `slice` and `rewrap`, through a function as the target',
    5000,
    paging((self) => self.rows),
  ),
  growth('paging with `slice` and `rewrap`, through a named field', 5000, paging('rows')),
];
