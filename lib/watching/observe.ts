import type { Collection } from '../collection/collection';
import { requireFunction, requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { realMethod } from '../core/objects/members';
import { CHANGED, READ, STORE } from '../core/objects/protocol';
import { type AnyObject, type Callable, isFunction, isObject, isPlainObject } from '../core/objects/values';
import type { CollectionOf } from '../core/reading/source';
import type { Change } from './difference';
import { flagOwner } from './flags';
import type { HookName, Observer } from './observers';
import { existingStore, forget, type Store, storeOf, storeOfRaw } from './store';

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

/** Checks for a Collection of any copy of the package, or the prototype of such a class, and gives the object itself. */
export function requireCollection(operation: string, subject: unknown, holder: unknown, needs: string): object {
  if (!isObject(holder) || !(READ in holder)) throw invalid(operation, needs, subject);
  return existingStore(holder) ? holder : unwrap(holder);
}

/** The hooks that were given, as they were at that time. */
class HookRunner implements Observer {
  unheard: Observer['unheard'] = [];
  isStopped: boolean = false;
  private readonly changing?: Callable;
  private readonly changed?: Callable;
  readonly read?: Callable;

  constructor(private readonly hooks: AnyObject) {
    const checked = (name: HookName): Callable | undefined =>
      hooks[name] === undefined ? undefined : requireFunction(name, hooks[name]);
    this.changing = checked('changing');
    this.changed = checked('changed');
    this.read = checked('read');
  }

  run(hook: HookName, first: unknown, second?: unknown): unknown {
    if (this.isStopped) return undefined;
    if (hook === 'read') return this.read?.call(this.hooks, first);
    return (hook === 'changed' ? this.changed : this.changing)?.call(this.hooks, first, second);
  }
}

/** Stopped observers are dropped once they are half of the list, so that stopping many takes no longer than adding them. */
function stop(observer: Observer, store: Store): void {
  if (observer.isStopped) return;
  observer.isStopped = true;
  store.stoppedObservers = (store.stoppedObservers ?? 0) + 1;
  if (2 * store.stoppedObservers < (store.observers?.length ?? 0)) return;
  const others = store.observers?.filter((other) => !other.isStopped);
  store.observers = others?.length ? others : undefined;
  store.stoppedObservers = 0;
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
  const isInstance = isObject(hooks) && !isFunction(hooks) && !Array.isArray(hooks) && !isPlainObject(hooks);
  const observer = new HookRunner(isInstance ? hooks : requireOptions('observe', hooks ?? null, [], HOOKS));
  const store = storeOfRaw(holder);
  flagOwner(holder, '$retinueChangesWatchedIn');
  if (observer.read) flagOwner(holder, '$retinueReadsWatchedIn');
  (store.observers ??= []).push(observer);
  return () => stop(observer, store);
}

/** The prototype of a generic class has elements of type `any`. */
type Known<T> = 0 extends 1 & T ? unknown : T;

/**
 * Says that something changed out of the library's sight, such as an element's field. It forgets any owner's `cached`
 * values. On a Collection it also drops the snapshot and the key index, and runs the `changed` hooks.
 * @example
 * cart.at(0).price = 5;
 * refresh(cart);
 */
export function refresh(owner: object): void {
  if (!isObject(owner)) throw invalid('refresh', 'an object', owner);
  if (STORE in owner) {
    const store = storeOf(owner);
    store.areFieldsPlain = false;
    forget(store);
  }
  realMethod(owner, CHANGED)?.call(owner);
}
