// How a method reads its receiver: directly from an array where there is one, and otherwise through a Feed.

import { detached } from '../../core/errors/errors';
import { type Feed, gather, type Need, type Sink } from '../../core/reading/feed';
import { feedOf } from '../../core/reading/source';
import { runHeld } from './arrays';
import { forwardedList } from './forwarded-each';
import { iteratorOver } from './list-iterator';
import { isLazy, stateOf } from './state';
import { itemsOf, Stored } from './stored';

/** The array behind a Sequence: a Stored list's own, or the one that `each` is forwarded to. */
export function arrayOf(sequence: unknown): unknown[] | undefined {
  if (sequence instanceof Stored) return itemsOf('A method', sequence);
  const list = forwardedList(sequence);
  return Array.isArray(list) ? list : undefined;
}

/** The feed of a Stored list. Each pass asks for the array again, since each pass is a read. */
export class StoredFeed implements Feed {
  constructor(private readonly list: object) {}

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
    return itemsOf('An iterator', this.list);
  }
}

/** The feed of an Enumerable whose `each` goes to an array or a Set. The target may be replaced, so each pass looks for it again. */
class ForwardedFeed implements Feed {
  constructor(private readonly owner: object) {}

  run(sink: Sink, need: Need): void {
    const list = forwardedList(this.owner);
    if (Array.isArray(list)) runHeld(list, sink);
    else feedOf('Enumerable', list ?? this.owner).run(sink, need);
  }

  size(): undefined {
    return undefined;
  }

  copy(): unknown[] {
    return gather(feedOf('Enumerable', forwardedList(this.owner) ?? this.owner));
  }
}

/** The feed of a method's receiver. A Stored list and a Lazy are read from what they hold, whatever a subclass overrides. */
export function feedOfReceiver(operation: string, sequence: unknown): Feed {
  if (sequence == null) throw detached(operation, sequence);
  if (isLazy(sequence)) return stateOf(sequence).feed;
  if (sequence instanceof Stored) return new StoredFeed(sequence);
  return forwardedList(sequence) ? new ForwardedFeed(sequence) : feedOf('Enumerable', sequence);
}

/** The feed of a method's argument. A Stored list gives the same elements there as it does as a receiver. */
export function feedOfArgument(operation: string, source: unknown): Feed {
  return source instanceof Stored ? new StoredFeed(source) : feedOf(operation, source);
}

/** The elements in a new array. */
export function elementsIn(operation: string, sequence: unknown): unknown[] {
  const items = arrayOf(sequence);
  return items ? [...items] : gather(feedOfReceiver(operation, sequence));
}
