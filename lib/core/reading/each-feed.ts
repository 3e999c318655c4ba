import { invalid } from '../errors/errors';
import { STOPPABLE } from '../objects/protocol';
import { type AnyObject, type Callable, isPromise } from '../objects/values';
import { ALL, type Feed, type Need, type Sink, SOME } from './feed';

/**
 * Whether the `each` that is running may be stopped. Its block says so too, but a user's `each` often wraps that block in
 * one of its own before it hands it to an endless source, and then nothing that is passed along can tell.
 */
let stoppable: boolean = false;

/** What a loop that only runs a block needs of its source. */
export function needOfVisit(): Need {
  return stoppable ? SOME : ALL;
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
    let returned = false;
    // A throw is the only way out of somebody else's loop. Passes nest, so each has a signal of its own.
    const stop = { message: 'retinue stopped early; let this pass through each' };
    // What the block threw. It is thrown again for as long as `each` swallows it, so that no answer is left partial.
    let exit: [unknown] | undefined;
    const block = (element: T): void => {
      if (returned) return;
      const during = stoppable;
      stoppable = false;
      try {
        if (!exit && sink(element, index++)) exit = [stop];
      } catch (error) {
        exit = [error];
      }
      stoppable = during;
      if (exit) throw exit[0];
    };
    (block as Callable & AnyObject)[STOPPABLE] = !need;

    const outer = stoppable;
    stoppable = !need;
    let result: unknown;
    try {
      result = this.each(block);
    } catch (error) {
      const isOurStop = exit?.[0] === stop && (error === stop || (error as AnyObject | undefined)?.cause === stop);
      if (!isOurStop) throw error;
    } finally {
      stoppable = outer;
      returned = true;
    }

    if (isPromise(result)) {
      // Our own throw has rejected it, which must not crash the process as unhandled.
      if (exit) result.then(undefined, () => undefined);
      throw invalid('A source', 'a synchronous each', result, 'await the elements first');
    }
    if (exit && exit[0] !== stop) throw exit[0];
  }

  size(): undefined {
    return undefined;
  }
}
