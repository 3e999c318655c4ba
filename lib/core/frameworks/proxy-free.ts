// Most lists hold no proxies, which allows a native search and a cached value. One scan finds that out for a Collection's
// array, and from then on only the elements that are added need a look.

import { isProxy } from './proxies';

const proxyFree: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A list this short is scanned in less time than it takes to remember it. */
const SHORT: number = 8;

/** Whether a Collection's array is a proxy or holds one. */
export function holdsProxies(items: readonly unknown[]): boolean {
  if (proxyFree.has(items)) return false;
  if (isProxy(items) || items.some(isProxy)) return true;
  if (items.length > SHORT) proxyFree.add(items);
  return false;
}

/** A Collection calls this for whatever it puts into its array. */
export function noteAdded(items: readonly unknown[], added: readonly unknown[]): void {
  for (let at = 0; at < added.length; at++) if (isProxy(added[at])) proxyFree.delete(items);
}
