// The most used methods have a plain loop for a function over an array, beside the step that serves every other case. A loop
// this small can be inlined into the user's code together with the user's function, which a loop that calls a step cannot.

import { passes } from '../../core/errors/arguments';
import type { Callable } from '../../core/objects/values';
import { newResults, trimmed } from '../../core/reading/loop';
import { hold, release } from './holds';

/** The elements for which the test gives `wanted`. */
export function selectIn(items: unknown[], operation: string, test: Callable, wanted: boolean): unknown[] {
  const results = newResults(0);
  const pass = hold(items);
  try {
    let count = 0;
    for (let index = 0; index < pass.items.length; index++) {
      const element = pass.items[index];
      if (passes(operation, test(element, index)) === wanted) results[count++] = element;
    }
    return trimmed(results, count);
  } finally {
    release(pass);
  }
}

export function mapIn(items: unknown[], block: Callable): unknown[] {
  const results = newResults(items.length);
  const pass = hold(items);
  try {
    let index = 0;
    for (; index < pass.items.length; index++) results[index] = block(pass.items[index], index);
    return trimmed(results, index);
  } finally {
    release(pass);
  }
}

/** Writes the first element for which the test gives `wanted`, and its index, to `match`. */
export function searchIn(
  items: unknown[],
  operation: string,
  test: Callable,
  wanted: boolean,
  match: { element: unknown; index: number },
): void {
  const pass = hold(items);
  try {
    for (let index = 0; index < pass.items.length; index++) {
      const element = pass.items[index];
      if (passes(operation, test(element, index)) !== wanted) continue;
      match.element = element;
      match.index = index;
      return;
    }
  } finally {
    release(pass);
  }
}

export function countIn(items: unknown[], test: Callable): number {
  const pass = hold(items);
  try {
    let count = 0;
    for (let index = 0; index < pass.items.length; index++)
      if (passes('count', test(pass.items[index], index))) count++;
    return count;
  } finally {
    release(pass);
  }
}

export function visitIn(items: unknown[], block: Callable, givesIndex: boolean): void {
  const pass = hold(items);
  try {
    for (let index = 0; index < pass.items.length; index++) {
      if (givesIndex) block(pass.items[index], index);
      else block(pass.items[index]);
    }
  } finally {
    release(pass);
  }
}

export function reduceIn(items: unknown[], block: Callable, initial: unknown): unknown {
  const pass = hold(items);
  try {
    let memo = initial;
    for (let index = 0; index < pass.items.length; index++) memo = block(memo, pass.items[index], index);
    return memo;
  } finally {
    release(pass);
  }
}
