import { defineAccessor } from '../core/objects/members';
import type { Key } from '../core/objects/values';
import { ArrayFeed, type Feed, gather } from '../core/reading/feed';
import { Pipe } from '../core/reading/pipe';
import { defineFeed, type ElementOf, feedOf, type Source } from '../core/reading/source';
import { mapping } from '../core/reading/stage';
import { Broadcast, messageNamed, refuseAssignment, ROUTE, type Route, SOURCE } from './broadcast';
import type { Message } from './message';
import type { Elementwise } from './types';

/** Notes a message instead of sending it. The steps are plain data, so two chains that were built alike are deep-equal. */
class ChainRoute implements Route {
  readonly method: string = 'map';
  readonly label: string = 'elementwise';

  constructor(private readonly steps: [name: Key, args: unknown[]][]) {}

  send(source: unknown, message: Message, args: unknown[]): unknown {
    return new Chain(source, new ChainRoute([...this.steps, [message.name, args]]));
  }

  feedOver(source: unknown): Feed {
    const live = feedOf('elementwise', source);
    let feed: Feed = live.copy ? new ArrayFeed(live.copy()) : live;
    for (const [name, args] of this.steps) feed = Pipe.after(feed, mapping('every', messageNamed(name).senderOf(args)));
    return feed;
  }
}

class Chain extends Broadcast {
  toArray(): unknown[] {
    return gather(feedOf('elementwise', this));
  }

  static {
    defineFeed(this.prototype, (chain) => (chain[ROUTE] as ChainRoute).feedOver(chain[SOURCE]));
    // Jest tells iterables apart by the identity of their `size`, so this one message is the same function for all.
    function size(this: unknown, ...args: unknown[]): unknown {
      return (this as Chain)[ROUTE].send((this as Chain)[SOURCE], messageNamed('size'), args);
    }
    defineAccessor(
      this.prototype,
      'size',
      () => size,
      () => refuseAssignment('size'),
    );
  }
}

/**
 * A broadcast whose answers go on taking messages. Nothing is sent until it is iterated or `toArray()` is called.
 * @example
 * elementwise([1, 2, 3]).add(3).mul(2).toArray(); // [8, 10, 12]
 */
export function elementwise<S extends Source<unknown>>(source: S): Elementwise<ElementOf<S>>;
export function elementwise<T>(source: Source<T>): Elementwise<T>;
export function elementwise(source: unknown): unknown {
  feedOf('elementwise', source);
  return new Chain(source, new ChainRoute([]));
}
