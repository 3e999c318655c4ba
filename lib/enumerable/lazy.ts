import { defineValue } from '../core/objects/members';
import { keepName } from '../core/objects/naming';
import { INSPECT } from '../core/objects/protocol';
import type { Feed } from '../core/reading/feed';
import { Pipe } from '../core/reading/pipe';
import { defineFeed, feedOf, type Source } from '../core/reading/source';
import { mapping } from '../core/reading/stage';
import { install } from './engine/install';
import { Deferred, printState, stateOf, withState } from './engine/state';
import { withIndexArguments } from './engine/with-index';
import { BuiltInEach } from './methods/visiting';
import { type Sequence, SHARED_FAMILIES } from './sequence';
import type { LazyShape } from './shapes';

export function lazyOver(feed: Feed): Lazy<unknown> {
  return withState(Object.create(Lazy.prototype) as Lazy<unknown>, { feed });
}

export interface Lazy<out T> extends Sequence<T, LazyShape> {}

/**
 * A chain that runs only when a result is asked for, in constant memory, and as often as it is asked. `lazy()` makes one.
 * @example
 * range(1, Infinity).lazy().map((n) => n * n).select((n) => n % 2 === 0).first(2); // [4, 16]
 */
export class Lazy<out T> {
  constructor(source: Source<T>) {
    withState(this, { feed: feedOf('Lazy', source) });
  }

  /**
   * Pairs each element with its index or, given a block, shows it both and passes the element on.
   * @example
   * toEnum('ab').lazy().withIndex(1).toArray(); // [['a', 1], ['b', 2]]
   */
  withIndex(offset?: number): Lazy<[T, number]>;
  withIndex(block: (element: T, index: number) => unknown, offset?: number): Lazy<T>;
  // The last overload takes the arguments in either order, because `call` and `send` see no other overload.
  withIndex(
    ...args:
      | [offset: number, block: (element: T, index: number) => unknown]
      | [block: (element: T, index: number) => unknown, offset?: number]
  ): Lazy<T>;
  withIndex(...args: unknown[]): unknown {
    const [block, offset] = withIndexArguments(args);
    const stage = mapping('withIndex', (element, index) =>
      block ? (block(element, index + offset), element) : [element, index + offset],
    );
    return lazyOver(Pipe.after(stateOf(this).feed, stage));
  }

  static {
    const { prototype } = this;
    keepName('Lazy', this);
    install(prototype, [...SHARED_FAMILIES, BuiltInEach]);
    defineFeed(prototype, (lazy) => stateOf(lazy).feed);
    defineValue(prototype, INSPECT, printState);
    Object.setPrototypeOf(prototype, Deferred.prototype);
  }
}
