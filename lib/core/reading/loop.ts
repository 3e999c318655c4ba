import type { Callable } from '../objects/values';
import { SKIP, type Step, STOP, takeStep } from './steps';

/** The array that a loop reads. A Collection that changes meanwhile swaps a copy in here. */
export interface Reading {
  items: readonly unknown[];
}

/** The general loop over an array. It writes the steps' values to `results`, if given, and returns their number. */
export function loop<State>(
  reading: Reading,
  operation: string,
  step: Step<State>,
  block: Callable,
  state: State,
  results?: unknown[],
): number {
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const result = takeStep(step, state, block, reading.items[index], index, operation);
    if (result === STOP) break;
    if (results !== undefined && result !== SKIP) results[count++] = result;
  }
  return count;
}

export type GeneratedLoop<Given> = (
  reading: Reading,
  operation: string,
  given: Given,
  state: unknown,
  results?: unknown[],
) => number;

/** `loop` as it is generated for one step, after a template that defines `compute`. */
export const LOOP_TEMPLATE: string = `
  function loop(reading, operation, given, state, results) {
    const block = (...args) => compute(given, ...args);
    let count = 0;
    for (let index = 0; index < reading.items.length; index++) {
      const element = reading.items[index];
      const result = step(state, callsBlock ? block : compute(given, element, index), element, index, operation);
      if (result === STOP) break;
      if (results !== undefined && result !== SKIP) results[count++] = result;
    }
    return count;
  }`;

/**
 * Makes an engine store an array of the library's own as it stores an array of objects. V8 has four more layouts for
 * numbers, and a loop that has met more than four layouts in all stays several times slower.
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

/** An array in the general layout with room for `size` results. `trimmed` cuts it to those that were written. */
export function newResults(size: number): unknown[] {
  const results = new Array<unknown>(size || 1);
  results[0] = undefined;
  return results;
}

export function trimmed(results: unknown[], count: number): unknown[] {
  if (count < results.length) results.length = count;
  return results;
}
