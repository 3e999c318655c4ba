// Every change to a Collection takes one path: `beginChange` checks it, and `change` makes it and tells whoever watches.

import { detached, frozen, rangeError, typeError } from '../core/errors/errors';
import { noteAdded } from '../core/frameworks/proxy-free';
import { isReadonlyProxy, storedForm, unwrap } from '../core/frameworks/vue';
import { CHANGED } from '../core/objects/protocol';
import type { AnyObject, Callable } from '../core/objects/values';
import { hold, holds, release } from '../enumerable/engine/holds';
import { Stored } from '../enumerable/engine/stored';
import { type Change, differenceOf, noDifference } from '../watching/difference';
import { areChangesWatched, rawOf } from '../watching/flags';
import { NO_OBSERVERS, type Observer, observersOf, runGuards } from '../watching/observers';
import { existingStore, forget, forgetElements, storeOf } from '../watching/store';
import { splice } from './splice';

export const NOTHING: readonly unknown[] = [];

/** A getter that gives the array as a reactive collection shows it, without the read being tracked. */
export const UNTRACKED_ITEMS: unique symbol = Symbol('untracked items');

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

function refuseIfLocked(operation: string, items: unknown[]): void {
  for (let pass = holds.innermost; pass; pass = pass.outer) {
    if (pass.lockedBy && unwrap(pass.items) === items) throw changeDuring(operation, pass.lockedBy);
  }
}

/**
 * Checks that a collection may change, and gives its elements. This is no read: no hook runs and nothing is tracked, so an
 * effect that changes a collection does not come to depend on it.
 */
export function beginChange(operation: string, collection: unknown): unknown[] {
  if (!(collection instanceof Stored)) throw detached(operation, collection);
  const raw = rawOf(collection);
  const items = Stored.writableItems(raw);
  if (!items || (raw !== collection && isReadonlyProxy(collection))) throw frozen(operation, collection);
  if (holds.innermost) refuseIfLocked(operation, items);
  return raw === collection ? items : ((collection as object as AnyObject)[UNTRACKED_ITEMS] as unknown[]);
}

/** Runs the user's code that a change needs, such as a comparator. A change made from there would be lost, and is refused. */
export function whileLocked<R>(operation: string, collection: unknown, work: (items: unknown[]) => R): R {
  const lock = hold(beginChange(operation, collection), operation);
  try {
    return work(lock.items as unknown[]);
  } finally {
    release(lock);
  }
}

/** Gives the passes that are reading `items` a copy to go on with. */
function sparePasses(items: unknown[]): void {
  let copy: unknown[] | undefined;
  for (let pass = holds.innermost; pass; pass = pass.outer) {
    if (unwrap(pass.items) === items) pass.items = pass.items === items ? (copy ??= items.slice()) : [...pass.items];
  }
}

function edit(items: unknown[], start: number, count: number, added: readonly unknown[]): void {
  if (holds.innermost) sparePasses(items);
  noteAdded(items, added);
  splice(items, start, count, added);
}

/**
 * The one place where a Collection's elements change: `count` of them, from `start`, give way to `elements`. The caller has
 * called `beginChange`.
 * @param newCount How many of `elements`, from the first, the user gave. The rest were there before, and keep their keys.
 */
export function change(
  operation: string,
  collection: unknown,
  start: number,
  count: number,
  elements: readonly unknown[],
  newCount: number = elements.length,
): void {
  if (areChangesWatched(collection as Stored))
    changeWatched(operation, collection as Stored, start, count, elements, newCount);
  else edit((collection as Stored).$retinueItems, start, count, elements);
}

function areSame(items: unknown[], start: number, count: number, elements: readonly unknown[]): boolean {
  if (count !== elements.length) return false;
  for (let at = 0; at < count; at++) {
    const [before, after] = [items[start + at], elements[at]];
    if (!Object.is(before, after) && !Object.is(unwrap(before), unwrap(after))) return false;
  }
  return true;
}

function askGuards(
  operation: string,
  collection: Stored,
  raw: Stored,
  observers: readonly Observer[],
  difference: Change<unknown>,
): void {
  const lock = hold(raw.$retinueItems, 'changing hook');
  try {
    runGuards(observers, difference, collection);
  } finally {
    release(lock);
  }
  if (!Stored.writableItems(raw)) throw frozen(operation, collection);
}

/** What is announced when nobody observes. */
const UNHEARD: Change<unknown> = /* @__PURE__ */ noDifference();

function changeWatched(
  operation: string,
  collection: Stored,
  start: number,
  count: number,
  given: readonly unknown[],
  newCount: number,
): void {
  const raw = rawOf(collection);
  const items = raw.$retinueItems;
  const isDeeplyReactive = raw !== collection && (collection as object as AnyObject)[UNTRACKED_ITEMS] !== items;
  const elements = isDeeplyReactive ? given.map(storedForm) : given;
  const isSame = areSame(items, start, count, elements);
  let store = existingStore(raw);
  const observers = isSame ? NO_OBSERVERS : observersOf(raw, store);
  let difference = UNHEARD;
  if (observers.length) {
    difference = differenceOf(count ? items.slice(start, start + count) : [], elements);
    askGuards(operation, collection, raw, observers, difference);
    store ??= existingStore(raw);
  }
  if (store) {
    store.keyIndex = store.keyIndex?.afterChange(items, start, count, elements, newCount);
    // A block may have changed the elements themselves, even where the list stays the same.
    forget(store);
    if (!isSame) store.snapshot = undefined;
    else if (store.snapshot) forgetElements(storeOf(store.snapshot));
  }
  edit(items, start, count, elements);
  if (!isSame) ((collection as object as AnyObject)[CHANGED] as Callable).call(collection, difference, raw);
}

export function replaceAll(
  operation: string,
  collection: unknown,
  elements: readonly unknown[],
  newCount?: number,
): void {
  change(operation, collection, 0, beginChange(operation, collection).length, elements, newCount);
}

/** Removes the elements at some ascending positions, as one change, and says whether there were any. */
export function removeAt(
  operation: string,
  collection: unknown,
  positions: number[],
  inPlaceOfFirst: readonly unknown[] = NOTHING,
): boolean {
  const items = beginChange(operation, collection);
  if (!positions.length) return false;
  const start = positions[0];
  const count = positions[positions.length - 1] + 1 - start;
  const between = inPlaceOfFirst.slice();
  for (let at = start + 1, next = 1; next < positions.length; at++) {
    if (at === positions[next]) next++;
    else between.push(items[at]);
  }
  change(operation, collection, start, count, between, inPlaceOfFirst.length);
  return true;
}
