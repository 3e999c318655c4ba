// Enumerable, Enumerator and Lazy each return the others, and Enumerator extends Enumerable. In separate modules they
// would import in a circle, whose order of evaluation a bundler is free to change.

import { answersOf } from '../broadcast/answers';
import type { Sender } from '../broadcast/message';
import { requireFunction } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { defineValue, realMethod } from '../core/objects/members';
import { DERIVED } from '../core/objects/protocol';
import { type Bag, type Callable, isFunction } from '../core/objects/values';
import { EachFeed } from '../core/reading/each-feed';
import { ALL, type Feed, gather, IteratorFeed, KEEP } from '../core/reading/feed';
import { mapping, Pipe, type Stage } from '../core/reading/pipe';
import { pull } from '../core/reading/pull';
import { defineFeed, feedOf, iteratorFeedOf, notASource, openOnce, type Source } from '../core/reading/source';
import { cursorOf, dropCursor } from './cursor';
import { fusedPipe } from './fusion';
import { installMethods } from './install';
import { producing } from './produce';
import type { Sequence } from './sequence';
import type { ArrayShape, LazyShape } from './shapes';
import { finishWith, holding, indexing, STATE, stateOf, visiting, withElementAlone } from './state';
import type { Finish, Subject } from './subject';

/** How an Enumerable wraps results: in arrays. */
export class EagerSubject implements Subject {
  constructor(
    readonly receiver: object,
    readonly feed: Feed,
  ) {}

  through(stage: Stage): Feed {
    return new Pipe(this.feed, stage, KEEP);
  }

  own(elements: unknown[]): unknown {
    return elements;
  }

  kept(feed: Feed): unknown {
    return this.own(gather(feed));
  }

  mapped(feed: Feed): unknown {
    return this.plain(gather(feed));
  }

  grouped(feed: Feed): unknown {
    return this.enumerator(feed);
  }

  broadcast(sender: Sender, args: unknown[]): unknown {
    return this.plain(answersOf(this.feed, sender, args));
  }

  enumerator(feed: Feed, finish?: Finish): unknown {
    return enumeratorOver(feed, finish);
  }

  lazy(): unknown {
    return lazyOver(this.feed);
  }

  protected plain(values: unknown[]): unknown {
    return values;
  }
}

class LazySubject extends EagerSubject {
  override through(stage: Stage): Feed {
    return fusedPipe(this.feed, stage);
  }

  override kept(feed: Feed): unknown {
    return lazyOver(feed);
  }

  override mapped(feed: Feed): unknown {
    return lazyOver(feed);
  }

  override grouped(feed: Feed): unknown {
    return lazyOver(feed);
  }

  override broadcast(sender: Sender, args: unknown[]): unknown {
    return lazyOver(this.through(mapping((element, index) => sender.sendTo(element, args, index))));
  }
}

export function enumeratorOver<T>(feed: Feed<T>, finish?: Finish): Enumerator<T> {
  return holding(Enumerator.prototype, { feed, finish }) as Enumerator<T>;
}

function lazyOver(feed: Feed): Lazy<unknown> {
  return holding(Lazy.prototype, { feed }) as Lazy<unknown>;
}

/** What every built-in `each` does: visits the elements or, without a block, returns an Enumerator that will. */
export function eachOf(receiver: object, feed: Feed, args: unknown[]): unknown {
  const finish = visiting(receiver, feed);
  return args.length ? finish(withElementAlone(args[0])) : enumeratorOver(feed, finish);
}

function isDerived(member: unknown): boolean {
  return !isFunction(member) || DERIVED in member;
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
    // Each is derived from the other alone, so that an override may call it through `super`.
    function each(this: Bag, ...args: unknown[]): unknown {
      if (isDerived(this[Symbol.iterator])) throw notASource('Enumerable', this);
      return eachOf(this, iteratorFeedOf(this), args);
    }
    function iterate(this: Bag): Iterator<unknown> {
      const ownEach = realMethod(this, 'each') as Callable;
      if (isDerived(ownEach)) throw notASource('Enumerable', this);
      return pull(new EachFeed((block) => ownEach.call(this, block)));
    }
    defineValue(this.prototype, 'each', Object.assign(each, { [DERIVED]: true }));
    defineValue(this.prototype, Symbol.iterator, Object.assign(iterate, { [DERIVED]: true }));
    installMethods(this.prototype, (receiver) => new EagerSubject(receiver, feedOf('Enumerable', receiver)));
  }
}

/**
 * An Enumerable with a cursor. `for…of` and the Enumerable methods start afresh and leave the cursor alone.
 * @example
 * const ids = new Enumerator(function* () { for (let id = 1; ; id++) yield id; });
 * ids.next(); // 1
 * ids.first(2); // [1, 2]
 */
export class Enumerator<out T> extends Enumerable<T> {
  /** @param generate Called for each pass. */
  constructor(generate: () => Iterator<T, unknown, unknown>) {
    super();
    requireFunction('Enumerator', generate);
    const open = (): Iterator<T> => {
      const iterator = generate() as Iterator<T>;
      if (realMethod(iterator, 'next') && !(Symbol.asyncIterator in iterator)) return openOnce(iterator);
      throw invalid(
        'Enumerator',
        'a function that returns a synchronous iterator',
        iterator,
        'write function* () { … }',
      );
    };
    Object.assign(this, { [STATE]: { feed: new IteratorFeed(open) } });
  }

