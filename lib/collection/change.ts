// Every change to a Collection takes one path: `beginChange` checks it, and `change` makes it and tells whoever watches.

import { detached, frozen, rangeError, typeError } from '../core/errors/errors';
import { noteAdded } from '../core/frameworks/proxy-free';
import { isReadonlyProxy, storedForm, unwrap } from '../core/frameworks/vue';
import { CHANGED } from '../core/objects/protocol';
import type { AnyObject, Callable } from '../core/objects/values';
import { hold, holds, release } from '../enumerable/engine/holds';
import { Stored } from '../enumerable/engine/stored';
import { differenceOf } from '../watching/difference';
import { areChangesWatched, rawOf } from '../watching/flags';
import { announce, observersOf, runGuards } from '../watching/observers';
import { existingStore, forget, forgetElements, type Store } from '../watching/store';
import { splice } from './splice';

export const NOTHING: readonly unknown[] = [];

/** A getter that gives the array as a reactive collection shows it, without the read being tracked. */
export const UNTRACKED_ITEMS: unique symbol = Symbol('untracked items');

/** A collection that is about to change, with all that was looked up about it. */
export interface PendingChange {
  readonly operation: string;
  readonly collection: Stored;
  /** The object behind `collection`, if that is a reactive proxy. */
  readonly raw: Stored;
  /** The array that is edited. */
  readonly stored: unknown[];
  /** The array as `collection` shows it, from which the user's code is given elements. */
  readonly items: unknown[];
  readonly isWatched: boolean;
  readonly store: Store | undefined;
}

export function outOfRange(operation: string, index: number, length: number): RangeError {
  return rangeError(
    'OUT_OF_RANGE',
    `${operation} cannot reach index ${index} with ${length} elements; use push to append`,
  );
}

export function changeDuring(operation: string, other: string): TypeError {
  return typeError(
    'INVALID_ARGUMENT',
    `${operation} cannot change a collection during its ${other}; change it afterwards`,
  );
}

function refuseIfLocked(operation: string, stored: unknown[]): void {
  for (let pass = holds.innermost; pass; pass = pass.outer) {
    if (pass.lockedBy && unwrap(pass.items) === stored) throw changeDuring(operation, pass.lockedBy);
  }
}

/**
 * Checks that a collection may change. This is no read: no hook runs and nothing is tracked, so an effect that changes a
 * collection does not come to depend on it.
 */
export function beginChange(operation: string, collection: unknown): PendingChange {
  if (!(collection instanceof Stored)) throw detached(operation, collection);
  const isWatched = areChangesWatched(collection);
  const store = isWatched ? existingStore(collection) : undefined;
  // Stores are kept under the raw object, so a collection that has one is not a proxy.
  if (isWatched && !store && rawOf(collection) !== collection) return beginThroughProxy(operation, collection);
  const stored = Stored.writableItems(collection);
  if (!stored) throw frozen(operation, collection);
  if (holds.innermost) refuseIfLocked(operation, stored);
  return { operation, collection, raw: collection, stored, items: stored, isWatched, store };
}

function beginThroughProxy(operation: string, collection: Stored): PendingChange {
  if (isReadonlyProxy(collection)) throw frozen(operation, collection);
  const { raw, stored, store } = beginChange(operation, unwrap(collection));
  const items = (collection as object as AnyObject)[UNTRACKED_ITEMS] as unknown[];
  return { operation, collection, raw, stored, items, isWatched: true, store };
}

/** Runs the user's code that a change needs, such as a comparator. A change made from there would be lost, and is refused. */
export function whileLocked<R>(operation: string, collection: unknown, work: (items: unknown[]) => R): R {
  const lock = hold(beginChange(operation, collection).items, operation);
  try {
    return work(lock.items as unknown[]);
  } finally {
    release(lock);
  }
}

/** Gives the passes that are reading an array a copy to go on with. */
function giveCopyToReaders(stored: unknown[]): void {
  let copy: unknown[] | undefined;
  for (let pass = holds.innermost; pass; pass = pass.outer) {
    if (unwrap(pass.items) === stored) pass.items = pass.items === stored ? (copy ??= stored.slice()) : [...pass.items];
  }
}

function edit(stored: unknown[], start: number, count: number, elements: readonly unknown[]): void {
  if (holds.innermost) giveCopyToReaders(stored);
  if (elements.length) noteAdded(stored, elements);
  splice(stored, start, count, elements);
}

/**
 * The one place where a Collection's elements change: `count` of them, from `start`, give way to `elements`. No user code
 * may have run since `beginChange`.
 * @param newCount How many of `elements`, from the first, the user gave. The rest were there before, and keep their keys.
 */
export function change(
  subject: PendingChange,
  start: number,
  count: number,
  elements: readonly unknown[],
  newCount: number = elements.length,
): void {
  if (subject.isWatched) changeWatched(subject, start, count, elements, newCount);
  else edit(subject.stored, start, count, elements);
}

function areSame(stored: unknown[], start: number, elements: readonly unknown[]): boolean {
  return elements.every(
    (element, at) => Object.is(element, stored[start + at]) || unwrap(element) === unwrap(stored[start + at]),
  );
}

function changeWatched(
  subject: PendingChange,
  start: number,
  count: number,
  given: readonly unknown[],
  newCount: number,
): void {
  const { collection, raw, stored } = subject;
  let { store } = subject;
  const elements = subject.items === stored ? given : given.map(storedForm);
  const isSame = count === elements.length && areSame(stored, start, elements);
  let observers = observersOf(raw, store);
  const difference =
    observers.length && !isSame ? differenceOf(count ? stored.slice(start, start + count) : [], elements) : undefined;
  if (difference) {
    // The array is locked while the guards run, so that a guard cannot change it.
    const lock = hold(stored, 'changing hook');
    try {
      runGuards(observers, difference, collection);
    } finally {
      release(lock);
    }
    // A guard may have frozen the collection, or begun to watch it.
    if (!Stored.writableItems(raw)) throw frozen(subject.operation, raw);
    store ??= existingStore(raw);
    observers = observersOf(raw, store);
  }
  if (store) {
    store.keyIndex &&= store.keyIndex.afterChange(stored, start, count, elements, newCount);
    // A block may have changed the elements themselves, even where the list stays the same.
    forget(store);
    if (!isSame) store.snapshot = undefined;
    else if (store.snapshot) forgetElements(store.snapshot);
  }
  edit(stored, start, count, elements);
  if (isSame) return;
  if (store?.isCachedByFirstRelease) ((raw as object as AnyObject)[CHANGED] as Callable).call(raw, true);
  if (difference || raw !== collection) announce(collection, raw, observers, difference);
}

export function replaceAll(
  operation: string,
  collection: unknown,
  elements: readonly unknown[],
  newCount?: number,
): void {
  const subject = beginChange(operation, collection);
  change(subject, 0, subject.stored.length, elements, newCount);
}

/** Removes the elements at some ascending positions, as one change, and says whether there were any. */
export function removeAt(
  subject: PendingChange,
  positions: number[],
  inPlaceOfFirst: readonly unknown[] = NOTHING,
): boolean {
  if (!positions.length) return false;
  const start = positions[0];
  const count = positions[positions.length - 1] + 1 - start;
  const between = inPlaceOfFirst.slice();
  for (let at = start + 1, next = 1; next < positions.length; at++) {
    if (at === positions[next]) next++;
    else between.push(subject.stored[at]);
  }
  change(subject, start, count, between, inPlaceOfFirst.length);
  return true;
}
