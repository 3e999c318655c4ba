import { invalid } from '../errors/errors';
import { defineValue, realMethod } from '../objects/members';
import { DERIVED, ENDLESS, FEED, ITEMS } from '../objects/protocol';
import { type AnyObject, type Callable, isFunction, isList, isMap, isSequence, isSet } from '../objects/values';
import { EachFeed } from './each-feed';
import { ArrayFeed, type Feed, isEndless, IteratorFeed } from './feed';
import { openOnce } from './one-shot';
import { pull } from './pull';

/**
 * Anything that can be read: an iterable, or an object with `each(block)`.
 * @example
 * const letters: Source<string> = { each(block) { block('a'); block('b'); } };
 */
export type Source<T> = Iterable<T> | { each(block: (element: T) => void): unknown };

/**
 * The type of a source's elements.
 * @example
 * type Entry = ElementOf<Map<string, number>>; // [string, number]
 */
export type ElementOf<S> =
  S extends StoredOf<infer T> ? T : S extends Iterable<infer T> ? T : S extends Source<infer T> ? T : never;

/**
 * The fewest members that identify a Collection or an ImmutableCollection, and its element type. After a type guard, such a
 * list's type is an intersection. Its index signature then gives the narrowed element type, while its iterator would give
 * the old one.
 */
export interface StoredOf<T> {
  readonly [index: number]: T;
  readonly remap: unknown;
}

/** The same for a Collection alone. */
export interface CollectionOf<T> {
  readonly [index: number]: T;
  readonly selectInPlace: unknown;
}

type Method = Callable & { [DERIVED]?: true; [FEED]?: (source: unknown) => Feed };

export function builtInSize(source: unknown): number | undefined {
  return isList(source) ? source.length : isSet(source) || isMap(source) ? source.size : undefined;
}

function isEachNearerThanIterator(source: unknown): boolean {
  let holder = source as object | null;
  for (; holder && !Object.hasOwn(holder, Symbol.iterator); holder = Object.getPrototypeOf(holder) as object | null) {
    if (Object.hasOwn(holder, 'each')) return true;
  }
  return false;
}

function isHandWritten(member: unknown): boolean {
  return isFunction(member) && !(member as Method)[DERIVED];
}

/** Whether a source is read through its `each`, and not through its iterator. */
export function isReadByEach(source: unknown): boolean {
  if (!isHandWritten(realMethod(source, 'each'))) return false;
  if (!isHandWritten((source as AnyObject)[Symbol.iterator])) return true;
  // The source has both. The iterator usually wins, since another library's `each` may take other arguments, as
  // jQuery's does. Only a Sequence's nearer `each` wins, and not a Collection's, which is read from its array.
  return isSequence(source) && !(ITEMS in (source as object)) && isEachNearerThanIterator(source);
}

/** The feed of a source, or `undefined` for anything else. */
export function findFeed(source: unknown): Feed | undefined {
  const iterate = (source as AnyObject | undefined)?.[Symbol.iterator];
  if (iterate === Array.prototype[Symbol.iterator] && Array.isArray(source)) return new ArrayFeed(source);
  if (!isReadByEach(source)) return isHandWritten(iterate) ? iteratorFeedOf(source) : undefined;
  const each = (source as AnyObject).each as Callable;
  return new EachFeed((block) => each.call(source, block));
}

export function iteratorFeedOf(source: unknown): Feed {
  const iterate = (source as AnyObject)[Symbol.iterator] as Method;
  if (iterate[FEED]) return iterate[FEED](source);
  const feed: Feed = new IteratorFeed(
    () => openOnce(iterate.call(source) as Iterator<unknown>),
    () => builtInSize(source),
  );
  // A spread is the fastest copy of a Set, and of an array that `findFeed` did not recognise, such as an iframe's.
  if (Array.isArray(source) || isSet(source)) feed.copy = (): unknown[] => [...source];
  return feed;
}

export function notASource(operation: string, value: unknown): TypeError {
  return invalid(operation, 'a synchronous iterable, or an object that defines or delegates each(block)', value);
}

export function feedOf<T = unknown>(operation: string, source: unknown): Feed<T> {
  const feed = findFeed(source);
  if (!feed) throw notASource(operation, source);
  return feed as Feed<T>;
}

/** Makes a class iterable from a feed. The feed is kept on the iterator method, so overriding that method drops it. */
export function defineFeed<S extends object>(
  prototype: S,
  feedFor: (source: S) => Feed,
  iterate?: (this: S) => Iterator<unknown>,
): void {
  iterate ??= {
    [Symbol.iterator](this: S): Iterator<unknown> {
      const feed = feedFor(this);
      const iterator = pull(feed);
      // The iterator is marked, because a forwarder may hand it to a reader that cannot see the feed.
      if (isEndless(feed)) defineValue(iterator, ENDLESS, true);
      return iterator;
    },
  }[Symbol.iterator];
  defineValue(prototype, Symbol.iterator, Object.assign(iterate, { [FEED]: feedFor }));
}
