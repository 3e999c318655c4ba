import { passes } from '../errors/arguments';
import type { Callable } from '../objects/values';

/** What a step returns to end the pass. */
export const STOP: unique symbol = Symbol('stop');

/** What a step returns to give nothing for this element. */
export const SKIP: unique symbol = Symbol('skip');

/**
 * A step is what a method does with one element, given the block's answer for it. It returns `STOP`, `SKIP` or a value
 * for the result. The loop calls the block and the step does not, so that an engine can inline it in a generated loop.
 */
export interface Step<State = unknown> {
  (state: State, answer: never, element: unknown, index: number, operation: string): unknown;
  /** Set on a step that is handed the block in place of an answer. */
  readonly callsBlock?: boolean;
}

/** Marks a step that calls its block in its own way: with other arguments, as `reduce` does, or not for each element. */
export function callingBlock<State>(
  step: (state: State, block: Callable, element: unknown, index: number, operation: string) => unknown,
): Step<State> {
  return Object.assign(step, { callsBlock: true });
}

/**
 * What a step is given for one element: the block's answer, or else the block. A step without a block, such as `zip`'s, gets
 * no answer. A loop reads `callsBlock` before it starts, since reading it from many different steps is slow.
 */
export function answerFor(
  callsBlock: boolean | undefined,
  block: Callable | undefined,
  element: unknown,
  index: number,
): never {
  return (callsBlock ? block : block?.(element, index)) as never;
}

/** The step of `map` and of a broadcast. */
export function answerOf(_: unknown, answer: unknown): unknown {
  return answer;
}

export function keepIf(_: unknown, answer: unknown, element: unknown, __: number, operation: string): unknown {
  return passes(operation, answer) ? element : SKIP;
}

export function keepUnless(_: unknown, answer: unknown, element: unknown, __: number, operation: string): unknown {
  return passes(operation, answer) ? SKIP : element;
}
