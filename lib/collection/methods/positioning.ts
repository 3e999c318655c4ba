import { passes, requireCount, requirePosition } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { previousEqual } from '../../enumerable/algorithms/finding';
import { bound, functionOf } from '../../enumerable/engine/blocks';
import { wrapElements } from '../../enumerable/engine/results';
import { itemsOf } from '../../enumerable/engine/stored';
import type { Guard, WithHelpers } from '../../enumerable/shapes';
import type { Selector } from '../../message/types';

/** Searches backwards, and gives the first match with its index. The index is -1 if nothing passes. */
function findBack(
  list: unknown,
  operation: string,
  block: unknown,
  thisArg: unknown,
): [index: number, element?: unknown] {
  const items = itemsOf(operation, list);
  const test = functionOf(operation, bound(block, thisArg));
  // The block may shorten the list, so each step checks its length again.
  for (let index = items.length - 1; index >= 0; index = Math.min(index, items.length) - 1) {
    const element = items[index];
    if (passes(operation, test(element, index))) return [index, element];
  }
  return [-1];
}

/** What a stored list has beyond a Sequence, for reading by position. */
export abstract class Positioning<T> {
  static readonly via = ['findLast', 'findLastIndex'] as const;

  /**
   * The last element, or the last `count` of them.
   * @example
   * Collection.of(1, 2, 3).last(2); // Collection(2) [ 2, 3 ]
   */
  last(count: number): this;
  last(): T | undefined;
  last(count?: number): unknown {
    const items = itemsOf('last', this);
    if (count === undefined) return items.length ? items[items.length - 1] : undefined;
    return wrapElements(this, items.slice(Math.max(0, items.length - requireCount('last', count))));
  }

  /**
   * The last element that passes.
   * @example
   * events.findLast('failed');
   */
  findLast<Narrow extends T>(test: Guard<T, Narrow>, thisArg?: unknown): Narrow | undefined;
  findLast<B extends Selector<T>>(test: B, thisArg?: unknown): T | undefined;
  findLast(test: unknown, thisArg?: unknown): unknown {
    return findBack(this, 'findLast', test, thisArg)[1];
  }

  /**
   * The position of the last element that passes, or -1.
   * @example
   * events.findLastIndex('failed');
   */
  findLastIndex<B extends Selector<T>>(test: B, thisArg?: unknown): number {
    return findBack(this, 'findLastIndex', test, thisArg)[0];
  }

  /**
   * The position of the last element equal to `value`, or -1.
   * `fromIndex` is where the search starts, as on an array.
   * @example
   * Collection.of(7, 7).lastIndexOf(7); // 1
   */
  lastIndexOf(value: T, fromIndex?: number): number {
    const items = itemsOf('lastIndexOf', this);
    // As on an array, an explicit `undefined` means 0. Three arguments mean use as a callback, with no `fromIndex`.
    const wanted = arguments.length !== 2 ? -1 : Math.trunc(requirePosition('lastIndexOf', fromIndex ?? 0));
    return previousEqual(
      this,
      items,
      value,
      wanted < 0 ? wanted + items.length : Math.min(wanted + 0, items.length - 1),
    );
  }

  /**
   * An iterator of `[index, element]`.
   * @example
   * for (const [index, peep] of peeps.entries()) console.log(index, peep.name);
   */
  entries<Call extends true>(): WithHelpers<[number, T], IterableIterator<[number, T]>, Call>;
  entries(): IterableIterator<[number, T]>;
  entries(): IterableIterator<[number, T]> {
    return itemsOf<T>('entries', this).entries();
  }

  /**
   * The elements as text, as `Array#join` gives it.
   * @example
   * Collection.of('a', 'b').join('-'); // 'a-b'
   */
  join(separator: string = ','): string {
    if (typeof separator !== 'string') throw invalid('join', 'a string', separator);
    return itemsOf('join', this).join(separator);
  }

  /**
   * The elements in a plain array, which is what `JSON.stringify` writes.
   * @example
   * JSON.stringify(Collection.of(1, 2)); // '[1,2]'
   */
  toJSON(): T[] {
    return [...itemsOf<T>('toJSON', this)];
  }

  /**
   * The elements from `start` up to but not including `end`, as in `Array#slice`.
   * @example
   * peeps.slice(1, -1);
   */
  slice(start: number = 0, end: number = Infinity): this {
    return wrapElements(
      this,
      itemsOf('slice', this).slice(requirePosition('slice', start), requirePosition('slice', end)),
    );
  }
}
