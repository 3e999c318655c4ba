import { isSequence } from '../../core/objects/values';
import { Burst, elementsAndBursts, WITH_BURSTS } from '../../core/reading/bursts';
import { admit, ArrayFeed, type Feed, gather, isEndless, KEEP, type Need, type Sink } from '../../core/reading/feed';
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

/** The feeds that a chain reads, in order. Chains among its parts are opened without recursion, however deep they nest. */
function sourcesOf(parts: Feed[]): Feed[] {
  const sources: Feed[] = [];
  const pending = [...parts];
  for (let feed = pending.pop(); feed; feed = pending.pop()) {
    if (feed instanceof Chain) for (const part of feed.parts) pending.push(part);
    else sources.push(feed);
  }
  return sources.reverse();
}

/**
 * The elements of each feed in turn. A chain only points to its parts, so one that is built in a loop takes the same time for
 * each link.
 */
export class Chain implements Feed {
  readonly copy?: () => unknown[];

  constructor(readonly parts: Feed[]) {
    if (parts.every((part) => part.copy)) this.copy = (): unknown[] => joinAll(sourcesOf(parts).map(gather));
  }

  get input(): Feed {
    return new ArrayFeed(sourcesOf(this.parts));
  }

  run(sink: Sink, need: Need): void {
    if (need) admit(this.size(), need);
    new Flattened(this.input, asFeed).run(sink, need);
  }

  iterate(): Iterator<unknown> {
    return new Flattened(this.input, asFeed).iterate();
  }

  [WITH_BURSTS](): Iterable<unknown> {
    return new Flattened(this.input, asFeed)[WITH_BURSTS]();
  }

  size(): number | undefined {
    const sizes = sourcesOf(this.parts).map((feed) => feed.size());
    if (sizes.includes(Infinity)) return Infinity;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((sum, size) => sum + size, 0);
  }

  isEndless(): boolean {
    return sourcesOf(this.parts).some(isEndless);
  }
}
