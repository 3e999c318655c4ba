// A user's `each` cannot be paused, so a reader that pulls has to let it run and keep what it gives. If that `each` is
// endless, only a later stage such as `take` can end it. So feeds hand such a stretch on to the next stage without running
// it, and the last of them runs it.

import type { Feed } from './feed';
import { elementsOf } from './pull';

/** A stretch of a pass that runs in one go. */
export class Burst implements Feed {
  constructor(readonly run: Feed['run']) {}

  size(): undefined {
    return undefined;
  }
}

/** A method of feeds that pass bursts on. The symbol is not registered, since another copy of the package has other Bursts. */
export const WITH_BURSTS: unique symbol = /* @__PURE__ */ Symbol('withBursts');

function isPausable(feed: Feed): boolean {
  return feed.iterate !== undefined && (feed.input === undefined || isPausable(feed.input));
}

/** Starts a pass that gives single elements where the source can be paused, and a Burst for each stretch where it cannot. */
export function elementsAndBursts(feed: Feed & { [WITH_BURSTS]?(): Iterable<unknown> }): Iterable<unknown> {
  return feed[WITH_BURSTS]?.() ?? (isPausable(feed) ? elementsOf(feed) : [new Burst(feed.run.bind(feed))]);
}
