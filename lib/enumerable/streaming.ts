import { Keys } from '../core/comparing/equality';
import { passes, refuseExtra, requireCount } from '../core/errors/arguments';
import { isSequence } from '../core/objects/values';
import { ArrayFeed, type Feed } from '../core/reading/feed';
import { mapping, sameSize, type Stage } from '../core/reading/pipe';
import { pull } from '../core/reading/pull';
import { feedOf } from '../core/reading/source';
import type { Block } from '../message/block';
import { toBlock } from '../message/vocabulary';
import { optionalKey, toKey, toTest } from './blocks';
import { Flattened } from './flatten';
import { matcherFor } from './pattern';
import type { Methods, Subject } from './subject';

export function filtering(asker: string, test: Block<unknown>, wanted: boolean): Stage {
  return {
    open(emit) {
      let count = 0;
      return (element, index) => passes(asker, test(element, index)) === wanted && emit(element, count++);
    },
    steps: [{ kind: wanted ? 'keep' : 'skip', value: test, asker }],
  };
}

/** A filter whose test has a memory, which each pass must start afresh. */
function filteringAnew(asker: string, newTest: () => Block<unknown>): Stage {
  return { open: (emit, hooks) => filtering(asker, newTest(), true).open(emit, hooks) };
}

export function uniqueBy(keyOf: Block<unknown>): Stage {
  return filteringAnew('uniq', () => {
    const keys = new Keys();
    const seen = new Set<unknown>();
    return (element, index) => seen.size < seen.add(keys.representative(keyOf(element, index))).size;
  });
}

export function firstOf(subject: Subject, asker: string, wanted: unknown): Feed {
  const count = requireCount(asker, wanted);
  // A stage has to be given an element before it can stop.
  if (count === 0) return new ArrayFeed([]);
  return subject.through({
    open: (emit) => (element, index) => emit(element, index) || index + 1 >= count,
    size: (size) => Math.min(size, count),
    stops: count < Infinity,
    steps: [{ kind: 'take', value: count }],
  });
}

/** The feed of what `flatMap` and `flat` open: arrays and Sequences. */
export function nestedFeed(value: unknown): Feed | undefined {
  return Array.isArray(value) || isSequence(value) ? feedOf('flatMap', value) : undefined;
}

function zipping(others: Feed[]): Stage {
  return {
    open(emit, hooks) {
      // `undefined` until the first element is needed, `null` once it has ended.
      const iterators: (Iterator<unknown> | null | undefined)[] = [];
      const nextOf = (feed: Feed, position: number): unknown => {
        if (iterators[position] === null) return undefined;
        const step = (iterators[position] ??= pull(feed)).next();
        if (!step.done) return step.value;
        iterators[position] = null;
        return undefined;
      };
      hooks.close = (): void => iterators.forEach((iterator) => iterator?.return?.());
      return (element, index) => emit([element, ...others.map(nextOf)], index);
    },
    size: sameSize,
  };
}

/** Without a block, the method returns an Enumerator that finishes the call. An explicit `undefined` is an error. */
function finishedLater(asker: string, method: (subject: Subject, block: Block<unknown>) => unknown): Methods[string] {
  return (subject: Subject, ...args: unknown[]): unknown =>
    args.length
      ? method(subject, toBlock(asker, args[0]))
      : subject.enumerator(subject.feed, (block) => method(subject, block));
}

function selecting(asker: string, wanted: boolean): Methods[string] {
  return finishedLater(asker, (subject, test) => subject.kept(subject.through(filtering(asker, test, wanted))));
}

function grepping(asker: string, wanted: boolean): Methods[string] {
  return (subject: Subject, pattern: unknown, extra: unknown): unknown => {
    refuseExtra(asker, extra);
    return subject.kept(subject.through(filtering(asker, matcherFor(asker, pattern), wanted)));
  };
}

/** The methods that work element by element, and so stay lazy on a Lazy. */
export const streaming: Methods = {
  map: finishedLater('map', (subject, block) => subject.mapped(subject.through(mapping(block)))),
  select: selecting('select', true),
  filter: selecting('filter', true),
  reject: selecting('reject', false),
  grep: grepping('grep', true),
  grepV: grepping('grepV', false),

  flatMap: (subject: Subject, block: unknown) =>
    subject.mapped(new Flattened(subject.through(mapping(toBlock('flatMap', block))), nestedFeed)),

  filterMap(subject: Subject, block: unknown): unknown {
    const valueOf = toKey('filterMap', block);
    const present = filtering('filterMap', (value) => value != null && value !== false, true);
    return subject.mapped(
      subject.through({ open: (emit, hooks) => mapping(valueOf).open(present.open(emit, hooks), hooks) }),
    );
  },

  compact: (subject: Subject) =>
    subject.kept(subject.through(filtering('compact', (element) => element != null, true))),

  uniq: (subject: Subject, block: unknown) => subject.kept(subject.through(uniqueBy(optionalKey('uniq', block)))),

  take: (subject: Subject, count: unknown) => subject.kept(firstOf(subject, 'take', count)),

  takeWhile(subject: Subject, block: unknown): unknown {
    const test = toTest('takeWhile', block);
    const stage: Stage = {
      open: (emit) => (element, index) => !test(element, index) || emit(element, index),
      stops: true,
    };
    return subject.kept(subject.through(stage));
  },

  drop(subject: Subject, unwanted: unknown): unknown {
    const count = requireCount('drop', unwanted);
    const stage = filtering('drop', (_, index) => index >= count, true);
    return subject.kept(subject.through({ ...stage, size: (size) => (size > count ? size - count : 0) }));
  },

  dropWhile(subject: Subject, block: unknown): unknown {
    const test = toTest('dropWhile', block);
    const newTest = (): Block<unknown> => {
      let isKeeping = false;
      return (element, index) => (isKeeping ||= !test(element, index));
    };
    return subject.kept(subject.through(filteringAnew('dropWhile', newTest)));
  },

  zip: (subject: Subject, ...sources: unknown[]) =>
    subject.mapped(subject.through(zipping(sources.map((source) => feedOf('zip', source))))),
};
