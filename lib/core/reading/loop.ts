import type { Callable } from '../objects/values';
import { SKIP, type Step, STOP } from './steps';

/** The array that a loop reads. A Collection that changes meanwhile swaps a copy in here. */
export interface Reading {
  items: readonly unknown[];
}

/** The one loop over an array. It writes the steps' values to `out`, if given, and returns their number. */
export function loop<State>(
  reading: Reading,
  operation: string,
  step: Step<State>,
  block: Callable,
  state: State,
  out?: unknown[],
): number {
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, operation);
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

export type GeneratedLoop<Given> = (
  reading: Reading,
  operation: string,
  given: Given,
  state: unknown,
  out?: unknown[],
) => number;

/** `loop` as it is generated for one step, after a template that defines `compute`. */
export const LOOP_TEMPLATE: string = `
function loop(reading, operation, given, state, out) {
  const block = (...args) => compute(given, ...args);
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = step(state, block, reading.items[index], index, operation);
    if (result === STOP) break;
    if (out !== undefined && result !== SKIP) out[count++] = result;
  }
  return count;
}`;
