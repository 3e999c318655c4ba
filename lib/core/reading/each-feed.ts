import { invalid } from '../errors/errors';
import { type Bag, isPromise } from '../objects/values';
import type { Feed, Need, Sink } from './feed';

let stoppable: boolean = false;

/** Whether the `each` that is running may be stopped, in which case it may hand its block to an endless source. */
export function insideStoppableEach(): boolean {
  return stoppable;
}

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
      try {
        if (!exit && sink(element, index++)) exit = [stop];
      } catch (error) {
        exit = [error];
      }
      if (exit) throw exit[0];
    };

    const outer = stoppable;
    stoppable = !need;
    let result: unknown;
    try {
      result = this.each(block);
    } catch (error) {
      const isOurStop = exit?.[0] === stop && (error === stop || (error as Bag | undefined)?.cause === stop);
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
