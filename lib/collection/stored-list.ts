// All that a class needs to be a list that keeps its own array, apart from any way to change it.

import type { Inspect } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { INSPECT, ITEMS } from '../core/objects/protocol';
import { gather } from '../core/reading/feed';
import { inGeneralLayout } from '../core/reading/loop';
import { defineFeed } from '../core/reading/source';
import { type Family, install } from '../enumerable/engine/install';
import { iteratorOver } from '../enumerable/engine/list-iterator';
import { feedOfArgument, StoredFeed } from '../enumerable/engine/receivers';
import { itemsOf, type Stored } from '../enumerable/engine/stored';
import { BuiltInEach } from '../enumerable/methods/visiting';
import { SHARED_FAMILIES } from '../enumerable/sequence';
import { noteConstruction } from '../rewrapping/attempt';
import { construct } from '../rewrapping/new-owner';
import type { Constructor, Storage } from '../rewrapping/storage';
import { Combining } from './methods/combining';
import { Measuring } from './methods/measuring';
import { Positioning } from './methods/positioning';
import { Rearranging } from './methods/rearranging';
import { printCollection } from './printing';

/** This stands in for a list class as a constraint, because it is far cheaper for the compiler to check. */
export interface ByIndex {
  readonly [index: number]: unknown;
}

/**
 * A class whose constructor takes an array, and makes a `C`. With a single signature, the compiler would infer `never`
 * for the elements of a generic subclass.
 */
export type TakingItems<C> = (new (items: never[]) => unknown) & (new (...args: never) => C);

/** Gives a prototype every reading method, with iteration, printing and indexes, and the methods of some more families. */
export function installList(prototype: object, ...more: Family[]): void {
  install(prototype, [...SHARED_FAMILIES, BuiltInEach, Measuring, Positioning, Rearranging, Combining, ...more]);
  const members = {
    [Symbol.iterator](this: object): Iterator<unknown> {
      return iteratorOver(itemsOf('An iterator', this));
    },
    [INSPECT](this: object, depth: number | null, options: object, inspect?: Inspect): string {
      return printCollection(this, depth, options, inspect);
    },
  };
  defineFeed(prototype, (list) => new StoredFeed(list), members[Symbol.iterator]);
  defineValue(prototype, INSPECT, members[INSPECT]);
  // With a default here, the constructor's assignment never reaches the index Proxy, and a prototype reads as empty.
  defineValue(prototype, ITEMS, Object.freeze([]));
}

/** What a list's constructor does: it keeps a copy of its source. */
export function storeCopy(list: object, Class: { readonly name: string }, source: unknown = []): void {
  let items: unknown[];
  // A spread fills holes, which the library's own arrays do not have, and is several times slower than `slice` on some engines.
  if (noteConstruction(list, Class, source)) items = (source as unknown[]).slice();
  else items = Array.isArray(source) ? [...(source as unknown[])] : gather(feedOfArgument(Class.name, source));
  (list as Stored).$retinueItems = inGeneralLayout(items);
}

function itemsIn(list: object): unknown[] {
  return (list as Stored).$retinueItems;
}

/** How re-wrapping finds the elements of a stored list. */
export const listStorage: Storage = {
  field: ITEMS,
  contentOf: itemsIn,
  sharesList(owner, rebuilt, content) {
    // A `rebuild` may return the receiver when nothing was left out.
    if (rebuilt === owner) return itemsIn(owner).length !== (content as unknown[]).length;
    return itemsIn(rebuilt) === itemsIn(owner);
  },
};

/** `of`, for the class that it was called on. */
export function listOf(operation: string, Class: unknown, items: unknown[], storage: Storage): object {
  if (typeof Class !== 'function')
    throw invalid(operation, 'to be called on a class', Class, `write YourList.${operation}(…)`);
  return construct(Class as Constructor, items, storage);
}

/** `from`, for the class that it was called on. */
export function listFrom(Class: unknown, source: unknown, extra: unknown, storage: Storage): object {
  // `Array.from` takes a mapping function here. An index, from `lists.map(Peeps.from, Peeps)`, is harmless.
  if (typeof extra === 'function') throw invalid('from', 'only a source', extra, 'map the source before you pass it');
  return listOf('from', Class, gather(feedOfArgument('from', source)), storage);
}
