import { unwrap } from '../core/frameworks/vue';
import type { AnyObject } from '../core/objects/values';
import { tryEach } from '../core/reading/closing';
import { existingStore, forget, type Store, storeOf } from '../delegation/store';
import { Stored } from '../enumerable/engine/stored';
import { type Change, noDifference } from './difference';

export type HookName = 'changing' | 'changed' | 'read';

/** One call of `observe`. */
export interface Observer {
  /** Runs a hook, if it was given and the observer has not been stopped. */
  run(hook: HookName, ...args: unknown[]): void;
}

/** The store of a Collection, or of a prototype for its class's hooks. */
export interface CollectionStore extends Store {
  /** Replaced and never changed, so that hooks may come and go while they are being run. */
  observers?: readonly Observer[];
  snapshot?: object;
  /** The elements before this position still have the keys that a KeyedCollection has indexed. */
  indexedUpTo?: number;
  isReporting?: boolean;
}

export const NO_OBSERVERS: readonly Observer[] = [];

/** Those of a parent class before those of its child, and the collection's own last. */
export function observersOf(raw: object): readonly Observer[] {
  let all = NO_OBSERVERS;
  for (let holder: unknown = raw; holder instanceof Stored; holder = Object.getPrototypeOf(holder)) {
    const own = existingStore<CollectionStore>(holder)?.observers;
    if (own) all = own.concat(all);
  }
  return all;
}

/** Forgets the cached values, and the keys from a position on. */
export function outdate(raw: object, firstRekeyed: number): void {
  const store = existingStore<CollectionStore>(raw);
  if (!store) return;
  forget(store);
  store.indexedUpTo &&= Math.min(store.indexedUpTo, firstRekeyed);
}

/** Vue runs its effects when a property that it watches gets another value. The array stays, so it is first taken away. */
function tellVue(collection: Stored): void {
  const raw = unwrap(collection);
  let view = collection as Stored & AnyObject;
  while (view !== raw && view.__v_isReadonly) view = view.__v_raw as Stored & AnyObject;
  if (view === raw || Object.isFrozen(raw)) return;
  const items = raw.$retinueItems;
  raw.$retinueItems = [];
  view.$retinueItems = items;
}

/** The method under `CHANGED`: tells all who watch. Without a change, anything may have happened, as `refresh` says. */
export function announceChange(this: Stored, change?: Change<unknown>): void {
  const raw = unwrap(this);
  if (!change) outdate(raw, 0);
  const store = existingStore<CollectionStore>(raw);
  if (store) store.snapshot = undefined;
  const observers = observersOf(raw);
  if (raw === this && !observers.length) return;
  const difference = change ?? noDifference();
  const vue: Observer = { run: () => tellVue(this) };
  tryEach([vue, ...observers], (observer) => observer.run('changed', difference, this));
}

/** The method under `READ`. A hook that reads the collection does not run itself again. */
export function runReadHooks(this: Stored): void {
  const raw = unwrap(this);
  const observers = observersOf(raw);
  const store = observers.length ? storeOf<CollectionStore>(raw) : undefined;
  if (!store || store.isReporting) return;
  store.isReporting = true;
  try {
    for (const observer of observers) observer.run('read', this);
  } finally {
    store.isReporting = false;
  }
}
