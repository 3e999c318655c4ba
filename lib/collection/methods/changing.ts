import { refuseBlock, requireInteger, splicedPart } from '../../core/errors/arguments';
import type { Source } from '../../core/reading/source';
import { answerOf, keepIf, keepUnless } from '../../core/reading/steps';
import { nextEqual } from '../../enumerable/algorithms/finding';
import { sorted } from '../../enumerable/algorithms/sorting';
import { hold, release } from '../../enumerable/engine/arrays';
import { foldArray } from '../../enumerable/engine/fold';
import { wrapElements } from '../../enumerable/engine/results';
import type { Comparator } from '../../enumerable/shapes';
import type { Block } from '../../message/block';
import type { Selector } from '../../message/types';
import { differenceOf } from '../../watching/difference';
import {
  beginChange,
  change,
  changeDuring,
  isSameElement,
  NOTHING,
  outOfRange,
  removeAt,
  replaceAll,
  whileLocked,
} from '../change';
import { listsOf } from './combining';

/** The positions of the elements that equal `value`. */
function positionsOfValue(collection: unknown, items: unknown[], value: unknown): number[] {
  const positions: number[] = [];
  for (let at = -1; (at = nextEqual(collection, items, value, at + 1)) >= 0;) positions.push(at);
  return positions;
}

/** Whether removing some elements from `whole` can give `part`. */
function hasSubsequence(whole: readonly unknown[], part: readonly unknown[]): boolean {
  let matched = 0;
  for (const element of whole) if (matched < part.length && isSameElement(element, part[matched])) matched++;
  return matched === part.length;
}

/** Whether storing `result` would undo the changes from `before` to `now`. `replace` may bring back a removed element. */
function undoes(result: unknown[], before: readonly unknown[], now: unknown[], isReplacing: boolean): boolean {
  if (isReplacing) return differenceOf([...before, ...result], now).added.length > 0;
  return !hasSubsequence(before, now) || !hasSubsequence(now, result);
}

/**
 * Replaces the elements with those that `compute` returns. A user's block in `compute` may remove elements meanwhile.
 * If it makes a change that the result would undo, the old elements are put back and an error is thrown.
 */
function rewrite(operation: string, collection: unknown, compute: (items: unknown[]) => unknown[]): void {
  const { items } = beginChange(operation, collection);
  const before = hold(items);
  let result: unknown[];
  try {
    result = compute(items);
  } finally {
    release(before);
  }
  const isReplacing = operation === 'replace';
  // `before.items` is the collection's own array until a change replaces it with a copy of the old elements.
  const wouldLoseChange = before.items !== items && undoes(result, before.items, items, isReplacing);
  replaceAll(operation, collection, wouldLoseChange ? before.items : result, isReplacing ? undefined : 0);
  if (wouldLoseChange) throw changeDuring('A block', operation);
}

/** Removes the element at a position, if there is one, and returns it. */
function takeOut(operation: string, collection: unknown, wanted: number): unknown {
  const pending = beginChange(operation, collection);
  const { length } = pending.stored;
  const position = wanted < 0 ? wanted + length : wanted;
  if (position < 0 || position >= length) return undefined;
  const element = pending.items[position];
  change(pending, position, 1, NOTHING);
  return element;
}

/** The methods that change a Collection. If a block throws, the call makes no change. On a frozen Collection they all throw. */
export abstract class Changing<T> {
  static readonly via = ['mapInPlace', 'selectInPlace', 'rejectInPlace'] as const;

  /**
   * Appends elements.
   * @example
   * peeps.push(ada).push(alan);
   */
  push(...elements: T[]): this {
    const pending = beginChange('push', this);
    change(pending, pending.stored.length, 0, elements);
    return this;
  }

  /**
   * Prepends elements.
   * @example
   * peeps.unshift(ada);
   */
  unshift(...elements: T[]): this {
    change(beginChange('unshift', this), 0, 0, elements);
    return this;
  }

