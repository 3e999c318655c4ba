import { defineAccessor } from '../core/objects/members';
import { RESPONDS } from '../core/objects/protocol';
import type { Key } from '../core/objects/values';
import { ArrayFeed, type Feed, gather } from '../core/reading/feed';
import { Pipe } from '../core/reading/pipe';
import { defineFeed, type ElementOf, feedOf, type Source } from '../core/reading/source';
import { mapping } from '../core/reading/stage';
import { Broadcast, messageNamed, refuseAssignment, ROUTE, type Route, SOURCE } from './broadcast';
import type { Message } from './message';
import type { Elementwise } from './types';

/** One message of a chain. Steps are plain data, so two chains that were built alike are deep-equal. */
interface Step {
  readonly name: Key;
  readonly args: unknown[];
  readonly previous?: Step;
}

/** Notes a message instead of sending it. */
class ChainRoute implements Route {
  readonly method: string = 'map';
  readonly label: string = 'elementwise';

  constructor(private readonly lastStep?: Step) {}

  send(source: unknown, { name }: Message, args: unknown[]): unknown {
    return new Chain(source, new ChainRoute({ name, args, previous: this.lastStep }));
  }

  feedOver(source: unknown): Feed {
    const steps: Step[] = [];
    for (let step = this.lastStep; step; step = step.previous) steps.push(step);
    const live = feedOf('elementwise', source);
    return steps.reduceRight(
      (feed: Feed, { name, args }) => Pipe.after(feed, mapping('every', messageNamed(name).senderOf(args))),
      live.copy ? new ArrayFeed(live.copy()) : live,
    );
  }
}

class Chain extends Broadcast {
  toArray(): unknown[] {
    return gather(feedOf('elementwise', this));
  }

  override [RESPONDS](name: Key): unknown {
    return name === 'toArray' || super[RESPONDS](name);
  }

  static {
    defineFeed(this.prototype, (chain) => (chain[ROUTE] as ChainRoute).feedOver(chain[SOURCE]));
    // Jest calls two iterables unequal if their `size` differs, so this message must be the same function on every chain.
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
  return new Chain(source, new ChainRoute());
}
