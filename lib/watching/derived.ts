// A list that was derived through a proxy or a draft may hold more of them than its elements show: in its fields, or inside
// values that a block made. Looking that deep is too slow for every list, so those that need it are marked as they are made.

import { isProxy } from '../core/frameworks/proxies';

const derivedThroughProxy: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function isDerivedThroughProxy(owner: object): boolean {
  return derivedThroughProxy.has(owner);
}

/**
 * Marks `made` if `source` is a proxy, or was derived through one, and returns `made`.
 * @param witness `source`, or a part of it that is a proxy whenever `source` is one and is quicker to ask.
 */
export function noteDerived<Made>(source: unknown, witness: unknown, made: Made): Made {
  if (isProxy(witness) || derivedThroughProxy.has(source as object)) derivedThroughProxy.add(made as object);
  return made;
}
