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
 * The methods that Enumerable, Chainable, Lazy and Collection share. Use it for a parameter that may be any of them.
 * The second type parameter says what results are wrapped in, and can be left out. Augment this interface to give types
 * to the methods that `extendEnumerable` adds.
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
  /** An iterator over the elements. */
  [Symbol.iterator](): Iterator<T>;

  /**
   * Runs the block on each element.
   * @example
   * peeps.each((peep) => console.log(peep.name));
   */
  each(block: (element: T) => void): void;
}

/** The classes that hold the shared methods. Each kind of Sequence copies their methods onto its own prototype. */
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
