import { invalid, typeError } from '../errors/errors';
import { defineValue, realMethod } from '../objects/members';
import { DERIVED, FEED } from '../objects/protocol';
import { type Bag, type Callable, isFunction, isList, isMap, isSequence, isSet } from '../objects/values';
import { EachFeed } from './each-feed';
import { ArrayFeed, type Feed, IteratorFeed } from './feed';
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
export type ElementOf<S> = S extends Iterable<infer T> ? T : S extends Source<infer T> ? T : never;

type Method = Callable & { [DERIVED]?: true; [FEED]?: (source: unknown) => Feed };

const started: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function spent(): TypeError {
  return typeError('SPENT_ITERATOR', 'This iterator was read before; keep its elements in an array, or make a new one');
}

/** Guards a pass against an iterator that an earlier pass has used. */
export function openOnce<T>(iterator: Iterator<T>): Iterator<T> {
  const isReused = started.has(iterator);
  if (
    Symbol.toStringTag in iterator ||
    /{\s*return this;?\s*}$/.test(String((iterator as object as Bag)[Symbol.iterator]))
  ) {
    if (isReused) throw spent();
    started.add(iterator);
    return iterator;
  }
  // One whose iterator method does more than return it may rewind itself there, so it is spent only when it turns out empty.
  let isFirst = true;
  return {
    next(value?: unknown): IteratorResult<T> {
      const step = iterator.next(value);
      if (isFirst && !step.done) started.add(iterator);
      else if (isFirst && isReused) throw spent();
      isFirst = false;
      return step;
    },
    return: (): IteratorResult<T> => iterator.return?.() ?? { done: true, value: undefined },
  };
}

export function builtInSize(source: unknown): number | undefined {
  return isList(source) ? source.length : isSet(source) || isMap(source) ? source.size : undefined;
}

function eachIsNearer(source: unknown): boolean {
  let holder = source as object | null;
  for (; holder && !Object.hasOwn(holder, Symbol.iterator); holder = Object.getPrototypeOf(holder) as object | null) {
    if (Object.hasOwn(holder, 'each')) return true;
  }
  return false;
}

/** The feed of a source, or `undefined` for anything else. */
export function findFeed(source: unknown): Feed | undefined {
  const iterate = (source as Bag | undefined)?.[Symbol.iterator] as Method | undefined;
  if (iterate === Array.prototype[Symbol.iterator] && Array.isArray(source)) return new ArrayFeed(source);

  const each: Method | undefined = realMethod(source, 'each');
  const iterates = isFunction(iterate) && !iterate[DERIVED];
  // Other libraries' iterables have an `each` with other arguments (jQuery's gives the index first).
  if (each && !each[DERIVED] && (!iterates || (isSequence(source) && eachIsNearer(source)))) {
    return new EachFeed((block) => each.call(source, block));
  }
  return iterates ? iteratorFeedOf(source) : undefined;
}

export function iteratorFeedOf(source: unknown): Feed {
  const iterate = (source as Bag)[Symbol.iterator] as Method;
  if (iterate[FEED]) return iterate[FEED](source);
  const feed: Feed = new IteratorFeed(
    () => openOnce(iterate.call(source) as Iterator<unknown>),
    () => builtInSize(source),
  );
  // Sets, and arrays from another realm or behind Vue's proxy.
  if (Array.isArray(source) || isSet(source)) feed.copy = (): unknown[] => [...source];
  return feed;
}

export function notASource(asker: string, value: unknown): TypeError {
  return invalid(asker, 'a synchronous iterable, or an object that defines or delegates each(block)', value);
}

export function feedOf<T = unknown>(asker: string, source: unknown): Feed<T> {
  const feed = findFeed(source);
  if (!feed) throw notASource(asker, source);
  return feed as Feed<T>;
}

/** Makes a class iterable from a feed. The feed rides on the iterator method, so a subclass that overrides one loses both. */
export function defineFeed<S extends object>(prototype: S, feedFor: (source: S) => Feed): void {
  function iterate(this: S): Iterator<unknown> {
    return pull(feedFor(this));
  }
  defineValue(prototype, Symbol.iterator, Object.assign(iterate, { [FEED]: feedFor }));
}
