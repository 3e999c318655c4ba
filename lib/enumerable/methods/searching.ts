import { areEqual } from '../../core/comparing/equality';
import { offsetIn, passes, requirePosition } from '../../core/errors/arguments';
import { describe } from '../../core/errors/describe';
import { rangeError } from '../../core/errors/errors';
import { isObject } from '../../core/objects/values';
import { SOME } from '../../core/reading/feed';
import { SKIP, STOP } from '../../core/reading/steps';
import type { Selector } from '../../message/types';
import { nextEqual } from '../algorithms/finding';
import { bound, itself } from '../engine/blocks';
import { fold } from '../engine/fold';
import { arrayOf, elementsIn } from '../engine/receivers';
import type { Guard } from '../shapes';

interface Matches {
  count: number;
  /** The last match read, and its index. */
  element: unknown;
  index: number;
  /** The search stops when it has found this many matches. */
  readonly most: number;
}

function recordMatch(matches: Matches, element: unknown, index: number): unknown {
  matches.element = element;
  matches.index = index;
  return ++matches.count === matches.most ? STOP : SKIP;
}

function recordIf(matches: Matches, answer: unknown, element: unknown, index: number, operation: string): unknown {
  return passes(operation, answer) ? recordMatch(matches, element, index) : SKIP;
}

function recordUnless(matches: Matches, answer: unknown, element: unknown, index: number, operation: string): unknown {
  return passes(operation, answer) ? SKIP : recordMatch(matches, element, index);
}

function newMatches(most: number): Matches {
  return { count: 0, element: undefined, index: -1, most };
}

/** Reads until an element has passed the test, and no further. */
function search(sequence: unknown, operation: string, test: unknown): Matches {
  return fold(sequence, operation, recordIf, test, newMatches(1), SOME);
}

function searchForTwo(sequence: unknown, operation: string, test: unknown): Matches {
  return fold(sequence, operation, recordIf, test, newMatches(2), SOME);
}

export function allPass(sequence: unknown, operation: string, test: unknown): boolean {
  return fold(sequence, operation, recordUnless, test, newMatches(1), SOME).index < 0;
}

/** Without a test, an element passes by being truthy. */
function anyPasses(sequence: unknown, operation: string, test: unknown = itself): boolean {
  return search(sequence, operation, test).index >= 0;
}

export function anything(): boolean {
  return true;
}

/** Reads just the first element of a Sequence. The result's `index` is -1 if there is none. */
export function firstMatch(sequence: unknown, operation: string): Matches {
  return search(sequence, operation, anything);
}

function indexOf(sequence: unknown, operation: string, value: unknown, fromIndex: unknown = 0): number {
  const from = Math.trunc(requirePosition(operation, fromIndex));
  const items = arrayOf(sequence) ?? (from < 0 ? elementsIn(operation, sequence) : undefined);
  if (items) return nextEqual(sequence, items, value, offsetIn(items.length, from));
  const isEqual = (element: unknown, index: number): boolean => index >= from && areEqual(element, value);
  return from === Infinity ? -1 : search(sequence, operation, isEqual).index;
}

/** The methods that stop as soon as they know their answer. */
export abstract class Searching<T> {
  static readonly via = ['find', 'findIndex', 'single', 'all', 'any', 'some', 'none', 'one'] as const;

  /**
   * The first element that passes.
   * @example
   * peeps.find((peep) => peep.name === 'Ada');
   */
  find<Narrow extends T>(test: Guard<T, Narrow>, thisArg?: unknown): Narrow | undefined;
  find<B extends Selector<T>>(test: B, thisArg?: unknown): T | undefined;
  find(test: unknown, thisArg?: unknown): unknown {
    return search(this, 'find', bound(test, thisArg)).element;
  }

