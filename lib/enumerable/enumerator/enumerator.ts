import { requireFunction } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { defineValue, realMethod } from '../../core/objects/members';
import { keepName } from '../../core/objects/naming';
import { DERIVED, INSPECT } from '../../core/objects/protocol';
import { IteratorFeed } from '../../core/reading/feed';
import { openOnce } from '../../core/reading/one-shot';
import { Pipe } from '../../core/reading/pipe';
import { defineFeed } from '../../core/reading/source';
import { mapping } from '../../core/reading/stage';
import type { Block } from '../../message/block';
import { type Finish, printState, type State, stateOf, withState } from '../engine/state';
import { withIndexArguments } from '../engine/with-index';
import { Enumerable } from '../enumerable';
import { eachWithObject, visiting, withElementAlone } from '../methods/visiting';
import { cursorOf, dropCursor } from './cursor';
import { producing } from './produce';

export function enumeratorOver<T>(state: State): Enumerator<T> {
  return withState(Object.create(Enumerator.prototype) as Enumerator<T>, state);
}

/** Gives a block to the call that was made without one, such as `map()`. If there is none, it runs as in `each`. */
function finishWith(enumerator: object, block: Block<unknown>): unknown {
  const { feed, finish } = stateOf(enumerator);
  return (finish ?? visiting(feed, enumerator))(block);
}

/**
 * An Enumerable with a cursor. `for…of` and the Enumerable methods start afresh and leave the cursor alone.
 * @example
 * const ids = new Enumerator(function* () { for (let id = 1; ; id++) yield id; });
 * ids.next(); // 1
 * ids.first(2); // [1, 2]
 */
export class Enumerator<out T> extends Enumerable<T> {
  /** @param generate Makes a new iterator each time that the elements are read. */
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
    withState(this, { feed: new IteratorFeed(open) });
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
  // The last overload takes the arguments in either order, because `call` and `send` see no other overload.
  withIndex(
    ...args:
      | [offset: number, block: (element: T, index: number) => unknown]
      | [block: (element: T, index: number) => unknown, offset?: number]
  ): unknown;
  withIndex(...args: unknown[]): unknown {
    const [block, offset] = withIndexArguments(args);
    if (block) return finishWith(this, (element, index) => block(element, index + offset));
    const pairOf = (element: unknown, index: number): unknown => [element, index + offset];
    const finish: Finish = (given) => finishWith(this, (element, index) => given(pairOf(element, index), index));
    const { feed, origin = this, callee } = stateOf(this);
    return enumeratorOver({ feed: Pipe.after(feed, mapping('withIndex', pairOf)), finish, origin, callee });
  }

  /**
   * Gives the block each element and `memo`, and returns `memo`.
   * @example
   * toEnum('ab').withObject([] as string[], (letter, seen) => seen.unshift(letter)); // ['b', 'a']
   */
  withObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Memo {
    return eachWithObject(this, 'withObject', memo, block);
  }

  static {
    keepName('Enumerator', this);
    defineValue(this.prototype, INSPECT, printState);
    defineFeed(this.prototype, (enumerator) => stateOf(enumerator).feed);
    const { each } = {
      each(this: object, ...args: unknown[]): unknown {
        return args.length ? finishWith(this, withElementAlone(args[0])) : this;
      },
    };
    defineValue(this.prototype, 'each', Object.assign(each, { [DERIVED]: true }));
  }
}
