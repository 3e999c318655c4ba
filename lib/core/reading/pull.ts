import { rangeError } from '../errors/errors';
import { ALL, type Feed } from './feed';

const MAX_BUFFERED: number = 2 ** 24;

/** Iterates a feed that cannot be paused, by running it to its end before the first element is yielded. */
export function* buffered<T>(feed: Feed<T>): Generator<T, void> {
  const elements: T[] = [];
  feed.run((element) => {
    if (elements.push(element) > MAX_BUFFERED) {
      throw rangeError(
        'LIMIT',
        'Cannot buffer over 2^24 elements of an each; give the source a generator method, *[Symbol.iterator](), too',
      );
    }
  }, ALL);
  yield* elements;
}

/** An iterator over any feed. To "pull" is to ask for each element, whereas `run` pushes them all into a sink. */
export function pull<T>(feed: Feed<T>): Iterator<T> {
  return feed.iterate?.() ?? buffered(feed);
}

export function elementsOf<T>(feed: Feed<T>): Iterable<T> {
  return { [Symbol.iterator]: (): Iterator<T> => pull(feed) };
}

/** What a `Puller` gives when it has no more elements. */
export const DONE: unique symbol = Symbol('done');

/**
 * Reads one source an element at a time, for a method that reads several side by side, such as `zip`. It opens the
 * source only when the first element is asked for. As with `for…of`, a source that has ended or thrown is not closed.
 */
export class Puller {
  private iterator?: Iterator<unknown>;
  private isOver: boolean = false;

  constructor(private readonly feed: Feed) {}

  next(): unknown {
    if (this.isOver) return DONE;
    // `isOver` is set before the read, so that it stays set if the source throws.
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
