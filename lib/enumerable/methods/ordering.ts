import { ascending, type Comparison, descending, isUnordered, orderBy } from '../../core/comparing/order';
import { refuseExtra, requireCount, requireFunction, settled } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { isFunction } from '../../core/objects/values';
import { ALL } from '../../core/reading/feed';
import { inGeneralLayout } from '../../core/reading/loop';
import type { Selector } from '../../message/types';
import { sortByColumns, sorted } from '../algorithms/sorting';
import { checkedKey, itself, requireBlock } from '../engine/blocks';
import { fold, foldArray } from '../engine/fold';
import { elementsIn } from '../engine/receivers';
import { wrapElements } from '../engine/results';
import type { Comparator, Directions, Shape, Wrapped } from '../shapes';

/** The best element so far in a search for a minimum or a maximum. Of elements that tie, the earliest stays. */
class Best {
  element: unknown;
  /** The best element's key, or `undefined` until one is found. An unordered key, such as `undefined`, is never best. */
  key: unknown;
  /** A numeric key wins if `key * sign < bar`. With a user's comparator `sign` is NaN, which turns this shortcut off. */
  readonly sign: number;
  bar: number = Infinity;

  constructor(readonly order: Comparison) {
    this.sign = order === ascending ? 1 : order === descending ? -1 : NaN;
  }
}

function trackBest(best: Best, key: unknown, element: unknown, _index: number, operation: string): void {
  if (typeof key === 'number') {
    const rank = key * best.sign;
    if (rank > best.bar || (rank === best.bar && rank < Infinity)) return;
    if (rank < best.bar) {
      best.bar = rank;
      best.key = key;
      best.element = element;
      return;
    }
  }
  trackAnyKey(best, key, element, operation);
}

function trackAnyKey(best: Best, key: unknown, element: unknown, operation: string): void {
  if (isUnordered(key === element ? key : settled(operation, key))) return;
  if (best.key !== undefined && best.order(key, best.key) >= 0) return;
  best.bar = typeof key === 'number' ? key * best.sign : NaN;
  best.key = key;
  best.element = element;
}

function trackBoth(pair: [Best, Best], key: unknown, element: unknown, index: number, operation: string): void {
  trackBest(pair[0], key, element, index, operation);
  trackBest(pair[1], key, element, index, operation);
}

function keyStep(_: unknown, answer: unknown, element: unknown, _index: number, operation: string): unknown {
  return checkedKey(answer, element, operation);
}

function keysOf(sequence: unknown, elements: unknown[], operation: string, block: unknown): unknown[] {
  return foldArray(sequence, inGeneralLayout(elements), operation, keyStep, block, undefined, 'each');
}

/** `direction` is 1 for ascending and -1 for descending. */
function orderOf(operation: string, comparator: unknown, direction: number): Comparison {
  if (comparator === undefined) return direction > 0 ? ascending : descending;
  return orderBy(operation, requireFunction(operation, comparator), direction);
}

function orderNamed(direction: unknown = 'asc'): Comparison {
  if (isFunction(direction)) return orderBy('sortBy', direction);
  if (direction !== 'asc' && direction !== 'desc') throw invalid('sortBy', "'asc', 'desc' or a comparator", direction);
  return direction === 'asc' ? ascending : descending;
}

/** The keys and the directions are all checked before anything is read. */
function sortedBy(sequence: unknown, blocks: unknown[], direction: unknown): unknown[] {
  if (!blocks.length) throw invalid('sortBy', 'at least one key', blocks);
  if (Array.isArray(direction) && direction.length > blocks.length)
    throw invalid('sortBy', 'one direction for each key', direction);
  const orders = blocks.map((_, column) => orderNamed(Array.isArray(direction) ? direction[column] : direction));
  for (const block of blocks) requireBlock('sortBy', block);
  const elements = elementsIn('sortBy', sequence);
  const columns = blocks.map((block) => keysOf(sequence, elements, 'sortBy', block));
  return sortByColumns(elements, columns, orders);
}

/** The element that `order` puts first or, given a count, that many elements from the front of that order. */
function bestOf(sequence: unknown, operation: string, block: unknown, order: Comparison, wanted: unknown): unknown {
  if (wanted === undefined) return fold(sequence, operation, trackBest, block, new Best(order), ALL).element;
  const count = requireCount(operation, wanted);
  const elements = elementsIn(operation, sequence);
  const keys = keysOf(sequence, elements, operation, block);
  const isOrdered = (_: unknown, index: number): boolean => !isUnordered(keys[index]);
  const inOrder = sortByColumns(elements.filter(isOrdered), [keys.filter(isOrdered)], [order]);
  return wrapElements(sequence, inOrder.slice(0, count));
}

