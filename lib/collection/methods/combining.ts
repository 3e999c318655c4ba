import { type KeySet, keySetOf, newKeySet } from '../../core/comparing/keys';
import { type Callable, isOrdinaryArray } from '../../core/objects/values';
import { gather, KEEP } from '../../core/reading/feed';
import { inGeneralLayout } from '../../core/reading/loop';
import { feedOf, type Source } from '../../core/reading/source';
import { SKIP } from '../../core/reading/steps';
import { itself } from '../../enumerable/engine/blocks';
import { Elements, fold } from '../../enumerable/engine/fold';
import { own } from '../../enumerable/engine/results';
import { itemsOf } from '../../enumerable/engine/stored';
import { keepUnseen } from '../../enumerable/methods/selecting';

/** Checks all the sources, and then gives the elements of each. */
function listsOf(operation: string, sources: unknown[]): unknown[][] {
  return sources.map((source) => feedOf(operation, source)).map(gather);
}

function joined(operation: string, collection: unknown, sources: unknown[]): unknown[] {
  const items = itemsOf(operation, collection);
  // Reading a source may run a block that changes the receiver.
  return (sources.every(isOrdinaryArray) ? items : items.slice()).concat(...listsOf(operation, sources));
}

function unique(operation: string, elements: unknown[]): unknown[] {
  return fold(new Elements(inGeneralLayout(elements)), operation, keepUnseen, itself, newKeySet(), KEEP, 'some');
}

function keepIfInAll(sets: KeySet[], _: Callable, element: unknown): unknown {
  for (const set of sets) if (!set.has(element)) return SKIP;
  return element;
}

function keepIfInNone(sets: KeySet[], _: Callable, element: unknown): unknown {
  for (const set of sets) if (set.has(element)) return SKIP;
  return element;
}

/** What a Collection has beyond a Sequence, for combining it with other sources. */
export abstract class Combining<T> {
  /**
   * The elements, and then those of each source.
   * @example
   * peeps.concat([newcomer]);
   */
  concat(...sources: Source<T>[]): this {
    return own(this, joined('concat', this, sources));
  }

  /**
   * Like `concat`, without repeats.
   * @example
   * Collection.of(1, 2).union([2, 3]); // Collection(3) [ 1, 2, 3 ]
   */
  union(...sources: Source<T>[]): this {
    return own(this, unique('union', joined('union', this, sources)));
  }

  /**
   * The elements that every source has, without repeats.
   * @example
   * Collection.of(1, 2).intersection([2, 3]); // Collection(1) [ 2 ]
   */
  intersection(...sources: Source<T>[]): this {
    const sets = listsOf('intersection', sources).map(keySetOf);
    return own(this, unique('intersection', fold(this, 'intersection', keepIfInAll, itself, sets, KEEP, 'some')));
  }

  /**
   * The elements that no source has.
   * @example
   * Collection.of(1, 1, 2).difference([2]); // Collection(2) [ 1, 1 ]
   */
  difference(...sources: Source<T>[]): this {
    const sets = listsOf('difference', sources).map(keySetOf);
    return own(this, fold(this, 'difference', keepIfInNone, itself, sets, KEEP, 'some'));
  }
}
