import { areEqual } from '../../core/comparing/equality';
import { passes, requireCount, requireFunction } from '../../core/errors/arguments';
import type { Callable } from '../../core/objects/values';
import { Pipe } from '../../core/reading/pipe';
import type { Stage } from '../../core/reading/stage';
import { callingBlock, SKIP } from '../../core/reading/steps';
import type { Block } from '../../message/block';
import type { PropertyName, PropertyValue, Selector } from '../../message/types';
import { checkedKey, functionOf } from '../engine/blocks';
import { elementsIn, feedOfReceiver } from '../engine/receivers';
import { make, wrapElements } from '../engine/results';
import { isLazy, stateOf } from '../engine/state';
import type { Shape, Wrapped } from '../shapes';
import { visiting } from './visiting';

/** The state of one pass that cuts elements into groups. `group` is the group that is being filled. */
class Cutter {
  group: unknown[] = [];
  /** For `chunk`: the key of the group's first element. */
  key: unknown;

  constructor(
    readonly sequence: unknown,
    readonly width: number,
  ) {}
}

function finishGroup(cutter: Cutter): unknown {
  const { group } = cutter;
  if (!group.length) return SKIP;
  cutter.group = [];
  return wrapElements(cutter.sequence, group);
}

function finishGroupWithKey(cutter: Cutter): unknown {
  const group = finishGroup(cutter);
  return group === SKIP ? group : [cutter.key, group];
}

/** Adds an element to the group. With `isCut`, it first starts a new group, and returns the finished one. */
function cutBefore(cutter: Cutter, element: unknown, isCut: boolean): unknown {
  const finished = isCut ? finishGroup(cutter) : SKIP;
  cutter.group.push(element);
  return finished;
}

function cutAtWidth(cutter: Cutter, _: unknown, element: unknown): unknown {
  return cutter.group.push(element) === cutter.width ? finishGroup(cutter) : SKIP;
}

function slideWindow({ group, width, sequence }: Cutter, _: unknown, element: unknown): unknown {
  if (group.push(element) > width) group.shift();
  return group.length === width ? wrapElements(sequence, group.slice()) : SKIP;
}

function cutAfterMatch(cutter: Cutter, answer: unknown, element: unknown, _index: number, operation: string): unknown {
  cutter.group.push(element);
  return passes(operation, answer) ? finishGroup(cutter) : SKIP;
}

function cutBeforeMatch(cutter: Cutter, answer: unknown, element: unknown, _index: number, operation: string): unknown {
  return cutBefore(cutter, element, passes(operation, answer));
}

function neighboursPass({ group }: Cutter, test: Callable, element: unknown, operation: string): boolean {
  return passes(operation, test(group[group.length - 1], element));
}

const cutWhen = /* @__PURE__ */ callingBlock(
  (cutter: Cutter, test: Callable, element: unknown, index: number, operation: string): unknown => {
    return cutBefore(cutter, element, index > 0 && neighboursPass(cutter, test, element, operation));
  },
);

const cutUnless = /* @__PURE__ */ callingBlock(
  (cutter: Cutter, test: Callable, element: unknown, index: number, operation: string): unknown => {
    return cutBefore(cutter, element, index > 0 && !neighboursPass(cutter, test, element, operation));
  },
);

function cutAtNewKey(cutter: Cutter, answer: unknown, element: unknown, _index: number, operation: string): unknown {
  const key = checkedKey(answer, element, operation);
  const finished = areEqual(cutter.key, key) ? SKIP : finishGroupWithKey(cutter);
  if (cutter.group.push(element) === 1) cutter.key = key;
  return finished;
}

/** The groups that a stage makes of a Sequence: as a Lazy if the Sequence is one, and otherwise as an Enumerator. */
function groups<Result>(sequence: unknown, stage: Stage<Cutter>, width: number = 0): Result {
  const start = (): Cutter => new Cutter(sequence, width);
  const feed = Pipe.after(feedOfReceiver(stage.operation, sequence), { flush: finishGroup, ...stage, start } as Stage);
  return (isLazy(sequence) ? make.lazy(feed) : make.enumerator({ feed })) as Result;
}

/** Returns the groups or, if a block follows the size as in Ruby, runs it on each group and returns the receiver. */
function groupsOrVisit(sequence: unknown, stage: Stage<Cutter>, width: number, block: unknown[]): unknown {
  const all = groups(sequence, stage, requireCount(stage.operation, width, 1));
  return block.length ? visiting(stateOf(all).feed, sequence)(requireFunction(stage.operation, block[0])) : all;
}

