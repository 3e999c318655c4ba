// Whether a value that was computed once can be given to a later reader.

import { isDraft } from '../core/frameworks/immer';
import { isProxy } from '../core/frameworks/proxies';
import { holdsProxies } from '../core/frameworks/proxy-free';
import { realMethod } from '../core/objects/members';
import { READ } from '../core/objects/protocol';
import {
  type AnyObject,
  type Callable,
  isFunction,
  isMap,
  isObject,
  isSequence,
  isSet,
  tagOf,
} from '../core/objects/values';
import { isDerivedThroughProxy } from './derived';
import type { Store } from './store';

/** What a field holds, if it is a list. */
function membersOf(field: unknown): readonly unknown[] {
  if (!isObject(field) || isProxy(field)) return [];
  if (Array.isArray(field)) return field;
  if (isSet(field) || isMap(field)) return [...field.values()];
  return (isSequence(field) && (field.$retinueItems as unknown[] | undefined)) || [];
}

/**
 * Whether an owner holds proxies or drafts, as a collection does that was derived from a reactive one. Those change
 * without a call, and each read of them has to be tracked, so nothing that is computed from them may be remembered.
 * @param isLive `isProxy`, or `isDraft` for a value that only a revoked draft could spoil.
 * @param isWrapper Says that the owner wraps a list, which one of its fields then holds.
 */
export function holdsProxiesOrDrafts(
  owner: object,
  store: Store,
  isLive: (value: unknown) => boolean,
  isWrapper?: boolean,
): boolean {
  const items = READ in owner && ((owner as AnyObject).$retinueItems as unknown[]);
  if (items && holdsProxies(owner, items) && (isLive(items) || items.some(isLive))) return true;
  if (store.areFieldsPlain) return false;
  if (!items && isDraft(owner)) return true;
  // A reactive field may be the owner's own state, and a list of reactive objects need not be its elements. Those count
  // only where the owner was derived through a proxy, or wraps that list.
  const isLiveField = isDerivedThroughProxy(owner) ? isLive : isDraft;
  const isLiveMember = !items && isWrapper ? isLive : isDraft;
  for (const name of Object.keys(owner)) {
    // The descriptor is read, so that no getter runs.
    const field: unknown = name === '$retinueItems' || Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (isObject(field) && (isLiveField(field) || membersOf(field).some(isLiveMember))) return true;
  }
  store.areFieldsPlain = isLive === isProxy;
  return false;
}

/** Whether a second reader could use a value. An iterator would be empty by then, and a draft revoked. */
export function isReusable(value: unknown): boolean {
  if (!isObject(value) || isSequence(value)) return true;
  const iterate =
    realMethod(value, 'next') && (realMethod(value, Symbol.iterator) ?? realMethod(value, Symbol.asyncIterator));
  return iterate?.call(value) !== value && !isDraft(value);
}

/**
 * Learns whether another library's promise is rejected. Calling its `then` might start a lazy query, so this waits for a
 * reader to call it.
 */
export function listenToThenable(value: unknown, rejected: () => void): void {
  const then = isObject(value) && value[Symbol.toStringTag] !== 'Promise' && realMethod(value, 'then');
  if (!then) return;
  function listening(this: unknown, onValue: unknown, onError: unknown): unknown {
    return (then as Callable).call(this, onValue, (error: unknown) => {
      rejected();
      if (isFunction(onError)) return onError(error);
      throw error;
    });
  }
  Reflect.defineProperty(value, 'then', { value: listening, configurable: true, writable: true });
}

/** What `method` returned, with `react` attached if it is a promise. `react` is told whether it was rejected. */
export function whenSettled(method: Callable, result: unknown, react: (isRejected: boolean) => void): unknown {
  if (!isObject(result) || result[Symbol.toStringTag] !== 'Promise') return result;
  const promise = result as unknown as Promise<unknown>;
  // Attaching a handler hides an unhandled rejection. An async function's promise is nobody else's, so it can be replaced
  // by one that is still unhandled.
  const isReplaced = tagOf(method) === 'AsyncFunction';
  const followed = promise.then(
    (value) => (react(false), value),
    (error: unknown) => {
      react(true);
      if (isReplaced) throw error;
    },
  );
  return isReplaced ? followed : promise;
}
