import type { Queries } from './query-types';
import type { AnyShape, SequenceEvery, Shape } from './shapes';
import type { Transforms } from './transform-types';
import type { Via, ViaArguments, ViaMethod } from './via-types';

/**
 * What Enumerable, Lazy and Collection share. They differ in the second parameter, which says what results are wrapped
 * in. Augment this interface to type what `extendEnumerable` adds.
 * @example
 * function oldest(peeps: Sequence<Peep>) { return peeps.maxBy('age'); }
 */
export interface Sequence<out T, S extends Shape = AnyShape> extends Transforms<T, S>, Queries<T, S> {
  [Symbol.iterator](): Iterator<T>;

  /**
   * Runs the block on each element.
   * @example
   * peeps.each((peep) => console.log(peep.name));
   */
  each(block: (element: T) => void): void;

  /**
   * `xs.every.name()` is `map` of that message, and `xs.every(block)` is the all-match test. `xs.every.isOk()` is a
   * list, and so always truthy: the test is `xs.via('all').isOk()`.
   * @example
   * Collection.of(1.4, 2.4).every.floor(); // Collection(2) [ 1, 2 ]
   */
  readonly every: SequenceEvery<T, S, this>;

  /**
   * Calls `method` with a block that sends the next message to its element.
   * @example
   * peeps.via('select').olderThan(30);
   * peeps.via('sortBy', 'desc').score();
   */
  via<Method extends ViaMethod<this>, Later extends ViaArguments<this, Method>>(
    method: Method,
    ...laterArguments: Later
  ): Via<T, S, this, Method, Later>;
}