  /**
   * `initial`, then what `next` makes of each element, until `next` throws `StopIteration`.
   * @example
   * Enumerator.produce(1, (n) => n * 2).first(4); // [1, 2, 4, 8]
   */
  static produce<T>(initial: T, next: (previous: T) => T): Enumerator<T> {
    requireFunction('produce', next);
    return new Enumerator(() => producing(initial, next));
  }

  /**
   * The number of elements, where that is known without reading them.
   * @example
   * toEnum([1, 2, 3]).eachSlice(2).size; // 2
   */
  get size(): number | undefined {
    return stateOf(this)?.feed.size();
  }

  /**
   * Returns the next element and moves past it. Throws `StopIteration` at the end.
   * @example
   * toEnum('ab').next(); // 'a'
   */
  next(): T {
    return cursorOf(this).next() as T;
  }

  /**
   * Returns the next element and stays in front of it. Throws `StopIteration` at the end.
   * @example
   * toEnum('ab').peek(); // 'a'
   */
  peek(): T {
    return cursorOf(this).peek() as T;
  }

  /**
   * Whether `next()` has an element to return.
   * @example
   * toEnum([]).hasNext(); // false
   */
  hasNext(): boolean {
    return cursorOf(this).hasNext();
  }

  /**
   * Closes the cursor's pass, and moves the cursor back to the start.
   * @example
   * letters.rewind().next(); // the first letter again
   */
  rewind(): this {
    dropCursor(this);
    return this;
  }

  /**
   * Sets what the generator's pending `yield` evaluates to.
   * @example
   * const echo = new Enumerator<unknown>(function* () { yield yield 'ready'; });
   * echo.next(); echo.feed('hi'); echo.next(); // 'hi'
   */
  feed(value: unknown): void {
    cursorOf(this).feed(value);
  }

  /**
   * Without a block, enumerates `[element, index]`. With one, runs it; after a block-less `map()`, that finishes the call.
   * @example
   * toEnum('ab').withIndex(1).toArray(); // [['a', 1], ['b', 2]]
   */
  withIndex(offset?: number): Enumerator<[T, number]>;
  withIndex(block: (element: T, index: number) => unknown, offset?: number): unknown;
  withIndex(...args: unknown[]): unknown {
    const [block, offset] = indexing(args);
    if (block) return finishWith(this, (element, index) => block(element, index + offset));
    const pairOf = (element: unknown, index: number): unknown => [element, index + offset];
    const finish: Finish = (later) => finishWith(this, (element, index) => later(pairOf(element, index), index));
    return enumeratorOver(new Pipe(stateOf(this).feed, mapping(pairOf)), finish);
  }

  /**
   * Gives the block each element and `memo`, and returns `memo`.
   * @example
   * toEnum('ab').withObject([] as string[], (letter, seen) => seen.unshift(letter)); // ['b', 'a']
   */
  withObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Memo {
    const visit = requireFunction('withObject', block);
    feedOf('withObject', this).run((element) => void visit(element, memo), ALL);
    return memo;
  }

  static {
    defineFeed(this.prototype, (enumerator) => stateOf(enumerator).feed);
    function each(this: object, ...args: unknown[]): unknown {
      return args.length ? finishWith(this, withElementAlone(args[0])) : this;
    }
    defineValue(this.prototype, 'each', Object.assign(each, { [DERIVED]: true }));
  }
}

export interface Lazy<out T> extends Sequence<T, LazyShape> {}

/**
 * A chain that runs only when a result is asked for, in constant memory, and as often as it is asked. `lazy()` makes one.
 * @example
 * range(1, Infinity).lazy().map((n) => n * n).select((n) => n % 2 === 0).first(2); // [4, 16]
 */
export class Lazy<out T> {
  constructor(source: Source<T>) {
    Object.assign(this, { [STATE]: { feed: feedOf('Lazy', source) } });
  }

  /**
   * Pairs each element with its index or, given a block, shows it both and passes the element on.
   * @example
   * toEnum('ab').lazy().withIndex(1).toArray(); // [['a', 1], ['b', 2]]
   */
  withIndex(offset?: number): Lazy<[T, number]>;
  withIndex(block: (element: T, index: number) => unknown, offset?: number): Lazy<T>;
  withIndex(...args: unknown[]): unknown {
    const [block, offset] = indexing(args);
    const stage = mapping((element, index) =>
      block ? (block(element, index + offset), element) : [element, index + offset],
    );
    return lazyOver(new Pipe(stateOf(this).feed, stage));
  }

  static {
    defineFeed(this.prototype, (lazy) => stateOf(lazy).feed);
    installMethods(this.prototype, (receiver) => new LazySubject(receiver, stateOf(receiver).feed), {
      each: ({ receiver, feed }: Subject, ...args: unknown[]) => eachOf(receiver, feed, args),
    });
  }
}
