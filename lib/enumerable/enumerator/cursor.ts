import { describe } from '../../core/errors/describe';
import { StopIteration, typeError } from '../../core/errors/errors';
import type { Feed } from '../../core/reading/feed';
import { pull } from '../../core/reading/pull';
import { type State, stateOf } from '../engine/state';

/** The position of an Enumerator's `next` and `peek` in its elements. */
class Cursor {
  private iterator?: Iterator<unknown, unknown, unknown>;
  /** The iterator result that was read ahead but not yet taken. Once it is `done`, it is never cleared. */
  private ahead?: IteratorResult<unknown>;
  private fed?: [value: unknown];
  /** What the source threw. It is thrown again until a rewind, so that a broken pass never looks finished. */
  private failure?: [error: unknown];

  constructor(private readonly source: Feed) {}

  hasNext(): boolean {
    if (this.failure) throw this.failure[0];
    if (!this.ahead) {
      // No `yield` is pending before the first step, so a value fed that early waits for the second.
      const fed = this.iterator && this.fed;
      if (fed) this.fed = undefined;
      try {
        this.ahead = (this.iterator ??= pull(this.source)).next(fed?.[0]);
      } catch (error) {
        this.failure = [error];
        throw error;
      }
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
    if (this.fed)
      throw typeError(
        'INVALID_ARGUMENT',
        `Cannot feed ${describe(value)} while the last value is waiting; call next() first`,
      );
    this.fed = [value];
  }

  close(): void {
    if (!this.failure && !this.ahead?.done) this.iterator?.return?.();
  }
}

/** Cursors are kept outside their Enumerators, so that neither deep equality nor `Object.freeze` reaches them. */
const cursors: WeakMap<State, Cursor> = new WeakMap();

export function cursorOf(enumerator: object): Cursor {
  const state = stateOf(enumerator);
  let cursor = cursors.get(state);
  if (!cursor) cursors.set(state, (cursor = new Cursor(state.feed)));
  return cursor;
}

export function dropCursor(enumerator: object): void {
  const cursor = cursorOf(enumerator);
  cursors.delete(stateOf(enumerator));
  cursor.close();
}
