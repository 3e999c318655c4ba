import { isSequence } from '../../core/objects/values';
import { admit, ArrayFeed, type Feed, gather, isEndless, KEEP, type Need, type Sink } from '../../core/reading/feed';
import { elementsOf } from '../../core/reading/pull';
import { feedOf } from '../../core/reading/source';

/** The parts of each chain. A chain of chains takes them over, so that one built in a loop does not nest. */
const chainParts: WeakMap<Feed, Feed[]> = new WeakMap();

/** The elements of each part of `input` in turn. `open` gives a part's feed, or `undefined` for a part that is a single element. */
export class Flattened implements Feed {
  constructor(
    readonly input: Feed,
    private readonly open: (part: unknown) => Feed | undefined,
    readonly size: () => number | undefined = (): undefined => undefined,
  ) {}

  run(sink: Sink, need: Need): void {
    if (need) admit(this.size(), need);
    let index = 0;
    let stopped: boolean | void = false;
    const take = (element: unknown): boolean | void => (stopped = sink(element, index++));
    this.input.run((part) => {
      const feed = this.open(part);
      if (feed) feed.run(take, need);
      else take(part);
      return stopped;
    }, need);
  }

  isEndless(): boolean {
    return isEndless(this.input) || chainParts.get(this)?.some(isEndless) === true;
  }

  *iterate(): Generator<unknown, void> {
    for (const part of elementsOf(this.input)) {
      const feed = this.open(part);
      yield* feed ? elementsOf(feed) : [part];
    }
  }
}

/** The feed of what `flatMap` and `flat` open: an array without its holes, or a Sequence. */
export function nestedFeed(value: unknown): Feed | undefined {
  if (Array.isArray(value)) return new ArrayFeed(value.includes(undefined) ? value.filter(() => true) : value);
  return isSequence(value) ? feedOf('flatMap', value) : undefined;
}

/** The `open` of a `Flattened` whose parts are feeds already. */
export function asFeed(part: unknown): Feed {
  return part as Feed;
}

/** `concat` is the faster, but engines limit the number of arguments in a call. */
const MOST_SPREAD_LISTS: number = 1000;

/** `concat`, for any number of lists. */
export function joinAll(lists: unknown[][]): unknown[] {
  admit(
    lists.reduce((count, list) => count + list.length, 0),
    KEEP,
  );
  return lists.length < MOST_SPREAD_LISTS ? ([] as unknown[]).concat(...lists) : lists.flat();
}

/** The elements of each feed in turn. */
export function chained(parts: Feed[]): Feed {
  const feeds = parts.flatMap((part) => chainParts.get(part) ?? part);
  const size = (): number | undefined => {
    const sizes = feeds.map((feed) => feed.size());
    if (sizes.includes(Infinity)) return Infinity;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((sum, part) => sum + part, 0);
  };
  const chain: Feed = new Flattened(new ArrayFeed(feeds), asFeed, size);
  if (feeds.every((feed) => feed.copy)) chain.copy = (): unknown[] => joinAll(feeds.map(gather));
  chainParts.set(chain, feeds);
  return chain;
}
