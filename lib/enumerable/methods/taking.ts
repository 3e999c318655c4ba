import { passes, requireCount } from '../../core/errors/arguments';
import type { Callable } from '../../core/objects/values';
import { ArrayFeed, type Feed, gather, SOME } from '../../core/reading/feed';
import { Pipe } from '../../core/reading/pipe';
import { callingBlock, keepIf, SKIP, STOP } from '../../core/reading/steps';
import type { Selector } from '../../message/types';
import { arrayOf, feedOfReceiver } from '../engine/receivers';
import { filterBy, lazily, make, wrapElements } from '../engine/results';
import { isLazy, stateOf } from '../engine/state';
import { Stored } from '../engine/stored';
import type { Shape, Wrapped } from '../shapes';
import { firstMatch } from './searching';

function keepWhile(_: unknown, answer: unknown, element: unknown, _index: number, operation: string): unknown {
  return passes(operation, answer) ? element : STOP;
}

interface Gate {
  isOpen: boolean;
}

function newGate(): Gate {
  return { isOpen: false };
}

const keepOnceFailed = /* @__PURE__ */ callingBlock(
  (gate: Gate, test: Callable, element: unknown, index: number, operation: string): unknown => {
    if (!gate.isOpen && passes(operation, test(element, index))) return SKIP;
    gate.isOpen = true;
    return element;
  },
);

function limited(feed: Feed, count: number): Feed {
  // A stage can stop only after it has read an element, and `take(0)` must read none.
  if (count === 0) return new ArrayFeed([]);
  return Pipe.after(feed, {
    operation: 'take',
    limit: count,
    size: (size) => Math.min(size, count),
    stops: count < Infinity,
  });
}

/** A slice of an array, with `undefined` in place of any holes. A Collection has no holes, so it skips that copy. */
function partOf(sequence: unknown, items: unknown[], start: number, end?: number): unknown[] {
  const part = items.slice(start, end);
  return sequence instanceof Stored ? part : [...part];
}

function firstElements(sequence: unknown, operation: string, wanted: unknown): unknown {
  const count = requireCount(operation, wanted);
  const items = arrayOf(sequence);
  return wrapElements(
    sequence,
    items ? partOf(sequence, items, 0, count) : gather(limited(feedOfReceiver(operation, sequence), count)),
  );
}

/** The methods that cut the elements off at one end. */
export abstract class Taking<T, S extends Shape> {
  static readonly via = ['takeWhile', 'dropWhile'] as const;

  /**
   * The first element, or the first `count` of them.
   * @example
   * upto(5, 9).first(2); // [5, 6]
   */
  first(count: number): Wrapped<S, 'own', T, this>;
  first(): T | undefined;
  first(count?: number): unknown {
    if (count !== undefined) return firstElements(this, 'first', count);
    const items = arrayOf(this);
    return items ? items[0] : firstMatch(this, 'first').element;
  }

  /**
   * The first `count` elements.
   * @example
   * range(0, Infinity).take(2); // [0, 1]
   */
  take(count: number): Wrapped<S, 'kept', T, this> {
    if (!isLazy(this)) return firstElements(this, 'take', count) as never;
    return make.lazy(limited(stateOf(this).feed, requireCount('take', count))) as never;
  }

  /**
   * The elements before the first that fails.
   * @example
   * upto(1, 9).takeWhile((n) => n < 3); // [1, 2]
   */
  takeWhile<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this> {
    return filterBy(this, 'takeWhile', keepWhile, test, undefined, SOME);
  }

  /**
   * All but the first `count` elements.
   * @example
   * upto(1, 3).drop(2); // [3]
   */
  drop(count: number): Wrapped<S, 'kept', T, this> {
    const items = arrayOf(this);
    requireCount('drop', count);
    return items ? wrapElements(this, partOf(this, items, count)) : dropFromFeed(this, count);
  }

  /**
   * The elements from the first that fails.
   * @example
   * upto(1, 4).dropWhile((n) => n < 3); // [3, 4]
   */
  dropWhile<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this> {
    return filterBy(this, 'dropWhile', keepOnceFailed, test, newGate);
  }
}

function dropFromFeed<Result>(sequence: unknown, count: number): Result {
  const block = (_: unknown, index: number): boolean => index >= count;
  const size = (length: number): number => (length > count ? length - count : 0);
  if (isLazy(sequence)) return lazily(sequence, { operation: 'drop', step: keepIf, block, size });
  return filterBy(sequence, 'drop', keepIf, block);
}

/** The result types of these methods when they are called through `via`. */
export interface TakingVia<T, S extends Shape, Self> extends Record<
  (typeof Taking.via)[number],
  Wrapped<S, 'kept', T, Self>
> {}
