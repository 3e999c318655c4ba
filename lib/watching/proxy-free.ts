// Most lists hold no proxies, which allows a native search and a cached value. One scan finds that out for a Collection, and
// from then on only the elements that are added need a look.

import { isProxy, someAreProxies } from '../core/frameworks/proxies';
import { flagClass } from './flags';
import { existingStore, ownStore } from './store';

/** A list this short is scanned in less time than it takes to make a store for it. */
const SHORT: number = 100;

/** Whether a Collection's array is a proxy or holds one. */
export function holdsProxies(collection: object, items: unknown[], store = existingStore(collection)): boolean {
  if (store?.areElementsPlain) return false;
  if (isProxy(items) || someAreProxies(items, collection)) return true;
  if (store) store.areElementsPlain = true;
  // A shallow proxy of the collection shows the array itself, and must not be given a store.
  else if (items.length > SHORT && !isProxy(collection)) {
    flagClass(collection, '$retinueChangesWatched');
    ownStore.call(collection).areElementsPlain = true;
  }
  return false;
}
