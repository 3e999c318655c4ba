import { INSPECT } from '../../core/objects/protocol';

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
