import { detached } from '../../core/errors/errors';
import { WRAP_VALUES } from '../../core/objects/protocol';
import { reading } from '../../core/reading/listener';

/** The root of the Sequences that keep their elements in an array of their own. */
export abstract class Stored {
  /** This is an ordinary property, so that deep equality and state libraries find the elements. */
  declare $retinueItems: unknown[];

  /** Wraps new values that were made from the elements, as by `map`. */
  [WRAP_VALUES](values: unknown[]): unknown {
    return values;
  }
}

/** The elements of a Stored list, for a method that reads them. */
export function itemsOf<T = unknown>(operation: string, list: unknown): T[] {
  if (!(list instanceof Stored)) throw detached(operation, list);
  reading.listener?.(list);
  return list.$retinueItems as T[];
}
