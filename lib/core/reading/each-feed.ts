import { invalid } from '../errors/errors';
import { STOPPABLE } from '../objects/protocol';
import { type AnyObject, type Callable, isPromise } from '../objects/values';
import { ALL, type Feed, type Need, type Sink, SOME } from './feed';

/**
 * Whether the reader of the running `each` may stop early, so that an endless source can be allowed. The block has a
 * `STOPPABLE` mark too, but the mark is lost when a user's `each` wraps the block in a function of its own.
 */
let mayStopEarly: boolean = false;

/** The `Need` of `each` and `forEach`. They read everything, unless they run inside an `each` that may be stopped. */
export function needOfVisit(): Need {
  return mayStopEarly ? SOME : ALL;
}

/** Whether a block belongs to a reader that may stop early, from any copy of the package. */
export function isStoppable(block: unknown): boolean {
  return (block as AnyObject)[STOPPABLE] === true;
}

/** The feed of a user's `each`, which cannot be paused and has no size. */
export class EachFeed<T> implements Feed<T> {
  constructor(private readonly each: (block: (element: T) => void) => unknown) {}

  run(sink: Sink<T>, need: Need): void {
    let index = 0;
    let hasEachReturned = false;
    // A throw is the only way to stop a user's `each`. Passes can nest, so each pass throws an object of its own.
    const stop = { message: 'retinue stopped early; let this pass through each' };
    // This holds what the block threw. If `each` catches it and goes on, it is thrown again, so no error is lost.
    let thrown: [unknown] | undefined;
    const block = (element: T): void => {
      if (hasEachReturned) return;
      const previous = mayStopEarly;
      mayStopEarly = false;
      try {
        if (!thrown && sink(element, index++)) thrown = [stop];
      } catch (error) {
        thrown = [error];
      }
      mayStopEarly = previous;
      if (thrown) throw thrown[0];
    };
    (block as Callable & AnyObject)[STOPPABLE] = !need;

    const outer = mayStopEarly;
    mayStopEarly = !need;
    let result: unknown;
    try {
      result = this.each(block);
    } catch (error) {
      const isOurStop = thrown?.[0] === stop && (error === stop || (error as AnyObject | undefined)?.cause === stop);
      if (!isOurStop) throw error;
    } finally {
      mayStopEarly = outer;
      hasEachReturned = true;
    }

    if (isPromise(result)) {
      // The block's throw may have rejected the promise, and an unhandled rejection would crash the process.
      if (thrown) result.then(undefined, () => undefined);
      throw invalid('A source', 'a synchronous each', result, 'await the elements first');
    }
    if (thrown && thrown[0] !== stop) throw thrown[0];
  }

  size(): undefined {
    return undefined;
  }
}
