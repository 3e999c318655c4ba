import { areEqual, membership } from '../core/comparing/equality';
import { refuseExtra, requireCount, requireFunction, requireInteger } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { Branch, Descent, DONE } from '../core/reading/descent';
import { ArrayFeed, type Feed, gather, KEEP } from '../core/reading/feed';
import { mapping, Pipe } from '../core/reading/pipe';
import { feedOf } from '../core/reading/source';
import { itself, toTest } from '../enumerable/blocks';
import { eachOf } from '../enumerable/kinds';
import { sorted } from '../enumerable/ordering';
import { chained } from '../enumerable/slicing';
import { filtering, nestedFeed, uniqueBy } from '../enumerable/streaming';
import type { Methods, Subject } from '../enumerable/subject';
import type { Block } from '../message/block';
import { toBlock } from '../message/vocabulary';
import { itemsOf } from './storage';

/** Array's rules for a position, which cut a fraction off, without its habit of reading nonsense as 0. */
export function requirePosition(asker: string, position: unknown): number {
  if (typeof position !== 'number' || position !== position) throw invalid(asker, 'a number', position);
  return position;
}

function feedsOf(asker: string, sources: unknown[]): Feed[] {
  return sources.map((source) => feedOf(asker, source));
}

/** The last element that passes and its index, or `undefined` and -1. */
function searchBack({ receiver }: Subject, test: Block<unknown, boolean>): [element: unknown, index: number] {
  const items = itemsOf(receiver);
  for (let index = items.length - 1; index >= 0; index = Math.min(index, items.length) - 1) {
    const element = items[index];
    if (test(element, index)) return [element, index];
  }
  return [undefined, -1];
}

/** The first `count` steps of a Fisher–Yates shuffle. Moves are noted in a Map, so a small sample costs no copy. */
function draw(asker: string, items: unknown[], count: number, random: unknown = Math.random): unknown[] {
  const next = requireFunction(asker, random);
  const { length } = items;
  const moved = new Map<number, number>();
  return Array.from({ length: Math.min(count, length) }, (_, place) => {
    const fraction = next();
    if (typeof fraction !== 'number' || !(fraction >= 0 && fraction < 1))
      throw invalid(asker, 'random numbers in [0, 1)', fraction);
    const pick = place + Math.floor(fraction * (length - place));
    const element = items[moved.get(pick) ?? pick];
    moved.set(pick, moved.get(place) ?? place);
    moved.delete(place);
    return element;
  });
}

function reversed(subject: Subject): unknown {
  return subject.own(gather(subject.feed).reverse());
}

/** The methods that only a Collection has, other than those that change it. */
export const reading: Methods = {
  each: ({ receiver, feed }: Subject, ...args: unknown[]) => eachOf(receiver, feed, args),

  last(subject: Subject, count: unknown): unknown {
    const items = itemsOf(subject.receiver);
    return count === undefined
      ? items.at(-1)
      : subject.own(items.slice(Math.max(0, items.length - requireCount('last', count))));
  },

  findLast: (subject: Subject, block: unknown) => searchBack(subject, toTest('findLast', block))[0],
  findLastIndex: (subject: Subject, block: unknown) => searchBack(subject, toTest('findLastIndex', block))[1],

  lastIndexOf(subject: Subject, value: unknown, extra: unknown): number {
    refuseExtra('lastIndexOf', extra);
    return searchBack(subject, (element) => areEqual(element, value))[1];
  },

  entries: ({ feed }: Subject) =>
    new Pipe(
      feed,
      mapping((element, index) => [index, element]),
    ).iterate(),

  join(subject: Subject, separator: unknown = ','): string {
    if (typeof separator !== 'string') throw invalid('join', 'a string', separator);
    return itemsOf(subject.receiver).join(separator);
  },

  toJSON: (subject: Subject) => gather(subject.feed),

  slice: (subject: Subject, start: unknown = 0, end: unknown = Infinity) =>
    subject.own(itemsOf(subject.receiver).slice(requirePosition('slice', start), requirePosition('slice', end))),

  reverse: reversed,
  toReversed: reversed,
  toSorted: (subject: Subject, comparator: unknown) => subject.own(sorted('toSorted', subject.feed, comparator)),

  rotate(subject: Subject, steps: unknown = 1): unknown {
    const items = itemsOf(subject.receiver);
    const start = requireInteger('rotate', steps) % items.length;
    return subject.own([...items.slice(start), ...items.slice(0, start)]);
  },

  shuffle: (subject: Subject, random: unknown) =>
    subject.own(draw('shuffle', itemsOf(subject.receiver), Infinity, random)),

  sample(subject: Subject, count: unknown, random: unknown): unknown {
    const drawn = draw(
      'sample',
      itemsOf(subject.receiver),
      count === undefined ? 1 : requireCount('sample', count),
      random,
    );
    return count === undefined ? drawn[0] : subject.own(drawn);
  },

  remap: (subject: Subject, block: unknown) => subject.kept(subject.through(mapping(toBlock('remap', block)))),

  flat(subject: Subject, wanted: unknown = 1): unknown {
    const deepest = requireCount('flat', wanted);
    const descent = new Descent(subject.receiver, (node, depth) => {
      const feed = depth <= deepest ? nestedFeed(node) : undefined;
      return feed && new Branch(node, Array.isArray(node) ? node : gather(feed));
    });
    const leaves: unknown[] = [];
    for (let leaf = descent.next(); leaf !== DONE; leaf = descent.next()) leaves.push(leaf);
    return subject.mapped(new ArrayFeed(leaves));
  },

  concat: (subject: Subject, ...sources: unknown[]) =>
    subject.kept(chained([subject.feed, ...feedsOf('concat', sources)])),

  union: (subject: Subject, ...sources: unknown[]) =>
    subject.kept(new Pipe(chained([subject.feed, ...feedsOf('union', sources)]), uniqueBy(itself), KEEP)),

  intersection(subject: Subject, ...sources: unknown[]): unknown {
    const tests = feedsOf('intersection', sources).map((feed) => membership(gather(feed)));
    const shared = subject.through(filtering('intersection', (element) => tests.every((has) => has(element)), true));
    return subject.kept(new Pipe(shared, uniqueBy(itself)));
  },

  difference(subject: Subject, ...sources: unknown[]): unknown {
    const isUnwanted = membership(gather(chained(feedsOf('difference', sources))));
    return subject.kept(subject.through(filtering('difference', isUnwanted, false)));
  },
};
