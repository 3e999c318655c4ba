// A Vue proxy or an Immer draft changes without a call to the library, and a draft is revoked when its recipe ends. So a
// value that was computed from one must not be remembered. This file finds out whether an owner holds any.

import { isDraft } from '../core/frameworks/immer';
import { isProxy, libraryOfList } from '../core/frameworks/proxies';
import { firstProxyAmong, firstProxyIn } from '../core/frameworks/scan';
import { isReactiveProxy } from '../core/frameworks/vue';
import { fieldValue } from '../core/objects/fields';
import { realMethod } from '../core/objects/members';
import { ITEMS } from '../core/objects/protocol';
import { type AnyObject, isMap, isObject, isSequence, isSet } from '../core/objects/values';
import type { Stored } from '../enumerable/engine/stored';
import { type Store, storeOf } from './store';
import { findStore, stores } from './stores';

/**
 * Notes in the store of `made` that it was derived through a proxy, if `source` is one or was itself so derived.
 * @param witness `source`, or a part of it that is a proxy whenever `source` is one, and is quicker to ask.
 */
export function noteDerived<Made extends object>(source: object, witness: object, made: Made): Made {
  const library = libraryOfList(witness) ?? stores.get(source)?.derivedThrough;
  const store = library && findStore(made);
  if (store) store.derivedThrough = library;
  return made;
}

/** Notes that a method of an owner was given arguments. A proxy among them may end up in one of its fields. */
export function noteArguments(store: Store, args: readonly unknown[]): void {
  if (store.areFieldsPlain && args.some(isProxy)) store.areFieldsPlain = false;
}

/** The first proxy in a field's value, if that is a list. */
function firstProxyInField(owner: object, value: unknown): unknown {
  if (isProxy(value)) return undefined;
  const list = isSequence(value) ? ((value as AnyObject)[ITEMS] ?? value) : value;
  if (Array.isArray(list)) return firstProxyIn(owner, list);
  return isSet(list) || isMap(list) ? firstProxyAmong(list) : undefined;
}

/** Whether a field is a draft or a list that holds one. A list that holds Vue's proxies counts if `wrapsList` says so. */
function fieldsHoldProxies(owner: object, wrapsList: (() => boolean) | undefined): boolean {
  for (const name of Object.keys(owner)) {
    const value = name === ITEMS ? undefined : fieldValue(owner, name);
    if (isDraft(value)) return true;
    const proxy = firstProxyInField(owner, value);
    if (isDraft(proxy) || (isProxy(proxy) && wrapsList?.())) return true;
  }
  return false;
}

/**
 * Whether an owner holds a draft or, unless `onlyDrafts` is set, depends on Vue's proxies.
 * @param wrapsList Says whether the lists in its fields are its elements. If not, reactive objects there are its own state.
 */
export function holdsProxies(owner: object, store: Store, onlyDrafts: boolean, wrapsList?: () => boolean): boolean {
  const counts = onlyDrafts ? isDraft : isProxy;
  if (!onlyDrafts && store.derivedThrough === 'Vue') return true;
  const items = store.isOfList ? (owner as Stored).$retinueItems : undefined;
  if (items && (counts(items) || counts(firstProxyIn(owner, items)))) return true;
  if (store.areFieldsPlain) return false;
  if (!items && isDraft(owner)) return true;
  // Vue's proxies in a field matter only to an owner whose elements are in its fields.
  if (fieldsHoldProxies(owner, items || onlyDrafts ? undefined : wrapsList)) return true;
  // The answer is kept, unless a later question could be a wider one.
  store.areFieldsPlain = !onlyDrafts || items !== undefined;
  return false;
}

/** The store in which an owner may remember values. Through Vue there is none, since Vue has to see the reads behind a value. */
export function storeForMemos(owner: object): Store | undefined {
  return stores.get(owner) ?? (isReactiveProxy(owner) ? undefined : storeOf(owner));
}

/** Whether a second reader could use a value. An iterator would be empty by then, and a draft revoked. */
export function isReusable(value: unknown): boolean {
  if (!isObject(value) || isSequence(value)) return true;
  if (isDraft(value)) return false;
  if (!realMethod(value, 'next')) return true;
  const iterate = realMethod(value, Symbol.iterator) ?? realMethod(value, Symbol.asyncIterator);
  return iterate?.call(value) !== value;
}
