import { detached, frozen, rangeError, typeError } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { outOfLine } from '../core/generating/out-of-line';
import { CHANGED } from '../core/objects/protocol';
import { type AnyObject, type Callable, isObject } from '../core/objects/values';
import { noteAllAdded } from '../enumerable/engine/finding';
import { hold, holds } from '../enumerable/engine/holds';
import { contentsOf, isWatched, Stored } from '../enumerable/engine/stored';
import { differenceOf, noDifference } from './difference';
import { NO_OBSERVERS, observersOf, outdate } from './observers';

export const NOTHING: readonly unknown[] = [];

export function outOfRange(operation: string, index: number, length: number): RangeError {
  return rangeError(
    'OUT_OF_RANGE',
    `${operation} cannot reach index ${index} with ${length} elements; use push to append`,
  );
}

/**
 * The array, if it may change and nothing can be watching or reading it. All that `change` would do is then to edit it,
 * so `push` and `pop` do that themselves.
 */
export function unheededItems(collection: unknown): unknown[] | undefined {
  if (!(collection instanceof Stored) || isWatched(collection) || holds.innermost !== undefined) return undefined;
  return Stored.writableItems(collection);
}

/** Checks that a collection may change, and gives its elements. Each changing method starts here. */
export function beginChange(operation: string, collection: unknown): unknown[] {
  return unheededItems(collection) ?? beginCarefully(operation, collection);
}

function beginCarefully(operation: string, collection: unknown): unknown[] {
  if (!(collection instanceof Stored)) throw detached(operation, collection);
  const items = contentsOf(collection);
  const raw = Stored.writableItems(isWatched(collection) ? unwrap(collection) : collection);
  if (!raw || (items !== raw && (items as object as AnyObject).__v_isReadonly)) throw frozen(operation, collection);
  for (let open = holds.innermost; open; open = open.outer) {
    if (open.lockedBy && unwrap(open.items) === raw)
      throw typeError(
        'INVALID_ARGUMENT',
        `${operation} cannot change a collection during its ${open.lockedBy}; change it afterwards`,
      );
  }
  return items;
}

/** Runs the user's code that a change needs. A change made from there would be lost, and so is refused. */
export function workOut<R>(operation: string, collection: unknown, work: (items: unknown[]) => R): R {
  const lock = hold(beginChange(operation, collection), operation);
  try {
    return work(lock.items as unknown[]);
  } finally {
    holds.innermost = lock.outer;
  }
}

/** Gives the passes that are reading `items` a copy to go on with. */
function sparePasses(items: unknown[]): void {
  let copy: unknown[] | undefined;
  for (let open = holds.innermost; open; open = open.outer) {
    if (unwrap(open.items) === items) open.items = open.items === items ? (copy ??= items.slice()) : [...open.items];
  }
}

/** Engines limit the number of arguments in a call, and the caller has already used that much stack once. */
const MOST_SPREAD: number = 8192;

/** `Array#splice`, by the quickest of the array's own methods. It runs no user code, so a change is never left half done. */
function edit(items: unknown[], start: number, count: number, added: readonly unknown[]): void {
  if (holds.innermost) sparePasses(items);
  noteAllAdded(items, added);
  if (added.length === 1 && start === items.length) items.push(added[0]);
  else if (added.length === 0 && count === 1 && start === items.length - 1) items.pop();
  else if (added.length === 0 && count === 1 && start === 0) items.shift();
  else if (added.length === count) {
    for (let at = 0; at < count; at++) items[start + at] = added[at];
  } else if (added.length <= MOST_SPREAD) items.splice(start, count, ...added);
  else {
    const rest = items.slice(start + count);
    items.length = start;
    for (const part of [added, rest]) for (const element of part) items.push(element);
  }
}

/**
 * The one place where a Collection's elements change: `count` of them, from `start`, give way to `given`. The caller has
 * called `beginChange`.
 * @param firstRekeyed The first position whose key may now be another, if that is not `start`.
 */
export function change(
  operation: string,
  receiver: unknown,
  start: number,
  count: number,
  given: readonly unknown[],
  firstRekeyed: number = start,
): void {
  const collection = receiver as Stored;
  if (!isWatched(collection)) return edit(collection.$retinueItems, start, count, given);
  const raw = unwrap(collection);
  const items = raw.$retinueItems;
  // Vue's deep proxy stores raw objects, and so does a change through it.
  const added = raw !== collection && contentsOf(collection) !== items ? given.map(storedByVue) : given;
  const isSame =
    count === added.length && added.every((element, at) => Object.is(unwrap(element), unwrap(items[start + at])));
  const observers = isSame ? NO_OBSERVERS : observersOf(raw);
  const difference = observers.length ? differenceOf(items.slice(start, start + count), added) : noDifference();
  if (observers.length) {
    workOut('changing hook', collection, () =>
      observers.forEach((observer) => observer.run('changing', difference, collection)),
    );
    beginCarefully(operation, collection);
  }
  edit(items, start, count, added);
  // A block may have changed the elements themselves, even where the list is the same.
  outdate(raw, firstRekeyed);
  if (!isSame) ((collection as object as AnyObject)[CHANGED] as Callable).call(collection, difference);
}

function storedByVue(element: unknown): unknown {
  return isObject(element) && !element.__v_isReadonly && !element.__v_isShallow ? unwrap(element) : element;
}

export const replaceAll = outOfLine((operation: string, collection: unknown, elements: readonly unknown[]): void => {
  change(operation, collection, 0, beginChange(operation, collection).length, elements);
});

/** Removes the elements at some ascending positions, as one change, and says whether there were any. */
export function removeAt(
  operation: string,
  collection: unknown,
  positions: number[],
  inPlaceOfFirst: readonly unknown[] = NOTHING,
): boolean {
  const items = beginChange(operation, collection);
  if (!positions.length) return false;
  const [start] = positions;
  const count = (positions.at(-1) as number) + 1 - start;
  const between = [...inPlaceOfFirst];
  for (let at = start + 1, next = 1; next < positions.length; at++) {
    if (at === positions[next]) next++;
    else between.push(items[at]);
  }
  change(operation, collection, start, count, between);
  return true;
}
