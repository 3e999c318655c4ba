// A user's `each` cannot be paused, so an iterator over it has to run it to the end and buffer the elements. An endless
// `each` ends only if a later stage, such as `take`, stops it. So a feed does not run that part of its pass, but hands
// it to the next stage as a "burst", and the last stage runs it.

import type { Feed } from './feed';
import { elementsOf } from './pull';

/** A part of a pass that cannot be paused, and has not been run yet. */
export class Burst implements Feed {
  constructor(readonly run: Feed['run']) {}

  size(): undefined {
    return undefined;
  }
}

/** A method like `iterate` that may also yield Bursts. It is private to this copy of the package, as `Burst` is. */
export const WITH_BURSTS: unique symbol = /* @__PURE__ */ Symbol('withBursts');

function isPausable(feed: Feed): boolean {
  return feed.iterate !== undefined && (feed.input === undefined || isPausable(feed.input));
}

/** Starts a pass that gives single elements where the source can be paused, and a Burst for each stretch where it cannot. */
export function elementsAndBursts(feed: Feed & { [WITH_BURSTS]?(): Iterable<unknown> }): Iterable<unknown> {
  return feed[WITH_BURSTS]?.() ?? (isPausable(feed) ? elementsOf(feed) : [new Burst(feed.run.bind(feed))]);
}
