import { passes } from '../errors/arguments';
import type { Callable } from '../objects/values';

// These are exported apart: in CommonJS an `export const` is read from `exports`, which the engine cannot fold.
/** What a step returns to end the pass. */
const STOP: unique symbol = Symbol('stop');
/** What a step returns to give nothing for this element. */
const SKIP: unique symbol = Symbol('skip');
export { SKIP, STOP };

/**
 * What a method does with one element. It returns `STOP`, `SKIP`, or a value for the result, if results are gathered.
 * A step is a function at module level, never a closure: only then can the engine inline it, and the block within it.
 */
export type Step<State = unknown> = (
  state: State,
  block: Callable,
  element: unknown,
  index: number,
  operation: string,
) => unknown;

/** The step of `map` and of a broadcast. */
export function answerOf(_: unknown, block: Callable, element: unknown, index: number): unknown {
  return block(element, index);
}

export function keepIf(_: unknown, test: Callable, element: unknown, index: number, operation: string): unknown {
  return passes(operation, test(element, index)) ? element : SKIP;
}

export function keepUnless(_: unknown, test: Callable, element: unknown, index: number, operation: string): unknown {
  return passes(operation, test(element, index)) ? SKIP : element;
}
