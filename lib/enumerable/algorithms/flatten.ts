import { isSequence } from '../../core/objects/values';
import { Burst, elementsAndBursts, WITH_BURSTS } from '../../core/reading/bursts';
import {
  admit,
  ArrayFeed,
  type Feed,
  gather,
  isEndless,
  IteratorFeed,
  KEEP,
  type Need,
  type Sink,
} from '../../core/reading/feed';
import { elementsOf } from '../../core/reading/pull';
import { feedOf } from '../../core/reading/source';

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
    return isEndless(this.input);
  }

  *iterate(): Generator<unknown, void> {
    for (const part of elementsOf(this.input)) {
      const feed = this.open(part);
      yield* feed ? elementsOf(feed) : [part];
    }
  }

  *[WITH_BURSTS](): Generator<unknown, void> {
    for (const part of elementsAndBursts(this.input)) {
      if (part instanceof Burst) {
        yield new Burst((sink, need) => new Flattened(part, this.open).run(sink, need));
      } else {
        const feed = this.open(part);
        yield* feed ? elementsAndBursts(feed) : [part];
      }
    }
  }
}

/** The feed of a value that `flatMap` flattens: an array, without its holes, or a Sequence. Other values have none. */
export function nestedFeed(value: unknown): Feed | undefined {
  if (Array.isArray(value)) return new ArrayFeed(value.includes(undefined) ? value.filter(() => true) : value);
  return isSequence(value) ? feedOf('flatMap', value) : undefined;
}

/** The `open` of a `Flattened` whose parts are feeds already. */
export function asFeed(part: unknown): Feed {
  return part as Feed;
}

/** `joinAll` uses `concat` for fewer lists than this. It is faster than `flat`, but engines limit a call's arguments. */
const MAX_SPREAD_LISTS: number = 1000;

/** `concat`, for any number of lists. */
export function joinAll(lists: unknown[][]): unknown[] {
  admit(
    lists.reduce((count, list) => count + list.length, 0),
    KEEP,
  );
  return lists.length < MAX_SPREAD_LISTS ? ([] as unknown[]).concat(...lists) : lists.flat();
}

/** The feeds that some parts read, in order. Chains among them are opened without recursion, however deep they nest. */
function* sourcesIn(parts: readonly Feed[], skipped?: Chain): Generator<Feed, void> {
  const pending = [...parts].reverse();
  // `skipped` stands at the very front, so it is met before any source is.
  let toSkip = skipped;
  for (let feed = pending.pop(); feed; feed = pending.pop()) {
    if (feed === toSkip) toSkip = undefined;
    else if (feed instanceof Chain) for (let at = feed.parts.length - 1; at >= 0; at--) pending.push(feed.parts[at]);
    else yield feed;
  }
}

/**
 * The elements of each feed in turn. A chain only points to its parts, so one that is built in a loop takes the same time for
 * each link.
 */
export class Chain extends Flattened {
  readonly copy?: () => unknown[];
  /** How many chains are nested at the front of this one, itself included. */
  private readonly depth: number;
  /** The one of those whose depth is the highest power of two. Through it, a pass reaches the first elements in few steps. */
  private readonly front?: Chain;

  constructor(readonly parts: readonly Feed[]) {
    super(new IteratorFeed(() => this.sources()), asFeed, () => sizeOfAll([...this.sources()]));
    const [first] = parts;
    this.depth = first instanceof Chain ? first.depth + 1 : 1;
    if (first instanceof Chain) this.front = Number.isInteger(Math.log2(first.depth)) ? first : first.front;
    if (parts.every((part) => part.copy)) this.copy = (): unknown[] => joinAll([...this.sources()].map(gather));
  }

  override isEndless(): boolean {
    return [...this.sources()].some(isEndless);
  }

  private *sources(): Generator<Feed, void> {
    if (this.front) yield* this.front.sources();
    yield* sourcesIn(this.parts, this.front);
  }
}

function sizeOfAll(feeds: Feed[]): number | undefined {
  const sizes = feeds.map((feed) => feed.size());
  if (sizes.includes(Infinity)) return Infinity;
  return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((sum, size) => sum + size, 0);
}
