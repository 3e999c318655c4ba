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
 * Lays an array of the library's own out as one of objects is. The engine has four more layouts for numbers, and a loop
 * that has met more than four in all is several times slower for good.
 */
export function inGeneralLayout(items: unknown[]): unknown[] {
  if (!items.length) return [undefined].slice(1);
  const first = items[0];
  if (typeof first === 'number') {
    items[0] = undefined;
    items[0] = first;
  }
  return items;
}

/** `loop` again, for a user's array of numbers, whose layout is not ours to change. Apart, it cannot slow the other down. */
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

/** `loop` as it is generated for one step, after a template that defines `compute`. */
export const LOOP_TEMPLATE: string = `
function loop(reading, asker, given, state, out) {
  const block = (element, index) => compute(element, index, given);
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, asker);
    if (result === STOP) break;
    if (out !== undefined && result !== SKIP) out[count++] = result;
  }
  return count;
}
return { loop, blockFor: (given) => (element, index) => compute(element, index, given) };`;
