import { refuseExtra, requireCount } from '../../core/errors/arguments';
import { ArrayFeed, type Feed, gather, IteratorFeed } from '../../core/reading/feed';
import { Pipe } from '../../core/reading/pipe';
import type { ElementOf, Source } from '../../core/reading/source';
import { mapping } from '../../core/reading/stage';
import { asFeed, Chain, Flattened, joinAll } from '../algorithms/flatten';
import type { Enumerator, Lazy } from '../classes';
import { feedOfArgument, feedOfReceiver } from '../engine/receivers';
import { make } from '../engine/results';

/** Up to this many laps, `cycle(n).toArray()` joins copies of one array. More laps are read an element at a time. */
const MAX_COPIED_LAPS: number = 1000;

/** As in Ruby, the source is read once and then replayed, so it may be a one-shot iterator. */
function* laps(feed: Feed, count: number): Generator<Feed, void> {
  if (count === 0) return;
  const seen: unknown[] = [];
  yield Pipe.after(
    feed,
    mapping('cycle', (element) => (seen.push(element), element)),
  );
  if (seen.length)
    yield new Flattened(new IteratorFeed(() => repeat(seen, count - 1)), asFeed, () => seen.length * (count - 1));
}

function* repeat(elements: unknown[], times: number): Generator<Feed, void> {
  for (let lap = 0; lap < times; lap++) yield new ArrayFeed(elements);
}

/** The methods that go on with the elements as an Enumerator or a Lazy. */
export abstract class Chaining<T> {
  /**
   * The elements over and over: `times` laps, or without end.
   * @example
   * upto(1, 2).cycle().first(3); // [1, 2, 1]
   */
  cycle(times?: number): Enumerator<T>;
  cycle(times: unknown = Infinity, extra?: unknown): unknown {
    const feed = feedOfReceiver('cycle', this);
    const count = requireCount('cycle', times);
    refuseExtra('cycle', extra);
    const size = (): number | undefined => {
      const lapSize = count && feed.size();
      return lapSize && lapSize * count;
    };
    const cycled: Feed = new Flattened(new IteratorFeed(() => laps(feed, count)), asFeed, size);
    if (feed.copy && count <= MAX_COPIED_LAPS)
      cycled.copy = (): unknown[] => joinAll(new Array<unknown[]>(count).fill(gather(feed)));
    return make.enumerator({ feed: cycled });
  }

  /**
   * The elements, and then those of each source.
   * @example
   * upto(1, 2).chain([9]).toArray(); // [1, 2, 9]
   */
  chain<Sources extends Source<unknown>[]>(...sources: Sources): Enumerator<T | ElementOf<Sources[number]>> {
    const feed = new Chain([
      feedOfReceiver('chain', this),
      ...sources.map((source) => feedOfArgument('chain', source)),
    ]);
    return make.enumerator({ feed }) as never;
  }

  /**
   * An Enumerator over the elements.
   * @example
   * peeps.toEnum().next();
   */
  toEnum(): Enumerator<T>;
  toEnum(extra?: unknown): unknown {
    refuseExtra('toEnum', extra);
    return make.enumerator({ feed: feedOfReceiver('toEnum', this) });
  }

  /**
   * A chain that runs only when a result is asked for.
   * @example
   * range(0, Infinity).lazy().map((n) => n * 2).first(2); // [0, 2]
   */
  lazy(): Lazy<T> {
    return make.lazy(feedOfReceiver('lazy', this)) as Lazy<T>;
  }
}
