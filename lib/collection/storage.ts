import { requireUnfrozen } from '../core/objects/members';
import { CHANGED } from '../core/objects/protocol';
import { unwrap } from '../core/objects/values';
import { type Feed, runArray, type Sink } from '../core/reading/feed';

/** A Collection, seen from inside. The array is an ordinary property, where deep equality, Vue and Immer find it. */
export interface Storage<T = unknown> {
  $retinueItems: T[];
  [CHANGED](): void;
}

export function itemsOf<T = unknown>(collection: object): T[] {
  return (collection as Storage<T>).$retinueItems;
}

/**
 * The arrays that passes are reading. A change copies its array first if it is here, so a pass sees the elements that
 * were there when it began, and yet no pass pays for a copy.
 */
const beingRead: unknown[][] = [];

export class StorageFeed implements Feed {
  constructor(private readonly collection: object) {}

  run(sink: Sink): void {
    const items = itemsOf(this.collection);
    beingRead.push(items);
    try {
      runArray(items, sink);
    } finally {
      beingRead.pop();
    }
  }

  iterate(): Iterator<unknown> {
    return new StorageIterator(this.collection);
  }

  size(): number {
    return itemsOf(this.collection).length;
  }

  copy(): unknown[] {
    return [...itemsOf(this.collection)];
  }
}

/** Like an array's iterator it sees changes, even those that replace the array. */
class StorageIterator implements IterableIterator<unknown> {
  private index: number = 0;

  constructor(private readonly collection: object) {}

  get [Symbol.toStringTag](): string {
    return 'Collection Iterator';
  }

  next(): IteratorResult<unknown> {
    const items = itemsOf(this.collection);
    if (this.index < items.length) return { done: false, value: items[this.index++] };
    this.index = Infinity;
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The array, read without Vue noticing. An effect that changes a collection must not come to depend on it. */
export function untrackedItemsOf(collection: object): unknown[] {
  return itemsOf(unwrap(collection));
}

/** Changes the array in place. `edit` must run no user code, so that a change is never left half done. */
export function change<T, R>(asker: string, collection: object, edit: (items: T[]) => R): R {
  requireUnfrozen(asker, collection);
  const items = untrackedItemsOf(collection);
  if (beingRead.some((read) => unwrap(read) === items)) (collection as Storage).$retinueItems = [...items];
  const result = edit(itemsOf<T>(collection));
  (collection as Storage)[CHANGED]();
  return result;
}

/** Engines limit the number of arguments in a call, and the caller has already used that much stack once. */
const MOST_SPREAD = 8192;

/** `Array#splice`, for any number of elements. */
export function spliceItems<C extends object>(
  asker: string,
  collection: C,
  start: number,
  count: number,
  added: unknown[],
): C {
  change(asker, collection, (items) => {
    for (let done = 0; !done || done < added.length; done += MOST_SPREAD) {
      items.splice(start + done, done ? 0 : count, ...added.slice(done, done + MOST_SPREAD));
    }
  });
  return collection;
}

/** Replaces the elements with those that `compute` makes. If that throws, nothing has changed. */
export function replaceItems<C extends object>(asker: string, collection: C, compute: () => unknown[]): C {
  requireUnfrozen(asker, collection);
  return spliceItems(asker, collection, 0, Infinity, compute());
}
