// Enumerable, Chainable, Lazy and Collection share every method. They differ in how they are read, and in what is here: what
// a result is wrapped in. A Shape says the same in the types. `Result` is whatever the calling method's signature says.

import { REWRAP, WRAP_VALUES } from '../../core/objects/protocol';
import { type Feed, KEEP, type Need, SOME } from '../../core/reading/feed';
import { Pipe } from '../../core/reading/pipe';
import { sameSize, type Stage } from '../../core/reading/stage';
import type { Step } from '../../core/reading/steps';
import { functionOf } from './blocks';
import { fold, type Gathers } from './fold';
import { feedOfReceiver } from './receivers';
import { type Finish, isLazy, type State, stateOf } from './state';
import { Stored } from './stored';

interface Makers {
  enumerator(state: State): unknown;
  lazy(feed: Feed): unknown;
}

/** The classes are built from the methods, so the methods cannot import them. Each class registers its factory here. */
export const make: Makers = {} as Makers;

/** A Sequence that keeps its class through a chain has this method. */
export interface KeepsClass {
  [REWRAP]?(elements: unknown[]): unknown;
}

/** Wraps some of the receiver's elements: in its own class if it keeps that, and otherwise not at all. */
export function wrapElements<Result = unknown>(sequence: unknown, elements: unknown[]): Result {
  return ((sequence as KeepsClass)[REWRAP]?.(elements) ?? elements) as Result;
}

/** Wraps new values that were made from the elements: in a plain Collection for a Collection, and otherwise not at all. */
export function wrapValues<Result = unknown>(sequence: unknown, values: unknown[]): Result {
  return (sequence instanceof Stored ? sequence[WRAP_VALUES](values) : values) as Result;
}

/** A Lazy with one more stage. */
export function lazily<Result = unknown>(
  lazy: unknown,
  stage: Omit<Stage<never>, 'block' | 'start'> & { block?: unknown; start?(): unknown },
): Result {
  const block = 'block' in stage ? functionOf(stage.operation, stage.block) : undefined;
  return make.lazy(Pipe.after(stateOf(lazy).feed, { ...stage, block } as Stage)) as Result;
}

/**
 * The elements that a step lets through: at once or, on a Lazy, when they are asked for.
 * @param start Makes the step's state for one pass.
 * @param need `SOME` for a step that may stop.
 */
export function filterBy<State, Result = unknown>(
  sequence: unknown,
  operation: string,
  step: Step<State>,
  block: unknown,
  start?: () => State,
  need: Need = KEEP,
): Result {
  if (isLazy(sequence)) return lazily(sequence, { operation, step, block, start, stops: need === SOME });
  return wrapElements(sequence, fold(sequence, operation, step, block, start?.() as State, need, 'some'));
}

/** The values that a step makes of the elements: at once or, on a Lazy, when they are asked for. */
export function mapBy<Result = unknown>(
  sequence: unknown,
  operation: string,
  step: Step,
  block: unknown,
  gathers: Gathers,
): Result {
  if (isLazy(sequence))
    return lazily(sequence, { operation, step, block, size: gathers === 'each' ? sameSize : undefined });
  return wrapValues(sequence, fold(sequence, operation, step, block, undefined, KEEP, gathers));
}

/** What a method that was called without its block returns: an Enumerator whose own block finishes the call. */
export function unfinished(operation: string, sequence: unknown, finish: Finish): unknown {
  return make.enumerator({ feed: feedOfReceiver(operation, sequence), finish, origin: sequence });
}
