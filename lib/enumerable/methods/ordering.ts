import { ascending, type Comparison, descending, isUnordered, orderBy } from '../../core/comparing/order';
import { refuseExtra, requireCount, requireFunction } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { type Callable, isFunction } from '../../core/objects/values';
import { ALL } from '../../core/reading/feed';
import type { Selector } from '../../message/types';
import { sortByColumns, sorted } from '../algorithms/sorting';
import { itself, keyOf, madeBlockOf } from '../engine/blocks';
import { Elements, elementsIn, fold } from '../engine/fold';
import { own } from '../engine/results';
import type { Comparator, Directions, Shape, Wrapped } from '../shapes';

/** The earliest element that an order would put first, so far. */
class Leader {
  element: unknown = undefined;
  /** `undefined` until there is one, since no leader's key is unordered. */
  key: unknown = undefined;

  constructor(readonly order: Comparison) {}
}

function challenge(leader: Leader, key: unknown, element: unknown): void {
  const { key: best, order } = leader;
  // Two numbers need no general comparison, and NaN wins neither way.
  const areNumbers = typeof key === 'number' && typeof best === 'number';
  if (
    areNumbers && order === descending
      ? key > best
      : areNumbers && order === ascending
        ? key < best
        : beats(order, key, best)
  ) {
    leader.key = key;
    leader.element = element;
  }
}

function beats(order: Comparison, key: unknown, best: unknown): boolean {
  return !isUnordered(key) && (best === undefined || order(key, best) < 0);
}

function lead(leader: Leader, block: Callable, element: unknown, index: number, asker: string): void {
  challenge(leader, keyOf(block, element, index, asker), element);
}

function leadBoth(leaders: [Leader, Leader], block: Callable, element: unknown, index: number, asker: string): void {
  const key = keyOf(block, element, index, asker);
  challenge(leaders[0], key, element);
  challenge(leaders[1], key, element);
}

function keyAlone(_: unknown, block: Callable, element: unknown, index: number, asker: string): unknown {
  return keyOf(block, element, index, asker);
}

function keysOf(elements: unknown[], asker: string, block: unknown): unknown[] {
  return fold(new Elements(elements), asker, keyAlone, block, undefined, ALL, 'each');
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

/** Checks the keys before anything is read. */
function sortBySeveral(sequence: unknown, blocks: unknown[], direction: unknown): unknown[] {
  if (!blocks.length) throw invalid('sortBy', 'at least one key', blocks);
  if (Array.isArray(direction) && direction.length > blocks.length)
    throw invalid('sortBy', 'one direction for each key', direction);
  const orders = blocks.map((_, column) => orderNamed(Array.isArray(direction) ? direction[column] : direction));
  const checked = blocks.map((block) => (isFunction(block) ? block : madeBlockOf('sortBy', block)));
  const elements = elementsIn('sortBy', sequence);
  return sortByColumns(
    elements,
    checked.map((block) => keysOf(elements, 'sortBy', block)),
    orders,
  );
}

/** The first element in an order or, given a count, that many of the first. */
function leading(sequence: unknown, asker: string, block: unknown, order: Comparison, count: unknown): unknown {
  if (count !== undefined)
    return own(sequence, severalLeading(sequence, asker, block, order, requireCount(asker, count)));
  return fold(sequence, asker, lead, block, new Leader(order), ALL).element;
}

function severalLeading(sequence: unknown, asker: string, block: unknown, order: Comparison, count: number): unknown[] {
  const elements = elementsIn(asker, sequence);
  const keys = keysOf(elements, asker, block);
  const isOrdered = (_: unknown, index: number): boolean => !isUnordered(keys[index]);
  return sortByColumns(elements.filter(isOrdered), [keys.filter(isOrdered)], [order]).slice(0, count);
}

function extreme(sequence: unknown, asker: string, direction: number, first: unknown, second: unknown): unknown {
  if (!isFunction(first)) return leading(sequence, asker, itself, orderOf(asker, second, direction), first);
  refuseExtra(asker, second);
  return leading(sequence, asker, itself, orderOf(asker, first, direction), undefined);
}

function extremes<T>(
  sequence: unknown,
  asker: string,
  block: unknown,
  comparator?: unknown,
): [T | undefined, T | undefined] {
  const [least, greatest] = [new Leader(orderOf(asker, comparator, 1)), new Leader(orderOf(asker, comparator, -1))];
  fold(sequence, asker, leadBoth, block, [least, greatest], ALL);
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
    return own(this, sorted('sort', elementsIn('sort', this), compare));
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
    if (typeof key !== 'function' || Array.isArray(direction))
      return own(this, sortBySeveral(this, Array.isArray(key) ? key : [key], direction));
    const order = orderNamed(direction);
    const elements = elementsIn('sortBy', this);
    return own(this, sortByColumns(elements, [keysOf(elements, 'sortBy', key)], [order]));
  }

  /**
   * The least element, or the `count` least. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).min(2); // [1, 2]
   */
  min(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  min(compare?: Comparator<NonNullable<T>>): T | undefined;
  min(first?: unknown, second?: unknown): unknown {
    return extreme(this, 'min', 1, first, second);
  }

  /**
   * The greatest element, or the `count` greatest. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).max(); // 3
   */
  max(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  max(compare?: Comparator<NonNullable<T>>): T | undefined;
  max(first?: unknown, second?: unknown): unknown {
    return extreme(this, 'max', -1, first, second);
  }

  /**
   * The element with the least key, or `count` of them.
   * @example
   * peeps.minBy('age');
   */
  minBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  minBy<B extends Selector<T>>(key: B): T | undefined;
  minBy(key: unknown, count?: number): unknown {
    return leading(this, 'minBy', key, ascending, count);
  }

  /**
   * The element with the greatest key, or `count` of them.
   * @example
   * peeps.maxBy('score', 3);
   */
  maxBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  maxBy<B extends Selector<T>>(key: B): T | undefined;
  maxBy(key: unknown, count?: number): unknown {
    return leading(this, 'maxBy', key, descending, count);
  }

  /**
   * The least and the greatest element.
   * @example
   * toEnum([3, 1, 2]).minmax(); // [1, 3]
   */
  minmax(compare?: Comparator<NonNullable<T>>): [T | undefined, T | undefined] {
    return extremes(this, 'minmax', itself, compare);
  }

  /**
   * The elements with the least and the greatest key.
   * @example
   * const [youngest, oldest] = peeps.minmaxBy('age');
   */
  minmaxBy<B extends Selector<T>>(key: B): [T | undefined, T | undefined] {
    return extremes(this, 'minmaxBy', key);
  }
}

/** What `via` gives for these, with `Later` as its later arguments. */
export interface OrderingVia<T, S extends Shape, Self, Later> extends Record<
  'minBy' | 'maxBy',
  Later extends [number] ? Wrapped<S, 'own', T, Self> : T | undefined
> {
  sortBy: Wrapped<S, 'own', T, Self>;
  minmaxBy: [T | undefined, T | undefined];
}

/** The later arguments that `via` takes for these. */
export interface OrderingViaArguments extends Record<'minBy' | 'maxBy', [count?: number]> {
  sortBy: [direction?: 'asc' | 'desc' | Comparator<never>];
}
