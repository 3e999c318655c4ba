import { unwrap } from '../core/frameworks/vue';
import { STORE } from '../core/objects/protocol';
import type { AnyObject, Key } from '../core/objects/values';

/** One remembered value. */
export interface Memo {
  isFresh: boolean;
  value: unknown;
  /** The members whose use makes it stale. */
  readonly until: readonly Key[];
}

/** What is known about one owner. It is kept beside the owner, where equality, JSON and `Object.freeze` do not reach. */
export interface Store {
  /** By the function that computes each. */
  readonly memos: Map<unknown, Memo>;
}

const stores: WeakMap<object, Store> = /* @__PURE__ */ new WeakMap();

/** The method under `STORE`. An owner has one store, however many copies of the package ask for it. */
export function ownStore(this: object): Store {
  let store = stores.get(this);
  if (!store) stores.set(this, (store = { memos: new Map() }));
  return store;
}

/** The store of an owner that this copy of the package keeps, if it has come to need one. */
export function existingStore<S extends Store>(owner: object): S | undefined {
  return stores.get(owner) as S | undefined;
}

/** The store of an owner, or of the owner behind Vue's proxy. */
export function storeOf<S extends Store>(owner: object): S {
  const raw = unwrap(owner);
  return (((raw as AnyObject)[STORE] as typeof ownStore | undefined) ?? ownStore).call(raw) as S;
}

/** Drops the values that using the member `used` makes stale, or all of them. */
export function forget({ memos }: Store, used?: Key): void {
  if (!memos.size) return;
  for (const [compute, memo] of memos) {
    if (used !== undefined && !memo.until.includes(used)) continue;
    memo.isFresh = false;
    memo.value = undefined;
    memos.delete(compute);
  }
}
