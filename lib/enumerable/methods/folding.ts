import { passes, refuseWritten, requireFunction } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { type Callable, isNumeric } from '../../core/objects/values';
import { ALL } from '../../core/reading/feed';
import { builtInSize } from '../../core/reading/source';
import { callingBlock } from '../../core/reading/steps';
import type { Block } from '../../message/block';
import type { IsAssignable, PropertyName, Selector } from '../../message/types';
import { itself } from '../engine/blocks';
import { fold } from '../engine/fold';
import { forwardedList } from '../engine/forwarded-each';
import { arrayOf, elementsIn, feedOfReceiver } from '../engine/receivers';
import type { Total } from '../shapes';
import { anything } from './searching';

/** Kahan–Babuška summation, as in Ruby: what each addition rounds away is kept aside and added at the end. */
class Sum {
  count: number = 0;
  // `sum` and `roundedAway` start at -0 and not 0, so that an engine stores them as floats from the start.
  sum: number = -0;
  roundedAway: number = -0;
  bigSum: bigint | undefined;

  get value(): number | bigint {
    // Once the sum is infinite, what was rounded away is NaN.
    return this.bigSum ?? (Number.isFinite(this.sum) ? this.sum + this.roundedAway + 0 : this.sum);
  }
}

function add(total: Sum, value: unknown, _element: unknown, index: number, operation: string): void {
  total.count = index + 1;
  if (typeof value !== 'number' || total.bigSum !== undefined) return addBigInt(total, value, index, operation);
  const { sum } = total;
  const next = (total.sum = sum + value);
  const absorbed = next - sum;
  total.roundedAway += sum - (next - absorbed) + (value - absorbed);
}

function addBigInt(total: Sum, value: unknown, index: number, operation: string): void {
  if (typeof value !== 'bigint' || (total.bigSum === undefined && index > 0))
    throw invalid(
      operation,
      isNumeric(value) ? 'only numbers or only bigints' : 'numbers or bigints',
      value,
      `see index ${index}`,
    );
  total.bigSum = (total.bigSum ?? 0n) + value;
}

function sumOf(sequence: unknown, operation: string, block: unknown = itself): Sum {
  return fold(sequence, operation, add, block, new Sum(), ALL);
}

function countIf(
  counter: { count: number },
  answer: unknown,
  _element: unknown,
  _index: number,
  operation: string,
): void {
  if (passes(operation, answer)) counter.count++;
}

function countAll(sequence: unknown): number {
  const feed = feedOfReceiver('count', sequence);
  const size = builtInSize(forwardedList(sequence)) ?? (feed.input ? undefined : feed.size());
  if (size !== undefined && size < Infinity) return size;
  return fold(sequence, 'count', countIf, anything, { count: 0 }, ALL).count;
}

interface Accumulator {
  memo: unknown;
}

const combine = /* @__PURE__ */ callingBlock(
  (accumulator: Accumulator, block: Callable, element: unknown, index: number): void => {
    accumulator.memo = block(accumulator.memo, element, index);
  },
);

const combineAfterFirst = /* @__PURE__ */ callingBlock(
  (accumulator: Accumulator, block: Callable, element: unknown, index: number): void => {
    accumulator.memo = index ? block(accumulator.memo, element, index) : element;
  },
);

// The compiler skips the check of a `this` parameter in a call through `super`, and a forwarded member has none. So the
// next two types tell numbers from bigints by the element's type.

/**
 * The result of `sum()`. `Of` is never inferred: it only makes the compiler wait for a call before it looks at `T`.
 * The first branch is for an `Of` of `any`, as explained at `PropertyValue`.
 */
type PlainSum<Of extends { element: unknown }> = 0 extends 1 & Of
  ? Of
  : IsAssignable<Of['element'], number, Of> extends true
    ? number
    : IsAssignable<Of['element'], bigint, Of> extends true
      ? bigint
      : number;

/** `Name`, if that property of `T` is a bigint. The first branch is explained at `PropertyValue`. */
type BigIntName<T, Name> = unknown extends Name
  ? Name
  : Name extends unknown
    ? IsAssignable<T[Name & keyof T], bigint, Name> extends true
      ? Name
      : never
    : never;

type NumberNames<T> = { [Name in keyof T & string]: T[Name] extends number ? Name : never }[keyof T & string];

/** The methods that read every element, for one value. */
export abstract class Folding<T> {
  static readonly via = ['count', 'sum', 'average'] as const;

  /**
   * The elements in a new array.
   * @example
   * upto(1, 2).toArray(); // [1, 2]
   */
  toArray(): T[] {
    return elementsIn('toArray', this) as T[];
  }

  /**
   * The number of elements, or of those that pass.
   * @example
   * peeps.count('admin');
   */
  count<B extends Selector<T>>(test?: B): number {
    if (test === undefined) return arrayOf(this)?.length ?? countAll(this);
    return fold(this, 'count', countIf, test, { count: 0 }, ALL).count;
  }

  /**
   * The sum of numbers, compensated for rounding, or of bigints. The sum of nothing is the number 0.
   * @example
   * cart.sum('price');
   */
  sum<Of extends { element: T }>(this: Iterable<number> | Iterable<bigint>): PlainSum<Of>;
  // The next overload serves a union of Sequences, which keeps only the overloads that are the same in all its members.
  sum(this: Iterable<number>): number;
  sum(block: Block<T, number>): number;
  sum(block: Block<T, bigint>): bigint;
  sum(this: Iterable<ArrayLike<unknown>>, name: 'size'): number;
  sum<Name extends keyof T & string>(name: Name & BigIntName<T, Name>): bigint;
  sum<Name extends keyof T & string>(this: Iterable<Record<Name, number>>, name: Name): number;
  sum<Name extends keyof T & string>(this: Iterable<Record<Name, bigint>>, name: Name): bigint;
  // The compiler explains a wrong call by the last overload, and this one has the shortest explanation.
  sum<Name extends NumberNames<T>>(name: Name): number;
  sum(block?: unknown, extra?: unknown): number | bigint {
    refuseWritten('sum', block, extra, arguments.length);
    return sumOf(this, 'sum', block).value;
  }

  /**
   * The mean, or `undefined` when there are no elements.
   * @example
   * peeps.average('age');
   */
  average(this: Iterable<number> | Iterable<bigint>): number | undefined;
  average<B extends Block<T, number | bigint> | PropertyName<T>>(block: B): number | undefined;
  average(block?: unknown, extra?: unknown): number | undefined {
    refuseWritten('average', block, extra, arguments.length);
    const { value, count } = sumOf(this, 'average', block);
    return count ? Number(value) / count : undefined;
  }

  /**
   * Folds the elements into one value, starting from `initial` or else from the first element.
   * @example
   * upto(1, 4).reduce((product, n) => product * n); // 24
   */
  reduce(block: (memo: T, element: T, index: number) => T): T | undefined;
  reduce<Memo>(block: (memo: Memo, element: T, index: number) => Memo, initial: Memo): Memo;
  reduce(block: unknown, initial?: unknown): unknown {
    requireFunction('reduce', block);
    return fold(this, 'reduce', arguments.length > 1 ? combine : combineAfterFirst, block, { memo: initial }, ALL).memo;
  }
}

/** The result types of these methods when they are called through `via`, with a message that returns `A`. */
export interface FoldingVia<A> {
  count: number;
  sum: Total<A>;
  average: number | undefined;
}
