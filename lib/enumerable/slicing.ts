import { areEqual } from '../core/comparing/equality';
import { passes, refuseExtra, requireCount, requireFunction } from '../core/errors/arguments';
import { ALL, ArrayFeed, type Feed, IteratorFeed } from '../core/reading/feed';
import { mapping, Pipe, type Stage } from '../core/reading/pipe';
import { feedOf } from '../core/reading/source';
import type { Block } from '../message/block';
import { toKey, toTest } from './blocks';
import { Flattened } from './flatten';
import type { Methods, Subject } from './subject';

/** Where one pass cuts. `before` and `after` are each asked about every element, the first too. */
interface Cuts {
  before?(element: unknown, index: number, group: unknown[]): boolean;
  after?(element: unknown, index: number, group: unknown[]): boolean;
  /** What is emitted for a group, if not the group alone. */
  label?(wrapped: unknown): unknown;
}

function cutting(subject: Subject, newCuts: () => Cuts): Stage {
  return {
    open(emit, hooks) {
      const { before, after, label } = newCuts();
      let group: unknown[] = [];
      let count = 0;
      const release = (): boolean | void => {
        if (!group.length) return false;
        const wrapped = subject.own(group);
        group = [];
        return emit(label ? label(wrapped) : wrapped, count++);
      };
      hooks.flush = release;
      return (element, index) => {
        if (before?.(element, index, group) && release()) return true;
        group.push(element);
        return after?.(element, index, group) && release();
      };
    },
  };
}

function groups(subject: Subject, stage: Stage): unknown {
  return subject.grouped(new Pipe(subject.feed, stage));
}

/** As in Ruby, a block after the size runs on each group at once. */
function groupsOrVisit(subject: Subject, asker: string, stage: Stage, block: unknown[]): unknown {
  if (!block.length) return groups(subject, stage);
  const visit = requireFunction(asker, block[0]);
  new Pipe(subject.feed, stage).run((group, index) => void visit(group, index), ALL);
  return subject.receiver;
}

function betweenNeighbours(asker: string, cutsWhen: boolean): Methods[string] {
  return (subject: Subject, block: unknown): unknown => {
    const test = requireFunction(asker, block);
    const before: Cuts['before'] = (element, index, group) =>
      index > 0 && passes(asker, test(group.at(-1), element)) === cutsWhen;
    return groups(
      subject,
      cutting(subject, () => ({ before })),
    );
  };
}

function atMatches(asker: string, side: 'before' | 'after'): Methods[string] {
  return (subject: Subject, block: unknown): unknown => {
    const cuts: Cuts = { [side]: toTest(asker, block) };
    return groups(
      subject,
      cutting(subject, () => cuts),
    );
  };
}

function chunkCuts(keyOf: Block<unknown>): Cuts {
  let groupKey: unknown;
  let latestKey: unknown;
  return {
    before(element, index) {
      latestKey = keyOf(element, index);
      return !areEqual(groupKey, latestKey);
    },
    after(_, __, group) {
      if (group.length === 1) groupKey = latestKey;
      return false;
    },
    label: (group) => [groupKey, group],
  };
}

function windows(subject: Subject, width: number): Stage {
  return {
    open(emit) {
      const window: unknown[] = [];
      return (element, index) => {
        if (window.push(element) > width) window.shift();
        return window.length === width && emit(subject.own([...window]), index + 1 - width);
      };
    },
    size: (size) => (size >= width ? size - width + 1 : 0),
  };
}

/** As in Ruby, the source is read once and then replayed, so it may be a one-shot iterator. */
function* laps(feed: Feed, count: number): Generator<Feed, void> {
  if (count === 0) return;
  const seen: unknown[] = [];
  yield new Pipe(
    feed,
    mapping((element) => (seen.push(element), element)),
  );
  function* replay(): Generator<unknown, void> {
    for (let lap = 1; lap < count; lap++) yield* seen;
  }
  if (seen.length) yield new IteratorFeed(replay, () => seen.length * (count - 1));
}

/** The parts of each chain. A chain of chains takes them over, so that one built in a loop does not nest. */
const chainParts: WeakMap<Feed, Feed[]> = new WeakMap();

export function chained(parts: Feed[]): Feed {
  const feeds = parts.flatMap((part) => chainParts.get(part) ?? part);
  const size = (): number | undefined => {
    const sizes = feeds.map((feed) => feed.size());
    if (sizes.includes(Infinity)) return Infinity;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((sum, part) => sum + part, 0);
  };
  const chain = new Flattened(new ArrayFeed(feeds), (feed) => feed as Feed, size);
  chainParts.set(chain, feeds);
  return chain;
}

/** The methods that return an Enumerator. */
export const slicing: Methods = {
  eachSlice(subject: Subject, wanted: unknown, ...block: unknown[]): unknown {
    const width = requireCount('eachSlice', wanted, 1);
    const stage = cutting(subject, () => ({ after: (_, __, group) => group.length === width }));
    const size = (count: number): number => (count > width ? Math.ceil(count / width) : Math.min(count, 1));
    return groupsOrVisit(subject, 'eachSlice', { ...stage, size }, block);
  },

  eachCons: (subject: Subject, width: unknown, ...block: unknown[]) =>
    groupsOrVisit(subject, 'eachCons', windows(subject, requireCount('eachCons', width, 1)), block),

  chunk(subject: Subject, block: unknown): unknown {
    const keyOf = toKey('chunk', block);
    return groups(
      subject,
      cutting(subject, () => chunkCuts(keyOf)),
    );
  },

  chunkWhile: betweenNeighbours('chunkWhile', false),
  sliceWhen: betweenNeighbours('sliceWhen', true),
  sliceBefore: atMatches('sliceBefore', 'before'),
  sliceAfter: atMatches('sliceAfter', 'after'),

  cycle(subject: Subject, times: unknown = Infinity, extra?: unknown): unknown {
    const { feed } = subject;
    const count = requireCount('cycle', times);
    refuseExtra('cycle', extra);
    const size = (): number | undefined => {
      const lapSize = count && feed.size();
      return lapSize && lapSize * count;
    };
    return subject.enumerator(new Flattened(new IteratorFeed(() => laps(feed, count)), (lap) => lap as Feed, size));
  },

  chain: (subject: Subject, ...sources: unknown[]) =>
    subject.enumerator(chained([subject.feed, ...sources.map((source) => feedOf('chain', source))])),

  toEnum(subject: Subject, extra: unknown): unknown {
    refuseExtra('toEnum', extra);
    return subject.enumerator(subject.feed);
  },

  lazy: (subject: Subject) => subject.lazy(),
};
