import { invalid, StopIteration } from '../core/errors';
import type { Feed } from '../core/feed';

/** One pass over a feed that its caller advances. */
export class Cursor {
  private iterator?: Iterator<unknown, unknown, unknown>;
  /** The step that was read but not yet taken. The end stays here for good. */
  private ahead?: IteratorResult<unknown>;
  private fed?: [value: unknown];

  constructor(private readonly source: Feed) {}

  hasNext(): boolean {
    if (!this.ahead) {
      // No `yield` is pending before the first step, so a value fed that early waits for the second.
      const fed = this.iterator && this.fed;
      if (fed) this.fed = undefined;
      this.ahead = (this.iterator ??= this.source.iterate()).next(fed?.[0]);
    }
    return !this.ahead.done;
  }

  peek(): unknown {
    if (!this.hasNext()) throw new StopIteration();
    return this.ahead?.value;
  }

  next(): unknown {
    const element = this.peek();
    this.ahead = undefined;
    return element;
  }

  feed(value: unknown): void {
    if (this.fed) throw invalid('feed', 'a next() since the last feed', value);
    this.fed = [value];
  }

  close(): void {
    this.iterator?.return?.();
  }
}