  /**
   * Inserts elements before `index` or, as in Ruby, after a negative one: -1 appends.
   * @example
   * peeps.insert(1, ada);
   */
  insert(index: number, ...elements: T[]): this {
    const pending = beginChange('insert', this);
    const { length } = pending.stored;
    const position = requireInteger('insert', index) + (index < 0 ? length + 1 : 0);
    if (position < 0 || position > length) throw outOfRange('insert', index, length);
    change(pending, position, 0, elements);
    return this;
  }

  /**
   * Replaces the elements with those of a source.
   * @example
   * peeps.replace(await fetchPeeps());
   */
  replace(source: Source<T> & object): this;
  /** @deprecated A string is read as its characters. Write `[text]` for one element, or `[...text]` for those. */
  replace(source: Source<T>): this;
  replace(source: Source<T>): this;
  replace(source: Source<T>): this {
    rewrite('replace', this, () => listsOf('replace', this, [source])[0]);
    return this;
  }

  /**
   * Removes all the elements.
   * @example
   * cart.clear();
   */
  clear(): this {
    replaceAll('clear', this, NOTHING);
    return this;
  }

  /**
   * Replaces each element with the block's result.
   * @example
   * prices.mapInPlace((price) => price * 2);
   */
  mapInPlace(block: Block<T, T>): this {
    const values = whileLocked('mapInPlace', this, (items) =>
      foldArray(this, items, 'mapInPlace', answerOf, block, undefined, 'each'),
    );
    replaceAll('mapInPlace', this, values);
    return this;
  }

  /**
   * Keeps only the elements that pass.
   * @example
   * peeps.selectInPlace('verified');
   */
  selectInPlace<B extends Selector<T>>(test: B): this {
    rewrite('selectInPlace', this, (items) => foldArray(this, items, 'selectInPlace', keepIf, test, undefined, 'some'));
    return this;
  }

  /**
   * Removes the elements that pass.
   * @example
   * peeps.rejectInPlace('banned');
   */
  rejectInPlace<B extends Selector<T>>(test: B): this {
    rewrite('rejectInPlace', this, (items) =>
      foldArray(this, items, 'rejectInPlace', keepUnless, test, undefined, 'some'),
    );
    return this;
  }

  /**
   * Puts the elements in the order of `sort`.
   * @example
   * scores.sortInPlace();
   */
  sortInPlace(compare?: Comparator<NonNullable<T>>): this {
    const inOrder = whileLocked('sortInPlace', this, (items) => sorted('sortInPlace', [...items], compare));
    replaceAll('sortInPlace', this, inOrder, 0);
    return this;
  }

  /**
   * Removes and returns the last element.
   * @example
   * const top = stack.pop();
   */
  pop(): T | undefined {
    return takeOut('pop', this, -1) as T | undefined;
  }

  /**
   * Removes and returns the first element.
   * @example
   * const next = queue.shift();
   */
  shift(): T | undefined {
    return takeOut('shift', this, 0) as T | undefined;
  }

  /**
   * Removes and returns the element at `index`, or gives `undefined` when there is none.
   * @example
   * peeps.deleteAt(-1);
   */
  deleteAt(index: number): T | undefined {
    return takeOut('deleteAt', this, requireInteger('deleteAt', index)) as T | undefined;
  }

  /**
   * Removes `count` elements from `start` (by default, all the rest), puts `elements` there, and returns the removed.
   * @example
   * const benched = team.splice(0, 2, substitute);
   */
  splice(start: number, count?: number, ...elements: T[]): this {
    const { raw, stored } = beginChange('splice', this);
    const [from, to] = splicedPart('splice', stored.length, start, arguments.length > 1 ? count : Infinity);
    const removed = whileLocked('splice', this, (items) => wrapElements<this>(raw, items.slice(from, to)));
    change(beginChange('splice', this), from, to - from, elements);
    return removed;
  }

  /**
   * Removes every element equal to `value`, and says whether there was one.
   * @example
   * tags.delete('draft');
   */
  delete(value: T): boolean;
  delete(value?: unknown, extra?: unknown): boolean {
    // With three arguments, `delete` is a callback of `Set#forEach`, which passes its member twice and no block.
    if (arguments.length < 3) refuseBlock('delete', extra);
    const positions = whileLocked('delete', this, (items) => positionsOfValue(this, items, value));
    return removeAt(beginChange('delete', this), positions);
  }
}
