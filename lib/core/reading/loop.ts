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
  asker: string,
) => unknown;

/** The step of `map` and of a broadcast. */
export function answerOf(_: unknown, block: Callable, element: unknown, index: number): unknown {
  return block(element, index);
}

/** The array that a loop reads. A Collection that changes meanwhile swaps a copy in here. */
export interface Reading {
  items: readonly unknown[];
}

/** The one loop over an array. It writes the steps' values to `out`, if given, and returns their number. */
export function loop<State>(
  reading: Reading,
  asker: string,
  step: Step<State>,
  block: Callable,
  state: State,
  out?: unknown[],
): number {
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, asker);
    if (result === STOP) break;
    if (out !== undefined && result !== SKIP) out[count++] = result;
  }
  return count;
}

/**
 * `loop` again, for arrays of numbers. The engine lays those out in four more ways, and a loop that has met more than four
 * layouts is several times slower for good. Kept apart, they cannot slow down the passes over objects.
 */
export function loopOverNumbers<State>(
  reading: Reading,
  asker: string,
  step: Step<State>,
  block: Callable,
  state: State,
  out?: unknown[],
): number {
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, asker);
    if (result === STOP) break;
    if (out !== undefined && result !== SKIP) out[count++] = result;
  }
  return count;
}

/** `loop` as it is generated for one step, after a template that defines `blockFor`. */
export const LOOP_TEMPLATE: string = `
function loop(reading, asker, given, state, out) {
  const block = blockFor(given);
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, asker);
    if (result === STOP) break;
    if (out !== undefined && result !== SKIP) out[count++] = result;
  }
  return count;
}
return { blockFor, loop };`;
