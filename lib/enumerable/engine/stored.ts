import { detached } from '../../core/errors/errors';
import { unwrap } from '../../core/frameworks/vue';
import { outOfLine } from '../../core/generating/out-of-line';
import type { AnyObject } from '../../core/objects/values';
import { requireSameClass, sharesElements } from '../../delegation/rewrap';
import { reportRead, type Watched } from '../../delegation/watched';

/** The root of the Sequences that keep their elements in an array: Collections. */
export abstract class Stored {
  /** Collection's own `rebuild`, whose result `derive` need not check. */
  static defaultRebuild: unknown;
  /** An ordinary property, where deep equality, Vue and Immer find it. */
  declare $retinueItems: unknown[];
  declare rebuild: (items: unknown[]) => unknown;

  /**
   * The array, unless the collection is frozen. Writing it back is far cheaper than asking `Object.isFrozen`. That throws
   * only in strict code, which a bundler may not keep, but a class always is.
   */
  static writableItems(collection: Stored): unknown[] | undefined {
    const { $retinueItems: items } = collection;
    try {
      return (collection.$retinueItems = items);
    } catch {
      return undefined;
    }
  }
}

/** The elements, for a method that reads them. */
export function itemsOf<T = unknown>(operation: string, collection: unknown): T[] {
  if (!(collection instanceof Stored)) throw detached(operation, collection);
  reportRead(collection);
  return collection.$retinueItems as T[];
}

/** A new collection of the receiver's class. */
export const derive = /* @__PURE__ */ outOfLine((collection: Stored, items: unknown[]): object => {
  const { length } = items;
  const { rebuild } = collection;
  if (rebuild === Stored.defaultRebuild) return rebuild.call(collection, items) as object;
  const rebuilt = requireSameClass(collection, rebuild.call(collection, items));
  // Its length tells a `rebuild` that returns the receiver unchanged from one that ignores its argument.
  const held = unwrap(rebuilt.$retinueItems);
  if (held === contentsOf(collection, true) && (rebuilt !== collection || held.length !== length))
    throw sharesElements(collection);
  return rebuilt;
});

/** A getter that gives the array without Vue noticing the read. */
export const CONTENTS: unique symbol = Symbol('contents');

export function isWatched(collection: object): boolean {
  return (collection.constructor as Watched).$retinueChangesWatched === true;
}

/**
 * The elements, for a method that changes them. No hook runs and Vue tracks nothing that a change triggers, so an effect
 * that changes a collection does not come to depend on it.
 * @param isRaw Asks for the array itself, never Vue's proxy of it.
 */
export function contentsOf(collection: Stored, isRaw?: boolean): unknown[] {
  if (!isWatched(collection)) return collection.$retinueItems;
  return isRaw ? unwrap(collection).$retinueItems : ((collection as object as AnyObject)[CONTENTS] as unknown[]);
}
