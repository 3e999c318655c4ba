import { INSPECT } from '../../core/objects/protocol';
import type { Feed, Sink } from '../../core/reading/feed';
import { hold, holds } from './holds';
import { itemsOf } from './stored';

/** Like an array's own iterator it sees changes, but the engine can inline it wherever the array came from. */
export class ListIterator implements IterableIterator<unknown> {
  private index: number = 0;

  constructor(private items: readonly unknown[]) {}

  get [Symbol.toStringTag](): string {
    return 'Collection Iterator';
  }

  next(): IteratorResult<unknown> {
    const { items } = this;
    const done = this.index >= items.length;
    if (done) this.items = [];
    return { done, value: done ? undefined : items[this.index++] } as IteratorResult<unknown>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  [INSPECT](): string {
    return '[Collection Iterator]';
  }
}

export class StoredFeed implements Feed {
  constructor(private readonly collection: object) {}

  run(sink: Sink): void {
    const pass = hold(this.items());
    try {
      for (let index = 0; index < pass.items.length; index++) if (sink(pass.items[index], index)) return;
    } finally {
      holds.innermost = pass.outer;
    }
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
