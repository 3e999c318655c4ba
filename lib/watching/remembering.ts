import { detached } from '../core/errors/errors';
import { isDraft } from '../core/frameworks/immer';
import { isProxy } from '../core/frameworks/proxies';
import { unwrap } from '../core/frameworks/vue';
import { findDescriptor } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { FORWARDER, FORWARDS, READ, STORE } from '../core/objects/protocol';
import { type Callable, isObject, isSequence, type Key } from '../core/objects/values';
import type { Marked } from '../delegation/forwarder';
import { flagOwner, reportRead } from './flags';
import { holdsProxiesOrDrafts, isReusable, listenToThenable, whenSettled } from './reusable';
import { existingStore, type Memo, storeOfRaw } from './store';
import { watchOwner } from './until';

/** What makes a class's remembered values stale. */
export interface Staleness {
  /** The members whose use drops the value. `STORE` stands for a change inside an element, as by `proxySet`. */
  readonly until: readonly Key[];
  /** Those of them that a subclass or an owner may override, and so must be wrapped again. */
  readonly watched: readonly Key[];
}

/** Whether an owner is a Sequence, or forwards one of the members that change it. */
function wrapsList(owner: object, watched: readonly Key[]): boolean {
  const isForwarded = (name: Key): boolean => {
    const { get, value } = (findDescriptor(owner, name) ?? {}) as Record<string, Marked | undefined>;
    return (get ?? value)?.[FORWARDER] !== undefined;
  };
  return isSequence(owner) || FORWARDS in owner || watched.some(isForwarded);
}

/** Computes a value, and keeps it in the owner's store unless something would make that wrong. */
function recompute(owner: object, compute: Callable, { until, watched }: Staleness): unknown {
  // Vue has to see the reads behind a value to track it, so nothing is remembered through its proxy.
  const store = existingStore(owner) ?? (unwrap(owner) === owner ? storeOfRaw(owner) : undefined);
  const known = store?.memos.get(compute);
  if (known?.isFresh) return known.value;
  const isLive = until.includes(STORE) ? isProxy : isDraft;
  if (
    !store ||
    holdsProxiesOrDrafts(owner, store, isLive, !store.areFieldsPlain && wrapsList(owner, watched)) ||
    !watchOwner(owner, watched)
  )
    return compute.call(owner);
  if (!store.memos.size && READ in owner) flagOwner(owner, '$retinueChangesWatchedIn');
  // The memo is entered first, so that a change which the computation itself makes takes it out again.
  const memo: Memo = { isFresh: false, value: undefined, until };
  store.memos.set(compute, memo);
  const value = compute.call(owner);
  if (store.memos.get(compute) !== memo || !isReusable(value)) return value;
  memo.isFresh = true;
  if (!isObject(value)) return (memo.value = value);
  listenToThenable(value, () => (memo.isFresh = false));
  return (memo.value = whenSettled(compute, value, (isRejected) => void (memo.isFresh &&= !isRejected)));
}

/** The getter or method that stands in for `compute`. */
export function remembering(name: Key, compute: Callable, staleness: Staleness): Callable {
  return named(name, function (this: unknown, ...args: unknown[]): unknown {
    if (args.length) return compute.call(this, ...args);
    if (!isObject(this)) throw detached(name, this);
    reportRead(this);
    const memo = existingStore(this)?.memos.get(compute);
    return memo !== undefined && memo.isFresh ? memo.value : recompute(this, compute, staleness);
  });
}
