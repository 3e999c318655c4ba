import { ascending, type Comparison, descending, isUnordered, orderBy } from '../core/comparing/order';
import { refuseExtra, requireCount, requireFunction } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { isFunction } from '../core/objects/values';
import { ALL, type Feed, gather } from '../core/reading/feed';
import type { Block } from '../message/block';
import { itself, toKey } from './blocks';
import { sortByNumbers } from './number-sort';
import type { Methods, Subject } from './subject';

/** The keys as numbers that sort upwards, or `undefined` if they are anything else. */
function asAscendingNumbers(keys: unknown[], order: Comparison): number[] | undefined {
  if (order !== ascending && order !== descending) return undefined;
  for (const key of keys) if (typeof key !== 'number' || key !== key) return undefined;
  return order === ascending ? (keys as number[]) : (keys as number[]).map((key) => -key);
}

/** Sorts by a column of keys for each order, the earlier columns first. It takes over all the arrays. */
function sortByColumns(elements: unknown[], columns: unknown[][], orders: Comparison[]): unknown[] {
  const numbers = columns.length === 1 && asAscendingNumbers(columns[0], orders[0]);
  if (numbers) return sortByNumbers(elements, numbers);
  const compareAt = (left: number, right: number): number => {
    let order = 0;
    for (let column = 0; !order && column < columns.length; column++) {
      order = orders[column](columns[column][left], columns[column][right]);
    }
    return order;
  };
  return [...elements.keys()].sort(compareAt).map((position) => elements[position]);
}

/** Overwrites a copy: `map` would start from an array for small integers, and convert it at the first other key. */
function keysOf(elements: unknown[], keyOf: Block<unknown>): unknown[] {
  const keys = [...elements];
  for (let index = 0; index < keys.length; index++) keys[index] = keyOf(keys[index], index);
  return keys;
}

/** `direction` is 1 for ascending and -1 for descending. */
function orderOf(asker: string, comparator: unknown, direction: number): Comparison {
  if (comparator === undefined) return direction > 0 ? ascending : descending;
  return orderBy(asker, requireFunction(asker, comparator), direction);
}

function orderNamed(direction: unknown = 'asc'): Comparison {
  if (isFunction(direction)) return orderBy('sortBy', direction);
  if (direction !== 'asc' && direction !== 'desc') throw invalid('sortBy', "'asc', 'desc' or a comparator", direction);
  return direction === 'asc' ? ascending : descending;
}

export function sorted(asker: string, feed: Feed, comparator: unknown): unknown[] {
  const order = orderOf(asker, comparator, 1);
  const elements = gather(feed);
  return sortByColumns(elements, [[...elements]], [order]);
}

/** For each order, the earliest element that it would put first. One pass serves them all. */
function leaders(feed: Feed, keyOf: Block<unknown>, orders: Comparison[]): unknown[] {
  const elements: unknown[] = orders.map(() => undefined);
  const keys: unknown[] = [];
  feed.run((element, index) => {
    const key = keyOf(element, index);
    if (isUnordered(key)) return;
    for (let slot = 0; slot < orders.length; slot++) {
      if (slot < keys.length && orders[slot](key, keys[slot]) >= 0) continue;
      keys[slot] = key;
      elements[slot] = element;
    }
  }, ALL);
  return elements;
}

/** The first element in an order or, given a count, that many of the first. */
function leading(subject: Subject, asker: string, keyOf: Block<unknown>, order: Comparison, wanted: unknown): unknown {
  if (wanted === undefined) return leaders(subject.feed, keyOf, [order])[0];
  const count = requireCount(asker, wanted);
  const elements = gather(subject.feed);
  const keys = keysOf(elements, keyOf);
  const isOrdered = (_: unknown, index: number): boolean => !isUnordered(keys[index]);
  return subject.own(sortByColumns(elements.filter(isOrdered), [keys.filter(isOrdered)], [order]).slice(0, count));
}

function extreme(asker: string, direction: number): Methods[string] {
  return (subject: Subject, first: unknown, second: unknown): unknown => {
    const [count, comparator] = isFunction(first) ? [refuseExtra(asker, second), first] : [first, second];
    return leading(subject, asker, itself, orderOf(asker, comparator, direction), count);
  };
}

/** The methods that compare elements. */
export const ordering: Methods = {
  sort: (subject: Subject, comparator: unknown) => subject.own(sorted('sort', subject.feed, comparator)),

  sortBy(subject: Subject, block: unknown, direction: unknown): unknown {
    const blocks: unknown[] = Array.isArray(block) ? block : [block];
    if (!blocks.length) throw invalid('sortBy', 'at least one key', block);
    if (Array.isArray(direction) && direction.length > blocks.length)
      throw invalid('sortBy', 'one direction for each key', direction);
    const orders = blocks.map((_, column) => orderNamed(Array.isArray(direction) ? direction[column] : direction));
    const keyBlocks = blocks.map((each) => toKey('sortBy', each));
    const elements = gather(subject.feed);
    return subject.own(
      sortByColumns(
        elements,
        keyBlocks.map((keyOf) => keysOf(elements, keyOf)),
        orders,
      ),
    );
  },

  min: extreme('min', 1),
  max: extreme('max', -1),
  minBy: (subject: Subject, block: unknown, count: unknown) =>
    leading(subject, 'minBy', toKey('minBy', block), ascending, count),
  maxBy: (subject: Subject, block: unknown, count: unknown) =>
    leading(subject, 'maxBy', toKey('maxBy', block), descending, count),

  minmax: (subject: Subject, comparator: unknown) =>
    leaders(subject.feed, itself, [orderOf('minmax', comparator, 1), orderOf('minmax', comparator, -1)]),

  minmaxBy: (subject: Subject, block: unknown) =>
    leaders(subject.feed, toKey('minmaxBy', block), [ascending, descending]),
};