  /**
   * The only element, or the only one that passes. Throws `NO_ELEMENT` or `MANY_ELEMENTS` otherwise.
   * @example
   * users.single((user) => user.id === 7);
   */
  single<Narrow extends T>(test: Guard<T, Narrow>): Narrow;
  single<B extends Selector<T>>(test?: B): T;
  single(test?: unknown): unknown {
    const matches = searchForTwo(this, 'single', test === undefined ? anything : test);
    if (matches.count !== 1) throw notSingle(this, test === undefined ? 'element' : 'match', matches);
    return matches.element;
  }

  /**
   * The position of the first element that passes, or -1.
   * @example
   * peeps.findIndex('admin');
   */
  findIndex<B extends Selector<T>>(test: B, thisArg?: unknown): number {
    return search(this, 'findIndex', bound(test, thisArg)).index;
  }

  /**
   * The position of the first element equal to `value`, or -1.
   * `fromIndex` is where the search starts, as on an array.
   * @example
   * upto(5, 9).indexOf(6); // 1
   */
  indexOf(value: T, fromIndex?: number): number {
    // With three arguments, the method is being used as an array's callback, and the second is not a `fromIndex`.
    return indexOf(this, 'indexOf', value, arguments.length > 2 ? 0 : fromIndex);
  }

  /**
   * Whether an element equals `value`. Arrays and Dates are equal by value.
   * `fromIndex` is where the search starts, as on an array.
   * @example
   * toEnum([[1, 2]]).includes([1, 2]); // true
   */
  includes(value: T, fromIndex?: number): boolean {
    if (arguments.length > 2) fromIndex = undefined;
    // If the array holds this very object, the slower search for an equal one is not needed.
    if (fromIndex === undefined && isObject(value) && arrayOf(this)?.includes(value)) return true;
    return indexOf(this, 'includes', value, fromIndex) >= 0;
  }

  /**
   * Whether there are no elements.
   * @example
   * range(0, 0).isEmpty(); // true
   */
  isEmpty(): boolean {
    const items = arrayOf(this);
    return items ? items.length === 0 : firstMatch(this, 'isEmpty').index < 0;
  }

  /**
   * Whether every element passes, or is truthy.
   * @example
   * peeps.all('verified');
   */
  all<B extends Selector<T>>(test?: B): boolean {
    return allPass(this, 'all', test === undefined ? itself : test);
  }

  /**
   * Whether some element passes, or is truthy.
   * @example
   * peeps.any((peep) => peep.age > 99);
   */
  any<B extends Selector<T>>(test?: B, thisArg?: unknown): boolean {
    return anyPasses(this, 'any', bound(test, thisArg));
  }

  /**
   * Another name for `any`.
   * @example
   * peeps.some('admin');
   */
  some<B extends Selector<T>>(test?: B, thisArg?: unknown): boolean {
    return anyPasses(this, 'some', bound(test, thisArg));
  }

  /**
   * Whether no element passes, or is truthy.
   * @example
   * peeps.none('banned');
   */
  none<B extends Selector<T>>(test?: B): boolean {
    return !anyPasses(this, 'none', test);
  }

  /**
   * Whether exactly one element passes, or is truthy.
   * @example
   * peeps.one('owner');
   */
  one<B extends Selector<T>>(test?: B): boolean {
    return searchForTwo(this, 'one', test === undefined ? itself : test).count === 1;
  }
}

function notSingle(sequence: unknown, sought: string, { count, index }: Matches): RangeError {
  const asked = `single needs exactly one ${sought} in ${describe(sequence)}`;
  return count
    ? rangeError('MANY_ELEMENTS', `${asked}, but found a second at index ${index}; find and first take the earliest`)
    : rangeError('NO_ELEMENT', `${asked}, but found none; find and first give undefined instead`);
}

/** The result types of these methods, and of a Collection's `findLast` and `findLastIndex`, through `via`. */
export interface SearchingVia<T>
  extends
    Record<'all' | 'any' | 'some' | 'none' | 'one' | 'every', boolean>,
    Record<'find' | 'findLast', T | undefined>,
    Record<'findIndex' | 'findLastIndex', number> {
  single: T;
}
