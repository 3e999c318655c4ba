import { keySetOf, newKeySet } from '../../core/comparing/keys';
import { classNameOf, describe } from '../../core/errors/describe';
import { warn } from '../../core/errors/warnings';
import { isOrdinaryArray } from '../../core/objects/values';
import { gather, KEEP } from '../../core/reading/feed';
import { inGeneralLayout } from '../../core/reading/loop';
import type { Source } from '../../core/reading/source';
import { keepIf } from '../../core/reading/steps';
import { itself } from '../../enumerable/engine/blocks';
import { fold, foldArray } from '../../enumerable/engine/fold';
import { feedOfArgument } from '../../enumerable/engine/receivers';
import { wrapElements } from '../../enumerable/engine/results';
import { itemsOf } from '../../enumerable/engine/stored';
import { keepUnseen } from '../../enumerable/methods/selecting';

/** Checks all the sources, and then gives the elements of each. */
export function listsOf(operation: string, collection: unknown, sources: unknown[]): unknown[][] {
  const feeds = sources.map((source) => feedOfArgument(operation, source));
  const text = sources.find((source) => typeof source === 'string');
  if (text !== undefined) {
    const problem = `${classNameOf(collection)}#${operation} reads the string ${describe(text)} as its characters`;
    warn(
      'STRING_AS_SOURCE',
      (collection as object).constructor,
      `${problem}; write [text] for one element, or [...text] for the characters`,
    );
  }
  return feeds.map(gather);
}

function joined(operation: string, collection: unknown, sources: unknown[]): unknown[] {
  const items = itemsOf(operation, collection);
  // The elements are copied first if reading a source could run a user's block, which might change the receiver.
  return (sources.every(isOrdinaryArray) ? items : [...items]).concat(...listsOf(operation, collection, sources));
}

/** The elements that every source has or, if `isMember` is false, that none has. */
function elementsWhere(operation: string, list: unknown, sources: unknown[], isMember: boolean): unknown[] {
  const sets = listsOf(operation, list, sources).map(keySetOf);
  const test = (element: unknown): boolean => sets.every((set) => set.has(element) === isMember);
  return fold(list, operation, keepIf, test, undefined, KEEP, 'some');
}

function unique(operation: string, elements: unknown[]): unknown[] {
  return foldArray(undefined, inGeneralLayout(elements), operation, keepUnseen, itself, newKeySet(), 'some');
}

/**
 * What a stored list has beyond a Sequence, for combining it with other sources.
 *
 * Each method has three overloads. The first takes every source but a string, so only a call with a string reaches the
 * deprecated second. The third is for `call`, `send` and callbacks, which see only the last overload.
 */
export abstract class Combining<T> {
  /**
   * The elements, and then those of each source.
   * @example
   * peeps.concat([newcomer]);
   */
  concat(...sources: (Source<T> & object)[]): this;
  /** @deprecated A string is read as its characters. Write `[text]` for one element, or `[...text]` for those. */
  concat(...sources: Source<T>[]): this;
  concat(...sources: Source<T>[]): this;
  concat(...sources: Source<T>[]): this {
    return wrapElements(this, joined('concat', this, sources));
  }

  /**
   * Like `concat`, without repeats.
   * @example
   * Collection.of(1, 2).union([2, 3]); // Collection(3) [ 1, 2, 3 ]
   */
  union(...sources: (Source<T> & object)[]): this;
  /** @deprecated A string is read as its characters. Write `[text]` for one element, or `[...text]` for those. */
  union(...sources: Source<T>[]): this;
  union(...sources: Source<T>[]): this;
  union(...sources: Source<T>[]): this {
    return wrapElements(this, unique('union', joined('union', this, sources)));
  }

  /**
   * The elements that every source has, without repeats.
   * @example
   * Collection.of(1, 2).intersection([2, 3]); // Collection(1) [ 2 ]
   */
  intersection(...sources: (Source<T> & object)[]): this;
  /** @deprecated A string is read as its characters. Write `[text]` for one element, or `[...text]` for those. */
  intersection(...sources: Source<T>[]): this;
  intersection(...sources: Source<T>[]): this;
  intersection(...sources: Source<T>[]): this {
    return wrapElements(this, unique('intersection', elementsWhere('intersection', this, sources, true)));
  }

  /**
   * The elements that no source has.
   * @example
   * Collection.of(1, 1, 2).difference([2]); // Collection(2) [ 1, 1 ]
   */
  difference(...sources: (Source<T> & object)[]): this;
  /** @deprecated A string is read as its characters. Write `[text]` for one element, or `[...text]` for those. */
  difference(...sources: Source<T>[]): this;
  difference(...sources: Source<T>[]): this;
  difference(...sources: Source<T>[]): this {
    return wrapElements(this, elementsWhere('difference', this, sources, false));
  }
}
