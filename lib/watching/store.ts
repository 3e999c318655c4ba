import type { KeyIndex } from '../collection/key-index';
import { unwrap } from '../core/frameworks/vue';
import { STORE } from '../core/objects/protocol';
import type { AnyObject, Key } from '../core/objects/values';
import type { Observer } from './observers';

/** One remembered value. */
export interface Memo {
  isFresh: boolean;
  value: unknown;
  /** The members whose use makes the value stale. */
  readonly until: readonly Key[];
}

/**
 * All that is kept about one owner, or about a prototype for the hooks of its class. It lives beside the owner, where
 * equality, JSON and `Object.freeze` do not reach.
 */
export interface Store {
  /** The cached values, by the function that computes each. */
  readonly memos: Map<unknown, Memo>;
  /** Set once the owner's fields were found to hold no proxy. */
  areFieldsPlain?: boolean;
  /**
   * Set where the `cached` of an older copy of the package has wrapped the method under `CHANGED`, and waits for a
   * call.
   */
  isCachedByFirstRelease?: boolean;
  /** The store of the next prototype, for the hooks of the classes. It is `null` at the top, and looked up at first use. */
  parent?: Store | null;
  /** Observers are only appended. Stopped ones are dropped by replacing the array, so hooks may come and go as they run. */
  observers?: Observer[];
  stoppedObservers?: number;
  isReportingRead?: boolean;
  snapshot?: object;
  keyIndex?: KeyIndex;
}

const stores: WeakMap<object, Store> = /* @__PURE__ */ new WeakMap();

/** The method under `STORE`. An owner has one store, however many copies of the package ask for it. */
export function ownStore(this: object): Store {
  let store = stores.get(this);
  if (!store) {
    // Every field is there from the start, so that all stores have one shape.
    store = {
      memos: new Map(),
      areFieldsPlain: false,
      parent: undefined,
      observers: undefined,
      stoppedObservers: 0,
      isReportingRead: false,
      snapshot: undefined,
      keyIndex: undefined,
    };
    stores.set(this, store);
  }
  return store;
}

/** The store that this copy of the package keeps for an object, if one was needed so far. A reactive proxy has none. */
export function existingStore(owner: object): Store | undefined {
  return stores.get(owner);
}

/** The store of an object that is no reactive proxy. */
export function storeOfRaw(raw: object): Store {
  return (((raw as AnyObject)[STORE] as typeof ownStore | undefined) ?? ownStore).call(raw);
}

export function storeOf(owner: object): Store {
  return stores.get(owner) ?? storeOfRaw(unwrap(owner));
}

/** Drops the values that using the member `used` makes stale, or all of them. */
export function forget({ memos }: Store, used?: Key): void {
  if (!memos.size) return;
  for (const [compute, memo] of memos) {
    if (used !== undefined && !memo.until.includes(used)) continue;
    memo.isFresh = false;
    memos.delete(compute);
  }
}

/** Drops all that was computed from the elements' fields, also by the snapshot, which holds the same elements. */
export function forgetElements(owner: object): void {
  const store = storeOf(owner);
  forget(store, STORE);
  store.keyIndex = undefined;
  if (store.snapshot) forgetElements(store.snapshot);
}
