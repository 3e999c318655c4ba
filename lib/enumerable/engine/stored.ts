import { detached } from '../../core/errors/errors';
import { reportRead } from '../../watching/flags';

/** The root of the Sequences that keep their elements in an array of their own: Collections. */
export abstract class Stored {
  /** This is an ordinary property, so that deep equality and state libraries find the elements. */
  declare $retinueItems: unknown[];

  /**
   * The array, unless the collection is frozen. Writing the property back is far cheaper than asking `Object.isFrozen`. The
   * write throws only in strict code, which a bundler may not keep, but the body of a class is always strict.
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

/** A Collection's elements, for a method that reads them. */
export function itemsOf<T = unknown>(operation: string, collection: unknown): T[] {
  if (!(collection instanceof Stored)) throw detached(operation, collection);
  reportRead(collection);
  return collection.$retinueItems as T[];
}
