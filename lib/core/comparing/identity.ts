// To the library, a Vue proxy or an Immer draft is the same object as the one that it stands in for.

import { originalOf } from '../frameworks/immer';
import { isProxy } from '../frameworks/proxies';
import { firstProxyIn, scanForProxy } from '../frameworks/scan';
import { unwrap } from '../frameworks/vue';

/** The object that a proxy or a draft stands in for, and any other value as it is. */
export function identityOf(value: unknown): unknown {
  return isProxy(value) ? originalOf(unwrap(value)) : value;
}

/** A key as it is stored, though it was read through Vue. A draft stays, since its content may differ from its original's. */
export function storedKey(key: unknown): unknown {
  return unwrap(key);
}

/** Whether each element of one of the library's own arrays is its own identity, so that `Array#indexOf` misses none. */
export function holdsOnlyOriginals(owner: unknown, items: readonly unknown[]): boolean {
  return !isProxy(items) && firstProxyIn(owner, items) === undefined;
}

/**
 * The position of the first element from `start` on that has an identity, or -1. The array's own search finds the object
 * itself, so only the elements before that one can be proxies that matter.
 */
export function indexOfIdentity(owner: unknown, items: readonly unknown[], identity: unknown, start: number): number {
  const found = isProxy(items) ? -1 : items.indexOf(identity, start);
  const end = found < 0 ? items.length : found;
  const firstProxy = isProxy(items) ? start : scanForProxy(owner, items, start, end);
  for (let at = firstProxy; at < end; at++) if (identityOf(items[at]) === identity) return at;
  return found;
}