/** `min` and `max`, which take a comparator, or a count and then a comparator. */
function minOrMax(sequence: unknown, operation: string, direction: number, first: unknown, second: unknown): unknown {
  const isComparator = isFunction(first);
  if (isComparator) refuseExtra(operation, second);
  const order = orderOf(operation, isComparator ? first : second, direction);
  return bestOf(sequence, operation, itself, order, isComparator ? undefined : first);
}

function minAndMax<T>(
  sequence: unknown,
  operation: string,
  block: unknown,
  comparator?: unknown,
): [T | undefined, T | undefined] {
  const least = new Best(orderOf(operation, comparator, 1));
  const greatest = new Best(orderOf(operation, comparator, -1));
  fold(sequence, operation, trackBoth, block, [least, greatest], ALL);
  return [least.element as T, greatest.element as T];
}

/** The methods that compare elements. */
export abstract class Ordering<T, S extends Shape> {
  static readonly via = ['sortBy', 'minBy', 'maxBy', 'minmaxBy'] as const;

  /**
   * The elements in order: stable, with `null`, `undefined` and `NaN` last. The receiver does not change.
   * @example
   * toEnum([10, 9]).sort(); // [9, 10]
   */
  sort(compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this> {
    if (compare !== undefined) requireFunction('sort', compare);
    return wrapElements(this, sorted('sort', elementsIn('sort', this), compare));
  }

  /**
   * The elements in the order of one key or of several, each with a direction.
   * @example
   * players.sortBy(['team', 'score'], ['asc', 'desc']);
   */
  sortBy<Key extends Selector<T> | readonly Selector<T>[] | readonly [Selector<T>]>(
    key: Key,
    direction?: Directions<T, Key>,
  ): Wrapped<S, 'own', T, this> {
    return wrapElements(this, sortedBy(this, Array.isArray(key) ? key : [key], direction));
  }

  /**
   * The least element, or the `count` least. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).min(2); // [1, 2]
   */
  min(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  min(compare?: Comparator<NonNullable<T>>): T | undefined;
  min(first?: unknown, second?: unknown): unknown {
    return minOrMax(this, 'min', 1, first, second);
  }

  /**
   * The greatest element, or the `count` greatest. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).max(); // 3
   */
  max(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  max(compare?: Comparator<NonNullable<T>>): T | undefined;
  max(first?: unknown, second?: unknown): unknown {
    return minOrMax(this, 'max', -1, first, second);
  }

  /**
   * The element with the least key, or `count` of them.
   * @example
   * peeps.minBy('age');
   */
  minBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  minBy<B extends Selector<T>>(key: B): T | undefined;
  minBy(key: unknown, count?: number): unknown {
    return bestOf(this, 'minBy', key, ascending, count);
  }

  /**
   * The element with the greatest key, or `count` of them.
   * @example
   * peeps.maxBy('score', 3);
   */
  maxBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  maxBy<B extends Selector<T>>(key: B): T | undefined;
  maxBy(key: unknown, count?: number): unknown {
    return bestOf(this, 'maxBy', key, descending, count);
  }

  /**
   * The least and the greatest element.
   * @example
   * toEnum([3, 1, 2]).minmax(); // [1, 3]
   */
  minmax(compare?: Comparator<NonNullable<T>>): [T | undefined, T | undefined] {
    return minAndMax(this, 'minmax', itself, compare);
  }

  /**
   * The elements with the least and the greatest key.
   * @example
   * const [youngest, oldest] = peeps.minmaxBy('age');
   */
  minmaxBy<B extends Selector<T>>(key: B): [T | undefined, T | undefined] {
    return minAndMax(this, 'minmaxBy', key);
  }
}

/** The result types of these methods when they are called as `via(method, ...later)`. */
export interface OrderingVia<T, S extends Shape, Self, Later> extends Record<
  'minBy' | 'maxBy',
  Later extends [number] ? Wrapped<S, 'own', T, Self> : T | undefined
> {
  sortBy: Wrapped<S, 'own', T, Self>;
  minmaxBy: [T | undefined, T | undefined];
}

/** The arguments that `via` takes after the name of each of these methods. */
export interface OrderingViaArguments extends Record<'minBy' | 'maxBy', [count?: number]> {
  sortBy: [direction?: 'asc' | 'desc' | Comparator<never>];
}
