// The data and the classes that several limits share.
import { Collection, Enumerable, forwarding, KeyedCollection } from 'retinue';

export interface Item {
  readonly id: number;
}

export function numbers(size: number): number[] {
  return Array.from({ length: size }, (_, n) => n);
}

export function items(size: number): Item[] {
  return numbers(size).map((id) => ({ id }));
}

export class List extends Collection<Item> {}

export class Accounts extends KeyedCollection<Item, number> {
  protected keyOf({ id }: Item): number {
    return id;
  }
}

export class OverArray extends forwarding(['each', 'push'], { extends: Enumerable })<Item[]> {}

export class OverSet extends forwarding(['each', 'add'], { extends: Enumerable })<Set<Item>> {}
