import { requireFunction, requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { holdsDraft } from '../core/objects/drafts';
import { realMethod } from '../core/objects/members';
import { CHANGED, READ, STORE } from '../core/objects/protocol';
import { isFunction, isObject, isPlainObject } from '../core/objects/values';
import type { CollectionOf } from '../core/reading/source';
import { forget, storeOf } from '../delegation/store';
import { flagClass, reportRead } from '../delegation/watched';
import { derive, type Stored } from '../enumerable/engine/stored';
import type { Collection } from './collection';
import type { Change } from './difference';
import type { CollectionStore, HookName, Observer } from './observers';

/**
 * What `observe` runs. `C` is the collection, whose elements are `T`.
 * @example
 * const hooks: Hooks<Item, Cart> = { changing: ({ added }) => added.forEach(check) };
 */
export interface Hooks<T, C = Collection<T>> {
  /** Before a change. If it throws, nothing changes. It may not change the collection. */
  changing?(change: Change<T>, collection: C): unknown;
  /** After a change, once caches are forgotten. It may change the collection again. */
  changed?(change: Change<T>, collection: C): unknown;
  /** Whenever the elements are read, and not by a change. */
  read?(collection: C): unknown;
}

const HOOKS: HookName[] = ['changing', 'changed', 'read'];

/** A Collection of any copy of the package, or the prototype of such a class. */
function requireCollection(operation: string, subject: unknown, holder: unknown, needs: string): Stored {
  if (!isObject(holder) || !(READ in holder)) throw invalid(operation, needs, subject);
  return unwrap(holder) as object as Stored;
}

/**
 * Runs hooks around the changes and reads of one Collection, or of a class and its subclasses. It returns the way to stop.
 * @example
 * const stop = observe(cart, { changed: () => render() });
 * observe(Cart, { changing({ added }) { added.forEach(check); } });
 */
export function observe<C extends CollectionOf<unknown>>(
  Class: abstract new (...args: never) => C,
  hooks: Hooks<C[number], C>,
): () => void;
// A class whose constructor is not public is known only by its prototype.
export function observe<C extends CollectionOf<unknown>>(
  Class: { readonly prototype: C; readonly of: unknown },
  hooks: Hooks<Known<C[number]>, C>,
): () => void;
export function observe<C extends CollectionOf<unknown>>(collection: C, hooks: Hooks<C[number], C>): () => void;
export function observe(subject: unknown, hooks: unknown): () => void {
  const holder = requireCollection(
    'observe',
    subject,
    isFunction(subject) ? subject.prototype : subject,
    'a Collection, or such a class',
  );
  // An instance may have fields of its own; on a literal, an unknown name is a misspelling.
  const given =
    isObject(hooks) && !isFunction(hooks) && !Array.isArray(hooks) && !isPlainObject(hooks)
      ? hooks
      : requireOptions('observe', hooks ?? null, [], HOOKS);
  const active = new Map(
    HOOKS.filter((name) => given[name] !== undefined).map((name) => [name, requireFunction(name, given[name])]),
  );
  if (active.has('read')) flagClass(holder, '$retinueReadsWatched');
  flagClass(holder, '$retinueChangesWatched');

  const observer: Observer = { run: (hook, ...args) => void active.get(hook)?.apply(hooks, args) };
  const store = storeOf<CollectionStore>(holder);
  store.observers = [...(store.observers ?? []), observer];
  return () => {
    active.clear();
    const others = store.observers?.filter((other) => other !== observer);
    store.observers = others?.length ? others : undefined;
  };
}

/** The prototype of a generic class has elements of type `any`. */
type Known<T> = 0 extends 1 & T ? unknown : T;

/**
 * A frozen copy in the owning class. It is the same object until the collection changes.
 * @example
 * useSyncExternalStore((notify) => observe(cart, { changed: notify }), () => snapshot(cart));
 */
export function snapshot<C extends CollectionOf<unknown>>(collection: C): C {
  const raw = requireCollection('snapshot', collection, collection, 'a Collection');
  reportRead(collection);
  // Read through the receiver, so that Vue tracks it.
  const { length } = (collection as object as Stored).$retinueItems;
  const store = storeOf<CollectionStore>(raw);
  if (store.snapshot) return store.snapshot as C;
  flagClass(raw, '$retinueChangesWatched');
  const copy = Object.freeze(derive(raw, raw.$retinueItems.slice(0, length)));
  // An Immer draft can change without a call, and is revoked when its recipe ends.
  if (!holdsDraft(raw)) store.snapshot = copy;
  return copy as C;
}

/**
 * Says that something changed out of the library's sight, such as an element's field. It forgets any owner's `cached`
 * values. On a Collection it also drops the snapshot and the key index, and runs the `changed` hooks.
 * @example
 * cart.at(0).price = 5;
 * refresh(cart);
 */
export function refresh(owner: object): void {
  if (!isObject(owner)) throw invalid('refresh', 'an object', owner);
  if (STORE in owner) forget(storeOf(owner));
  realMethod(owner, CHANGED)?.call(owner);
}
