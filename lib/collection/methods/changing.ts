import { offsetIn, refuseBlock, requireInteger, requirePosition } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { outOfLine } from '../../core/generating/out-of-line';
import { gather, KEEP } from '../../core/reading/feed';
import { feedOf, type Source } from '../../core/reading/source';
import { answerOf, keepIf, keepUnless, type Step } from '../../core/reading/steps';
import { sorted } from '../../enumerable/algorithms/sorting';
import { nextEqual, noted } from '../../enumerable/engine/finding';
import { Elements, fold, type Gathers } from '../../enumerable/engine/fold';
import { type Hold, hold, holds } from '../../enumerable/engine/holds';
import { own } from '../../enumerable/engine/results';
import type { Comparator } from '../../enumerable/shapes';
import type { Block } from '../../message/block';
import type { Selector } from '../../message/types';
import { beginChange, change, NOTHING, outOfRange, removeAt, replaceAll, unheededItems, workOut } from '../change';

/** The positions of the elements that equal `value`. */
function positionsOfValue(collection: unknown, items: unknown[], value: unknown): number[] {
  const positions: number[] = [];
  for (let at = -1; (at = nextEqual(collection, items, value, at + 1)) >= 0;) positions.push(at);
  return positions;
}

/** Replaces the elements with the values that a step gives for them. As `workOut`, but with the block in line. */
function replaceByStep<C>(collection: C, operation: string, step: Step, block: unknown, gathers: Gathers): C {
  const lock = lockForChange(operation, collection);
  let values: unknown[];
  try {
    values = fold(lock.elements, operation, step, block, undefined, KEEP, gathers);
  } finally {
    holds.innermost = lock.outer;
  }
  replaceAll(operation, collection, values);
  return collection;
}

const lockForChange = outOfLine(
  (operation: string, collection: unknown): { outer: Hold | undefined; elements: Elements } => {
    const items = beginChange(operation, collection);
    return { outer: hold(items, operation).outer, elements: new Elements(items) };
  },
);

/** Removes the element at a position, if there is one, and returns it. */
const takeOut = /* @__PURE__ */ outOfLine((operation: string, collection: unknown, wanted: number): unknown => {
  const items = beginChange(operation, collection);
  const position = wanted < 0 ? wanted + items.length : wanted;
  if (position < 0 || position >= items.length) return undefined;
  const element = items[position];
  change(operation, collection, position, 1, NOTHING);
  return element;
});

const append = outOfLine((collection: unknown, elements: unknown[]): void => {
  change('push', collection, beginChange('push', collection).length, 0, elements);
});

/** The methods that change a Collection. If a block throws, it is left as it was; once it is frozen, they throw. */
export abstract class Changing<T> {
  static readonly via = ['mapInPlace', 'selectInPlace', 'rejectInPlace'] as const;

  /**
   * Appends elements.
   * @example
   * peeps.push(ada).push(alan);
   */
  push(...elements: T[]): this {
    const items = elements.length === 1 && unheededItems(this);
    if (items) items.push(noted(items, elements[0]));
    else append(this, elements);
    return this;
  }

  /**
   * Prepends elements.
   * @example
   * peeps.unshift(ada);
   */
  unshift(...elements: T[]): this {
    beginChange('unshift', this);
    change('unshift', this, 0, 0, elements);
    return this;
  }

  /**
   * Inserts elements before `index` or, as in Ruby, after a negative one: -1 appends.
   * @example
   * peeps.insert(1, ada);
   */
  insert(index: number, ...elements: T[]): this {
    const { length } = beginChange('insert', this);
    const position = requireInteger('insert', index) + (index < 0 ? length + 1 : 0);
    if (position < 0 || position > length) throw outOfRange('insert', index, length);
    change('insert', this, position, 0, elements);
    return this;
  }

  /**
   * Replaces the elements with those of a source.
   * @example
   * peeps.replace(await fetchPeeps());
   */
  replace(source: Source<T>): this {
    replaceAll(
      'replace',
      this,
      workOut('replace', this, () => gather(feedOf('replace', source))),
    );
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
    return replaceByStep(this, 'mapInPlace', answerOf, block, 'each');
  }

  /**
   * Keeps only the elements that pass.
   * @example
   * peeps.selectInPlace('verified');
   */
  selectInPlace<B extends Selector<T>>(test: B): this {
    return replaceByStep(this, 'selectInPlace', keepIf, test, 'some');
  }

  /**
   * Removes the elements that pass.
   * @example
   * peeps.rejectInPlace('banned');
   */
  rejectInPlace<B extends Selector<T>>(test: B): this {
    return replaceByStep(this, 'rejectInPlace', keepUnless, test, 'some');
  }

  /**
   * Puts the elements in the order of `sort`.
   * @example
   * scores.sortInPlace();
   */
  sortInPlace(compare?: Comparator<NonNullable<T>>): this {
    replaceAll(
      'sortInPlace',
      this,
      workOut('sortInPlace', this, (items) => sorted('sortInPlace', items.slice(), compare)),
    );
    return this;
  }

  /**
   * Removes and returns the last element.
   * @example
   * const top = stack.pop();
   */
  pop(): T | undefined {
    const items = unheededItems(this);
    return (items ? items.pop() : takeOut('pop', this, -1)) as T | undefined;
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
    const { length } = beginChange('splice', this);
    const from = offsetIn(length, requirePosition('splice', start));
    // As on an array, an explicit `undefined` removes nothing.
    const wanted = count === undefined ? (arguments.length > 1 ? 0 : length) : requirePosition('splice', count);
    const gone = offsetIn(length - from, Math.max(0, wanted));
    const removed = workOut('splice', this, (items) => own<this>(this, items.slice(from, from + gone)));
    change('splice', this, from, gone, elements);
    return removed;
  }

  /**
   * Removes every element equal to `value`, and says whether there was one.
   * @example
   * tags.delete('draft');
   */
  delete(value: T): boolean;
  delete(value?: unknown, extra?: unknown): boolean {
    if (!arguments.length) throw invalid('delete', 'a value', undefined);
    refuseBlock('delete', extra);
    return removeAt(
      'delete',
      this,
      workOut('delete', this, (items) => positionsOfValue(this, items, value)),
    );
  }
}
