import { invalid } from '../core/errors/errors';
import { withoutDrafts } from '../core/frameworks/immer';
import { isReactiveProxy, unwrap } from '../core/frameworks/vue';
import { fieldNames, fieldValue } from '../core/objects/fields';
import { CHANGED, ITEMS, REWRAP } from '../core/objects/protocol';
import { type AnyObject, type Callable, isObject } from '../core/objects/values';
import type { CollectionOf, StoredOf } from '../core/reading/source';
import { holdsProxies } from './proxied';
import { type Store, storeOf } from './store';
import { stores } from './stores';

/** Replaces the drafts in a copy's fields with what they hold now, and says whether there were any. */
function removeDrafts(copy: AnyObject): boolean {
  let hadDrafts = false;
  for (const name of fieldNames(copy)) {
    const value = fieldValue(copy, name);
    const current = withoutDrafts(value);
    if (!Object.is(current, value)) hadDrafts = Reflect.set(copy, name, current);
  }
  return hadDrafts;
}

/** Makes a snapshot, and keeps it in the store. One that was made from drafts is not kept, since those change without a call. */
function takeSnapshot(collection: AnyObject, store: Store): object {
  const raw = stores.get(collection) ? collection : unwrap(collection);
  const copy = (raw[REWRAP] as Callable).call(raw, (raw[ITEMS] as unknown[]).slice(), 'warn') as AnyObject;
  const holdsDrafts = holdsProxies(raw, store, true);
  // Immer replaces no draft inside a frozen object, so the snapshot has to be rid of them first.
  const hadDrafts = (holdsDrafts || store.derivedThrough === 'Immer') && removeDrafts(copy);
  if (!holdsDrafts && !hadDrafts) store.snapshot = copy;
  return Object.freeze(copy);
}

/**
 * A frozen copy in the owning class. It is the same object until the collection changes. An ImmutableCollection is its own snapshot.
 * @example
 * useSyncExternalStore((notify) => observe(cart, { changed: notify }), () => snapshot(cart));
 */
export function snapshot<C extends CollectionOf<unknown> | StoredOf<unknown>>(collection: C): C;
export function snapshot(collection: unknown): unknown {
  if (!isObject(collection) || !(ITEMS in collection)) throw invalid('snapshot', 'a Collection', collection);
  if (!(CHANGED in collection)) return collection;
  const store = storeOf(collection);
  store.reportRead(collection);
  // The elements are read through the receiver, so that Vue tracks the read.
  const items = collection[ITEMS] as unknown[];
  void items.length;
  const copy = store.snapshot ?? takeSnapshot(collection, store);
  // The snapshot shares its elements with a reactive collection, through which they can change unseen.
  if (isReactiveProxy(items)) storeOf(copy).stopRemembering();
  return copy;
}
