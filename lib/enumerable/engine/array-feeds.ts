import { type Feed, gather, type Need, type Sink } from '../../core/reading/feed';
import { feedOf } from '../../core/reading/source';
import { forwardedArray } from './forwarded-each';
import { runHeld } from './holds';
import { ListIterator } from './list-iterator';
import { itemsOf } from './stored';

export class StoredFeed implements Feed {
  constructor(private readonly collection: object) {}

  run(sink: Sink): void {
    runHeld(this.items(), sink);
  }

  iterate(): Iterator<unknown> {
    return new ListIterator(this.items());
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

/** The feed of an Enumerable whose `each` goes to an array, for as long as it does. */
export class ForwardedFeed implements Feed {
  constructor(private readonly owner: object) {}

  run(sink: Sink, need: Need): void {
    const items = forwardedArray(this.owner);
    if (items) runHeld(items, sink);
    else feedOf('Enumerable', this.owner).run(sink, need);
  }

  size(): undefined {
    return undefined;
  }

  copy(): unknown[] {
    const items = forwardedArray(this.owner);
    return items ? [...items] : gather(feedOf('Enumerable', this.owner));
  }
}
