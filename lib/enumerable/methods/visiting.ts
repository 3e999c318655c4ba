import { refuseWritten, requireFunction } from '../../core/errors/arguments';
import { STOPPABLE } from '../../core/objects/protocol';
import { type AnyObject, type Callable, isFunction } from '../../core/objects/values';
import { isStoppable, needOfVisit } from '../../core/reading/each-feed';
import type { Feed } from '../../core/reading/feed';
import { answerOf, callingBlock } from '../../core/reading/steps';
import type { Block } from '../../message/block';
import { bound, functionOf, requireAction } from '../engine/blocks';
import { fold, foldFeed } from '../engine/fold';
import { elementsIn, feedOfReceiver } from '../engine/receivers';
import { make } from '../engine/results';
import { type Finish, STATE, type State } from '../engine/state';
import { Stored } from '../engine/stored';

const callWithElement = /* @__PURE__ */ callingBlock((_: unknown, block: Callable, element: unknown): void => {
  block(element);
});

const callWithMemo = /* @__PURE__ */ callingBlock((memo: unknown, block: Callable, element: unknown): void => {
  block(element, memo);
});

/** Runs a built-in `each`. A function gets only the element; a block from `via` also gets the index, for its errors. */
export function eachIn(sequence: unknown, block: unknown): void {
  requireAction('each', block);
  fold(sequence, 'each', isFunction(block) ? callWithElement : answerOf, block, undefined, needOfVisit());
}

/** Makes a function that takes a block, runs it on each element of `feed`, and returns `result`. */
export function visiting(feed: Feed, result: unknown): Finish {
  return (block) => foldFeed(feed, 'each', answerOf, block, result, needOfVisit());
}

/** The Enumerator that a built-in `each` returns when it is called without a block. */
export function unfinishedEach(sequence: unknown, feed: Feed): unknown {
  return make.enumerator({ feed, finish: visiting(feed, sequence), origin: sequence });
}

/** The call that is waiting for its block, if the receiver is an Enumerator that was made by one. */
function pendingCallOf(sequence: unknown): State | undefined {
  const state =
    sequence instanceof Stored ? undefined : ((sequence as AnyObject | undefined)?.[STATE] as State | undefined);
  return state?.finish && state;
}

/** Finishes a waiting in-place call, such as `selectInPlace`. Without the block's answers it would remove everything. */
function pendingChangeOf(sequence: unknown): Finish | undefined {
  const pending = pendingCallOf(sequence);
  return pending?.callee === 'in place' ? pending.finish : undefined;
}

function forEach(sequence: unknown, operation: string, block: unknown): void {
  requireAction(operation, block);
  const finish = pendingChangeOf(sequence);
  if (finish) finish(functionOf(operation, block));
  else fold(sequence, operation, answerOf, block, undefined, needOfVisit());
}

export function eachWithObject<Memo>(sequence: unknown, operation: string, memo: Memo, given: unknown): Memo {
  const block = requireFunction(operation, given);
  const finish = pendingChangeOf(sequence);
  if (finish) finish((element) => block(element, memo));
  else fold(sequence, operation, callWithMemo, block, memo, needOfVisit());
  return memo;
}

/** The methods that run a block for its effects. */
export abstract class Visiting<T> {
  static readonly via = ['forEach', 'eachWithIndex', 'reverseEach'] as const;

  /**
   * Runs the block on each element and its index, and returns the receiver.
   * @example
   * peeps.forEach((peep, index) => console.log(index, peep.name));
   */
  forEach(block: Block<T>, thisArg?: unknown): this {
    forEach(this, 'forEach', bound(block, thisArg));
    return this;
  }

  /**
   * Ruby's name for `forEach`. After a block-less `map()`, it finishes that call and returns its result.
   * @example
   * peeps.eachWithIndex((peep, index) => console.log(index, peep.name));
   */
  eachWithIndex(block: Block<T>): this;
  eachWithIndex(block: unknown, extra?: unknown): unknown {
    refuseWritten('eachWithIndex', block, extra, arguments.length);
    const pending = pendingCallOf(this);
    if (!pending) return (forEach(this, 'eachWithIndex', block), this);
    requireAction('eachWithIndex', block);
    const result = pending.finish?.(functionOf('eachWithIndex', block));
    return pending.callee === 'user' || result === undefined || result === pending.origin ? this : result;
  }

  /**
   * Like `forEach`, from the last element to the first. Each keeps its index.
   * @example
   * undoSteps.reverseEach((step) => step.undo());
   */
  reverseEach(block: Block<T>): this;
  reverseEach(block: unknown, extra?: unknown): unknown {
    refuseWritten('reverseEach', block, extra, arguments.length);
    requireAction('reverseEach', block);
    const elements = elementsIn('reverseEach', this);
    const visit = functionOf('reverseEach', block);
    for (let index = elements.length - 1; index >= 0; index--) visit(elements[index], index);
    return this;
  }

  /**
   * Gives the block each element and `memo`, and returns `memo`.
   * @example
   * peeps.eachWithObject(new Set<string>(), (peep, names) => names.add(peep.name));
   */
  eachWithObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Memo {
    return eachWithObject(this, 'eachWithObject', memo, block);
  }
}

/** The result types of these methods when they are called through `via`. */
export interface VisitingVia<Self> extends Record<'each' | (typeof Visiting.via)[number], Self> {}

/** Wraps the block of an `each` so that it gets only the element, even from a loop that passes the index too. */
export function withElementAlone(given: unknown): Callable {
  const block = requireFunction('each', given);
  return Object.assign((element: unknown) => block(element), { [STOPPABLE]: isStoppable(block) });
}

/** The `each` of the Sequences that hold their own source: Lazy and Collection. */
export abstract class BuiltInEach {
  static readonly via = ['each'] as const;

  each(block?: unknown): unknown {
    if (!arguments.length) return unfinishedEach(this, feedOfReceiver('each', this));
    eachIn(this, block);
    return this;
  }
}
