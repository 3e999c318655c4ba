import { rangeError } from '../errors/errors';
import { ALL, type Feed } from './feed';

const MOST_BUFFERED: number = 2 ** 24;

/** JavaScript cannot pause a callback, so the pass runs to its end before the first element is given. */
export function* buffered<T>(feed: Feed<T>): Generator<T, void> {
  const elements: T[] = [];
  feed.run((element) => {
    if (elements.push(element) > MOST_BUFFERED) {
      throw rangeError('LIMIT', 'Cannot buffer over 2^24 elements of an each; write a generator, *[Symbol.iterator]()');
    }
  }, ALL);
  yield* elements;
}

/** Starts a pass that its reader advances. */
export function pull<T>(feed: Feed<T>): Iterator<T> {
  return feed.iterate?.() ?? buffered(feed);
}

export function elementsOf<T>(feed: Feed<T>): Iterable<T> {
  return { [Symbol.iterator]: (): Iterator<T> => pull(feed) };
}

/** Whether pulling from a feed runs some source to its end first. */
export function buffers(feed: Feed): boolean {
  return !feed.iterate || (feed.input !== undefined && buffers(feed.input));
}

/** What a `Puller` gives when it has no more elements. */
export const DONE: unique symbol = Symbol('done');

/** One of several passes that are held at once. It opens at its first element, and a source that ended or threw is not closed. */
export class Puller {
  private iterator?: Iterator<unknown>;
  private isOver: boolean = false;

  constructor(private readonly feed: Feed) {}

  next(): unknown {
    if (this.isOver) return DONE;
    this.isOver = true;
    const step = (this.iterator ??= pull(this.feed)).next();
    if (step.done) return DONE;
    this.isOver = false;
    return step.value;
  }

  close(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.iterator?.return?.();
  }
}
