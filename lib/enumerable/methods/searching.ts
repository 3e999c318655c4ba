import { areEqual, isEqualByIdentity } from '../../core/comparing/equality';
import { offsetIn, passes, requirePosition } from '../../core/errors/arguments';
import { describe } from '../../core/errors/describe';
import { rangeError } from '../../core/errors/errors';
import { outOfLine } from '../../core/generating/out-of-line';
import { type Callable, isObject } from '../../core/objects/values';
import { SOME } from '../../core/reading/feed';
import { SKIP, STOP } from '../../core/reading/steps';
import type { Selector } from '../../message/types';
import { bound, identicalTo, itself } from '../engine/blocks';
import { nextEqual } from '../engine/finding';
import { arrayOf, elementsIn, fold } from '../engine/fold';
import { Stored } from '../engine/stored';
import type { Guard } from '../shapes';

interface Matches {
  count: number;
  /** The last match read, and its index. */
  element: unknown;
  index: number;
  /** The search ends with this many. */
  readonly most: number;
}

function note(matches: Matches, element: unknown, index: number): unknown {
  matches.element = element;
  matches.index = index;
  return ++matches.count === matches.most ? STOP : SKIP;
}

function noteIf(matches: Matches, test: Callable, element: unknown, index: number, operation: string): unknown {
  return passes(operation, test(element, index)) ? note(matches, element, index) : SKIP;
}

function noteUnless(matches: Matches, test: Callable, element: unknown, index: number, operation: string): unknown {
  return passes(operation, test(element, index)) ? SKIP : note(matches, element, index);
}

function newMatches(most: number): Matches {
  return { count: 0, element: undefined, index: -1, most };
}

/** Reads until an element has passed the test, and no further. */
export function search(sequence: unknown, operation: string, test: unknown): Matches {
  return fold(sequence, operation, noteIf, test, newMatches(1), SOME);
}

function searchForTwo(sequence: unknown, operation: string, test: unknown): Matches {
  return fold(sequence, operation, noteIf, test, newMatches(2), SOME);
}

export function allPass(sequence: unknown, operation: string, test: unknown): boolean {
  return fold(sequence, operation, noteUnless, test, newMatches(1), SOME).count === 0;
}

/** For a test that may be left out, in which case an element passes by being truthy. */
function anyPasses(sequence: unknown, operation: string, test: unknown, thisArg?: unknown): boolean {
  if (test !== undefined && thisArg === undefined) return search(sequence, operation, test).count > 0;
  return (
    (test === undefined ? search(sequence, operation, itself) : search(sequence, operation, bound(test, thisArg)))
      .count > 0
  );
}

export function anything(): boolean {
  return true;
}

/** The first element of a Sequence that has no array to index. */
export const firstMatch = outOfLine((sequence: unknown, operation: string): Matches =>
  search(sequence, operation, anything),
);

function indexOf(sequence: unknown, operation: string, value: unknown, fromIndex: unknown = 0): number {
  const from = Math.trunc(requirePosition(operation, fromIndex));
  // A user's array may gain Vue's proxy of the object unseen, so each search has to look at every element.
  if (!from && !(sequence instanceof Stored) && isEqualByIdentity(value))
    return search(sequence, operation, identicalTo(value)).index;
  const items = arrayOf(operation, sequence) ?? (from < 0 ? elementsIn(operation, sequence) : undefined);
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
    return (thisArg === undefined ? search(this, 'find', test) : search(this, 'find', bound(test, thisArg))).element;
  }

  /**
   * The only element, or the only one that passes. Throws `NO_ELEMENT` or `MANY_ELEMENTS` otherwise.
   * @example
   * users.single((user) => user.id === 7);
   */
  single<Narrow extends T>(test: Guard<T, Narrow>): Narrow;
  single<B extends Selector<T>>(test?: B): T;
  single(test?: unknown): unknown {
    const matches = test === undefined ? searchForTwo(this, 'single', anything) : searchForTwo(this, 'single', test);
    if (matches.count !== 1) throw notSingle(this, test === undefined ? 'element' : 'match', matches);
    return matches.element;
  }

  /**
   * The position of the first element that passes, or -1.
   * @example
   * peeps.findIndex('admin');
   */
  findIndex<B extends Selector<T>>(test: B, thisArg?: unknown): number {
    return (thisArg === undefined ? search(this, 'findIndex', test) : search(this, 'findIndex', bound(test, thisArg)))
      .index;
  }

  /**
   * The position of the first element equal to `value`, or -1.
   * `fromIndex` is where the search starts, as on an array.
   * @example
   * upto(5, 9).indexOf(6); // 1
   */
  indexOf(value: T, fromIndex?: number): number {
    return indexOf(this, 'indexOf', value, fromIndex);
  }

  /**
   * Whether an element equals `value`. Arrays and Dates are equal by value.
   * `fromIndex` is where the search starts, as on an array.
   * @example
   * toEnum([[1, 2]]).includes([1, 2]); // true
   */
  includes(value: T, fromIndex?: number): boolean {
    // Finding the very value settles it, whatever else it equals.
    if (fromIndex === undefined && isObject(value) && arrayOf('includes', this)?.includes(value)) return true;
    return indexOf(this, 'includes', value, fromIndex) >= 0;
  }

  /**
   * Whether there are no elements.
   * @example
   * range(0, 0).isEmpty(); // true
   */
  isEmpty(): boolean {
    const items = arrayOf('isEmpty', this);
    return (items ? items.length : firstMatch(this, 'isEmpty').count) === 0;
  }

  /**
   * Whether every element passes, or is truthy.
   * @example
   * peeps.all('verified');
   */
  all<B extends Selector<T>>(test?: B): boolean {
    return test === undefined ? allPass(this, 'all', itself) : allPass(this, 'all', test);
  }

  /**
   * Whether some element passes, or is truthy.
   * @example
   * peeps.any((peep) => peep.age > 99);
   */
  any<B extends Selector<T>>(test?: B, thisArg?: unknown): boolean {
    return anyPasses(this, 'any', test, thisArg);
  }

  /**
   * Another name for `any`.
   * @example
   * peeps.some('admin');
   */
  some<B extends Selector<T>>(test?: B, thisArg?: unknown): boolean {
    return anyPasses(this, 'some', test, thisArg);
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
    return (test === undefined ? searchForTwo(this, 'one', itself) : searchForTwo(this, 'one', test)).count === 1;
  }
}

function notSingle(sequence: unknown, sought: string, { count, index }: Matches): RangeError {
  const asked = `single needs exactly one ${sought} in ${describe(sequence)}`;
  return count
    ? rangeError('MANY_ELEMENTS', `${asked}, but found a second at index ${index}; find and first take the earliest`)
    : rangeError('NO_ELEMENT', `${asked}, but found none; find and first give undefined instead`);
}

/** What `via` gives for these, and for the searches that only a Collection has. */
export interface SearchingVia<T>
  extends
    Record<'all' | 'any' | 'some' | 'none' | 'one' | 'every', boolean>,
    Record<'find' | 'findLast', T | undefined>,
    Record<'findIndex' | 'findLastIndex', number> {
  single: T;
}
