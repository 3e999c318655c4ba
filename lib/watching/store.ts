import type { KeyIndex } from '../collection/key-index';
import { unwrap, unwrapIfProbed } from '../core/frameworks/vue';
import { isPrototype } from '../core/objects/members';
import { CHANGED, ITEMS } from '../core/objects/protocol';
import type { Key } from '../core/objects/values';
import { reading } from '../core/reading/listener';
import { announce } from './announcing';
import { type Observer, Observers, observersOf } from './observers';
import { findStore, mixedVersions, STORE_VERSION, stores } from './stores';

/** A `cached` getter or method, as far as a store needs to know it. */
export interface CachedKey {
  /** The methods and setters that the user listed. */
  readonly until: readonly Key[];
  /** Those, and the cached members whose setters make its value stale too. */
  readonly staleAfter: readonly Key[];
}

/** One remembered value. It is entered before the value is computed, so that a change made meanwhile takes it out again. */
export interface Memo {
  readonly key: CachedKey;
  value: unknown;
  /** The memos of one promise share this object, so that a rejection makes all of them stale. */
  status: { isFresh: boolean };
}

const NO_MEMOS: readonly Memo[] = [];

/**
 * All that is kept about one owner, or about a prototype for the hooks of its class. It lives beside the owner, where
 * equality, JSON and `Object.freeze` do not reach, and is made only when something needs it.
 */
export class Store {
  readonly version: number = STORE_VERSION;
  observers: Observers | undefined;
  snapshot: object | undefined;
  keyIndex: KeyIndex | undefined;
  /** The library whose proxy the owner was derived through. More proxies may then hide in its fields, and inside its elements. */
  derivedThrough: 'Vue' | 'Immer' | undefined;
  /** Set once the owner's fields were found to hold no proxy. */
  areFieldsPlain: boolean = false;
  private memos: readonly Memo[] = NO_MEMOS;
  private isReportingRead: boolean = false;

  private readonly isOfCollection: boolean;
  readonly isOfList: boolean;

  constructor(owner: object) {
    this.isOfCollection = CHANGED in owner;
    this.isOfList = ITEMS in owner;
  }

  /** Whether a value is meant to stay whatever happens to any elements, as `until: []` says on a class that stores none. */
  keepsForGood({ until }: CachedKey): boolean {
    return until.length === 0 && !this.isOfList;
  }

  /** The memo of a member, if its value is fresh. */
  recall(key: CachedKey): Memo | undefined {
    const { memos } = this;
    for (let at = 0; at < memos.length; at++)
      if (memos[at].key === key) return memos[at].status.isFresh ? memos[at] : undefined;
    return undefined;
  }

  /** Enters a memo in place of any earlier one for its member. */
  remember(memo: Memo): void {
    this.memos = this.memos.length ? [memo, ...this.memos.filter(({ key }) => key !== memo.key)] : [memo];
  }

  /** Drops the values that a use of the member `name` makes stale. */
  forgetAfter(name: Key): void {
    if (this.memos.length) this.memos = this.memos.filter(({ key }) => !key.staleAfter.includes(name));
  }

  /** Drops all that was computed from the elements' fields, also by the snapshot, which holds the same elements. */
  forgetAfterElementEdit(): void {
    this.memos = this.memos.filter(({ key }) => this.keepsForGood(key));
    this.keyIndex = undefined;
    if (this.snapshot) storeOf(this.snapshot).forgetAfterElementEdit();
  }

  /** Drops what a change makes stale. Even where the list stays the same, a block may have changed the elements themselves. */
  forgetAfterChange(isSameList: boolean): void {
    this.memos = NO_MEMOS;
    if (!isSameList) this.snapshot = undefined;
    else if (this.snapshot) storeOf(this.snapshot).forgetAfterElementEdit();
  }

  /** Drops the values that were computed from the elements, which Vue may change from now on. */
  stopRemembering(): void {
    this.derivedThrough = 'Vue';
    this.memos = NO_MEMOS;
  }

  /** Drops everything, since anything may have happened, and tells the hooks of a Collection. */
  refresh(owner: object): void {
    this.forgetAfterElementEdit();
    this.forgetAfterChange(false);
    this.areFieldsPlain = false;
    if (!this.isOfCollection) return;
    const raw = unwrap(owner);
    announce(owner, raw, observersOf(raw, this), { added: [], removed: [] });
  }

  /** Adds an observer, and returns the way to stop it. `holder` is the Collection or the prototype that has this store. */
  observe(holder: object, observer: Observer): () => void {
    if (observer.read) reading.listener = runReadHooks;
    return (this.observers ??= new Observers(isPrototype(holder))).add(observer);
  }

  /** Runs the `read` hooks of a Collection. A hook that reads the collection does not run itself again. */
  reportRead(collection: object): void {
    if (reading.listener === undefined || !this.isOfCollection || this.isReportingRead) return;
    this.isReportingRead = true;
    try {
      for (const observer of observersOf(unwrapIfProbed(collection), this)) observer.run(observer.read, collection);
    } finally {
      this.isReportingRead = false;
    }
  }
}

/** The method under `STORE`. An owner has one store, however many copies of the package ask for it. */
export function ownStore(this: object, version: number): Store {
  if (version !== STORE_VERSION) throw mixedVersions(this);
  let store = stores.get(this);
  if (!store) stores.set(this, (store = new Store(this)));
  return store;
}

/** As `findStore`, but any object gets a store, as one needs that has borrowed a cached getter from a class. */
export function storeOf(owner: object): Store {
  return findStore(owner) ?? ownStore.call(unwrap(owner), STORE_VERSION);
}

/** The listener for reads. A Collection without a store has no hooks of its own, and gets one only if its class has some. */
function runReadHooks(list: object): void {
  const raw = unwrapIfProbed(list);
  const store = stores.get(raw) ?? (observersOf(raw, undefined).some(({ read }) => read) ? storeOf(raw) : undefined);
  store?.reportRead(list);
}
