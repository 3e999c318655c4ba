import { defineValue, innerPart, realMethod } from '../core/objects/members';
import { DERIVED } from '../core/objects/protocol';
import { type AnyObject, type Callable, isFunction, isSequence } from '../core/objects/values';
import { EachFeed } from '../core/reading/each-feed';
import { isEndless } from '../core/reading/feed';
import { pull } from '../core/reading/pull';
import { findFeed, iteratorFeedOf, notASource } from '../core/reading/source';
import { targetOfEach } from './engine/forwarded-each';
import { install } from './engine/install';
import { iteratorOver } from './engine/list-iterator';
import { arrayOf } from './engine/receivers';
import { unfinishedEach, visiting, withElementAlone } from './methods/visiting';
import { type Sequence, SHARED_FAMILIES } from './sequence';
import type { ArrayShape } from './shapes';

function isMissingOrDefault(member: unknown): boolean {
  return !isFunction(member) || DERIVED in member;
}

/** The default `each` uses only the iterator, and the default iterator only `each`, so an override may call `super`. */
const defaults: Record<'each' | typeof Symbol.iterator, (this: AnyObject, ...args: unknown[]) => unknown> = {
  each(this: AnyObject, ...args: unknown[]): unknown {
    if (isMissingOrDefault(innerPart('each', this, Symbol.iterator))) throw notASource('Enumerable', this);
    const feed = iteratorFeedOf(this);
    return args.length ? visiting(feed, this)(withElementAlone(args[0])) : unfinishedEach(this, feed);
  },

  [Symbol.iterator](this: AnyObject): Iterator<unknown> {
    // The array is copied, so that the loop sees the elements that were there when it began.
    const items = arrayOf(this);
    return items ? iteratorOver([...items]) : pullFromEach(this);
  },
};

function pullFromEach(enumerable: AnyObject): Iterator<unknown> {
  const each = realMethod(enumerable, 'each') as Callable;
  if (isMissingOrDefault(each)) throw notASource('Enumerable', enumerable);
  // An endless Sequence that `each` is forwarded to could not be paused through `each`, so it is read directly.
  const target = targetOfEach(enumerable);
  const feed = isSequence(target) ? findFeed(target) : undefined;
  return pull(feed && isEndless(feed) ? feed : new EachFeed((block) => each.call(enumerable, block)));
}

export interface Enumerable<out T> extends Sequence<T, ArrayShape> {}

/**
 * The parent of a class that defines `each(block)` or `[Symbol.iterator]`, and gets the other and every method of
 * {@link Sequence}. Results are arrays.
 * @example
 * class Rainbow extends Enumerable<string> {
 *   *[Symbol.iterator]() { yield* ['red', 'green', 'blue']; }
 * }
 * new Rainbow().sortBy('length'); // ['red', 'blue', 'green']
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the merged interface uses T
export abstract class Enumerable<out T> {
  static {
    const { prototype } = this;
    install(prototype, SHARED_FAMILIES);
    for (const name of ['each', Symbol.iterator] as const)
      defineValue(prototype, name, Object.assign(defaults[name], { [DERIVED]: true }));
  }
}
