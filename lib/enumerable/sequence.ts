import { Broadcasting } from './methods/broadcasting';
import { Chaining } from './methods/chaining';
import { Folding } from './methods/folding';
import { Grouping } from './methods/grouping';
import { Mapping } from './methods/mapping';
import { Ordering } from './methods/ordering';
import { Searching } from './methods/searching';
import { Selecting } from './methods/selecting';
import { Slicing } from './methods/slicing';
import { Taking } from './methods/taking';
import { Visiting } from './methods/visiting';
import type { AnyShape, Shape } from './shapes';

/**
 * What Enumerable, Lazy and Collection share. They differ in the second parameter, which says what results are wrapped
 * in. Augment this interface to type what `extendEnumerable` adds.
 * @example
 * function oldest(peeps: Sequence<Peep>) { return peeps.maxBy('age'); }
 */
export interface Sequence<out T, S extends Shape = AnyShape>
  extends
    Mapping<T, S>,
    Selecting<T, S>,
    Taking<T, S>,
    Searching<T>,
    Visiting<T>,
    Folding<T>,
    Grouping<T, S>,
    Ordering<T, S>,
    Slicing<T, S>,
    Chaining<T>,
    Broadcasting<T, S> {
  [Symbol.iterator](): Iterator<T>;

  /**
   * Runs the block on each element.
   * @example
   * peeps.each((peep) => console.log(peep.name));
   */
  each(block: (element: T) => void): void;
}

/** A method in one of these is a method of Enumerable, Lazy and Collection. */
export const SHARED_FAMILIES = [
  Mapping,
  Selecting,
  Taking,
  Searching,
  Visiting,
  Folding,
  Grouping,
  Ordering,
  Slicing,
  Chaining,
  Broadcasting,
] as const;
