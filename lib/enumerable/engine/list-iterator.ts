import { INSPECT } from '../../core/objects/protocol';
import { iteratorPrototype } from '../../core/reading/one-shot';
import { isSlowToIndex } from './arrays';

/** Like an array's own iterator it sees changes. Unlike that one, it stays fast wherever the array came from. */
class ListIterator implements Iterator<unknown> {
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

  [INSPECT](): string {
    return '[Collection Iterator]';
  }

  static {
    // The parent makes the iterator iterable, and gives it the iterator helpers.
    Object.setPrototypeOf(this.prototype, iteratorPrototype());
  }
}

export function iteratorOver(items: readonly unknown[]): Iterator<unknown> {
  return isSlowToIndex(items) ? items.values() : new ListIterator(items);
}
