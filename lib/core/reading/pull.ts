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

/** What a `Puller` gives when it has no more elements. */
export const DONE: unique symbol = Symbol('done');

/**
 * A pass for a reader that holds several at once, such as `zip`. It opens the source only when the first element is asked
 * for. As with `for…of`, a source that has ended or thrown is not closed.
 */
export class Puller {
  private iterator?: Iterator<unknown>;
  private isOver: boolean = false;

  constructor(private readonly feed: Feed) {}

  next(): unknown {
    if (this.isOver) return DONE;
    // If the source throws, this stays set.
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
