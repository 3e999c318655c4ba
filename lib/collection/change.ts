// Every change to a Collection takes one path: `beginChange` checks it, and `change` makes it and tells whoever watches.

import { describe } from '../core/errors/describe';
import { detached, frozen, rangeError, typeError } from '../core/errors/errors';
import { noteSplice } from '../core/frameworks/scan';
import { isReadonlyProxy, storedForm, unwrap, unwrapIfProbed } from '../core/frameworks/vue';
import { CHANGED } from '../core/objects/protocol';
import { hold, holds, release } from '../enumerable/engine/arrays';
import { Stored } from '../enumerable/engine/stored';
import { announce, runChangingHooks } from '../watching/announcing';
import { differenceOf } from '../watching/difference';
import { type Observer, observersOf } from '../watching/observers';
import type { Store } from '../watching/store';
import { stores } from '../watching/stores';
import { ASSIGN } from './indexes';
import { splice } from './splice';

export const NOTHING: readonly unknown[] = [];

const UNTRACKED_ITEMS: unique symbol = Symbol('untracked items');

/** The root of Collection. Its instances are the only Stored lists that can change. */
export abstract class Changeable extends Stored {
  /**
   * The array, unless the collection is frozen. Writing the property back is far cheaper than asking `Object.isFrozen`. The
   * write throws only in strict code, which a bundler may not keep, but the body of a class is always strict.
   */
  static writableItems(collection: Stored): unknown[] | undefined {
    const { $retinueItems: items } = collection;
    try {
      return (collection.$retinueItems = items);
    } catch {
      return undefined;
    }
  }

  /** The array as a reactive collection shows it. Vue does not track this read, since the getter goes behind its proxy. */
  get [UNTRACKED_ITEMS](): unknown[] {
    return unwrap(this).$retinueItems;
  }

  /** This marks a Collection for other copies of the package, and is called after each change so that one can wrap it. */
  [CHANGED](): void {}

  /** Makes the assignment `list[index] = value`. */
  [ASSIGN](index: number, value: unknown): void {
    const pending = beginChange('Assignment', this);
    const { length } = pending.stored;
    if (index < -length || index > length) throw outOfRange('Assignment', index, length);
    change(pending, index < 0 ? index + length : index, index < length ? 1 : 0, [value]);
  }
}

/** A collection that is about to change, with all that was looked up about it. */
export interface PendingChange {
  readonly operation: string;
  readonly collection: Changeable;
  /** The object behind `collection`, if that is a reactive proxy. */
  readonly raw: Changeable;
  /** The array that is edited. */
  readonly stored: unknown[];
  /** The array as `collection` shows it, from which the user's code is given elements. */
  readonly items: unknown[];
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
  if (!(collection instanceof Changeable)) throw detached(operation, collection);
  const store = stores.get(collection);
  // Stores are kept under the raw object, so a collection that has one is no proxy.
  if (!store && unwrapIfProbed(collection) !== collection) return beginThroughProxy(operation, collection);
  const stored = Changeable.writableItems(collection);
  if (!stored) throw frozen(operation, collection);
  if (holds.innermost) refuseIfLocked(operation, stored);
  return { operation, collection, raw: collection, stored, items: stored, store };
}

function beginThroughProxy(operation: string, collection: Changeable): PendingChange {
  if (isReadonlyProxy(collection)) throw frozen(operation, collection);
  return { ...beginChange(operation, unwrap(collection)), collection, items: collection[UNTRACKED_ITEMS] };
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

/** Whether two elements are the same, or one is Vue's proxy of the other. A draft may differ from its original, and is not. */
export function isSameElement(left: unknown, right: unknown): boolean {
  return Object.is(left, right) || Object.is(unwrap(left), unwrap(right));
}

/** What one change does: `count` elements, from `start`, give way to `elements`. */
interface Edit {
  readonly start: number;
  readonly count: number;
  readonly elements: readonly unknown[];
  /** How many of `elements`, from the first, the user gave. The rest were there before, and keep their keys. */
  readonly newCount: number;
}

function changesNothing(stored: unknown[], { start, count, elements }: Edit): boolean {
  if (count !== elements.length) return false;
  for (let at = 0; at < count; at++) if (!isSameElement(elements[at], stored[start + at])) return false;
  return true;
}

/** Edits the array, and keeps all that was derived from it true: the store, the running loops and the scan for proxies. */
function apply({ raw, stored }: PendingChange, store: Store | undefined, edit: Edit): void {
  const { start, count, elements, newCount } = edit;
  const isSameList = changesNothing(stored, edit);
  if (store) {
    store.keyIndex &&= store.keyIndex.afterChange(stored, start, count, elements, newCount);
    store.forgetAfterChange(isSameList);
  }
  if (holds.innermost) giveCopyToReaders(stored);
  if (start < stored.length) noteSplice(stored, start, count, elements);
  splice(stored, start, count, elements);
  if (!isSameList) raw[CHANGED]();
}

/** `apply`, between the `changing` hooks and the announcement to Vue and the `changed` hooks. */
function applyAndAnnounce(pending: PendingChange, observers: readonly Observer[], given: Edit): void {
  const { operation, collection, raw, stored } = pending;
  const edit = pending.items === stored ? given : { ...given, elements: given.elements.map(storedForm) };
  if (changesNothing(stored, edit)) return apply(pending, pending.store, edit);
  const removed = edit.count ? stored.slice(edit.start, edit.start + edit.count) : [];
  const difference = differenceOf(removed, edit.elements);
  const lock = hold(stored, 'changing hook');
  try {
    runChangingHooks(observers, difference, collection);
  } finally {
    release(lock);
  }
  // A guard may have frozen the collection, read a cached value, or added a hook.
  if (!Changeable.writableItems(raw)) throw frozen(operation, raw);
  const store = pending.store ?? stores.get(raw);
  apply(pending, store, edit);
  announce(collection, raw, observersOf(raw, store), difference);
}

/** The one way in which a Collection's elements change. No user code may have run since `beginChange`. */
export function change(
  pending: PendingChange,
  start: number,
  count: number,
  elements: readonly unknown[],
  newCount: number = elements.length,
): void {
  const edit: Edit = { start, count, elements, newCount };
  const observers = observersOf(pending.raw, pending.store);
  if (observers.length || pending.raw !== pending.collection) applyAndAnnounce(pending, observers, edit);
  else apply(pending, pending.store, edit);
}

export function replaceAll(
  operation: string,
  collection: unknown,
  elements: readonly unknown[],
  newCount?: number,
): void {
  const pending = beginChange(operation, collection);
  change(pending, 0, pending.stored.length, elements, newCount);
}

/** The setter of `length`. `Array.prototype.push` ends by assigning the length that it has already brought about. */
export function refuseNewLength(this: Changeable, length: unknown): void {
  if (length !== unwrap(this).$retinueItems.length)
    throw typeError(
      'INVALID_ARGUMENT',
      `Cannot set the length of a Collection to ${describe(length)}; use clear or splice`,
    );
}

/** Removes the elements at some ascending positions, as one change, and says whether there were any. */
export function removeAt(
  pending: PendingChange,
  positions: number[],
  inPlaceOfFirst: readonly unknown[] = NOTHING,
): boolean {
  if (!positions.length) return false;
  const start = positions[0];
  const count = positions[positions.length - 1] + 1 - start;
  const between = inPlaceOfFirst.slice();
  for (let at = start + 1, next = 1; next < positions.length; at++) {
    if (at === positions[next]) next++;
    else between.push(pending.stored[at]);
  }
  change(pending, start, count, between, inPlaceOfFirst.length);
  return true;
}
