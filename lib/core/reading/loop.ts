import type { Callable } from '../objects/values';
import { answerFor, SKIP, type Step, STOP } from './steps';

/** The array that a loop reads. If the Collection changes during the loop, `items` becomes a copy of the old elements. */
export interface Reading {
  items: readonly unknown[];
}

/** The loop for when no code is generated. It writes the steps' values to `results`, if given, and returns their count. */
export function loop<State>(
  reading: Reading,
  operation: string,
  step: Step<State>,
  block: Callable,
  state: State,
  results?: unknown[],
): number {
  const { callsBlock } = step;
  let count = 0;
  for (let index = 0; index < reading.items.length; index++) {
    const element = reading.items[index];
    const result = step(state, answerFor(callsBlock, block, element, index), element, index, operation);
    if (result === STOP) break;
    if (results !== undefined && result !== SKIP) results[count++] = result;
  }
  return count;
}

export type GeneratedLoop = (
  reading: Reading,
  operation: string,
  block: unknown,
  state: unknown,
  results?: unknown[],
) => number;

/**
 * `loop` as it is generated for one step. It follows a template that defines `compute`, which gives the block's answer.
 * `call` is written out in the loop, since V8 then knows which function the step gets, and inlines it.
 */
export const LOOP_TEMPLATE: string = `
  const blockFor = (block, operation) => (element, index) => compute(block, operation, element, index);
  function loop(reading, operation, block, state, results) {
    const call = (...args) => compute(block, operation, ...args);
    let count = 0;
    for (let index = 0; index < reading.items.length; index++) {
      const element = reading.items[index];
      const result = step(state, callsBlock ? call : compute(block, operation, element, index), element, index, operation);
      if (result === STOP) break;
      if (results !== undefined && result !== SKIP) results[count++] = result;
    }
    return count;
  }
  return { loop, blockFor };`;

/**
 * Makes V8 store one of the library's arrays as it stores an array of objects, by briefly writing a non-number to it.
 * V8 has four other layouts for numbers, and a loop that has seen over four layouts stays several times slower.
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
