// How a method reads its receiver: directly from an array where there is one, and otherwise through a Feed.

import { detached } from '../../core/errors/errors';
import { isReactiveProxy } from '../../core/frameworks/vue';
import { type Feed, gather, type Need, type Sink } from '../../core/reading/feed';
import { feedOf } from '../../core/reading/source';
import { reportRead } from '../../watching/flags';
import { forwardedArray, forwardedSet } from './forwarded-each';
import { runHeld } from './holds';
import { iteratorOver } from './list-iterator';
import { isLazy, stateOf } from './state';
import { itemsOf, Stored } from './stored';

/** The array behind a Sequence: a Collection's own, or the one that `each` is forwarded to. */
export function arrayOf(sequence: unknown): unknown[] | undefined {
  if (!(sequence instanceof Stored)) return forwardedArray(sequence);
  reportRead(sequence);
  return sequence.$retinueItems;
}

/** As `arrayOf`, for a loop that reads by index. A reactive array would track each index, so it is read through its Feed. */
export function indexableArrayOf(sequence: unknown): unknown[] | undefined {
  const items = arrayOf(sequence);
  return items === undefined || isReactiveProxy(items) ? undefined : items;
}

export class StoredFeed implements Feed {
  constructor(private readonly collection: object) {}

  run(sink: Sink): void {
    runHeld(this.items(), sink);
  }

  iterate(): Iterator<unknown> {
    return iteratorOver(this.items());
  }

  size(): number {
    return this.items().length;
  }

  copy(): unknown[] {
    return [...this.items()];
  }

  private items(): unknown[] {
    return itemsOf('An iterator', this.collection);
  }
}

/** The feed of an Enumerable whose `each` goes to an array or a Set. The target may be replaced, so each pass looks for it again. */
class ForwardedFeed implements Feed {
  constructor(private readonly owner: object) {}

  run(sink: Sink, need: Need): void {
    const items = forwardedArray(this.owner);
    if (items) runHeld(items, sink);
    else feedOf('Enumerable', forwardedSet(this.owner) ?? this.owner).run(sink, need);
  }

  size(): undefined {
    return undefined;
  }

  copy(): unknown[] {
    return gather(feedOf('Enumerable', forwardedArray(this.owner) ?? forwardedSet(this.owner) ?? this.owner));
  }
}

/** The feed of a method's receiver. A Collection and a Lazy are read from what they hold, whatever a subclass overrides. */
export function feedOfReceiver(operation: string, sequence: unknown): Feed {
  if (sequence == null) throw detached(operation, sequence);
  if (sequence instanceof Stored) return new StoredFeed(sequence);
  if (isLazy(sequence)) return stateOf(sequence).feed;
  return (forwardedArray(sequence) ?? forwardedSet(sequence))
    ? new ForwardedFeed(sequence)
    : feedOf('Enumerable', sequence);
}

/** The feed of a method's argument. A Collection gives the same elements there as it does as a receiver. */
export function feedOfArgument(operation: string, source: unknown): Feed {
  return source instanceof Stored ? new StoredFeed(source) : feedOf(operation, source);
}

/** The elements in a new array. */
export function elementsIn(operation: string, sequence: unknown): unknown[] {
  const items = arrayOf(sequence);
  return items ? [...items] : gather(feedOfReceiver(operation, sequence));
}
