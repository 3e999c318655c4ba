// Enumerable, Lazy and Collection share every method, and differ in how they are read and in what is here: what a result
// is wrapped in. Its twin in the types is a Shape. `Result` is whatever the calling method's signature says.

import { outOfLine } from '../../core/generating/out-of-line';
import { type Feed, KEEP, type Need, SOME } from '../../core/reading/feed';
import { Pipe } from '../../core/reading/pipe';
import { sameSize, type Stage } from '../../core/reading/stage';
import type { Step } from '../../core/reading/steps';
import { functionOf } from './blocks';
import { feedOfReceiver, fold, type Gathers } from './fold';
import { type Finish, isLazy, type State, stateOf } from './state';
import { derive, Stored } from './stored';

interface Makers {
  enumerator(state: State): unknown;
  lazy(feed: Feed): unknown;
  collection(items: unknown[]): unknown;
}

/** The classes are built from the methods, and so cannot be imported by them. How to make one is entered here. */
export const make: Makers = {} as Makers;

/** Wraps some of the receiver's elements, which have been gathered. */
export function own<Result = unknown>(sequence: unknown, elements: unknown[]): Result {
  return (sequence instanceof Stored ? derive(sequence, elements) : elements) as Result;
}

/** Wraps values that were made from the elements. */
export function plain<Result = unknown>(sequence: unknown, values: unknown[]): Result {
  return (sequence instanceof Stored ? make.collection(values) : values) as Result;
}

/** A Lazy with one more stage. */
export function lazily<Result = unknown>(
  lazy: unknown,
  stage: Omit<Stage<never>, 'block' | 'start'> & { block?: unknown; start?(): unknown },
): Result {
  const block = 'block' in stage ? functionOf(stage.operation, stage.block) : undefined;
  return make.lazy(Pipe.after(stateOf(lazy).feed, { ...stage, block } as Stage)) as Result;
}

const keptLazily = outOfLine(
  (
    lazy: unknown,
    operation: string,
    step: Step,
    block: unknown,
    start: (() => unknown) | undefined,
    need: Need,
  ): unknown => lazily(lazy, { operation, step, block, start, stops: need === SOME }),
);

const mappedLazily = outOfLine(
  (lazy: unknown, operation: string, step: Step, block: unknown, gathers: Gathers): unknown =>
    lazily(lazy, { operation, step, block, size: gathers === 'each' ? sameSize : undefined }),
);

/**
 * The elements that a step lets through: at once or, on a Lazy, when they are asked for.
 * @param start Makes the step's state for one pass.
 * @param need `SOME` for a step that may stop.
 */
export function kept<State, Result = unknown>(
  sequence: unknown,
  operation: string,
  step: Step<State>,
  block: unknown,
  start?: () => State,
  need: Need = KEEP,
): Result {
  if (isLazy(sequence)) return keptLazily(sequence, operation, step as Step, block, start, need) as Result;
  return own(sequence, fold(sequence, operation, step, block, start?.() as State, need, 'some'));
}

/** The values that a step makes of the elements: at once or, on a Lazy, when they are asked for. */
export function mapped<Result = unknown>(
  sequence: unknown,
  operation: string,
  step: Step,
  block: unknown,
  gathers: Gathers,
): Result {
  if (isLazy(sequence)) return mappedLazily(sequence, operation, step, block, gathers) as Result;
  return plain(sequence, fold(sequence, operation, step, block, undefined, KEEP, gathers));
}

/** What a method that was called without its block returns: an Enumerator whose own block finishes the call. */
export const unfinished = /* @__PURE__ */ outOfLine((operation: string, sequence: unknown, finish: Finish): unknown => {
  return make.enumerator({ feed: feedOfReceiver(operation, sequence), finish, origin: sequence });
});