/** A faster way to all the slices of `eachSlice`, for a source that can be copied to an array. */
function slicesOf(sequence: unknown, width: number): unknown[] {
  const items = elementsIn('eachSlice', sequence);
  const slices: unknown[] = [];
  for (let start = 0; start < items.length; start += width)
    slices.push(wrapElements(sequence, items.slice(start, start + width)));
  return slices;
}

/** The methods that cut the elements into groups of neighbours. */
export abstract class Slicing<T, S extends Shape> {
  static readonly via = ['chunk', 'sliceAfter', 'sliceBefore'] as const;

  /**
   * Groups of `size` elements, the last perhaps shorter. A block is run on each at once.
   * @example
   * upto(1, 3).eachSlice(2).toArray(); // [[1, 2], [3]]
   */
  eachSlice(size: number, block: Block<Wrapped<S, 'own', T, this>>): this;
  eachSlice(size: number): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;
  eachSlice(width: number, ...block: unknown[]): unknown {
    const size = (count: number): number => (count > width ? Math.ceil(count / width) : Math.min(count, 1));
    const slices = groupsOrVisit(this, { operation: 'eachSlice', step: cutAtWidth, size }, width, block);
    const feed = block.length ? undefined : stateOf(slices).feed;
    if (feed?.input?.copy && !isLazy(this)) feed.copy = (): unknown[] => slicesOf(this, width);
    return slices;
  }

  /**
   * Each window of `size` neighbours. A block is run on each at once.
   * @example
   * upto(1, 3).eachCons(2).toArray(); // [[1, 2], [2, 3]]
   */
  eachCons(size: number, block: Block<Wrapped<S, 'own', T, this>>): this;
  eachCons(size: number): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;
  eachCons(width: number, ...block: unknown[]): unknown {
    const size = (count: number): number => (count >= width ? count - width + 1 : 0);
    return groupsOrVisit(this, { operation: 'eachCons', step: slideWindow, flush: undefined, size }, width, block);
  }

  /**
   * Runs of neighbours with equal keys, as `[key, group]`.
   * @example
   * toEnum([2, 4, 5]).chunk((n) => n % 2).toArray(); // [[0, [2, 4]], [1, [5]]]
   */
  chunk<K>(key: Block<T, K>): Wrapped<S, 'grouped', [K, Wrapped<S, 'own', T, this>]>;
  chunk<Name extends PropertyName<T>>(
    key: Name,
  ): Wrapped<S, 'grouped', [PropertyValue<T, Name>, Wrapped<S, 'own', T, this>]>;
  chunk(key: unknown): unknown {
    return groups(this, {
      operation: 'chunk',
      step: cutAtNewKey,
      block: functionOf('chunk', key),
      flush: finishGroupWithKey,
    });
  }

  /**
   * Runs in which each pair of neighbours passes.
   * @example
   * toEnum([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(); // [[1, 2], [4]]
   */
  chunkWhile(test: (previous: T, next: T) => unknown): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>> {
    return groups(this, { operation: 'chunkWhile', step: cutUnless, block: requireFunction('chunkWhile', test) });
  }

  /**
   * Runs cut between each pair of neighbours that passes.
   * @example
   * toEnum([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toArray(); // [[1, 2], [9]]
   */
  sliceWhen(test: (previous: T, next: T) => unknown): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>> {
    return groups(this, { operation: 'sliceWhen', step: cutWhen, block: requireFunction('sliceWhen', test) });
  }

  /**
   * Runs that end with an element that passes.
   * @example
   * words.sliceAfter((word) => word.endsWith('.'));
   */
  sliceAfter<B extends Selector<T>>(test: B): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>> {
    return groups(this, { operation: 'sliceAfter', step: cutAfterMatch, block: functionOf('sliceAfter', test) });
  }

  /**
   * Runs that start with an element that passes.
   * @example
   * lines.sliceBefore((line) => line.startsWith('#'));
   */
  sliceBefore<B extends Selector<T>>(test: B): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>> {
    return groups(this, { operation: 'sliceBefore', step: cutBeforeMatch, block: functionOf('sliceBefore', test) });
  }
}

/** The result types of these methods when they are called through `via`, with a message that returns `A`. */
export interface SlicingVia<T, S extends Shape, Self, A> extends Record<
  'sliceAfter' | 'sliceBefore',
  Wrapped<S, 'grouped', Wrapped<S, 'own', T, Self>>
> {
  chunk: Wrapped<S, 'grouped', [A, Wrapped<S, 'own', T, Self>]>;
}
