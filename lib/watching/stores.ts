// How an owner's store is found. The store itself may have been made by another copy of the package.

import { describe } from '../core/errors/describe';
import { typeError } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { CHANGED, STORE } from '../core/objects/protocol';
import type { Store } from './store';

/** Copies of the package share a store only if they agree on this number. It must rise when a method of Store changes. */
export const STORE_VERSION: number = 4;

/** The stores that this copy of the package has made. A reactive proxy is never among the keys. */
export const stores: WeakMap<object, Store> = /* @__PURE__ */ new WeakMap();

export function mixedVersions(owner: object): TypeError {
  const problem = `Hooks and caches cannot serve ${describe(owner)} that belongs to another version of retinue`;
  return typeError('INVALID_ARGUMENT', `${problem}; install one version, as npm dedupe does`);
}

/** The store of a Collection or of an owner with `cached` members, also behind Vue's proxy. It is made if there is none yet. */
export function findStore(owner: object): Store | undefined {
  return stores.get(owner) ?? askForStore(unwrap(owner));
}

function askForStore(raw: { [STORE]?(version: number): Store }): Store | undefined {
  const store = raw[STORE]?.(STORE_VERSION);
  if (store ? store.version !== STORE_VERSION : CHANGED in raw) throw mixedVersions(raw);
  return store;
}
