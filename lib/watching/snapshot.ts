import { isDraft, withoutDrafts } from '../core/frameworks/immer';
import type { AnyObject } from '../core/objects/values';
import type { CollectionOf } from '../core/reading/source';
import { collectionStorage } from '../rewrapping/collection-storage';
import { newOwner } from '../rewrapping/new-owner';
import { isDerivedThroughProxy } from './derived';
import { flagOwner, reportRead } from './flags';
import { requireCollection } from './observe';
import { holdsProxiesOrDrafts } from './reusable';
import { storeOfRaw } from './store';

/**
 * A frozen copy in the owning class. It is the same object until the collection changes.
 * @example
 * useSyncExternalStore((notify) => observe(cart, { changed: notify }), () => snapshot(cart));
 */
export function snapshot<C extends CollectionOf<unknown>>(collection: C): C {
  const raw = requireCollection('snapshot', collection, collection, 'a Collection') as AnyObject;
  reportRead(collection);
  // The elements are read through the receiver, so that Vue tracks the read.
  const { length } = (collection as object as AnyObject).$retinueItems as unknown[];
  const store = storeOfRaw(raw);
  if (store.snapshot) return store.snapshot as C;
  flagOwner(raw, '$retinueChangesWatchedIn');
  const copy = newOwner(raw, (raw.$retinueItems as unknown[]).slice(0, length), collectionStorage) as AnyObject;
  // A draft is revoked when its recipe ends, and Immer replaces none inside a frozen object. A draft can also change without
  // a call, so such a snapshot is not remembered.
  let hadDrafts = holdsProxiesOrDrafts(raw, store, isDraft);
  for (const [name, value] of hadDrafts || isDerivedThroughProxy(raw) ? Object.entries(copy) : []) {
    const current = withoutDrafts(value);
    if (current !== value) hadDrafts = Reflect.set(copy, name, current);
  }
  if (!hadDrafts) store.snapshot = copy;
  return Object.freeze(copy) as object as C;
}
