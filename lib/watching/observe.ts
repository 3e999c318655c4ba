import type { Collection } from '../collection/collection';
import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { restoreConstructor } from '../core/objects/decorating';
import { ITEMS } from '../core/objects/protocol';
import { isCollection, isFunction, isObject, isPlainObject } from '../core/objects/values';
import type { CollectionOf } from '../core/reading/source';
import type { Change } from './difference';
import { Observer } from './observers';
import { storeOf } from './store';
import { findStore } from './stores';

/**
 * What `observe` runs. `C` is the collection, whose elements are `T`.
 * @example
 * const hooks: Hooks<Item, Cart> = { changing: ({ added }) => added.forEach(check) };
 */
export interface Hooks<T, C = Collection<T>> {
  /** Before a change. If it throws, nothing changes. It may not change the collection. */
  changing?: HookMethods<T, C>['onChange'] | undefined;
  /** After a change, once caches are forgotten. It may change the collection again. */
  changed?: HookMethods<T, C>['onChange'] | undefined;
  /** Whenever the elements are read, and not by a change. */
  read?: HookMethods<T, C>['onRead'] | undefined;
}

/**
 * The hooks' signatures. They are taken from methods, whose parameters the compiler compares loosely, so that a hook may
 * name a narrower element or collection. An optional method in `Hooks` itself could not be given as `undefined`.
 */
interface HookMethods<T, C> {
  onChange(change: Change<T>, collection: C): unknown;
  onRead(collection: C): unknown;
}

const HOOKS: string[] = ['changing', 'changed', 'read'];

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
  const holder: unknown = isFunction(subject) ? subject.prototype : subject;
  if (!isCollection(holder)) {
    const fix = isObject(holder) && ITEMS in holder ? 'it never changes, so watch the state that holds it' : undefined;
    throw invalid('observe', 'a Collection, or such a class', subject, fix);
  }
  // An instance may have fields of its own; on a literal, an unknown name is a misspelling.
  const isInstance = isObject(hooks) && !isFunction(hooks) && !Array.isArray(hooks) && !isPlainObject(hooks);
  const observer = new Observer(isInstance ? hooks : requireOptions('observe', hooks ?? null, [], HOOKS));
  if (isFunction(subject)) restoreConstructor(holder, subject);
  return storeOf(holder).observe(holder, observer);
}

/** The prototype of a generic class has elements of type `any`. */
type Known<T> = 0 extends 1 & T ? unknown : T;

/**
 * Says that something changed out of the library's sight, such as an element's field. It forgets any owner's `cached`
 * values. On a Collection it also drops the snapshot and the key index, and runs the `changed` hooks.
 * @example
 * cart[0].price = 5;
 * refresh(cart);
 */
export function refresh(owner: object): void {
  if (!isObject(owner)) throw invalid('refresh', 'an object', owner);
  findStore(owner)?.refresh(owner);
}
