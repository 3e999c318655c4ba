import { detached } from '../core/errors/errors';
import { findDescriptor } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { FORWARDER, FORWARDS } from '../core/objects/protocol';
import { type Callable, isObject, isSequence, type Key } from '../core/objects/values';
import { reading } from '../core/reading/listener';
import type { Marked } from '../delegation/forwarder';
import { statusOfThenable, whenSettled } from './promises';
import { holdsProxies, isReusable, storeForMemos } from './proxied';
import { type CachedKey, type Memo, type Store, storeOf } from './store';
import { stores } from './stores';
import { watchOwner } from './until';

/** One `cached` getter or method of a class. */
export interface Remembered extends CachedKey {
  readonly name: Key;
  readonly compute: Callable;
  /** Readies the class of an owner, for a decorator that could not see the class. */
  prepare?(owner: object): void;
}

/** Whether an owner is a Sequence, or forwards one of the members that change it. */
function wrapsList(owner: object, until: readonly Key[]): boolean {
  const isForwarded = (name: Key): boolean => {
    const { get, value } = (findDescriptor(owner, name) ?? {}) as Record<string, Marked | undefined>;
    return (get ?? value)?.[FORWARDER] !== undefined;
  };
  return isSequence(owner) || FORWARDS in owner || until.some(isForwarded);
}

const STALE: Memo['status'] = { isFresh: false };

/** Computes a value, and keeps it in a store. */
function computeInto(store: Store, owner: object, member: Remembered): unknown {
  const memo: Memo = { key: member, value: undefined, status: STALE };
  store.remember(memo);
  const value = member.compute.call(owner);
  if (!isReusable(value)) return value;
  memo.status = statusOfThenable(value) ?? { isFresh: true };
  memo.value = whenSettled(member.compute, value, (isRejected) => {
    if (isRejected) memo.status = STALE;
  });
  return memo.value;
}

/** Gives a member's value when this copy of the package has no fresh one. It is remembered, unless it could go stale unseen. */
function readSlowly(owner: unknown, member: Remembered): unknown {
  if (!isObject(owner)) throw detached(member.name, owner);
  const { until, compute } = member;
  member.prepare?.(owner);
  const store = storeForMemos(owner);
  (store ?? storeOf(owner)).reportRead(owner);
  if (!store) return compute.call(owner);
  const memo = store.recall(member);
  if (memo) return memo.value;
  if (holdsProxies(owner, store, store.keepsForGood(member), () => wrapsList(owner, until))) return compute.call(owner);
  return watchOwner(owner, until) ? computeInto(store, owner, member) : compute.call(owner);
}

/** The getter or method that stands in for `member.compute`. */
export function remembering(member: Remembered): Callable {
  return named(member.name, function (this: unknown, ...args: unknown[]): unknown {
    if (args.length) return member.compute.apply(this, args);
    const store = stores.get(this as object);
    const memo = store?.recall(member);
    // A `read` hook may change the collection, so while there are any, the slow way runs them before it looks.
    return memo !== undefined && reading.listener === undefined ? memo.value : readSlowly(this, member);
  });
}
